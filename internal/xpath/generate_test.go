package xpath

import (
	"math/rand/v2"
	"strings"
)

// sample has every type of node, repeated and nested names, two namespaces, and enough nodes to use the indexes.
const sample = `<?xml version="1.0"?>
<!DOCTYPE a [<!ATTLIST b id ID #IMPLIED> <!ATTLIST c id ID #IMPLIED>]>
<!--first--><a xmlns:x="urn:x" n="1" xml:lang="en-GB"><b id="b1" n="2" ref="c2">` +
	`one<c n="3">3</c> two <c id="c2" n="-1.5"> 4 </c></b>
<b n="x" x:n="7"><?pi data?><b id="b2" ref="b1"><c n="2">é ü</c><d/><c>10</c></b>` +
	`<!--note--><d n="3" ref="b2 c2">2.5</d></b>
<x:b n="2" xml:lang="fr"><x:c>one</x:c><c n="">a  b
c</c></x:b><d xmlns="urn:x"><c n="1">1</c><b/></d>` +
	`<c n="10"><d n="1">0</d><d n="2">1</d><d n="1">one</d><b><c><d>3</d></c></b></c></a>`

// A grammar gives the forms of each kind of expression. A word in braces stands for another.
// The forms after "|" are left out once an expression is deep enough.
type grammar map[string][]string

var version1Grammar = grammar{
	"test": {"b", "c", "d", "*", "*", "b", "c", "node()", "text()", "comment()", "processing-instruction()",
		"processing-instruction('pi')", "*[local-name()='b']"},
	"axis": {"", "", "", "child::", "descendant::", "descendant-or-self::", "self::", "parent::", "ancestor::",
		"ancestor-or-self::",
		"following::", "preceding::", "following-sibling::", "preceding-sibling::"},
	"step": {"{axis}{test}", "{axis}{test}", "..", ".", "|", "{axis}{test}[{predicate}]",
		"{axis}{test}[{predicate}]", "{axis}{test}[{predicate}][{predicate}]"},
	"predicate": {"1", "2", "last()", "@n", "position() < 3", "last() - 1", "position() mod 2 = 0", "|", "{boolean}",
		"{boolean}", "{nodes}", "{number}", "{string}"},
	"tree": {"{step}", "//{test}", "//{test}", "/a/{step}", "|", "{tree}/{step}", "{tree}/{step}", "{tree}//{step}",
		"//{step}", "({tree})[{predicate}]",
		"({tree} | {tree})", "id('b2 b1')", "id({tree}/@ref)", "(/)"},
	"nodes": {"{tree}", "{tree}", "@n", "{tree}/@n", "{tree}/@*", "|", "{tree}/@*[{predicate}]/..",
		"({nodes} | {nodes})", "({nodes})[{predicate}]"},
	"any":     {"{nodes}", "{nodes}", "{string}", "{number}", "{boolean}"},
	"compare": {"=", "=", "!=", "<", "<=", ">", ">="},
	"boolean": {"true()", "false()", "lang('en')", "@n = 2", "|", "({any} {compare} {any})", "({any} {compare} {any})",
		"({nodes} {compare} {nodes})",
		"({any} and {any})", "({any} or {any} and {any})", "not({any})", "boolean({any})", "contains({text}, {text})",
		"starts-with({text}, {text})"},
	"number": {"0", "1", "2", "3", "2.5", ".5", "10", "string-length()", "number()", "|", "count({nodes})",
		"count({nodes})", "sum({nodes})", "number({any})",
		"({any} + {any})", "({number} - {number} * {number})", "({any} div {any})", "({any} mod {any})", "-{number}",
		"floor({any})", "ceiling({any})",
		"round({any})", "string-length({text})"},
	"text": {"{string}", "{nodes}", "{boolean}"},
	"string": {"''", "'one'", "'2'", "' 3 '", "'é'", "'o'", "name()", "string()", "normalize-space()", "|",
		"string({text})", "string(round({number}) mod 1000)",
		"concat({text}, {text})", "substring({text}, {number})", "substring({text}, {number}, {number})",
		"substring-before({text}, {text})",
		"substring-after({text}, {text})", "normalize-space({text})", "translate({text}, {string}, 'xé')",
		"name({nodes})", "local-name({nodes})", "namespace-uri({nodes})"},
}

// expand fills in a form at random.
func (g grammar) expand(random *rand.Rand, form string, depth int) string {
	before, rest, found := strings.Cut(form, "{")
	if !found {
		return form
	}
	name, after, _ := strings.Cut(rest, "}")
	var choices []string
	for _, choice := range g[name] {
		if choice == "|" && depth <= 0 {
			break
		}
		if choice != "|" {
			choices = append(choices, choice)
		}
	}
	return before + g.expand(random, choices[random.IntN(len(choices))], depth-1) + g.expand(random, after, depth)
}

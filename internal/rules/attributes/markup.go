package attributes

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// Rules of attributes that spoil the markup that the importer copies.
var (
	Quote = &rule.Rule{
		Rule: rule.Loss("attribute-quote", "A quotation mark in an attribute breaks the markup around it",
			`The importer copies the tags inside a title, a note or a <daogrp> with &quot; and &lt; turned back into `+
				"the characters. The tag is then broken: links and the words after it are lost or garbled.",
			"Use curly quotation marks in the attribute, or %22 in an address."),
		Message: func(f *rule.Fault) string {
			harm := "is broken, with what follows it in the " + ead.Tag(f.Other)
			if f.Other.Name() == "daogrp" {
				harm = "is broken, and the addresses from there on may be lost"
			}
			return fmt.Sprintf("@%s of a %s in %s is %s. The importer does not escape it, so the tag %s.",
				f.Attr, ead.Tag(f.Node), ead.UnitName(f.Node), finding.Quote(f.Value), harm)
		},
		Find:   findQuotes,
		Repair: &rule.Repair{Stage: rule.Structure, Can: rule.IfInTag, Mend: curlQuotes},
	}

	NamespaceRepeated = &rule.Rule{
		Rule: rule.Loss("namespace-repeated", "A repeated xmlns hides an element from the importer",
			"The importer looks for links, languages and the dates in a title by their bare names. It misses one "+
				"that declares EAD's namespace again, as the output of a stylesheet often does.",
			"Delete this xmlns attribute. The one on <ead> is enough."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("Because of this xmlns, the importer misses the %s in the %s of %s, and %s.",
				ead.Tag(f.Other), f.Value, ead.UnitName(f.Node), ifMissed[f.Other.Name()])
		},
		Find:   findHiddenByNamespace,
		Repair: &rule.Repair{Stage: rule.Structure, Can: canDropNamespace, Mend: dropNamespace},
	}
)

func findQuotes(p *rule.Prediction) (faults []rule.Fault) {
	for _, f := range p.Incidents(mapping.QuoteInAttribute) {
		for a := range f.Node.Attrs() {
			if strings.ContainsAny(a.Value(), `"<`) {
				faults = append(faults, rule.Fault{Node: f.Node, Other: f.Other, Attr: a.QName(), Value: a.Value()})
			}
		}
	}
	return faults
}

var openingQuote = regexp.MustCompile(`(^|[\s(\[])"`)

func curlQuotes(m *rule.Mender, f *rule.Fault) {
	if a, _ := f.Node.Attr(f.Attr); a.Name() == "href" {
		m.SetAttr(f.Node, f.Attr, strings.NewReplacer(`"`, "%22", "<", "%3C").Replace(f.Value))
		m.Say("Wrote a character of an address by its code.")
		return
	}
	curled := openingQuote.ReplaceAllString(f.Value, "$1“")
	m.SetAttr(f.Node, f.Attr, strings.NewReplacer(`"`, "”", "<", "＜").Replace(curled))
	m.Say("Replaced a quotation mark or an angle bracket in an attribute by one that is not taken for markup.")
}

// soughtIn lists the elements that the importer searches for, by the element that it searches in.
var soughtIn = map[string][]string{
	"daogrp": {"daoloc", "arc"}, "langmaterial": {"language"}, "profiledesc": {"langusage", "language"},
	"unittitle": {"unitdate"},
}

var ifMissed = map[string]string{
	"daoloc": "its address is lost", "arc": "how the link opens is lost", "language": "its code is lost",
	"langusage": "the language of the finding aid is lost", "unitdate": "its tags stay in the title",
}

func findHiddenByNamespace(p *rule.Prediction) (faults []rule.Fault) {
	for n := range p.Doc.Node(0).Descendants() {
		if n.AttrCount() == 0 || n.Value("xmlns") == "" {
			continue
		}
		around := ead.Outermost(n.Parent(), func(a ead2002.Node) bool { return soughtIn[a.Name()] != nil })
		for inside := range ead.Within(n, nil) {
			if !around.Exists() {
				break
			}
			if slices.Contains(soughtIn[around.Name()], inside.Name()) && inside.Prefix() == "" {
				faults = append(faults, rule.Fault{Node: n, Other: inside, Attr: "xmlns", Value: ead.Tag(around)})
				break
			}
		}
	}
	return faults
}

func canDropNamespace(p *rule.Prediction, f *rule.Fault) finding.Fix {
	if f.Node.Value("xmlns") != ead2002.Namespace {
		return ""
	}
	return rule.IfInTag(p, f)
}

func dropNamespace(m *rule.Mender, f *rule.Fault) {
	m.RemoveAttr(f.Node, "xmlns")
	m.Say("Removed a second declaration of EAD's namespace.")
}

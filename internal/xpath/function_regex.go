package xpath

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
)

var regexFunctions = map[string]*function{
	"matches":  {least: 2, most: 3, typ: otherType, prepare: matching.prepare, body: matches},
	"replace":  {least: 3, most: 4, typ: otherType, prepare: replacing.prepare, body: replace},
	"tokenize": {least: 1, most: 3, typ: otherType, prepare: splitting.prepare, body: tokenize},
}

// A regexUse is what a function wants of its pattern, which is its second argument.
type regexUse struct {
	flagsAt  int
	captures bool
	consumes bool // a pattern that matches the empty string is a fault
}

var (
	matching  = regexUse{flagsAt: 2}
	replacing = regexUse{flagsAt: 3, captures: true, consumes: true}
	splitting = regexUse{flagsAt: 2, consumes: true}
)

type regexpKey struct {
	pattern, flags string
	use            regexUse
}

func (k regexpKey) compile() *regexp.Regexp {
	compiled := compileRegex(k.pattern, k.flags, k.use.captures)
	if k.use.consumes && compiled.MatchString("") {
		fail("the regular expression %s matches the empty string, which replace() and tokenize() do not allow",
			finding.Quote(k.pattern))
	}
	return compiled
}

func (u regexUse) prepare(_ *parser, c *call) {
	pattern, knowsPattern := c.constantText(1)
	flags, knowsFlags := c.constantText(u.flagsAt)
	if knowsPattern && knowsFlags && len(c.operands) > 1 {
		c.regexp = regexpKey{pattern, flags, u}.compile()
	}
}

const (
	maxRegexps     = 100 // kept in a run, of those that are made from the document
	compilingSteps = 100 // for each byte of a pattern
)

func (a args) regex(use regexUse) *regexp.Regexp {
	if a.regexp != nil {
		return a.regexp
	}
	key := regexpKey{a.str(1), a.str(use.flagsAt), use}
	compiled := a.regexps[key]
	if compiled == nil {
		if len(a.regexps) == maxRegexps {
			clear(a.regexps)
		}
		a.spend(compilingSteps * len(key.pattern))
		compiled = key.compile()
		a.regexps[key] = compiled
	}
	return compiled
}

// subject returns the text to search, which costs more than other work on a string.
func (a args) subject() string {
	text := a.str(0)
	a.spend(len(text))
	return text
}

func matches(a args) sequence { return boolean(a.regex(matching).MatchString(a.subject())) }

func tokenize(a args) (tokens sequence) {
	text := a.subject()
	var parts []string
	if !a.has(1) {
		parts = strings.FieldsFunc(text, isSpace)
	} else if separator := a.regex(splitting); text != "" {
		parts = separator.Split(text, a.maxItems+1)
	}
	a.limitItems(len(parts))
	for _, part := range parts {
		tokens = append(tokens, stringItem(part))
	}
	return tokens
}

func replace(a args) sequence {
	text, pattern, template := a.subject(), a.regex(replacing), a.str(2)
	if strings.Contains(a.str(3), "q") {
		template = strings.ReplaceAll(template, "$", "$$")
	} else {
		template = translateReplacement(template, pattern.NumSubexp())
	}
	found := pattern.FindAllStringSubmatchIndex(text, a.maxItems/(1+pattern.NumSubexp())+1)
	a.limitItems(len(found) * (1 + pattern.NumSubexp()))
	var result []byte
	done, references := 0, strings.Count(template, "${")
	for _, match := range found {
		a.limitText(len(result) + references*(match[1]-match[0]))
		result = pattern.ExpandString(append(result, text[done:match[0]]...), template, text, match)
		done = match[1]
	}
	a.spend(len(result) / bytesPerStep)
	return str(string(result) + text[done:])
}

// translateReplacement turns XPath's $1, \$ and \\ into a template of package regexp.
func translateReplacement(replacement string, groups int) string {
	if !strings.ContainsAny(replacement, `\$`) {
		return replacement
	}
	var b strings.Builder
	for rest := replacement; rest != ""; {
		length := 2
		switch {
		case strings.HasPrefix(rest, `\\`):
			b.WriteByte('\\')
		case strings.HasPrefix(rest, `\$`):
			b.WriteString("$$")
		case rest[0] == '$' && len(rest) > 1 && isDigit(rest[1]):
			// Further digits belong to the number only while there is such a group.
			group := int(rest[1] - '0')
			for ; length < len(rest) && isDigit(rest[length]) && group*10+int(rest[length]-'0') <= groups; length++ {
				group = group*10 + int(rest[length]-'0')
			}
			b.WriteString("${" + strconv.Itoa(group) + "}")
		case rest[0] == '$' || rest[0] == '\\':
			fail(`in the replacement %s, a plain %c has to be written \%[2]c`, finding.Quote(replacement), rest[0])
		default:
			b.WriteByte(rest[0])
			length = 1
		}
		rest = rest[length:]
	}
	return b.String()
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

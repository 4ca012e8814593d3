package syntax

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Rules of single characters.
var (
	BareCharacter = &rule.Rule{
		Rule: rule.Blocker("xml-bare-character", `An "&" or "<" is not escaped`,
			"In XML these characters begin an entity or a tag. That holds in web addresses too.",
			`Write &amp; for "&", &lt; for "<" and &gt; for ">".`),
		Message: problemMessage,
		Find:    rule.OnProblem(ead2002.BareCharacter),
		Repair:  &rule.Repair{Stage: rule.Syntax, Mend: escapeCharacter},
	}

	ControlCharacter = &rule.Rule{
		Rule: rule.Blocker("xml-control-character", "The file holds an invisible control character",
			"XML forbids most control characters. They come in with text pasted from word processors and databases.",
			"Delete the character, or put a space in its place."),
		Message: problemMessage,
		Find:    findControlCharacters,
		Repair:  &rule.Repair{Stage: rule.Syntax, Mend: dropControlCharacter},
	}

	Comment = &rule.Rule{
		Rule: rule.Blocker("xml-comment", "A comment holds two hyphens",
			`XML allows "--" only at the end of a comment. `+
				`Subject headings that were commented out are a common cause.`,
			"Put a space between the hyphens."),
		Message: problemMessage,
		Find:    rule.OnProblem(ead2002.BadComment),
		Repair:  &rule.Repair{Stage: rule.Syntax, Mend: partHyphens},
	}
)

// collapsed reports whether the character is a vertical tab or form feed beside other white space. The importer
// replaces such a run by a space before its parser can object.
func collapsed(source string, at int) bool {
	const space = " \t\n\v\f\r"
	spaceAt := func(i int) bool { return i >= 0 && i < len(source) && strings.ContainsRune(space, rune(source[i])) }
	return (source[at] == '\v' || source[at] == '\f') && (spaceAt(at-1) || spaceAt(at+1))
}

func escapeCharacter(m *rule.Mender, f *rule.Fault) {
	m.Replace(f.Problem.Span, strings.ReplaceAll(edit.EscapeText(m.Raw(f.Problem.Span)), "%", "&#37;"))
	m.Say("Escaped the character.")
}

// dropControlCharacter leaves a space where the character may have parted two words.
func dropControlCharacter(m *rule.Mender, f *rule.Fault) {
	s := f.Problem.Span
	before, _ := utf8.DecodeLastRuneInString(m.Doc.Source[:min(s.Start, len(m.Doc.Source))])
	after, _ := utf8.DecodeRuneInString(m.Doc.Source[min(s.End, len(m.Doc.Source)):])
	isBreak := strings.ContainsAny(m.Raw(s), "\v\f\x1c\x1d\x1e\x1f&")
	inWord := unicode.IsLetter(before) && unicode.IsLetter(after)
	touchesText := before > ' ' && before != '>' && after > ' ' && after != '<'
	if touchesText && (isBreak || !inWord) {
		m.Replace(s, " ")
		m.Say("Put a space in the place of a control character.")
		return
	}
	m.Replace(s, "")
	m.Say("Removed a control character.")
}

func partHyphens(m *rule.Mender, f *rule.Fault) {
	m.Replace(finding.Span{Start: f.Problem.Span.Start, End: f.Problem.Span.Start + 1}, "- ")
	m.Say("Put a space between two hyphens in a comment.")
}

func findControlCharacters(p *rule.Prediction) []rule.Fault {
	faults := rule.OnProblem(ead2002.IllegalCharacter)(p)
	return slices.DeleteFunc(faults, func(f rule.Fault) bool { return collapsed(p.Doc.Source, f.Problem.Span.Start) })
}

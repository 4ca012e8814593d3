package syntax

import (
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Rules of what stands before the finding aid.
var (
	Prolog = &rule.Rule{
		Rule: rule.Blocker("xml-prolog", "The start of the file is not as XML demands",
			"If a file has the line <?xml … ?>, that has to come first, before even a blank line, "+
				"and be well-formed. No text may stand before the first element.",
			`Begin the file with exactly <?xml version="1.0" encoding="UTF-8"?>, `+
				`and put any other text in a comment after it.`),
		Message: problemMessage,
		Find:    rule.OnProblem(ead2002.BadDeclaration, ead2002.TextBeforeRoot),
		Repair:  &rule.Repair{Stage: rule.Syntax, Mend: mendProlog},
	}
)

const declaration = `<?xml version="1.0" encoding="UTF-8"?>`

func mendProlog(m *rule.Mender, f *rule.Fault) {
	s := f.Problem.Span
	text, rest := m.Raw(s), m.Doc.Source[s.End:]
	atStart := strings.TrimPrefix(m.Doc.Source[:s.Start], "\uFEFF") == ""
	late := atStart && strings.EqualFold(rest[:min(len(rest), 5)], "<?xml")
	switch {
	case f.Problem.Kind == ead2002.BadDeclaration:
		m.Reserve(ead2002.Node{}, edit.DeclaresUTF8)
		m.Replace(s, declaration)
		m.Say("Wrote the XML declaration in its standard form.")
	case late && lateDeclaration.MatchString(rest):
		own := lateDeclaration.FindString(rest)
		text = strings.Trim(text, edit.Space)
		if text != "" {
			text = m.LineEnd() + text
		}
		m.Replace(finding.Span{Start: s.Start, End: s.End + len(own)}, own+text)
		m.Say("Put the XML declaration at the very start.")
	case prose.HasWords(text) && !strings.HasPrefix(text, "ï»¿"):
		m.Replace(s, edit.Comment(text))
		m.Say("Made a comment of the text before the first element.")
	default:
		m.Replace(s, "")
		m.Say("Removed stray characters before the first element.")
	}
}

var lateDeclaration = regexp.MustCompile(`^<\?(?i:xml)(?:[\s?][^>]*)?>`)

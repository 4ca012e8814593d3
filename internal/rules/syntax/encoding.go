package syntax

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Rules of encodings.
var (
	NotUTF8 = &rule.Rule{
		Rule: rule.Blocker("xml-encoding", "The file is not saved as UTF-8",
			"The importer reads every file as UTF-8, whatever its first line declares, "+
				"and stops at the first byte that is not.",
			`Save the file as UTF-8, and make its first line say encoding="UTF-8".`),
		Message: problemMessage,
		Advice: func(f *rule.Fault) string {
			if f.Problem.Name == "" {
				return charset.Remedy
			}
			return ""
		},
		Find:   rule.OnProblem(ead2002.NotUTF8),
		Repair: &rule.Repair{Stage: rule.Syntax, Mend: declareUTF8},
	}

	Garbled = &rule.Rule{
		Rule: rule.Loss("encoding-garbled", "The file is UTF-8 but says otherwise, so accents are garbled",
			`The importer believes the file's first line, and reads each accented letter as two or three others: `+
				`"é" becomes "Ã©".`,
			`Make the first line say encoding="UTF-8".`),
		Message: problemMessage,
		Find:    findGarbled,
		Repair:  &rule.Repair{Stage: rule.Syntax, Mend: declareUTF8},
	}
)

// declareUTF8 edits the declaration. The text itself was converted when it was read, and is written out as it is.
func declareUTF8(m *rule.Mender, _ *rule.Fault) {
	encoding := m.Doc.Encoding
	m.Reserve(ead2002.Node{}, edit.DeclaresUTF8)
	m.Say("Declared the file as UTF-8, which it is.")
	if encoding.Actual != "UTF-8" {
		m.Say("Converted the file from " + encoding.Actual + " to UTF-8.")
	}
	if encoding.DeclaredSpan.End > 0 && !strings.EqualFold(encoding.Declared, "UTF-8") {
		m.Replace(encoding.DeclaredSpan, "UTF-8")
	} else {
		m.Touch()
	}
}

func findGarbled(p *rule.Prediction) []rule.Fault {
	misread := p.Doc.Misread()
	if misread == nil {
		return nil
	}
	body := strings.TrimPrefix(p.Doc.Source, "\uFEFF")
	first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(body, func(r rune) bool { return r < utf8.RuneSelf }))
	message := fmt.Sprintf("The file is saved as UTF-8 but declares %s, so %s will be stored as %s, and so on for "+
		"every such character.", finding.Quote(p.Doc.Encoding.Declared), finding.Quote(string(first)),
		finding.Quote(misread(string(first))))
	return []rule.Fault{{Problem: &ead2002.Problem{Span: p.Doc.Encoding.DeclaredSpan, Message: message}}}
}

package syntax

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Doctype reports that the DOCTYPE is not valid XML.
var Doctype = &rule.Rule{
	Rule: rule.Blocker("xml-doctype", "The DOCTYPE is not valid XML",
		"SGML allowed a public identifier with no file name after it, and other forms of declaration than XML does. "+
			"A public identifier may hold only plain letters, digits and some punctuation. The importer never opens "+
			"the DTD, and refuses the file all the same.",
		"Correct the declaration, or delete it if the file does not use it."),
	Message: problemMessage,
	Advice: func(f *rule.Fault) string {
		switch f.Problem.Kind {
		case ead2002.NoSystemID:
			return `Add "ead.dtd", in quotation marks, after the public identifier.`
		case ead2002.BadPublicID:
			return "Take the character out of the public identifier."
		}
		return ""
	},
	Find:   rule.OnProblem(ead2002.NoSystemID, ead2002.BadPublicID, ead2002.BadDoctypeDeclaration),
	Repair: &rule.Repair{Stage: rule.Syntax, Can: canMendDoctype, Mend: mendDoctype},
}

// canMendDoctype leaves a list of attributes to a person if it may give elements a default value. A fault that has
// the span of a whole entity lies somewhere in its text.
func canMendDoctype(p *rule.Prediction, f *rule.Fault) finding.Fix {
	text := p.Doc.Source[f.Problem.Span.Start:f.Problem.Span.End]
	if strings.HasPrefix(text, "<!ATTLIST") {
		return rule.AutomaticIf(strings.Contains(text, "#") && !strings.ContainsAny(text, `"'`))
	}
	return rule.AutomaticIf(!strings.HasPrefix(text, "<!ENTITY"))
}

func mendDoctype(m *rule.Mender, f *rule.Fault) {
	switch s := f.Problem.Span; f.Problem.Kind {
	case ead2002.NoSystemID:
		addFileName(m, s.End)
	case ead2002.BadPublicID:
		m.Replace(s, fmt.Sprintf("%%%X", m.Raw(s)))
		m.Say("Wrote a character of a public identifier by its code. The importer makes no use of the identifier.")
	default:
		m.Replace(s, edit.Comment(m.Raw(s)))
		m.Say("Made a comment of a declaration that is not valid XML. The importer makes no use of it.")
	}
}

// addFileName completes a public identifier. An entity does not get the name of the DTD, which would then be taken for
// its text or for the address of a digital object.
func addFileName(m *rule.Mender, at int) {
	before, after := m.Doc.Source[:at], strings.TrimLeft(m.Doc.Source[at:], edit.Space)
	switch {
	case !strings.HasPrefix(before[max(strings.LastIndex(before, "<!"), 0):], "<!ENTITY"):
		m.Insert(at, ` "ead.dtd"`)
		m.Say("Added the name of the DTD to the doctype.")
	case strings.HasPrefix(after, "NDATA"):
		m.Insert(at, ` ""`)
		m.Say("Gave an entity that names no file an empty file name, as XML demands one.")
	default:
		m.Insert(at, ` "no-file-named"`)
		m.Say("Marked an entity as naming no file, as XML demands a file name.")
	}
}

package titles

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/rules/brackets"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Markup reports that a title holds markup that ArchivesSpace refuses.
var Markup = &rule.Rule{
	Rule: rule.Blocker("title-markup", "A title holds markup that ArchivesSpace refuses",
		"A title may not hold tags that browsers act on, such as <script>, <link> or <label>, "+
			"nor tags that do not pair up, nor curly quotation marks inside a tag.",
		"Take the tag out of the title, and keep its words."),
	Message: func(f *rule.Fault) string {
		if f.Violations[0].Message == "mixed_content_invalid_inline_ead" && strings.ContainsAny(f.Value, "“”‘’") {
			return fmt.Sprintf("ArchivesSpace refuses the title %s: "+
				"a tag in it has a curly quotation mark or apostrophe in an attribute.", ead.Excerpt(f.Node))
		}
		return fmt.Sprintf("ArchivesSpace refuses the markup in the title %s.", finding.Quote(f.Value))
	},
	Refusals: rule.Refused(model.BadMarkup),
	Repair:   &rule.Repair{Mend: dropTitleMarkup},
}

func dropTitleMarkup(m *rule.Mender, f *rule.Fault) {
	m.Say("Took out of the title the markup that ArchivesSpace refuses, and kept its words.")
	title := f.Node
	if ead.IsObject(title) {
		name := f.Attr
		m.SetAttr(title, name, brackets.Visible(title.Value(name)))
		return
	}
	if title.Name() != "unittitle" {
		title = ead.UnitOf(title).Child("did").Child("unittitle")
	}
	for n := range ead.Within(title, ead.IsUnitDate) {
		switch {
		case brackets.InText(n):
			brackets.Show(m, n)
		case n == title || n.Kind() != ead2002.ElementNode:
		case !grammar.AllowsChild("unittitle", n.Name()):
			m.Unwrap(n, "", "")
		default:
			for a := range n.Attrs() {
				if value := plainAttribute.Replace(a.Value()); value != a.Value() && !a.Borrowed() {
					m.ReplaceAttr(a, a.QName(), value)
				}
			}
		}
	}
}

// plainAttribute replaces the characters that ArchivesSpace's test of a tag stumbles over.
var plainAttribute = strings.NewReplacer("‘", "'", "’", "'", "“", "'", "”", "'", `"`, "'", `\`, "/", "<", "‹", ">", "›")

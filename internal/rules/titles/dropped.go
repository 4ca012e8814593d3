package titles

import (
	"fmt"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/brackets"
	"github.com/aspace-preflight/preflight/internal/rules/publishing"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Dropped reports that a second title is dropped.
var Dropped = &rule.Rule{
	Rule: rule.Loss("title-dropped", "A second title is dropped",
		"A record has one title. The importer takes the first <unittitle> and drops the others.",
		"Join the titles in one <unittitle>, or put this one in a note."),
	Message: func(f *rule.Fault) string {
		if f.Node == ead.FirstFilled(f.Node.Parent(), "unittitle") {
			return fmt.Sprintf("%s is lost from this title.", ead.Excerpt(f.Other))
		}
		return fmt.Sprintf("The further title %s of %s is dropped.", ead.Excerpt(f.Node), ead.UnitName(f.Node))
	},
	Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: keepTitle},
}

func keepTitle(m *rule.Mender, f *rule.Fault) {
	if f.Node == ead.FirstWorded(f.Node.Parent(), "unittitle", f.Node) && brackets.MendInside(m, f.Node) {
		return
	}
	first := f.Node.Parent().Child("unittitle")
	if ead.Internal(first) && !ead.Sensitive(f.Node) && m.IsPublic(first) && !m.Off[publishing.InternalPublished.Name] {
		return // this one becomes the title once the first is hidden
	}
	for n := range ead.Within(f.Node, func(n ead2002.Node) bool { return ead.IsUnitDate(n.Parent()) }) {
		if ead.IsUnitDate(n) && f.Node.Parent().Name() == "did" { // which the importer keeps as a date of the record
			attrs := m.AttrsFor(n, "unitdate", "") + edit.InternalIf(ead.Sensitive(f.Node) && !ead.HasAttr(n, "audience"))
			m.InsertAfter(f.Node, "<unitdate"+attrs+">"+edit.EscapeText(n.Text())+"</unitdate>")
		}
	}
	m.MoveToNote(f.Node)
	m.Say("Moved a further title into a note.")
}

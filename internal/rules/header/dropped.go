// Package header holds the rules of the header.
package header

import (
	"fmt"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Dropped reports that a title, author, date or revision in the header is dropped.
var Dropped = &rule.Rule{
	Rule: rule.Loss("header-dropped", "A title, author, date or revision in the header is dropped",
		"Each of these has one field, and a later element overwrites an earlier one, even from the title page. "+
			"Of a <change> the importer keeps the last <item>.",
		"Join the repeated elements into one, or put the words in a <note> in <notestmt>."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("%s in %s is dropped, as a later element takes its place.",
			ead.Excerpt(f.Other), ead.Tag(f.Node))
	},
	Repair: &rule.Repair{Can: canKeepHeaderText, Mend: keepHeaderText},
}

// canKeepHeaderText leaves the title of an internal header to a person: it may not be published, and EAD has to have
// it.
func canKeepHeaderText(p *rule.Prediction, f *rule.Fault) finding.Fix {
	if edit.Required(f.Node) && ead.Hidden(f.Node) && !ead.Internal(f.Node) {
		return ""
	}
	return rule.IfPlaceForNote(p, f)
}

// keepHeaderText lets the first element of a kind keep its field. The later ones that would overwrite it go into a
// note.
func keepHeaderText(m *rule.Mender, f *rule.Fault) {
	first := f.Node
	if first.Name() == "item" && first.Parent().Name() == "change" {
		splitRevision(m, first.Parent())
		return
	}
	if ead.Sensitive(first) {
		m.MoveToNote(first)
		m.Say("Moved internal words that a later element overwrites into an internal note.")
		return
	}
	root := first.Ancestor("ead")
	if !m.Reserve(root, first.Name()) {
		return
	}
	for n := range ead.Within(root, func(n ead2002.Node) bool { return n == first || n.Name() == "archdesc" }) {
		if n.Index() < first.Index() || !sharesField(n, first) || n.AttrCount() == 0 && !n.FirstChild().Exists() {
			continue
		}
		parent := n.Parent().Name()
		if ead.HasWords(n) && parent != "seriesstmt" && !prose.Says(ead.PlainText(first), ead.PlainText(n)) &&
			(m.IsKept(n) || parent != "titlepage") {
			m.KeepInNote(n)
		}
		switch {
		case parent == "p":
			m.Unwrap(n, "", "")
		case grammar.AllowsChild(parent, "p") && ead.HasSubstance(n):
			m.Rename(n, "p")
		default:
			if ead.HasWords(n) && prose.Says(ead.PlainText(first), ead.PlainText(n)) {
				m.KeepInNote(n)
			}
			m.Remove(n)
		}
	}
	m.Say("Kept a later element from overwriting this one. Any further words of it are in a note.")
	if len(m.Drafted()) == 0 {
		m.Salvage(first)
	}
}

// sharesField reports whether the importer stores two elements of the header in the same field.
func sharesField(a, b ead2002.Node) bool {
	switch {
	case a.Name() != b.Name():
		return false
	case a.Name() == "titleproper":
		return (a.Value("type") == "filing") == (b.Value("type") == "filing")
	case a.Name() == "date":
		return a.Ancestor("publicationstmt").Exists() && b.Ancestor("publicationstmt").Exists()
	}
	return true
}

// splitRevision makes a revision of each item, since the importer keeps only the last of one.
func splitRevision(m *rule.Mender, change ead2002.Node) {
	if !m.Reserve(change, "items") {
		return
	}
	date := change.Child("date")
	if ead.Sensitive(change.Child("item")) && change.Value("audience") != "internal" {
		m.SetAttr(change, "audience", "internal")
	}
	again := "<date" + m.AttrsFor(date, "date", "id") + ">" + edit.EscapeText(ead.PlainText(date)) + "</date>"
	for item := range ead.Named(change, "item") {
		if item != change.Child("item") {
			start := "<change" + edit.InternalIf(ead.Sensitive(item) || ead.Sensitive(date)) + ">"
			m.Insert(m.SpaceBefore(m.SpanOf(item).Start),
				m.Indent(change)+"</change>"+m.Indent(change)+start+m.Indent(item)+again)
		}
	}
	m.Say("Made a revision of each item, with the same date.")
}

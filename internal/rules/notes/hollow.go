package notes

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// LeftEmpty reports that a bibliography or an index becomes a heading with nothing under it.
var LeftEmpty = &rule.Rule{
	Rule: rule.Warning("note-left-empty", "A bibliography or an index becomes a heading with nothing under it",
		"The importer makes a note of its own of each bibliography, index or list inside one. If there is nothing "+
			"else, the outer one is an empty note, and its heading is parted from what it heads.",
		"Take off the outer tags, or write each entry of the list as a <bibref>."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("This %s of %s will be an empty note, since the %s in it becomes a note of its own.",
			ead.Tag(f.Node), ead.UnitName(f.Node), ead.Tag(f.Other))
	},
	Find:   findLeftEmpty,
	Repair: &rule.Repair{Can: canFillNote, Mend: fillNote},
}

func findLeftEmpty(p *rule.Prediction) (faults []rule.Fault) {
	for description := range p.Descriptions() {
		for _, note := range description.Notes {
			if !isEmptyListing(note) {
				continue
			}
			n := p.Node(note.Common().Origin)
			for child := range n.Elements() {
				if (child.Name() == n.Name() || ead.IsList(child)) && p.IsKept(child) {
					faults = append(faults, rule.Fault{Node: n, Other: child})
					break
				}
			}
		}
	}
	return faults
}

func isEmptyListing(note model.Note) bool {
	switch note := note.(type) {
	case *model.BibliographyNote:
		return len(note.Content)+len(note.Items) == 0
	case *model.IndexNote:
		return len(note.Content)+len(note.Items) == 0
	}
	return false
}

// canFillNote asks that all in the note, but for its heading, is notes of its own kind or else plain lists.
func canFillNote(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	outer := f.Node
	if ead.HasLooseText(outer) || ead.Holds(outer, ead.Internal) || outer.Child("head").AttrCount() > 0 {
		return ""
	}
	for child := range outer.Elements() {
		switch {
		case child.Name() == "head":
		case child.Name() != f.Other.Name(), child.Name() != outer.Name() && !isListOfReferences(child):
			return ""
		}
	}
	return finding.FixAutomatic
}

func isListOfReferences(list ead2002.Node) bool {
	for item := range list.Elements() {
		if item.Name() != "item" || !ead.HasWords(item) {
			return false
		}
		for inside := range item.Elements() {
			if !grammar.AllowsChild("bibref", inside.Name()) {
				return false
			}
		}
	}
	return list.Name() == "list" && list.Parent().Name() == "bibliography" && !ead.HasLooseText(list) &&
		!ead.HasAttr(list, "numeration")
}

func fillNote(m *rule.Mender, f *rule.Fault) {
	if f.Other.Name() == "list" {
		for list := range ead.Named(f.Node, "list") {
			m.DropTag(m.StartTag(list))
			for item := range list.Elements() {
				m.Rename(item, "bibref")
			}
			m.DropTag(m.EndTag(list))
		}
		m.Say("Made a reference of each item of a list, so that they stay in their bibliography.")
		return
	}
	head := f.Node.Child("head")
	title := edit.EscapeText(strings.TrimRight(ead.PlainText(head), ":. "))
	m.DropTag(m.StartTag(f.Node))
	if head.Exists() {
		m.Cut(head, m.Comments(head))
	}
	for inner := range ead.Named(f.Node, f.Node.Name()) {
		switch own := inner.Child("head"); {
		case title == "" || !ead.FirstElement(inner).Exists():
		case ead.HasWords(own):
			m.Insert(m.Trimmed(own.Content()).Start, title+": ")
		case own.Exists():
			m.SetContent(own, title)
		default:
			m.InsertBefore(ead.FirstElement(inner), edit.Element("head", title))
		}
	}
	m.DropTag(m.EndTag(f.Node))
	m.Say("Took off the outer note, and put its heading before that of each one inside it.")
}

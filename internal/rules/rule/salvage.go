package rule

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// Salvage moves into notes the largest parts of a node of which the importer keeps nothing. It serves where no repair
// fits better.
func (m *Mender) Salvage(n ead2002.Node) {
	m.Say("Moved words that the importer passes over into a note.")
	switch {
	case !ead.HasWords(n) || n.Name() == "listhead":
	case ead.IsText(n) && !m.IsKept(n) && !grammar.AllowsText(n.Parent().Name()) &&
		grammar.Declared(n.Parent().Name()) && !ead.IsNote(n.Parent()) && !ead.IsList(n.Parent()):
		// Text that stands between elements is as often a scrap of markup as it is description.
		m.StaffNoteOn(n, "Stray text", ead.PlainText(n))
		m.Remove(n)
		m.Say("Moved text that stands outside any element for it into an internal note.")
	case (!m.IsKept(n) || n.Name() == "table" || ead.IsList(n)) && !ead.Holds(n, ead.MakesRecord):
		m.MoveToNote(n)
	default:
		for child := range n.Children() {
			if !ead.IsUnit(child) {
				m.Salvage(child)
			}
		}
	}
}

// InPlace guards a repair that has the importer keep words where they stand. Internal words go into an internal note
// instead.
func InPlace(mend func(*Mender, *Fault)) func(*Mender, *Fault) {
	return func(m *Mender, f *Fault) {
		if ead.Sensitive(f.Node) {
			m.Salvage(f.Node)
		} else {
			mend(m, f)
		}
	}
}

// ShortenText leaves the start of an element's words in it, with no markup, and puts the whole in a note.
func (m *Mender) ShortenText(n ead2002.Node, limit int) {
	text := ead.PublicText(n)
	short := prose.CutToFit(text, limit)
	if runes := []rune(text); n.Name() == "eadid" && short != text { // ids that begin alike tend to end differently
		const tail = 40
		end := string(runes[max(len(runes)-tail, 0):])
		short = prose.CutToFit(text, limit-prose.ImportedLength(end)) + end
	}
	place := m.PlaceNear(n)
	place.Head = edit.HeadFor(n)
	if n.Name() == "unittitle" {
		place.Head = "Full title"
	}
	m.AddNote(place, withoutOwnID(m.Paragraphs(n), n)...)
	var dates strings.Builder
	for date := range ead.Named(n, "unitdate") {
		startTag := "<unitdate" + m.AttrsFor(date, "unitdate", "") + ">"
		dates.WriteString(m.Indent(n) + startTag + edit.EscapeText(date.Text()) + "</unitdate>")
	}
	m.SetContent(n, edit.EscapeText(short))
	m.Insert(m.SpanOf(n).End, dates.String())
	m.Say("Shortened a value that ArchivesSpace cannot hold, and kept the whole of it in a note.")
}

// withoutOwnID takes n's id off the paragraph made of it, for when n itself stays.
func withoutOwnID(blocks []string, n ead2002.Node) []string {
	if len(blocks) == 1 && ead.HasAttr(n, "id") && !strings.HasPrefix(blocks[0], "<p>") {
		_, content, _ := strings.Cut(blocks[0], ">")
		return []string{"<p>" + content}
	}
	return blocks
}

package fix

import (
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/predict"
)

// canKeepHeaderText leaves the title of an internal header to a person: it may not be published, and EAD has to have it.
func canKeepHeaderText(s scene, f *fault) finding.Fix {
	if required(f.Node) && hidden(f.Node) && !predict.Internal(f.Node) {
		return ""
	}
	return ifNotable(s, f)
}

// keepHeaderText lets the first element of a kind keep its field. The later ones that would overwrite it go into a note.
func keepHeaderText(e *editor, f *fault) {
	first := f.Node
	if first.Name() == "item" && first.Parent().Name() == "change" {
		splitRevision(e, first.Parent())
		return
	}
	if sensitive(first) {
		e.moveToNote(first)
		e.say("Moved internal words that a later element overwrites into an internal note.")
		return
	}
	ead := first.Ancestor("ead")
	if !e.claim(ead, first.Name()) {
		return
	}
	for n := range within(ead, func(n node) bool { return n == first || n.Name() == "archdesc" }) {
		if n.Index() < first.Index() || !sharesField(n, first) || n.AttrCount() == 0 && !n.FirstChild().Exists() {
			continue
		}
		parent := n.Parent().Name()
		if hasWords(n) && parent != "seriesstmt" && !says(plainText(first), plainText(n)) && (e.isKept(n) || parent != "titlepage") {
			e.keepInNote(n)
		}
		switch {
		case parent == "p":
			e.unwrap(n, "", "")
		case grammar.AllowsChild(parent, "p") && hasSubstance(n):
			e.rename(n, "p")
		default:
			if hasWords(n) && says(plainText(first), plainText(n)) {
				e.keepInNote(n)
			}
			e.remove(n)
		}
	}
	e.say("Kept a later element from overwriting this one. Any further words of it are in a note.")
	if len(e.draft.edits) == 0 {
		e.salvage(first)
	}
}

// sharesField reports whether the importer stores two elements of the header in the same field.
func sharesField(a, b node) bool {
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
func splitRevision(e *editor, change node) {
	if !e.claim(change, "items") {
		return
	}
	date := change.Child("date")
	if sensitive(change.Child("item")) && change.Value("audience") != "internal" {
		e.setAttr(change, "audience", "internal")
	}
	again := "<date" + e.attrsFor(date, "date", "id") + ">" + escapeText(plainText(date)) + "</date>"
	for item := range named(change, "item") {
		if item != change.Child("item") {
			start := "<change" + internalIf(sensitive(item) || sensitive(date)) + ">"
			e.insert(e.spaceBefore(e.spanOf(item).Start), e.lead(change)+"</change>"+e.lead(change)+start+e.lead(item)+again)
		}
	}
	e.say("Made a revision of each item, with the same date.")
}

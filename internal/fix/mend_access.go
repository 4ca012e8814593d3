package fix

import (
	"strings"
)

// agentKind returns the element for a name, where the file's MARC field says whose it is, or "".
func agentKind(n node) string {
	switch field := strings.TrimSpace(n.Value("encodinganalog")); field[:min(len(field), 3)] {
	case "100", "600", "700":
		return "persname"
	case "110", "111", "610", "611", "710", "711":
		return "corpname"
	}
	return ""
}

// keepName marks a name as a person's or a body's if the file says which. Otherwise it goes into a note: a wrong agent
// is harder to mend than a note.
func keepName(e *editor, f *fault) {
	n := f.Node
	kind, text := agentKind(n), plainText(n)
	fits := kind != "" && !sensitive(n) && importedLength(text) <= maxField && !firstElement(n).Exists() && !strings.Contains(text, ";")
	e.say("Marked the name as a person's or a body's, as its @encodinganalog says.")
	switch {
	case fits && n.Name() == "origination" && n.Parent().Name() == "did":
		s := e.trimmed(n.Content())
		e.replace(s, element(kind, e.raw(s)))
	case fits && n.Name() == "name" && n.Parent().Name() == "controlaccess":
		e.rename(n, kind)
	case n.Name() == "origination" && e.isKept(n):
		e.noteOn(n, headFor(n), element("p", escapeText(plainText(n))))
		for part := range n.Children() {
			if hasWords(part) && !e.isKept(part) {
				e.replace(e.spanOf(part), e.comments(part))
			} else if firstElement(part).Exists() {
				e.salvage(part)
			}
		}
		e.say("Moved the words around a creator's name into a note, with the name.")
	default:
		e.moveToNote(n)
		e.say("Moved a name that is not marked as a person's, a family's or a body's into a note.")
	}
}

const authorityHead = "Authority identifiers"

func keepAuthorityID(e *editor, f *fault) {
	e.staffNoteOn(f.Node, authorityHead, plainText(f.Node)+": "+strings.TrimSpace(f.Value))
	e.say("Copied the authority id into an internal note.")
}

func moveAuthorityID(e *editor, f *fault) {
	e.staffNoteOn(f.Node, authorityHead, plainText(f.Node)+": "+strings.TrimSpace(f.Value))
	e.removeAttr(f.Node, "authfilenumber")
	e.say("Moved an authority id that another name has too into an internal note, so that the names stay apart.")
}

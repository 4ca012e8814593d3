package fix

import (
	"strings"

	"github.com/aspace-preflight/preflight/internal/predict"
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
	if hidden(f.Node) && holds(f.Node, e.p.Mapped.Public) && !e.run.off[predict.InternalPublished.Name] {
		return // the term is about to go into a note, with its id
	}
	e.staffNoteOn(f.Node, authorityHead, plainText(f.Node)+": "+strings.TrimSpace(f.Value))
	e.say("Copied the authority id into an internal note.")
}

func moveAuthorityID(e *editor, f *fault) {
	e.staffNoteOn(f.Node, authorityHead, plainText(f.Node)+": "+strings.TrimSpace(f.Value))
	e.removeAttr(f.Node, "authfilenumber")
	e.say("Moved an authority id that another name has too into an internal note, so that the names stay apart.")
}

// An indexEntry is the parts of an <indexentry>, with its groups opened.
type indexEntry struct {
	terms, pointers []node
	others          []node // with words that have no place in an entry
	parts           []node // directly inside it, but for further entries
}

func (entry *indexEntry) add(n node) {
	switch name := n.Name(); {
	case name == "namegrp" || name == "ptrgrp":
		for inner := range n.Children() {
			entry.add(inner)
		}
	case !hasSubstance(n):
	case isTerm(n) && !n.Blank():
		entry.terms = append(entry.terms, n)
	case name == "ref" || name == "ptr":
		entry.pointers = append(entry.pointers, n)
	default:
		entry.others = append(entry.others, n)
	}
}

// splitIndexEntry makes entries of one term and one reference each, which is all that EAD and the importer both allow.
func splitIndexEntry(e *editor, f *fault) {
	n := f.Node
	if n.Name() != "indexentry" {
		n = n.Parent()
	}
	var entry indexEntry
	for part := range n.Children() {
		if part.Name() != "indexentry" && (part.Name() != "" || isWorded(part)) {
			entry.parts = append(entry.parts, part)
			entry.add(part)
		}
	}
	if !e.claim(n, "parts") || e.mendBrackets(n) {
		return
	}
	for _, other := range entry.others {
		e.noteOn(other, "Index", e.paragraphs(other)...)
	}
	pairs := e.pairs(&entry)
	if len(pairs) == 0 && !n.Child("indexentry").Exists() {
		e.remove(n)
		e.say(removedEmpty)
		return
	}
	if len(pairs) == 0 {
		pairs = []string{element("name", dash)}
	}
	internal := internalIf(!hasAttr(n, "audience") && holdsInternalPart(entry.parts))
	for _, pair := range pairs[:len(pairs)-1] {
		e.insertBefore(n, "<indexentry"+e.attrsFor(n, "indexentry", "id")+internal+">"+pair+"</indexentry>")
	}
	if internal != "" {
		e.setAttr(n, "audience", "internal")
	}
	last := pairs[len(pairs)-1]
	for _, part := range entry.parts {
		s := e.spanOf(part)
		if last == "" {
			s.Start = max(e.spaceBefore(s.Start), e.draft.edits[len(e.draft.edits)-1].End)
		}
		e.replace(s, last)
		last = ""
	}
	e.insert(e.startTag(n).End, last)
	e.say("Made index entries of one term and one reference each.")
}

func holdsInternalPart(parts []node) bool {
	for _, part := range parts {
		if holds(part, predict.Internal) {
			return true
		}
	}
	return false
}

// pairs returns the content of each entry to make. Several terms with several references share one that joins them all.
func (e *editor) pairs(entry *indexEntry) (pairs []string) {
	terms, pointers := e.sources(entry.terms), e.sources(entry.pointers)
	var joined []string
	for _, pointer := range entry.pointers {
		if text := plainText(pointer); text != "" {
			joined = append(joined, escapeText(text))
		}
	}
	switch {
	case len(terms) == 0 && joined == nil:
		return nil
	case len(terms) == 0:
		return []string{element("name", strings.Join(joined, "; "))}
	case len(pointers) == 0:
		return terms
	case len(terms) > 1 && len(pointers) > 1:
		pointers = []string{element("ref", strings.Join(joined, "; "))}
	}
	for i, term := range terms {
		for j, pointer := range pointers {
			pairs = append(pairs, withoutIDs(term, j > 0)+" "+withoutIDs(pointer, i > 0))
		}
	}
	return pairs
}

func (e *editor) sources(nodes []node) []string {
	texts := make([]string, len(nodes))
	for i, n := range nodes {
		texts[i] = e.raw(e.spanOf(n))
	}
	return texts
}

var idInTag = pattern(`(<[^<>]*?)\s+id\s*=\s*(?:"[^"]*"|'[^']*')`)

// withoutIDs takes the ids out of markup if it is a copy.
func withoutIDs(markup string, isCopy bool) string {
	if !isCopy {
		return markup
	}
	return idInTag().ReplaceAllString(markup, "$1")
}

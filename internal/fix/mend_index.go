package fix

import (
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/internal/predict"
)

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
	case holds(n, predict.Internal) || !visibleFrom(n, n.Ancestor("index")): // an entry is always published with its index
		entry.others = append(entry.others, n)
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
		n = n.Ancestor("indexentry")
	}
	if !n.Ancestor("index").Exists() {
		e.moveToNote(n)
		e.say("Moved an entry that stands outside any index into a note.")
		return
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
		e.say("Removed an index entry that has no term. Any words of it are in a note.")
		return
	}
	if len(pairs) == 0 {
		pairs = []string{element("name", dash)}
	}
	for _, pair := range pairs[:len(pairs)-1] {
		e.insertBefore(n, "<indexentry"+e.attrsFor(n, "indexentry", "id")+">"+pair+"</indexentry>")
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

// pairs returns the content of each entry to make. Many terms with many references share one that joins them all.
func (e *editor) pairs(entry *indexEntry) (pairs []string) {
	const maxPairs = 100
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
	case len(terms) > 1 && len(pointers) > 1 && len(terms)*len(pointers) > maxPairs:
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
		if texts[i] = e.raw(e.spanOf(n)); n.Name() == "ptr" { // the importer reads the target of a <ref> only
			texts[i] = "<ref" + e.attrsFor(n, "ptr", "") + "/>"
		}
	}
	return texts
}

var idInTag = regexp.MustCompile(`(<[^<>]*?)\s+id\s*=\s*(?:"[^"]*"|'[^']*')`)

// withoutIDs takes the ids out of markup if it is a copy.
func withoutIDs(markup string, isCopy bool) string {
	if !isCopy {
		return markup
	}
	return idInTag.ReplaceAllString(markup, "$1")
}

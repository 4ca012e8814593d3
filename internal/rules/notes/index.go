// Package notes holds the rules of notes, lists and indexes.
package notes

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/brackets"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of indexes.
var (
	IndexEntryIncomplete = &rule.Rule{
		Rule: rule.Blocker("index-entry-incomplete", "An index entry has no term that the importer reads",
			"An <indexentry> needs a name, subject or title directly inside it, with text. "+
				"The importer does not look inside <namegrp>.",
			"Put a <name>, <persname>, <subject> or the like directly inside the entry, one entry for each term."),
		Message: func(f *rule.Fault) string {
			if f.Node.Blank() {
				return "This index entry is empty."
			}
			return fmt.Sprintf("The index entry %s has no term directly inside it.", ead.Excerpt(f.Node))
		},
		Refusals: []rule.Refusal{{Kind: model.Missing, Element: "indexentry"}},
		Repair:   &rule.Repair{Mend: splitIndexEntry},
	}

	IndexEntryMerged = &rule.Rule{
		Rule: rule.Loss("index-entry-merged", "Several terms of an index entry are run together",
			"The importer joins all terms directly inside an <indexentry> with nothing between them, "+
				"and their types likewise.",
			"Make one entry for each term."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The terms of this index entry will be stored as %s.", finding.Quote(f.Value))
		},
		Find:   findMergedEntries,
		Repair: &rule.Repair{Mend: splitIndexEntry},
	}

	IndexPointerDropped = &rule.Rule{
		Rule: rule.Loss("index-pointer-dropped", "The pointer of an index entry is dropped",
			"The importer links an index entry only through the @target of a <ref> directly inside it. "+
				"A <ptr>, alone or in a <ptrgrp>, is dropped, and the term then leads nowhere.",
			`Write <ref target="…">…</ref> in its place, with one entry for each target.`),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The pointer from %s to %s is dropped.",
				ead.Excerpt(f.Other), finding.Quote(f.Node.Value("target")))
		},
		Find:   findDroppedPointers,
		Repair: &rule.Repair{Mend: splitIndexEntry},
	}

	IndexPartDropped = &rule.Rule{
		Rule: rule.Loss("index-part-dropped", "A part of an index entry is dropped",
			"The importer reads the terms and each <ref> directly inside an <indexentry>. "+
				"It does not look inside <ptrgrp> or <namegrp>.",
			"Put the references directly inside the entry, in one <ref>."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s in %s of this index entry is dropped.", ead.Excerpt(f.Other), ead.Tag(f.Node))
		},
		Repair: &rule.Repair{Mend: splitIndexEntry},
	}
)

// An indexEntry is the parts of an <indexentry>, with its groups opened.
type indexEntry struct {
	terms, pointers []ead2002.Node
	others          []ead2002.Node // with words that have no place in an entry
	parts           []ead2002.Node // directly inside it, but for further entries
}

func (entry *indexEntry) add(n ead2002.Node) {
	switch name := n.Name(); {
	case name == "namegrp" || name == "ptrgrp":
		for inner := range n.Children() {
			entry.add(inner)
		}
	case !ead.HasSubstance(n):
	case ead.Holds(n, ead.Internal) ||
		!ead.VisibleFrom(n, n.Ancestor("index")): // an entry is always published with its index
		entry.others = append(entry.others, n)
	case ead.IsTerm(n) && !n.Blank():
		entry.terms = append(entry.terms, n)
	case name == "ref" || name == "ptr":
		entry.pointers = append(entry.pointers, n)
	default:
		entry.others = append(entry.others, n)
	}
}

// splitIndexEntry makes entries of one term and one reference each, which is all that EAD and the importer both allow.
func splitIndexEntry(m *rule.Mender, f *rule.Fault) {
	n := f.Node
	if n.Name() != "indexentry" {
		n = n.Ancestor("indexentry")
	}
	if !n.Ancestor("index").Exists() {
		m.MoveToNote(n)
		m.Say("Moved an entry that stands outside any index into a note.")
		return
	}
	var entry indexEntry
	for part := range n.Children() {
		if part.Name() != "indexentry" && (part.Name() != "" || ead.IsWorded(part)) {
			entry.parts = append(entry.parts, part)
			entry.add(part)
		}
	}
	if !m.Reserve(n, "parts") || brackets.MendInside(m, n) {
		return
	}
	for _, other := range entry.others {
		m.NoteOn(other, "Index", m.Paragraphs(other)...)
	}
	pairs := pairs(m, &entry)
	if len(pairs) == 0 && !n.Child("indexentry").Exists() {
		m.Remove(n)
		m.Say("Removed an index entry that has no term. Any words of it are in a note.")
		return
	}
	if len(pairs) == 0 {
		pairs = []string{edit.Element("name", edit.Dash)}
	}
	for _, pair := range pairs[:len(pairs)-1] {
		m.InsertBefore(n, "<indexentry"+m.AttrsFor(n, "indexentry", "id")+">"+pair+"</indexentry>")
	}
	last := pairs[len(pairs)-1]
	for _, part := range entry.parts {
		s := m.SpanOf(part)
		if last == "" {
			s.Start = max(m.SpaceBefore(s.Start), m.Drafted()[len(m.Drafted())-1].End)
		}
		m.Replace(s, last)
		last = ""
	}
	m.Insert(m.StartTag(n).End, last)
	m.Say("Made index entries of one term and one reference each.")
}

// pairs returns the content of each entry to make. Many terms with many references share one that joins them all.
func pairs(m *rule.Mender, entry *indexEntry) (pairs []string) {
	const maxPairs = 100
	terms, pointers := sources(m, entry.terms), sources(m, entry.pointers)
	var joined []string
	for _, pointer := range entry.pointers {
		if text := ead.PlainText(pointer); text != "" {
			joined = append(joined, edit.EscapeText(text))
		}
	}
	switch {
	case len(terms) == 0 && joined == nil:
		return nil
	case len(terms) == 0:
		return []string{edit.Element("name", strings.Join(joined, "; "))}
	case len(pointers) == 0:
		return terms
	case len(terms) > 1 && len(pointers) > 1 && len(terms)*len(pointers) > maxPairs:
		pointers = []string{edit.Element("ref", strings.Join(joined, "; "))}
	}
	for i, term := range terms {
		for j, pointer := range pointers {
			pairs = append(pairs, withoutIDs(term, j > 0)+" "+withoutIDs(pointer, i > 0))
		}
	}
	return pairs
}

func sources(m *rule.Mender, nodes []ead2002.Node) []string {
	texts := make([]string, len(nodes))
	for i, n := range nodes {
		texts[i] = m.Raw(m.SpanOf(n))
		if n.Name() == "ptr" { // the importer reads the target of a <ref> only
			texts[i] = "<ref" + m.AttrsFor(n, "ptr", "") + "/>"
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

// indexItems returns the items of all indexes that have a term.
func indexItems(p *rule.Prediction) (items []*model.IndexItem) {
	for description := range p.Descriptions() {
		for _, note := range description.Notes {
			if index, ok := note.(*model.IndexNote); ok {
				items = append(items, index.Items...)
			}
		}
	}
	return slices.DeleteFunc(items, func(item *model.IndexItem) bool { return item.Value == "" })
}

func findMergedEntries(p *rule.Prediction) (faults []rule.Fault) {
	for _, item := range indexItems(p) {
		if !p.Target.Lists.Has("note_index_item_type", item.ItemType) {
			faults = append(faults, rule.Fault{Node: p.Node(item.Origin), Value: item.Value})
		}
	}
	return faults
}

func findDroppedPointers(p *rule.Prediction) (faults []rule.Fault) {
	for _, item := range indexItems(p) {
		entry := p.Node(item.Origin)
		if ptr := cmp.Or(entry.Child("ptr"), entry.Child("ptrgrp").Child("ptr")); ptr.Value("target") != "" {
			faults = append(faults, rule.Fault{Node: ptr, Other: entry, Attr: "target"})
		}
	}
	return faults
}

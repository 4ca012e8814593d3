package values

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// This file mends a note that has a heading and nothing else. Most are parts of a template that nobody filled in. In
// some, the note's text was typed into its heading.

var (
	// isLabelWord knows the words of the usual headings.
	isLabelWord = prose.OneOf("a about access accruals acquisition additional administrative aid aids alternate " +
		"alternative and appraisal arrangement available bibliography biographical biography characteristics " +
		"citation collection conditions content contents copies copyright custodial description existence file " +
		"finding for form formats forms general governing historical history immediate index information location " +
		"material materials note notes of on organization originals other ownership papers physical plan preferred " +
		"processing provenance publication records related reproduction requirements restrictions rights scope " +
		"separated series sketch source summary technical terms the to type use")
	// beginsLabel knows the first words of headings that go on with a name: "Biography of Ann Lee (1850-1920)".
	beginsLabel = prose.OneOf("biography biographical history historical administrative scope")
	// isStatementWord knows words that say something even alone.
	isStatementWord = prose.OneOf("closed open restricted unrestricted confidential sealed embargoed no none not " +
		"unknown only is are was were may must gift donated purchase purchased bequest transferred missing lost " +
		"fragile alphabetical alphabetically chronological chronologically unprocessed public " +
		"don achat legs libre communicable aucune keine gesperrt geen openbaar")
)

func isUsualLabel(heading string) bool { return prose.AllWords(heading, isLabelWord) }

// isStatement reports whether a heading says something itself: "Closed until 2030", and not "Restrictions on access".
func isStatement(heading string) bool {
	const longestLabel = 6 // words
	words := slices.Collect(prose.Words(heading))
	if isUsualLabel(heading) || strings.HasSuffix(heading, ":") || beginsLabel(words[0]) {
		return false
	}
	return len(words) > longestLabel || strings.ContainsAny(heading, "0123456789:") ||
		slices.ContainsFunc(words, isStatementWord)
}

func mendLoneHeading(m *rule.Mender, note ead2002.Node) {
	head := note.Child("head")
	heading := ead.PlainText(head)
	hasLink := ead.Holds(head, func(n ead2002.Node) bool { return ead.LinkValue(n, "href") != "" })
	if hasLink || isStatement(heading) {
		headingAsText(m, note)
		m.SayInferred("Made the heading of an empty note its text, as it says something itself.")
		return
	}
	// The importer makes nothing of a <descgrp> or its heading, so the copy still has every word of the input.
	place := m.PlaceNear(note)
	place.Name, place.Head = "descgrp", heading
	m.AddNote(place, "<p/>")
	m.Remove(note)
	m.Say("Removed a note that has only a heading. The heading stays in an empty group, which is not imported.")
	if !isUsualLabel(heading) {
		m.Grade(finding.Inferred)
	}
}

func headingAsText(m *rule.Mender, note ead2002.Node) {
	if !grammar.AllowsChild(note.Name(), "p") {
		m.Unwrap(note.Child("head"), "", "")
		return
	}
	m.Rename(note.Child("head"), "p")
	for p := range ead.Named(note, "p") {
		if !ead.HasSubstance(p) {
			m.DropTag(m.SpanOf(p))
			m.Insert(m.SpanOf(p).End, m.Comments(p))
		}
	}
}

func hasSubstanceBeside(head ead2002.Node) bool {
	for n := range head.Parent().Children() {
		if n != head && ead.HasSubstance(n) {
			return true
		}
	}
	return false
}

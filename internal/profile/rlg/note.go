package rlg

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

const (
	descgrp     = "archdesc/descgrp/"
	headedNotes = "accessrestrict bioghist arrangement scopecontent controlaccess separatedmaterial relatedmaterial"
)

func noteRules(s Settings) []house.Rule {
	return []house.Rule{
		rule("note", finding.Error, "A required note of the collection is missing",
			"<archdesc> needs <accessrestrict>, <bioghist>, <scopecontent>, <controlaccess>, and a <descgrp> that "+
				"holds <acqinfo>, <userestrict>, <prefercite> and <processinfo>. The two on restrictions are needed "+
				"even where there are none.",
			"Add the element that the message names.",
			house.At("archdesc", house.Needs("accessrestrict", "bioghist", "scopecontent", "controlaccess", "descgrp")),
			house.At("archdesc/descgrp", house.Needs("acqinfo", "userestrict", "prefercite", "processinfo"))),
		rule("head", finding.Error, "A note of the collection has no heading",
			"Each note of the collection is shown under its own <head>.",
			"Add a <head> at the start of the note.",
			house.At(under("archdesc/", headedNotes, ""), house.Needs("head")),
			house.At(under(descgrp, "accruals acqinfo userestrict prefercite custodhist appraisal processinfo", ""),
				house.Needs("head"))),
		rule("head-text", finding.Error, "A section does not have the archive's heading",
			"The collection's <did>, <controlaccess> and <descgrp> have the same headings in every finding aid. "+
				"The settings under rlg.headings give the words.",
			"Correct the <head>.",
			house.At(did+"head", textIs(s.Headings.Did)),
			house.At("archdesc/controlaccess/head", textIs(s.Headings.ControlAccess)),
			house.At("archdesc/descgrp", headedExactly(s.Headings.DescGrp))),
		rule("head-colon", finding.Warning, "A heading has a colon",
			"Punctuation after a heading is left to the stylesheet that displays it.",
			"Remove the colon.",
			house.At(under("archdesc/", "did descgrp "+headedNotes, "/head"), noColon)),
		rule("placeholder", finding.Error, "A placeholder of the template is still there",
			`The template has "xxx" for the date of a revision, `+
				`and "xxxx" and "yyyy" for the name and year in the processing note.`,
			"Replace the placeholder with the real name or date.",
			house.At(change+"/date", revisionDated),
			house.At(descgrp+"processinfo", processingFilledIn)),
	}
}

// headedExactly compares the heading as it stands, where textIs overlooks spacing.
func headedExactly(setting string) house.Check {
	if setting == "" {
		return house.NeedsText("head", "<head>")
	}
	return func(group house.Element) {
		found := "no <head>"
		for _, head := range group.All("head") {
			for text := range head.Children() {
				if text.Kind() == ead2002.TextNode && text.Text() == setting {
					return
				}
			}
			found = "the heading " + house.Exactly(head.Text())
		}
		group.Failf(`<%s> has %s: it should be headed "%s", as plain text.`, group.Name(), found, setting)
	}
}

func noColon(head house.Element) {
	if strings.Contains(head.Text(), ":") {
		head.Failf("The heading %s has a colon.", finding.Quote(head.Text()))
	}
}

func revisionDated(date house.Element) {
	if strings.Contains(date.Text(), "xxx") {
		date.Failf("The date of this revision is still the placeholder %s.", finding.Quote(date.Text()))
	}
}

func processingFilledIn(note house.Element) {
	for text := range note.Descendants() {
		if text.Kind() != ead2002.TextNode {
			continue
		}
		if strings.Contains(text.Text(), "xx") {
			note.FailAtf(text, `%s has "xx" in it, the placeholder for the processor's name.`,
				finding.Quote(text.Text()))
		}
		if strings.Contains(text.Text(), "yy") {
			note.FailAtf(text, `%s has "yy" in it, the placeholder for the year of processing.`,
				finding.Quote(text.Text()))
		}
	}
}

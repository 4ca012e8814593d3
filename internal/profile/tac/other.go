package tac

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/profile/house"
)

const notes = "abstract accessrestrict accruals acqinfo altformavail appraisal arrangement bibliography bioghist " +
	"custodhist dimensions fileplan index legalstatus materialspec note odd originalsloc otherfindaid physfacet " +
	"physloc phystech prefercite processinfo relatedmaterial scopecontent separatedmaterial userestrict"

func otherRules() []house.Rule {
	return []house.Rule{
		item("note-empty", "A note is empty, or has only a heading",
			"rejects the file",
			"Write the note, or remove it.",
			house.At("//"+strings.ReplaceAll(notes, " ", " //"), saysSomething)),
		item("second-dsc", "There is more than one list of components",
			"imports the components of every <dsc>",
			"Move the components into the first <dsc>.",
			house.At("archdesc "+house.Components+" //dsc", oneList)),
		item("controlaccess-empty", "An element of the index terms is empty",
			"rejects the file for an empty subject, and passes over an empty name",
			"Fill in the term, or remove it.",
			house.At("//controlaccess/*", house.NotEmpty)),
	}
}

func saysSomething(note house.Element) {
	if !note.Empty() || !note.Ancestor("archdesc").Exists() {
		return
	}
	for n := range note.Descendants() {
		if slices.Contains([]string{"ptr", "extptr", "extref", "dao", "daogrp"}, n.Name()) {
			return // a link says something without text
		}
	}
	if note.Blank() {
		note.Failf("<%s> is empty.", note.Name())
	} else {
		note.Failf("<%s> has only a heading.", note.Name())
	}
}

func oneList(unit house.Element) {
	for i, dsc := range unit.All("dsc") {
		if i > 0 {
			dsc.Failf("This is <dsc> number %d in its <%s>: there should be only one.", i+1, unit.Name())
		}
	}
}

package ead

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/mapping"
)

// Levels lists the levels that EAD 2002 has a name for.
var Levels = []string{
	"class", "collection", "file", "fonds", "item", "recordgrp", "series", "subfonds", "subgrp", "subseries",
}

// IsText reports whether a node is a text.
func IsText(n ead2002.Node) bool { return n.Kind() == ead2002.TextNode }

// IsWorded reports whether a node is a text with a letter or a digit.
func IsWorded(n ead2002.Node) bool { return IsText(n) && !n.Blank() && prose.HasWords(n.Text()) }

// HasWords reports whether there is a letter or a digit anywhere in a node's text.
func HasWords(n ead2002.Node) bool { return Holds(n, IsWorded) }

// HasSubstance reports whether a node holds any text or link.
func HasSubstance(n ead2002.Node) bool {
	return Holds(n, func(inside ead2002.Node) bool {
		return IsText(inside) && !inside.Blank() ||
			inside.AttrCount() > 0 && LinkValue(inside, "href")+inside.Value("entityref")+inside.Value("target") != ""
	})
}

// IsUnit reports whether an element is a component or the <archdesc>.
func IsUnit(n ead2002.Node) bool { return n.IsComponent() || n.Name() == "archdesc" }

// IsList reports whether an element is a list or a chronology.
func IsList(n ead2002.Node) bool { return n.Name() == "list" || n.Name() == "chronlist" }

// IsObject reports whether the importer makes a digital object of an element.
func IsObject(n ead2002.Node) bool { return n.Name() == "dao" || n.Name() == "daogrp" }

// IsTerm reports whether an element is a name or a subject.
func IsTerm(n ead2002.Node) bool {
	return n.Name() != "note" && grammar.AllowsChild("namegrp", n.Name())
}

// IsNote reports whether the importer makes a note with paragraphs of an element.
func IsNote(n ead2002.Node) bool {
	switch n.Name() {
	case "accessrestrict", "accruals", "acqinfo", "altformavail", "appraisal", "arrangement", "bioghist",
		"custodhist", "fileplan",
		"note", "odd", "originalsloc", "otherfindaid", "phystech", "prefercite", "processinfo", "relatedmaterial",
		"scopecontent",
		"separatedmaterial", "userestrict":
		return true
	}
	return false
}

// IsUnitDate reports whether an element is a <unitdate>.
func IsUnitDate(n ead2002.Node) bool { return n.Name() == "unitdate" }

// MakesRecord reports whether the importer makes something of an element, even with no text in it.
func MakesRecord(n ead2002.Node) bool { return IsUnit(n) || IsObject(n) || n.Name() == "daoloc" }

// IsEmptyComponent reports whether a component has nothing in it: no text, no link, no date and no other component.
func IsEmptyComponent(n ead2002.Node) bool {
	return n.IsComponent() && !HasSubstance(n) && !Holds(n, func(inside ead2002.Node) bool {
		return inside != n && inside.IsComponent() || inside.AttrCount() > 0 && prose.HasWords(inside.Value("normal"))
	})
}

// HasPlaceForNote reports whether n belongs to a collection that a note can be added to.
func HasPlaceForNote(n ead2002.Node) bool { return FirstElement(UnitOf(n)).Exists() }

// CountedExtent returns the <extent> of a <physdesc> that the importer takes the number and the unit from.
func CountedExtent(physdesc ead2002.Node) ead2002.Node {
	for n := range Named(physdesc, "extent") {
		if _, _, ok := mapping.SplitExtent(n.Text()); ok {
			return n
		}
	}
	return ead2002.Node{}
}

// Package level works out the levels of description that a finding aid leaves out.
//
// It goes by what a component calls itself, by the levels that the file gives to its like, and by its shape: series
// and subseries divide a collection, while a file is something that one can take out of a box.
package level

import (
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
)

// The levels that are inferred, as EAD writes them.
const (
	Collection  = "collection"
	Fonds       = "fonds"
	RecordGroup = "recordgrp"
	Subgroup    = "subgrp"
	Series      = "series"
	Subseries   = "subseries"
	File        = "file"
	Item        = "item"
)

// A Guess is the level of a unit that has none.
type Guess struct {
	Level string
	// Reason completes "because", for an archivist.
	Reason string
	// Lowest is set for a component with nothing below it that may be either a file or an item.
	Lowest bool
	// Depth is 0 for the collection, 1 for the components at its top, and so on.
	Depth int
}

// Infer returns a guess for the <archdesc>, and for each component in it, that has no @level.
func Infer(archdesc ead2002.Node) map[ead2002.Node]Guess {
	top := readUnit(archdesc, 0)
	in := inference{guesses: map[ead2002.Node]Guess{}, usual: map[position]tally{}}
	in.survey(top)
	if top.level == "" {
		in.settle(top, guessTop(top))
	}
	in.descend(top, top.level)
	return in.guesses
}

// A position is what components that are alike have in common.
type position struct {
	depth       int
	hasChildren bool
}

func (u *unit) position() position { return position{u.depth, len(u.children) > 0} }

// A tally counts the levels that a file gives to some components, and under "" those that it leaves out.
type tally map[string]int

// usual returns the level that nearly all have that have one, if they are not too few to go by.
func (t tally) usual() string {
	given := 0
	for level, count := range t {
		if level != "" {
			given += count
		}
	}
	for level, count := range t {
		if level != "" && level != "otherlevel" && count*5 >= given*4 && given*4 >= t[""] {
			return level
		}
	}
	return ""
}

type inference struct {
	guesses map[ead2002.Node]Guess
	usual   map[position]tally
	// locatesFiles is set if the file gives containers at all.
	locatesFiles bool
}

func (in *inference) survey(u *unit) {
	for _, child := range u.children {
		if in.usual[child.position()] == nil {
			in.usual[child.position()] = tally{}
		}
		in.usual[child.position()][child.level]++
		in.locatesFiles = in.locatesFiles || child.hasContainer
		in.survey(child)
	}
}

func (in *inference) settle(u *unit, guess Guess) {
	u.level, guess.Depth = guess.Level, u.depth
	in.guesses[u.node] = guess
}

// descend settles the children of a unit. above is its level, or the nearest above it that EAD has a name for.
func (in *inference) descend(parent *unit, above string) {
	family := newFamily(parent, above)
	for _, u := range parent.children {
		if u.level == "" {
			guess := in.guess(u, family)
			guess.Lowest = len(u.children) == 0 && isLow(guess.Level) && above != Item
			in.settle(u, guess)
		}
		if u.level == "otherlevel" {
			in.descend(u, above)
		} else {
			in.descend(u, u.level)
		}
	}
}

func isLow(level string) bool { return level == File || level == Item }

func (in *inference) guess(u *unit, f *family) Guess {
	if u.calledLevel != "" && !isLow(f.above) {
		level := u.calledLevel
		if level == Series && u.depth > 1 {
			level = f.division()
		}
		return Guess{Level: level, Reason: "its title or identifier says so"}
	}
	if level := f.given[u.position()].usual(); level != "" {
		return Guess{Level: level, Reason: "the components beside it have that level"}
	}
	if level := in.usual[u.position()].usual(); level != "" && f.admits(level) {
		return Guess{Level: level, Reason: "the components like it in this file have that level"}
	}
	switch {
	case f.above == Item:
		return Guess{Level: Item, Reason: "it is part of an item"}
	case u.depth == 1 && f.above == Series && len(f.parent.children) == 1 && u.size > 0:
		return Guess{Level: Series, Reason: "it holds the whole of the series that the finding aid describes"}
	case u.holds(Series) && !f.isInSeries() && f.above != File:
		return Guess{Level: Subgroup, Reason: "it holds series"}
	case u.holds(Subseries) && f.above != File:
		return Guess{Level: f.division(), Reason: "it holds subseries"}
	case len(u.children) == 0:
		return in.guessChildless(u, f)
	case f.above == File:
		return Guess{Level: File, Reason: "it is part of a file"}
	}
	return guessGroup(u, f)
}

func (u *unit) holds(level string) bool {
	return slices.ContainsFunc(u.children, func(child *unit) bool { return child.level == level })
}

func guessTop(top *unit) Guess {
	if top.calledLevel == Fonds || top.calledLevel == RecordGroup {
		return Guess{Level: top.calledLevel, Reason: "its title or identifier says so"}
	}
	return Guess{Level: Collection, Reason: "it is the whole that the finding aid describes"}
}

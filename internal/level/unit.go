package level

import (
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/extent"
)

// A unit holds what bears on the level of the collection or of a component.
type unit struct {
	node     ead2002.Node
	level    string
	children []*unit
	depth    int
	size     int // how many components it holds, at any depth
	// calledLevel is the level that its title or identifier names: "Series II: Letters".
	calledLevel string
	// hasProse is set if it has a note of the kind that introduces a series.
	hasProse                           bool
	hasContainer, inFolder, isOneThing bool
	// fillsBoxes is set if it takes up a run of boxes, or has an extent in feet or metres.
	fillsBoxes bool
}

func readUnit(n ead2002.Node, depth int) *unit {
	u := &unit{node: n, level: givenLevel(n), depth: depth}
	u.readParts(n)
	return u
}

// givenLevel returns the level of a unit, "otherlevel" for one that EAD has no name for, or "" if it has none.
func givenLevel(n ead2002.Node) string {
	level := strings.ToLower(strings.TrimSpace(n.Value("level")))
	switch {
	case slices.Contains(ead.Levels, level):
		return level
	case level != "" && level != "otherlevel", strings.TrimSpace(n.Value("otherlevel")) != "":
		return "otherlevel"
	}
	return ""
}

func (u *unit) readParts(n ead2002.Node) {
	for part := range n.Elements() {
		switch name := part.Name(); {
		case part.IsComponent():
			child := readUnit(part, u.depth+1)
			u.children = append(u.children, child)
			u.size += 1 + child.size
		case name == "dsc", name == "did", name == "descgrp":
			u.readParts(part)
		case name == "scopecontent", name == "arrangement", name == "bioghist":
			u.hasProse = true
		case name == "container" && !part.Blank():
			kind := strings.ToLower(part.Value("type") + " " + part.Value("label"))
			u.hasContainer = true
			u.isOneThing = u.isOneThing || strings.Contains(kind, "item")
			u.inFolder = u.inFolder || u.isOneThing || folderWords.MatchString(kind)
			u.fillsBoxes = u.fillsBoxes || strings.TrimSpace(strings.ToLower(part.Value("type"))) == "box" &&
				numberRange.MatchString(part.Text())
		case name == "physdesc" && u.level == "":
			statement, _ := extent.Read(part.Text())
			u.isOneThing = u.isOneThing || statement.IsOneThing()
			u.fillsBoxes = u.fillsBoxes || statement.IsShelfSpace()
		case (name == "unittitle" || name == "unitid") && u.calledLevel == "":
			u.calledLevel = calledLevel(part.Text(), u.depth)
			u.inFolder = u.inFolder || calledFolder.MatchString(part.Text())
		}
	}
}

const folderNames = `folder|chemise|mappe|omslag|carpeta|fascicolo`

var (
	folderWords  = regexp.MustCompile(folderNames)
	calledFolder = regexp.MustCompile(`(?i)^\W*(?:` + folderNames + `) \d`)
	numberRange  = regexp.MustCompile(`^\s*\d+ ?[-–] ?\d+\s*$`)
)

const (
	// numbering is "2", "IV", "B" or "1A", but not the next word of "Series of lectures".
	numbering = `[\s#]*(?:\d|(?-i:[IVXL]+[A-Za-z]?|[A-Z])\b|[:.]|` +
		`(?:one|two|three|four|five|six|seven|eight|nine|ten)\b)`
	series = `(?:series|s[ée]rie|reeks)`
)

var (
	calledSeries    = regexp.MustCompile(`(?i)^\W*` + series + `\b` + numbering)
	calledSubseries = regexp.MustCompile(`(?i)^\W*(?:(?:sub|sous|unter|sotto)[- ]?)+` + series + `\b`)
	calledSubgroup  = regexp.MustCompile(`(?i)^\W*sub[- ]?group\b` + numbering)
	calledGroup     = regexp.MustCompile(`(?i)^\W*record group\b` + numbering)
	calledFonds     = regexp.MustCompile(`(?i)^\W*fonds\b|\bfonds\W*$`)
)

func calledLevel(title string, depth int) string {
	const reach = 40 // bytes
	title = strings.TrimSpace(title)
	if depth == 0 && calledFonds.MatchString(title) {
		return Fonds
	}
	switch start := title[:min(len(title), reach)]; {
	case calledSubseries.MatchString(start):
		return Subseries
	case calledSeries.MatchString(start):
		return Series
	case calledSubgroup.MatchString(start):
		return Subgroup
	case calledGroup.MatchString(start):
		return RecordGroup
	}
	return ""
}

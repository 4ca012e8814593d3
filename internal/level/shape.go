package level

import "slices"

// A family is the children of one unit. Archivists give siblings of one shape the same level.
type family struct {
	parent *unit
	above  string
	given  map[position]tally
	// groupShare is the share of the siblings that have children, and groupSize the median of what those hold.
	groupShare float64
	groupSize  int
	// hasCalled is set if a sibling calls itself a series or a subseries.
	hasCalled bool
}

func newFamily(parent *unit, above string) *family {
	f := &family{parent: parent, above: above, given: map[position]tally{}}
	var sizes []int
	for _, u := range parent.children {
		if f.given[u.position()] == nil {
			f.given[u.position()] = tally{}
		}
		f.given[u.position()][u.level]++
		f.hasCalled = f.hasCalled || u.calledLevel != ""
		if u.size > 0 {
			sizes = append(sizes, u.size)
		}
	}
	if len(sizes) > 0 {
		slices.Sort(sizes)
		f.groupShare = float64(len(sizes)) / float64(len(parent.children))
		f.groupSize = sizes[len(sizes)/2]
	}
	return f
}

func (f *family) isInSeries() bool { return f.above == Series || f.above == Subseries }

// division returns the level of a division of the parent.
func (f *family) division() string {
	if f.isInSeries() {
		return Subseries
	}
	return Series
}

// admits reports whether a level can stand below the parent's.
func (f *family) admits(level string) bool {
	return level == Item || level == File && f.above != Item || level == f.division() && !isLow(f.above)
}

const (
	// A group that holds this many components is more than a thick file.
	manyComponents = 10
	// A list of this many groups is one of names or projects, not a plan of arrangement.
	manySiblings = 20
)

// guessGroup tells a series or subseries from a file that lists its parts.
func guessGroup(u *unit, f *family) Guess {
	file := func(reason string) Guess { return Guess{Level: File, Reason: reason} }
	division := Guess{Level: f.division(), Reason: "it groups other components"}
	small := f.groupSize < manyComponents
	switch {
	case !f.isInSeries() && (!u.inFolder || f.groupShare >= .5):
		return division
	case u.inFolder:
		return file("it is in a folder of its own, though it lists its parts")
	case f.above == Series && u.size >= manyComponents && !u.hasContainer && !f.hasCalled:
		return division
	case f.hasCalled:
		return file("it is not called a subseries, as those beside it are")
	case f.above == Series && u.size >= manyComponents && (u.fillsBoxes || u.size > len(u.children)):
		return division
	case u.hasContainer && f.groupShare < .8:
		return file("it has a container, as the files beside it have")
	case u.hasProse:
		return division
	case f.groupShare < .5, f.above == Subseries && f.groupShare < .75:
		return file("it stands in a list of files")
	case small && (u.hasContainer || f.above == Subseries || len(f.parent.children) >= manySiblings):
		return file("it holds only a few components, as do those beside it")
	}
	return division
}

// guessChildless tells a file from an item, and from a series whose contents are not listed.
func (in *inference) guessChildless(u *unit, f *family) Guess {
	unlisted := !f.isInSeries() && !u.inFolder || f.above == Series && u.hasProse && !u.hasContainer && in.locatesFiles
	// It is described as the series beside it are, and is no single folder.
	introduced := f.groupShare > 0 && u.hasProse && !u.inFolder && (u.fillsBoxes || !u.hasContainer && in.locatesFiles)
	switch {
	case f.above != File && f.groupShare >= .5 && unlisted, !f.isInSeries() && f.above != File && introduced:
		return Guess{Level: f.division(), Reason: "it stands beside others of that level, though it lists nothing"}
	case u.isOneThing:
		return Guess{Level: Item, Reason: "its container or extent is that of a single item"}
	case f.above == File && f.parent.inFolder && !u.inFolder:
		return Guess{Level: Item, Reason: "it is listed within a folder"}
	}
	return Guess{Level: File, Reason: "nothing is listed below it"}
}

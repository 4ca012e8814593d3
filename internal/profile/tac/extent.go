package tac

import (
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

const (
	digits = "0123456789"
	// unread is what 4.2.1 does with an extent in which it finds no number and unit.
	unread = "keeps such an extent only as a note, and rejects the file if the collection is left with none"
)

func extentRules() []house.Rule {
	return []house.Rule{
		item("physdesc-altrender", "A physical description has no @altrender",
			`imports it, and takes the extent for the whole unless @altrender is "part"`,
			`Add altrender="whole" or altrender="part" to <physdesc>.`,
			house.At("//physdesc", house.NeedsValue("altrender"))),
		item("extent-comma", "An extent has a comma",
			"cannot read a comma in the number: it "+unread+". A comma later in the text is imported",
			`Write numbers as "1200" and "1.5", and put each further amount in an <extent> of its own.`,
			house.At("//extent", free(",", "a comma"))),
		item("extent-altrender", "An extent is not marked as whole or part",
			"imports it, and reads @altrender only on <physdesc>",
			`Add altrender="whole" or altrender="part" to <extent>.`,
			house.At("//extent", wholeOrPart)),
		item("extent-number", "A component's extent does not begin with a number",
			"imports it as a note, and makes no extent of it",
			`Begin the extent with a figure, as in "2 folders".`,
			house.At(house.Components+"/did/physdesc/extent", startsWithNumber)),
		item("extent-zero", "An extent begins with 0",
			`imports "0.5 linear feet" and "0 boxes" as they are`,
			`Leave out the zero, as in ".5 linear feet".`,
			house.At("//extent", noLeadingZero)),
		item("extent-parentheses", "An extent has parentheses",
			`imports it, and makes all that follows the number a new unit, such as "linear feet (4 boxes)"`,
			"Put what is in parentheses in an <extent> of its own.",
			house.At("//extent", free("()", "parentheses"))),
		item("extent-nan", "The amount of an extent is not a number",
			`cannot read "NaN": it `+unread,
			`Give the amount as one decimal number, as in "2.5 linear feet".`,
			house.At("//extent", amountIsNumber)),
		item("extent-unit", "An extent has no unit in its text",
			"does not read @unit: it "+unread,
			`Write the unit after the number, as in "12 boxes".`,
			house.At("//extent", hasUnit)),
		item("extent-carrier-first", "The extent that counts the containers is not the first",
			"imports them in either order: the first that it can read becomes the extent, "+
				"and the others its container summary",
			`Move the <extent> marked "carrier" to the start of its <physdesc>.`,
			house.At("//physdesc", carrierFirst)),
		item("dimensions-length", "Dimensions have more than 255 characters",
			"rejects the file where the dimensions belong to an extent",
			"Shorten the dimensions, and move the rest to a note.",
			house.At("//dimensions", atMost(255))),
	}
}

func beginsWithNumber(text string) bool {
	return strings.IndexAny(strings.TrimPrefix(text, "."), digits) == 0
}

func startsWithNumber(extent house.Element) {
	if words := extent.Words(); words == "" {
		extent.Failf("The extent is empty, so it does not begin with a number.")
	} else if !beginsWithNumber(words) {
		extent.Failf("The extent %s does not begin with a number.", finding.Quote(words))
	}
}

func free(characters, called string) house.Check {
	return func(extent house.Element) {
		if strings.ContainsAny(extent.Text(), characters) {
			extent.Failf("The extent %s has %s in it.", finding.Quote(extent.Text()), called)
		}
	}
}

// marked reports whether an attribute has a word among others, as in altrender="carrier whole".
func marked(e house.Element, attribute, word string) bool {
	for field := range strings.FieldsSeq(e.Value(attribute)) {
		if strings.EqualFold(field, word) {
			return true
		}
	}
	return false
}

func wholeOrPart(extent house.Element) {
	if !marked(extent, "altrender", "whole") && !marked(extent, "altrender", "part") {
		extent.Failf(`%s has %s: it should say "whole" or "part".`, extent.Label(), extent.Describe("altrender"))
	}
}

func noLeadingZero(extent house.Element) {
	if strings.HasPrefix(extent.Words(), "0") {
		extent.Failf("The extent %s begins with 0.", finding.Quote(extent.Text()))
	}
}

// amountIsNumber objects to the "NaN" that a failed calculation leaves, and to amounts that would give it, such as
// "1-2" and "1/2". Commas and words have rules of their own.
func amountIsNumber(extent house.Element) {
	amount, _, _ := strings.Cut(extent.Words(), " ")
	whole, fraction, _ := strings.Cut(amount, ".")
	if strings.EqualFold(amount, "NaN") || beginsWithNumber(amount) && strings.Trim(whole+fraction, digits+",") != "" {
		extent.Failf("The amount %s of the extent %s is not a number.",
			finding.Quote(amount), finding.Quote(extent.Text()))
	}
}

func hasUnit(extent house.Element) {
	if !extent.Blank() && !strings.ContainsFunc(extent.Text(), unicode.IsLetter) {
		extent.Failf("The extent %s has no unit in its text.", finding.Quote(extent.Text()))
	}
}

func carrierFirst(physdesc house.Element) {
	afterOther := false
	for _, extent := range physdesc.All("extent") {
		if !marked(extent, "altrender", "carrier") && !marked(extent, "type", "carrier") {
			afterOther = true
		} else if afterOther {
			extent.Failf("The carrier extent %s comes after another extent.", finding.Quote(extent.Text()))
		}
	}
}

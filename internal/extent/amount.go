package extent

import (
	"slices"
	"strings"
)

// An amount is a number with its unit, as it stands in a statement.
type amount struct {
	number number
	unit   unit
	// describing holds the words between the number and the unit, and naming those of the unit itself.
	describing, naming []token
	// joint is how the amount is joined to the one before it.
	joint joint
	// isTotal is set for an amount that the statement calls the total.
	isTotal bool
	// described is set if the statement says what the amount is of: "2 boxes of letters", "Letters: 2 boxes".
	described bool
	// each is set for an amount that holds for each of several things: "4 p. each".
	each bool
	// remarked is set if describing words follow the amount in its clause.
	remarked bool
	// reworded is set if it took more than reading a number and a known unit.
	reworded bool
	end      int // in the statement
}

// amountAt reads the amount that the tokens begin with, and returns how many of them it takes, or 0.
func amountAt(tokens []token) (a amount, taken int) {
	lowerLimit := false
	for ; ; taken++ {
		t := at(tokens, taken)
		plusDe := t.key == "plus" && at(tokens, taken+1).key == "de"
		if !roughly[t.key] && !total[t.key] && !above[t.key] && !plusDe && (taken == 0 || !of[t.key]) {
			break
		}
		lowerLimit = lowerLimit || above[t.key] || plusDe
		a.isTotal = a.isTotal || total[t.key]
		a.reworded = true
	}
	n, words := numberAt(tokens[taken:])
	if words == 0 {
		return amount{}, 0
	}
	taken += words
	if next := at(tokens, taken); next.key == "+" && next.start == tokens[taken-1].end { // "500+ items"
		lowerLimit, a.reworded = true, true
		taken++
	}
	if n.value >= 1e6 && of[at(tokens, taken).key] { // "2 millions de pages"
		taken++
	}
	a.number = n
	words = a.readUnit(tokens[taken:])
	const estimate = 100 // "over 300 letters" is about 300, but "more than 2 boxes" is not 2
	if words == 0 || lowerLimit && n.value < estimate || !a.settle() {
		return amount{}, 0
	}
	if len(a.describing) > 0 && a.describing[0].start == tokens[taken-1].end { // "5K items"
		return amount{}, 0
	}
	taken += words
	taken += a.addSmallerUnits(tokens[taken:])
	a.end = tokens[taken-1].end
	a.each = each[at(tokens, taken).key]
	return a, taken
}

// phraseLength returns how many tokens can belong to the name of a unit: "black and white 35mm slides".
func phraseLength(tokens []token) int {
	const longest = 8
	named := false
	for i, t := range tokens[:min(len(tokens), longest)] {
		_, words := unitAt(tokens[i:])
		switch {
		case t.class == format, t.class == digits && i == 0 && sizeLength(tokens) > 0:
		case t.class != word:
			return i
		case and[t.key] && i > 0 && !named && at(tokens, i+1).class == word:
		case isJoint(t) && (t.key != "in" || words == 0 || i > 0 && tokens[i-1].class != digits):
			return i
		}
		named = named || words > 0
	}
	return min(len(tokens), longest)
}

// sizeLength returns how many tokens a measurement such as "7 in." takes, or 0.
func sizeLength(tokens []token) int {
	if at(tokens, 0).class != digits {
		return 0
	}
	if u, words := unitAt(tokens[1:]); u.kind == size || u.kind == length || u.kind == duration || u.kind == bytes {
		return 1 + words
	}
	return 0
}

// readUnit finds the unit among the words that follow a number, and returns how many tokens it takes, or 0.
func (a *amount) readUnit(tokens []token) (taken int) {
	phrase := phraseLength(tokens)
	for i := sizeLength(tokens); i < phrase; i++ {
		u, words := unitAt(tokens[i:])
		// A measure with a hyphen only describes the unit: "cubic-foot cartons".
		hyphenated := u.kind.isMeasure() && strings.Contains(tokens[i].text, "-") && i+1 < phrase
		if words == 0 || hyphenated {
			continue
		}
		if taken > 0 && !a.givesWayTo(u, i == taken) {
			break
		}
		a.unit, a.describing, a.naming = u, tokens[:i], tokens[i:i+words]
		taken = i + words
		i = taken - 1
	}
	switch {
	case taken == 0:
		return a.readUnknownUnit(tokens[:phrase])
	case a.unit.kind.isMeasure() && (len(a.describing) > 0 || a.isFormatOf(tokens[taken:max(phrase, taken)])):
		return 0
	case slices.ContainsFunc(a.describing, isNumberWord): // "two three boxes", "two five inch reels"
		return 0
	case notCounting[at(a.describing, 0).key], a.unit.name == "dozen" && a.number.spelt && !a.number.foreign:
		return 0
	}
	return taken + a.addSecondUnit(tokens[taken:])
}

func isNumberWord(t token) bool { return numberWords()[0][t.key] > 0 || t.key == "dozen" }

// givesWayTo reports whether the unit found so far only describes a later one, as in "photograph albums".
func (a *amount) givesWayTo(later unit, adjacent bool) bool {
	switch u := a.unit; {
	case u.kind.isMeasure(), later.kind.isMeasure(), u.comesFirst(), later.comesFirst():
		return false
	case adjacent && later.kind.isContainer(): // "records cartons"
		return true
	case u.plural, u.abbreviated && u.kind != thing: // "boxes photographs"
		return false
	case u.kind == page && u.name != "folios" && u.name != "sheets": // "200 page diaries"
		return false
	case a.number.value <= 1:
		return !u.kind.isContainer() && u.name != "reels" && u.name != "rolls" && !later.plural
	}
	return true
}

// isFormatOf reports whether a measure gives the format of what follows it: "3.5 inch disks", "400 ft. reel".
func (a *amount) isFormatOf(following []token) bool {
	if len(following) == 0 {
		return false
	}
	if a.unit.kind == size || a.unit.kind == duration {
		return !slices.ContainsFunc(following, func(t token) bool { return t.key == "textual" })
	}
	for i := range following {
		if u, _ := unitAt(following[i:]); u.kind == box || a.unit.kind != shelving && u.kind.holdsThings() {
			return true
		}
	}
	return false
}

// readUnknownUnit takes a few words for a unit if they look like one.
func (a *amount) readUnknownUnit(phrase []token) int {
	const longest = 3
	if len(phrase) == 0 || len(phrase) > longest || a.number.article || a.number.foreign {
		return 0
	}
	last := phrase[len(phrase)-1]
	if last.class != word || notUnits[last.key] || len(last.key) < 2 || slices.ContainsFunc(phrase, isNumberWord) {
		return 0
	}
	if a.number.spelt && a.number.value > 1 && !endsInS(last) {
		return 0
	}
	a.describing, a.naming = phrase[:len(phrase)-1], phrase[len(phrase)-1:]
	a.reworded = true
	return len(phrase)
}

// addSecondUnit reads the end of "196 prints and negatives", where one number counts both.
func (a *amount) addSecondUnit(tokens []token) int {
	if !and[at(tokens, 0).key] || a.unit.kind != thing || a.number.value <= 2 {
		return 0
	}
	second, words := unitAt(tokens[1:])
	if second.kind != thing || !second.plural {
		return 0
	}
	a.naming = slices.Concat(a.naming, tokens[:1+words])
	a.unit.name += " " + tokens[0].text + " " + second.name
	return 1 + words
}

// settle reports whether the number can be a count of the unit.
func (a *amount) settle() bool {
	n, ok := a.number.settle(a.unit)
	a.reworded = a.reworded || n.separator == '.'
	a.number = n
	u := a.unit
	switch {
	case !ok, n.value == 0, n.article && u.plural:
		return false
	case u.kind.isMeasure():
		return true
	case u.singular && n.value >= 2 && u.kind != box && u.name != "folios" && a.takesPlural():
		return false // "1912 diary", "120 film"
	case n.mayBeYear(): // "1950 photographs"
		general := u.name == "items" || u.name == "pieces" || u.kind == item && !u.in("en") || u.kind == page ||
			u.kind.isContainer()
		general = general && len(a.describing) == 0
		return (general || int(n.value)%500 == 0 && u.kind != unknown) && (!u.singular || u.kind != thing && !u.in("en"))
	}
	return n.isWhole() || u.kind.holdsThings() || u.kind == page || u.kind == unknown
}

// takesPlural reports whether the unit would be in the plural after a count. "500 Blatt" and "3 CD" are not.
func (a *amount) takesPlural() bool {
	isAcronym := a.unit.name != strings.ToLower(a.unit.name)
	return a.unit.in("en") && !isAcronym || a.unit.comesFirst() && !a.unit.in("nl")
}

// smallerUnits says how many of one unit make another, by the last words of their names.
var smallerUnits = map[[2]string]float64{
	{"feet", "inches"}: 12, {"hours", "minutes"}: 60, {"hours", "seconds"}: 3600, {"minutes", "seconds"}: 60,
	{"meters", "centimeters"}: 100, {"metres", "centimeters"}: 100, {"metres", "centimetres"}: 100,
}

// addSmallerUnits adds the inches of "4 ft., 10 in." to the feet, and likewise minutes to hours.
func (a *amount) addSmallerUnits(tokens []token) (taken int) {
	lastWord := func(u unit) string { return u.name[strings.LastIndexByte(u.name, ' ')+1:] }
	value := a.number.value
	for a.unit.kind.isMeasure() && !strings.HasPrefix(a.unit.name, "cubic") {
		next := taken
		for at(tokens, next).key == "," || and[at(tokens, next).key] {
			next++
		}
		n, words := numberAt(tokens[next:])
		if words == 0 {
			break
		}
		u, unitWords := unitAt(tokens[next+words:])
		parts := smallerUnits[[2]string{lastWord(a.unit), lastWord(u)}]
		if n.value >= parts {
			break
		}
		value += n.value / parts
		a.number = number{value: rounded(value, 2)}
		a.reworded = true
		if a.unit.singular {
			a.naming = []token{{class: word, text: a.unit.name}}
		}
		taken = next + words + unitWords
	}
	return taken
}

// Package extent reads statements of extent, such as "ca. 300 photographs" or "34 boxes and 62 volumes".
//
// A statement is read whole or not at all. Each number in it must be an amount, or else plainly something other:
// a size, a format, a year, or a count of what an amount holds. A statement that allows two readings gets none.
// The units and the small words are those of English, French, German, Dutch, Spanish, Italian and Portuguese.
package extent

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// An Amount is a number and a unit.
type Amount struct {
	// Number is in digits, with a decimal point if it needs one.
	Number string
	// Unit is in the statement's words: "cu. ft.", "Oversize Box".
	Unit string
	// Plural is the unit in its usual form, for a controlled list: "cubic feet", "oversize boxes".
	Plural string
	// Noun is the end of Plural, without the words that describe it: "cubic feet", "boxes".
	Noun string
}

// String returns the amount in the form that the EAD importer reads.
func (a Amount) String() string { return a.Number + " " + a.Unit }

// A Statement is what a statement of extent says.
type Statement struct {
	// Amounts holds one amount for the whole, or one for each part.
	Amounts []Amount
	// Text is the statement on one line.
	Text string
	// Rest is what follows the amount, if Verbatim is set.
	Rest string
	// Verbatim is set if there is one amount, and Text begins with it just as its String method writes it.
	Verbatim bool
	// Certain is set if the statement is only a number and a known unit, with at most a remark in brackets.
	// Any other reading is an inference.
	Certain bool
}

// IsOneThing reports whether the statement counts a single item, such as "1 photograph", rather than a container.
func (s Statement) IsOneThing() bool {
	if len(s.Amounts) != 1 || s.Amounts[0].Number != "1" {
		return false
	}
	u := units()[fold(s.Amounts[0].Noun)]
	return u.kind == thing || u.kind == page || u.name == "items"
}

// IsShelfSpace reports whether the statement begins with a length or volume of shelving, such as "3 linear feet".
func (s Statement) IsShelfSpace() bool {
	return len(s.Amounts) > 0 && units()[fold(s.Amounts[0].Noun)].kind == shelving
}

// The most bytes that are read as one statement, and as one unit. Anything longer is prose.
const (
	maxLength     = 600
	maxUnitLength = 80
)

// Read reads a statement. It reports false for one that a person has to read.
func Read(text string) (Statement, bool) {
	text = oneLine(text)
	if len(text) > maxLength || !utf8.ValidString(text) {
		return Statement{}, false
	}
	tokens, ok := tokenize(text)
	if !ok || hasDoubt(tokens) {
		return Statement{}, false
	}
	found, ok := parse(tokens)
	if !ok {
		return Statement{}, false
	}
	amounts, ok := sum(found)
	if !ok {
		return Statement{}, false
	}

	s := Statement{Text: text}
	for _, a := range amounts {
		s.Amounts = append(s.Amounts, a.public())
	}
	if slices.ContainsFunc(s.Amounts, func(a Amount) bool { return len(a.Unit) > maxUnitLength }) {
		return Statement{}, false
	}
	if a := amounts[0]; len(amounts) == 1 {
		isRemark := func(t token) bool { return t.end <= a.end || t.class == bracket || t.class == mark }
		s.Certain = len(found) == 1 && !a.reworded && every(openBrackets(tokens), isRemark)
		if s.Verbatim = strings.HasPrefix(text, s.Amounts[0].String()); s.Verbatim {
			s.Rest = strings.TrimSpace(strings.TrimPrefix(text[len(s.Amounts[0].String()):], "."))
		}
	}
	return s, true
}

func every(tokens []token, test func(token) bool) bool {
	return !slices.ContainsFunc(tokens, func(t token) bool { return !test(t) })
}

func hasDoubt(tokens []token) bool {
	for i, t := range tokens {
		partOf := (t.key == "part" || t.key == "portion" || t.key == "portions") && at(tokens, i+1).key == "of"
		upTo := t.key == "up" && at(tokens, i+1).key == "to"
		// A question mark after a word doubts the word alone: "1 painting : oil?".
		afterUnit := IsUnit(at(tokens, i-1).text) || at(tokens, i-1).class != word
		next, _ := readDigits(at(tokens, i+1).text)
		if spanning[t.key] && !next.mayBeYear() {
			return true
		}
		if doubtful[t.key] || t.key == "?" && afterUnit || partOf || upTo || hasDoubt(t.inside) {
			return true
		}
	}
	return false
}

func (a amount) public() Amount {
	var written, describing []string
	for _, t := range a.describing {
		if t.class == word && sizeLength(a.describing) == 0 { // a format is no part of a unit
			written = append(written, t.text+stopOf(t))
			describing = append(describing, lowerUnlessAcronym(t.text)+stopOf(t))
		}
	}
	for i, t := range a.naming {
		if a.unit.abbreviated || i < len(a.naming)-1 {
			t.text += stopOf(t)
		}
		written = append(written, t.text)
	}
	noun := a.unit.name
	if a.unit.kind == unknown || a.unit.ambiguous && len(a.naming) == 1 {
		noun = a.naming[0].text
	}
	// In other languages the describing words would have to agree with the plural. An unknown unit stays whole.
	if !a.unit.in("en") && a.unit.kind != unknown {
		describing = nil
	}
	return Amount{
		Number: a.number.String(),
		Unit:   strings.Join(written, " "),
		Plural: strings.Join(append(describing, noun), " "),
		Noun:   noun,
	}
}

func stopOf(t token) string {
	if t.stop {
		return "."
	}
	return ""
}

func lowerUnlessAcronym(text string) string {
	if _, width := utf8.DecodeRuneInString(text); text[width:] == strings.ToLower(text[width:]) {
		return strings.ToLower(text)
	}
	return text
}

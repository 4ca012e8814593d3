package extent

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/internal/prose"
)

// ReadWithUnit reads a statement that may be a number alone, whose unit is given elsewhere: in an attribute, or in
// another column of a sheet. The Text of such a statement has the unit after the number.
func ReadWithUnit(text, unit string) (Statement, bool) {
	if !IsNumber(text) {
		return Read(text)
	}
	if s, ok := Read(text + " " + unit); ok {
		return s, true
	}
	return readLiterally(strings.TrimSpace(text), unit)
}

// readLiterally takes a number that is known to be a count, though it may look like a year or a size.
func readLiterally(digits, unit string) (Statement, bool) {
	unit = oneLine(unit)
	n, ok := readDigits(digits)
	isUnit := prose.HasWords(unit) && len(unit) <= maxUnitLength && !strings.ContainsFunc(unit, unicode.IsDigit)
	if !ok || n.written == "" || !isUnit {
		return Statement{}, false
	}
	a := Amount{Number: n.String(), Unit: unit, Plural: unit, Noun: unit}
	verbatim := a.Number == digits
	return Statement{Amounts: []Amount{a}, Text: digits + " " + unit, Verbatim: verbatim, Certain: true}, true
}

// ReadAnswer reads what a person gives when asked for an extent. The error says how to put it instead.
func ReadAnswer(text string) (Statement, error) {
	if s, ok := Read(text); ok {
		return s, nil
	}
	digits, unit, _ := strings.Cut(oneLine(text), " ")
	n, _ := readDigits(digits)
	if s, ok := readLiterally(digits, unit); ok && IsUnit(unit) && n.value > 0 {
		return s, nil
	}
	switch {
	case IsNumber(text):
		return Statement{}, fmt.Errorf(`it has no unit: write "%s boxes", or whatever was counted`, oneLine(text))
	case n.separator != 0 && IsUnit(unit):
		return Statement{}, fmt.Errorf("%s may be thousands or a decimal: write %s or %g", digits, n, n.value/1000)
	}
	return Statement{}, errors.New(`it has to be a number above 0 and a unit, such as "2.5 linear feet"; ` +
		`join parts with "and", as in "3 boxes and 2 volumes"`)
}

// IsNumber reports whether a text is a number and no more, such as "12", "1,200" or "ca. 300".
func IsNumber(text string) bool {
	if len(text) > maxLength {
		return false
	}
	tokens, _ := tokenize(oneLine(text))
	tokens = withoutRoughly(tokens)
	n, taken := numberAt(tokens)
	return taken > 0 && taken == len(tokens) && !n.article
}

// IsUnit reports whether a text is a known unit and no more, such as "boxes" or "cu. ft.".
func IsUnit(text string) bool {
	_, ok := units()[fold(text)]
	return ok
}

// SameUnit reports whether two texts are forms of one known unit, as "pp." and "pages" are.
func SameUnit(a, b string) bool { return IsUnit(a) && units()[fold(a)].name == units()[fold(b)].name }

// BeginsWithFormat reports whether the number that a text begins with is plainly no count, but a size, a format or a
// year: "4 x 5 in. negatives", "16 mm film", "3.5 inch disks", "1912 diary".
func BeginsWithFormat(text string) bool {
	tokens, _ := tokenize(oneLine(text))
	if first := at(tokens, 0); first.class != digits {
		return first.class == format
	}
	u, words := unitAt(tokens[1:])
	if u.kind == size {
		rest := tokens[1+words:]
		return sizeLength(rest) == 0 && namesUnit(rest[:phraseLength(rest)])
	}
	n, _ := readDigits(tokens[0].text)
	return n.mayBeYear() && u.singular && u.in("en") && !u.kind.isMeasure() && phraseLength(tokens[1:]) == words
}

// IsSize reports whether a text gives a height and a width, or one length in inches or centimetres, and counts nothing.
func IsSize(text string) bool {
	tokens, _ := tokenize(oneLine(text))
	found := false
	for i, t := range tokens {
		u, _ := unitAt(tokens[i+1:])
		switch {
		case isMeasurement(t), t.class == digits && u.kind == size:
			found = true
		case t.class == digits:
			return false
		}
		if found && u.plural && !u.kind.isMeasure() { // "4 x 5 in. negatives"
			return false
		}
	}
	return found
}

// oneLine also takes a no-break space for a space.
func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

package xpath

import (
	"math"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
)

// An Item is a node or an atomic value. Outside this package it is always a node.
type Item struct {
	tree  *Tree
	str   string  // of a string or a date; the prefix of a namespace node
	num   float64 // of a number or a boolean; a date's instant in seconds
	index uint32  // of a node, or of the element that an attribute or namespace node belongs to
	slot  uint16  // orders what belongs to one element: itself (0), its namespaces, then its attributes
	kind  kind
}

// A sequence is never changed once it has been returned, so values can be shared.
type sequence []Item

type kind uint8

const (
	nodeKind    kind = iota
	untypedKind      // the text of a node
	stringKind
	booleanKind
	integerKind
	decimalKind
	doubleKind
	dateKind
	dateTimeKind
	timeKind
	yearKind
	yearMonthKind
)

var kindNames = [...]string{
	"node", "text", "string", "boolean", "integer", "decimal", "number", "date", "dateTime", "time", "gYear",
	"gYearMonth",
}

func (k kind) String() string { return kindNames[k] }
func (k kind) textual() bool  { return k <= stringKind }
func (k kind) numeric() bool  { return k >= integerKind && k <= doubleKind }
func (k kind) temporal() bool { return k >= dateKind }

const (
	whitespace   = " \t\r\n"
	bytesPerStep = 4
	maxInteger   = 1<<53 - 1 // up to here a float64 holds every whole number
)

var (
	yes = sequence{{kind: booleanKind, num: 1}}
	no  = sequence{{kind: booleanKind}}
)

func boolean(b bool) sequence {
	if b {
		return yes
	}
	return no
}

func stringItem(s string) Item  { return Item{kind: stringKind, str: s} }
func integerItem(n int) Item    { return Item{kind: integerKind, num: float64(n)} }
func doubleItem(n float64) Item { return Item{kind: doubleKind, num: n} }
func str(s string) sequence     { return sequence{stringItem(s)} }
func integer(n int) sequence    { return sequence{integerItem(n)} }

// numberItem makes a number of a given kind. It fails rather than let an exact one lose its last digits.
func numberItem(k kind, n float64) Item {
	if k != doubleKind {
		if !(math.Abs(n) <= maxInteger) {
			fail("the number %g is beyond the limit of 15 digits", n)
		}
		if n == 0 {
			n = 0 // only a double has a negative zero
		}
	}
	return Item{kind: k, num: n}
}

// truth returns the effective boolean value.
func truth(items sequence) bool {
	if len(items) == 0 {
		return false
	}
	switch first := &items[0]; {
	case first.kind == nodeKind:
		return true
	case len(items) > 1:
		fail("a list of %d values is neither true nor false", len(items))
	case first.kind.textual():
		return first.str != ""
	case first.kind.temporal():
		fail("the date %s is neither true nor false", first.str)
	}
	return items[0].num != 0 && !math.IsNaN(items[0].num)
}

// text returns an item's string value, and charges for what a caller may do with it.
func (r *Run) text(item Item) string {
	text := item.str
	switch {
	case item.kind == nodeKind:
		if item.slot == 0 {
			r.spend(item.Node().Limit() - int(item.index))
		}
		text = item.stringValue()
	case item.kind == booleanKind:
		text = strconv.FormatBool(item.num != 0)
	case item.kind.numeric():
		text = formatNumber(item, r.version1)
	}
	r.spend(1 + len(text)/bytesPerStep)
	return text
}

func (r *Run) atom(item Item) Item {
	if item.kind == nodeKind {
		return Item{kind: untypedKind, str: r.text(item)}
	}
	r.spend(1 + len(item.str)/bytesPerStep)
	return item
}

func (r *Run) atoms(items sequence) sequence {
	atoms := make(sequence, len(items))
	for i, item := range items {
		atoms[i] = r.atom(item)
	}
	return atoms
}

// single returns the item of a sequence that may hold one at most. XPath 1.0 takes the first of several.
func (r *Run) single(items sequence, user string) (item Item, found bool) {
	if len(items) == 0 {
		return Item{}, false
	}
	if len(items) > 1 && !r.version1 {
		fail("%s takes one value, but is given %d (%s, %s)", user, len(items),
			finding.Quote(r.text(items[0])), finding.Quote(r.text(items[1])))
	}
	return items[0], true
}

// number converts as number() does: what is no number gives NaN.
func (r *Run) number(item Item) float64 {
	if item.kind.temporal() {
		return math.NaN()
	}
	if !item.kind.textual() {
		return item.num
	}
	text := strings.Trim(r.text(item), whitespace)
	n, ok := parseDouble(text)
	if !ok || r.version1 && strings.ContainsAny(text, "+eEI") {
		return math.NaN()
	}
	return n
}

func (r *Run) describe(item Item) string {
	return "the " + item.kind.String() + " " + finding.Quote(r.text(item))
}

// numeralLength measures the unsigned number, with any fraction and exponent, at the start of text.
func numeralLength(text string) int {
	digitsFrom := func(i int) int {
		for i < len(text) && text[i] >= '0' && text[i] <= '9' {
			i++
		}
		return i
	}
	end := digitsFrom(0)
	if strings.HasPrefix(text[end:], ".") {
		end = digitsFrom(end + 1)
	}
	if end == 0 || text[:end] == "." {
		return 0
	}
	if end < len(text) && (text[end] == 'e' || text[end] == 'E') {
		first := len(text) - len(unsigned(text[end+1:]))
		if last := digitsFrom(first); last > first {
			return last
		}
	}
	return end
}

func unsigned(text string) string {
	if text != "" && (text[0] == '-' || text[0] == '+') {
		return text[1:]
	}
	return text
}

func parseDouble(text string) (n float64, ok bool) {
	digits := unsigned(text)
	if digits != "INF" && text != "NaN" && (digits == "" || numeralLength(digits) != len(digits)) {
		return 0, false
	}
	n, _ = strconv.ParseFloat(text, 64) // out of range, it gives the infinity that XPath wants
	return n, true
}

func formatNumber(item Item, version1 bool) string {
	size := math.Abs(item.num)
	switch {
	case math.IsInf(size, 0):
		word := "INF"
		if version1 {
			word = "Infinity"
		}
		if item.num < 0 {
			return "-" + word
		}
		return word
	case size == 0 && version1:
		return "0"
	case item.kind == doubleKind && !version1 && (size >= 1e6 || size > 0 && size < 1e-6):
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(item.num, 'E', -1, 64), "E")
		if !strings.Contains(mantissa, ".") {
			mantissa += ".0"
		}
		power, _ := strconv.Atoi(exponent)
		return mantissa + "E" + strconv.Itoa(power)
	}
	return strconv.FormatFloat(item.num, 'f', -1, 64)
}

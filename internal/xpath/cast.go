package xpath

import (
	"cmp"
	"math"
	"regexp"
	"strings"
)

// An atomicType is a type of XML Schema: a kind, with what a derived type adds to it.
type atomicType struct {
	kind     kind
	name     string                           // where it differs from the kind's
	restrict func(Item) (value Item, ok bool) // nil for a primitive type
}

var atomicTypes = map[string]atomicType{
	"string": {kind: stringKind}, "untypedAtomic": {kind: untypedKind}, "boolean": {kind: booleanKind},
	"integer": {kind: integerKind}, "decimal": {kind: decimalKind}, "double": {kind: doubleKind},
	"date": {kind: dateKind}, "dateTime": {kind: dateTimeKind}, "time": {kind: timeKind},
	"gYear": {kind: yearKind}, "gYearMonth": {kind: yearMonthKind},

	"float": {doubleKind, "float", func(n Item) (Item, bool) { return n, true }},

	"long":               integerType("long", math.MinInt64, math.MaxInt64),
	"int":                integerType("int", math.MinInt32, math.MaxInt32),
	"short":              integerType("short", math.MinInt16, math.MaxInt16),
	"positiveInteger":    integerType("positiveInteger", 1, math.Inf(1)),
	"nonNegativeInteger": integerType("nonNegativeInteger", 0, math.Inf(1)),
	"negativeInteger":    integerType("negativeInteger", math.Inf(-1), -1),
	"nonPositiveInteger": integerType("nonPositiveInteger", math.Inf(-1), 0),

	"token":    tokenType("token", func(string) bool { return true }),
	"language": tokenType("language", regexp.MustCompile(`^[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*$`).MatchString),
	"NMTOKEN":  tokenType("NMTOKEN", regexp.MustCompile(`^[:`+nameCharacters+`]+$`).MatchString),
	"NCName":   tokenType("NCName", isName),
	"ID":       tokenType("ID", isName),
	"IDREF":    tokenType("IDREF", isName),
}

func integerType(name string, least, greatest float64) atomicType {
	return atomicType{integerKind, name, func(n Item) (Item, bool) { return n, n.num >= least && n.num <= greatest }}
}

func tokenType(name string, valid func(string) bool) atomicType {
	return atomicType{stringKind, name, func(s Item) (Item, bool) {
		s.str = normalizeSpace(s.str)
		return s, valid(s.str)
	}}
}

func (t atomicType) static() staticType {
	switch {
	case t.kind.numeric():
		return numberType
	case t.kind.temporal():
		return dateType
	}
	return otherType
}

// cast converts an atomic value, or fails.
func (r *Run) cast(item Item, to atomicType) Item {
	value, ok := r.convert(item, to)
	if !ok {
		fail("%s is not a valid %s", r.describe(item), cmp.Or(to.name, to.kind.String()))
	}
	if value.kind.numeric() {
		return numberItem(value.kind, value.num)
	}
	return value
}

func (r *Run) convert(item Item, to atomicType) (value Item, ok bool) {
	switch {
	case to.kind.textual():
		value, ok = Item{kind: to.kind, str: r.text(item)}, true
	case item.kind.textual():
		value, ok = parseAtom(strings.Trim(item.str, whitespace), to.kind)
	case item.kind.temporal() || to.kind.temporal():
		value, ok = convertDate(item, to.kind)
	case to.kind == booleanKind:
		value, ok = boolean(truth(sequence{item}))[0], true
	default:
		value, ok = Item{kind: to.kind, num: item.num}, to.kind == doubleKind || math.Abs(item.num) <= math.MaxFloat64
		if to.kind == integerKind {
			value.num = math.Trunc(value.num)
		}
	}
	if ok && to.restrict != nil {
		return to.restrict(value)
	}
	return value, ok
}

func parseAtom(text string, k kind) (Item, bool) {
	switch {
	case k.temporal():
		return parseDate(text, k)
	case k == booleanKind:
		holds := text == "true" || text == "1"
		return boolean(holds)[0], holds || text == "false" || text == "0"
	case k != doubleKind && strings.ContainsAny(text, "eEN"), k == integerKind && strings.Contains(text, "."):
		return Item{}, false
	}
	n, ok := parseDouble(text)
	return Item{kind: k, num: n}, ok
}

// A casting is "cast as", "castable as" or a constructor such as xs:date().
type casting struct {
	value    term
	to       atomicType
	optional bool // the empty sequence is allowed
	onlyAsk  bool // castable
}

func (c *casting) eval(r *Run, f focus) sequence {
	items := r.eval(c.value, f)
	if c.onlyAsk {
		if len(items) != 1 {
			return boolean(len(items) == 0 && c.optional)
		}
		_, ok := r.convert(r.atom(items[0]), c.to)
		return boolean(ok)
	}
	item, found := r.single(items, "a cast")
	if found {
		return sequence{r.cast(r.atom(item), c.to)}
	}
	if !c.optional {
		fail("there is no value to cast to a %s", c.to.kind)
	}
	return nil
}

// An instanceTest is "instance of".
type instanceTest struct {
	value          term
	fits           func(Item) bool
	optional, many bool
}

func (t *instanceTest) eval(r *Run, f focus) sequence {
	items := r.eval(t.value, f)
	r.spend(len(items))
	for _, item := range items {
		if !t.fits(item) {
			return no
		}
	}
	return boolean((len(items) > 0 || t.optional) && (len(items) < 2 || t.many))
}

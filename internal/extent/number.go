package extent

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

// A number is how many there are of something.
type number struct {
	value float64
	// written is the number as the statement has it, if the importer reads that form rightly.
	written string
	// separator is the comma or point of "1,200" or "1.200", which only the unit can tell from a decimal sign.
	// The value takes it for thousands.
	separator byte
	spelt     bool // in words
	article   bool // "a", "une"
	foreign   bool // in words that are not English
}

func (n number) String() string {
	if n.written != "" {
		return n.written
	}
	return strconv.FormatFloat(n.value, 'f', -1, 64)
}

func (n number) isWhole() bool { return n.value == math.Trunc(n.value) }

// mayBeYear reports whether the number is written as a year is.
func (n number) mayBeYear() bool {
	return len(n.written) == 4 && n.isWhole() && n.value >= 1400 && n.value <= 2040
}

var (
	fractionPattern = regexp.MustCompile(`^(?:(\d+)(?: ?[-+&] ?| and | ))?(\d+)[/⁄](\d+)$`)
	signsAsDigits   = strings.NewReplacer("¼", " 1/4", "½", " 1/2", "¾", " 3/4", "⅓", " 1/3", "⅔", " 2/3",
		"⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8")
	oneGroup     = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
	plainDecimal = regexp.MustCompile(`^(?:0|[1-9]\d*)?[.,]?\d+$`)
	commaGroups  = regexp.MustCompile(`^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$`)
	pointGroups  = regexp.MustCompile(`^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$`)
	spaces       = strings.NewReplacer(" ", "", "'", "", "’", "")
)

// readDigits reads a token of the class digits.
func readDigits(text string) (n number, ok bool) {
	const longest = 20
	if len(text) > longest {
		return number{}, false
	}
	withSlash := strings.Join(strings.Fields(signsAsDigits.Replace(text)), " ")
	if match := fractionPattern.FindStringSubmatch(withSlash); match != nil {
		return readFraction(match[1], match[2], match[3])
	}
	plain := spaces.Replace(text)
	switch {
	case oneGroup.MatchString(text):
		n.separator = text[len(text)-4]
		plain = strings.Replace(text, string(n.separator), "", 1)
	case plainDecimal.MatchString(plain):
		plain = strings.Replace(plain, ",", ".", 1)
		n.written = plain
	case commaGroups.MatchString(plain):
		plain = strings.ReplaceAll(plain, ",", "")
	case pointGroups.MatchString(plain):
		plain = strings.Replace(strings.ReplaceAll(plain, ".", ""), ",", ".", 1)
	default:
		return number{}, false
	}
	value, err := strconv.ParseFloat(plain, 64)
	n.value = value
	return n, err == nil
}

// readFraction takes only the fractions that people measure in, since "3/7" is more likely box 3, folder 7.
func readFraction(whole, numerator, denominator string) (n number, ok bool) {
	units, _ := strconv.ParseFloat(whole, 64) // 0 if there is none
	top, _ := strconv.ParseFloat(numerator, 64)
	bottom, _ := strconv.ParseFloat(denominator, 64)
	switch bottom {
	case 2, 3, 4, 5, 8, 10, 16:
		return number{value: rounded(units+top/bottom, 3)}, top > 0 && top < bottom
	}
	return number{}, false
}

func rounded(value float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Round(value*scale) / scale
}

// settle decides by the unit whether a separator marks thousands or decimals. It fails if it may be either.
func (n number) settle(u unit) (settled number, ok bool) {
	switch {
	case n.separator == 0:
		return n, true
	case u.kind.isMeasure() && !u.in("en"):
		return n, false
	case n.separator == ',':
		return n, true
	case u.kind.isMeasure():
		return number{value: n.value / 1000, written: strconv.FormatFloat(n.value/1000, 'f', 3, 64)}, true
	}
	// Boxes do come in halves and quarters, and an unknown unit may be a measure.
	return n, u.kind != unknown && (u.kind != box || !u.in("en")) && (!u.singular || !u.in("en"))
}

// numberAt reads the number that the tokens begin with, and returns how many of them it takes, or 0.
func numberAt(tokens []token) (n number, taken int) {
	first := at(tokens, 0)
	if first.class == bracket && first.text[0] == '[' && len(first.inside) == 1 { // "[25] p."
		first = first.inside[0]
	}
	if first.class == digits {
		var ok bool
		if n, ok = readDigits(first.text); !ok {
			return number{}, 0
		}
		taken = 1
	} else if n, taken = wordsAt(tokens); taken == 0 {
		if n, taken = fractionWordsAt(tokens); taken == 0 {
			return number{}, 0
		}
	}

	rest := tokens[taken:]
	if factor := factorAt(rest); factor > 0 && n.separator == 0 {
		return number{value: rounded(n.value*factor, 3), spelt: true}, taken + 1
	}
	if part, words := fractionWordsAt(tokens); words > taken { // "a quarter of a"
		return part, words
	}
	if at(rest, 0).key == "and" && n.isWhole() { // "two and a half"
		if part, words := fractionWordsAt(rest[1:]); words > 0 && at(rest, 1).key != "half" {
			return number{value: n.value + part.value, spelt: true}, taken + 1 + words
		}
	}
	inside := at(rest, 0).inside
	if again, words := numberAt(inside); words > 0 && words == len(inside) && again.value == n.value { // "twelve (12)"
		taken++
	}
	return n, taken
}

// factorAt returns what a word such as "million" multiplies the number before it by, or 0.
func factorAt(tokens []token) float64 {
	switch next := at(tokens, 1); at(tokens, 0).key {
	case "hundred":
		return 100
	case "thousand":
		return 1000
	case "million", "millions", "millionen", "mio", "miljoen", "millones", "milioni":
		return 1e6
	case "dozen": // which alone is Dutch for boxes
		if u, _ := unitAt(tokens[1:]); next.class == word && !isJoint(next) && (u.in("en") || endsInS(next)) {
			return 12
		}
	}
	return 0
}

func endsInS(t token) bool { return strings.HasSuffix(t.key, "s") }

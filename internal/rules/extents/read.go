package extents

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/internal/prose"
)

// A quantity is an extent in the form that the importer reads.
type quantity struct {
	number, unit string
	// summary is what else has to be kept: nothing, a remark in brackets, or the whole text where the wording changed.
	summary string
}

func (q quantity) String() string { return q.number + " " + q.unit }

const maxUnitWords = 4

var (
	mixedFraction = regexp.MustCompile(`^(?:(\d{1,9})[ -])?([1-9]\d?)/(\d\d?)\b`)
	vulgar        = regexp.MustCompile(`^(?:(\d{1,9}) ?)?([¼½¾⅓⅔⅛])`)
	// Thousands are grouped by commas with a decimal point, or by spaces or several points with a decimal comma.
	commaGroups = regexp.MustCompile(`^[1-9]\d{0,2}(?:,\d{3})+\b(?:\.\d+)?`)
	otherGroups = regexp.MustCompile(`^[1-9]\d{0,2}(?:(?:[ ` +
		`\x{A0}\x{202F}]\d{3})+\b(?:,\d+)?|(?:\.\d{3}){2,}\b(?:,\d+)?|\.\d{3},\d+)`)
	pointGroup = regexp.MustCompile(`^[1-9]\d{0,2}\.\d{3}$`)
	decimal    = regexp.MustCompile(`^(?:\d+[.,]\d+|\.?\d+)`)
	// A label may name the unit: "Total boxes: 7".
	countLabel      = regexp.MustCompile(`(?i)^(?:total |number of |no\. of )*`)
	vulgarFractions = map[string]float64{"¼": .25, "½": .5, "¾": .75, "⅓": 1. / 3, "⅔": 2. / 3, "⅛": .125}
)

var (
	isJoint = prose.OneOf("and at avec by de des en et for from in including met mit nebst of on or plus sur " +
		"to und with x")
	// A number before one of these, with a comma in it, has a decimal comma.
	isMetric = prose.OneOf("m ml lm sm m1 lfm lfd meter meters metre metres mètre mètres metri metros")
	// One of these does not come in fractions.
	isCounted = prose.OneOf("ae akten articles bl blatt documents fotos images items letters nummers pages " +
		"photographs pieces pièces seiten stück stukken")
)

// IsUnitName reports whether a word names a unit of extent.
var IsUnitName = prose.OneOf("album albums binder binders book books box boxes carton cartons case cases cassette " +
	"cassettes container containers disc discs disk disks document documents drawer drawers drawing drawings " +
	"envelope envelopes feet file files folder folders foot ft gb gigabytes image images inch inches item items " +
	"leaf leaves ledger ledgers letter letters map maps mb megabytes meter meters metre metres negative negatives " +
	"page pages photograph photographs piece pieces print prints recording recordings reel reels scrapbook " +
	"scrapbooks sheet sheets slide slides tape tapes tb terabytes v vol vols volume volumes")

const numberWords = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen " +
	"sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety"

// readQuantity finds the first amount in a description of extent. otherUnit serves for a bare number, and may be empty.
func readQuantity(text, otherUnit string) (q quantity, ok bool) {
	const reach = 200 // bytes: a number further into the prose is seldom the extent
	text = prose.OneLine(text)
	for at := 0; at < min(len(text), reach); at++ {
		if at > 0 && !strings.ContainsRune(" ([~:", rune(text[at-1])) && (text[at-1] != '.' ||
			!prose.IsVague(text[:at])) {
			continue
		}
		number, length := readNumber(text[at:])
		if length == 0 {
			continue
		}
		lead, after := strings.TrimRight(text[:at], " ([~"), text[at+length:]
		unit, rest := readUnit(after)
		label, labelled := strings.CutSuffix(lead, ":")
		switch bare := !prose.HasWords(after); {
		case labelled && (unit == "" || strings.Contains(after, ":")) && isLabel(label) && (bare || after[0] == ' '):
			unit = strings.ToLower(strings.TrimSpace(label[len(countLabel.FindString(label)):]))
		case bare && (lead == "" || prose.IsVague(lead)):
			unit, rest = prose.OneLine(otherUnit), after
		case unit != "" && !plausible(lead, text[at:at+length], unit):
			unit = ""
		}
		if !prose.HasWords(unit) || prose.ImportedLength(unit) > prose.MaxField || len(number) > 20 {
			at += length - 1
			continue
		}
		return wording(quantity{number: number, unit: unit}, text, rest), true
	}
	return quantity{}, false
}

func isLabel(label string) bool {
	return !strings.ContainsAny(label, "0123456789:") && slices.ContainsFunc(strings.Fields(label), IsUnitName) &&
		len(strings.Fields(label)) <= maxUnitWords
}

// plausible tells an amount from a year, a measurement, or a number that only occurs in a sentence.
func plausible(lead, number, unit string) bool {
	before := strings.Fields(lead)
	known := slices.ContainsFunc(strings.Fields(unit), IsUnitName)
	if year, err := strconv.Atoi(number); err == nil && year >= 1500 && year < 2100 && !known && len(before) != 1 {
		return false
	}
	if len(before) == 0 {
		return true
	}
	last := before[len(before)-1]
	if strings.EqualFold(last, "x") || last == "×" || IsUnitName(last) && !strings.HasSuffix(last, ":") ||
		unicode.IsDigit(rune(last[len(last)-1])) {
		return false
	}
	return known || prose.IsVague(last) || strings.HasSuffix(last, ":") ||
		len(before) == 1 && !isJoint(last) && unicode.IsDigit(rune(number[0]))
}

// wording decides what is kept beside the number and the unit.
func wording(q quantity, text, rest string) quantity {
	// Three digits after a comma or a point may be thousands or decimals. The unit tells.
	switch first, _, _ := strings.Cut(q.unit, " "); {
	case isMetric(first):
		if grouped := commaGroups.FindString(text); strings.Count(grouped, ",") == 1 &&
			!strings.Contains(grouped, ".") {
			q.number = strings.Replace(grouped, ",", ".", 1)
		}
	case isCounted(first) && pointGroup.MatchString(q.number):
		q.number = strings.Replace(q.number, ".", "", 1)
	}
	rest = strings.TrimSpace(rest)
	switch {
	case text == q.number, text == q.String():
	case strings.HasPrefix(rest, "(") && text == q.String()+" "+rest:
		q.summary = rest
	default:
		q.summary = text
	}
	return q
}

// readNumber reads the number that text begins with, and returns it in digits with a decimal point.
func readNumber(text string) (number string, length int) {
	withFraction := func(whole string, fraction float64) string {
		value, _ := strconv.Atoi(whole)
		return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(float64(value)+fraction, 'f', 3, 64), "0"), ".")
	}
	if match := mixedFraction.FindStringSubmatch(text); match != nil {
		above, _ := strconv.ParseFloat(match[2], 64)
		if below, _ := strconv.ParseFloat(match[3], 64); above < below {
			return withFraction(match[1], above/below), len(match[0])
		}
	}
	if match := vulgar.FindStringSubmatch(text); match != nil {
		return withFraction(match[1], vulgarFractions[match[2]]), len(match[0])
	}
	if match := commaGroups.FindString(text); match != "" {
		return strings.ReplaceAll(match, ",", ""), len(match)
	}
	if match := otherGroups.FindString(text); match != "" {
		return strings.NewReplacer(" ", "", "\u00A0", "", "\u202F", "", ".", "", ",", ".").Replace(match), len(match)
	}
	if match := decimal.FindString(text); match != "" {
		return strings.Replace(match, ",", ".", 1), len(match)
	}
	return readNumberWord(text)
}

func readNumberWord(text string) (number string, length int) {
	value := func(word string) int {
		i := slices.Index(strings.Fields(numberWords), strings.ToLower(word)) + 1
		return i + 9*max(i-20, 0)
	}
	word, rest, _ := strings.Cut(text, " ")
	next, _, _ := strings.Cut(rest, " ")
	tens, ones, compound := strings.Cut(word, "-")
	total := value(tens)
	switch next = strings.ToLower(next); {
	case total == 0, next == "hundred", next == "thousand", next == "million", next == "dozen", next == "half",
		next == "and", value(next) > 0:
		return "", 0
	case compound && (total < 20 || value(ones) == 0 || value(ones) > 9):
		return "", 0
	}
	return strconv.Itoa(total + value(ones)), len(word)
}

// readUnit reads the words that follow a number, as far as they name a unit.
func readUnit(text string) (unit, rest string) {
	text = strings.TrimLeft(text, " \u00A0")
	phrase := text
	if end := strings.IndexAny(text, "()[],;:+=<"); end >= 0 {
		phrase = text[:end]
	}
	end, named := 0, false
	for i, word := range strings.Split(phrase, " ") {
		startsWithLetter := strings.IndexFunc(word, unicode.IsLetter) == 0
		if i == maxUnitWords || !startsWithLetter || isJoint(word) && (i > 0 || !strings.HasSuffix(word, ".")) ||
			named && !IsUnitName(word) {
			break
		}
		end, named = end+min(i, 1)+len(word), IsUnitName(word)
	}
	return text[:end], text[end:]
}

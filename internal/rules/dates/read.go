package dates

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

// A period is one date, or two, each as YYYY, YYYY-MM or YYYY-MM-DD. They need not exist, nor be in order.
type period struct{ begin, end string }

func (p period) String() string {
	if p.end == "" {
		return p.begin
	}
	return p.begin + "/" + p.end
}

// sound reports whether both the importer and the EAD schema take the period.
func (p period) sound() bool {
	begin, end := mapping.ReadNormal(p.String())
	badBegin, badEnd, reversed := model.DateFaults(p.begin, p.end)
	return p.begin > "0001" && p.begin < "3" && p.end < "3" && begin == p.begin && end == p.end && !badBegin &&
		!badEnd && !reversed
}

var (
	compactDate = regexp.MustCompile(`^(\d{4})(\d\d)(\d\d)$`)
	spacedDate  = regexp.MustCompile(`^(\d{3,4})(?:[-.](\d\d?)(?:[-.](\d\d?)(?:[T ]\d\d:[\d:.+Z-]*)?)?)?$`)
	slashedDate = regexp.MustCompile(`^\d{4}/\d\d?/\d\d?$`)
	rangeMark   = regexp.MustCompile(`\s*(?:[-–—/]+|\bto\b)\s*`)
	dateToken   = regexp.MustCompile(`\d+(?:st|nd|rd|th|er)?|\pL+|\?`)
	yearInText  = regexp.MustCompile(`\b(?:1\d|20)\d\d\b`)
)

func standardForm(year, month, day int) string {
	switch {
	case month == 0:
		return fmt.Sprintf("%04d", year)
	case day == 0:
		return fmt.Sprintf("%04d-%02d", year, month)
	}
	return fmt.Sprintf("%04d-%02d-%02d", year, month, day)
}

// readDate reads one side of a @normal. A month or day of zero stands for none.
func readDate(text string) (date string, ok bool) {
	match := compactDate.FindStringSubmatch(text)
	if match == nil {
		match = spacedDate.FindStringSubmatch(text)
	}
	if match == nil {
		return "", false
	}
	var parts [3]int
	for i := range parts {
		parts[i], _ = strconv.Atoi(match[i+1])
	}
	return standardForm(parts[0], parts[1], parts[2]), parts[1] <= 12 && (parts[1] > 0 || parts[2] == 0)
}

// readNormal reads a @normal in the forms that people write: compact, with a hyphen between two dates, or with spaces.
func readNormal(normal string) (p period, ok bool) {
	const longest = 80
	if normal = strings.TrimRight(prose.OneLine(normal), "/ "); len(normal) > longest {
		return period{}, false
	}
	if slashedDate.MatchString(normal) {
		normal = strings.ReplaceAll(normal, "/", "-")
	}
	if date, ok := readDate(normal); ok {
		return period{begin: date}, true
	}
	for _, mark := range rangeMark.FindAllStringIndex(normal, -1) {
		begin, beginOK := readDate(normal[:mark[0]])
		if end, endOK := readDate(normal[mark[1]:]); beginOK && endOK {
			return period{begin, end}, true
		}
	}
	return period{}, false
}

// months has the names of each month in English, French, German, Dutch and Spanish. A name may be cut after three
// letters.
var months = [...]string{
	"january janvier januar januari enero", "february février fevrier februar februari febrero",
	"march mars märz maart marzo",
	"april avril abril", "may mai mei mayo", "june juin juni junio", "july juillet juli julio",
	"august août aout augustus agosto",
	"september septembre septiembre", "october octobre oktober octubre", "november novembre noviembre",
	"december décembre dezember diciembre",
}

func monthOf(word string) (month int) {
	for i, names := range months {
		if len(word) >= 3 && strings.Contains(" "+names, " "+strings.ToLower(word)) {
			if month != 0 {
				return 0
			}
			month = i + 1
		}
	}
	return month
}

// readWordedDate reads a year with or without a named month and a day, in any order, and nothing else.
func readWordedDate(text string) (date string, ok bool) {
	var year, month, day int
	for _, token := range dateToken.FindAllString(text, 5) {
		digits := strings.TrimRightFunc(token, unicode.IsLetter)
		number, err := strconv.Atoi(digits)
		switch {
		case err == nil && len(token) == 4 && len(digits) == 4 && year == 0:
			year = number
		case err == nil && len(digits) <= 2 && number > 0 && day == 0:
			day = number
		case monthOf(token) != 0 && month == 0:
			month = monthOf(token)
		case !prose.IsVague(token) && token != "bulk":
			return "", false
		}
	}
	return standardForm(year, month, day), year > 0 && (month > 0 || day == 0)
}

// readExpression reads the text of a date, if that is one date or a range, and says nothing more.
func readExpression(text string) (p period, ok bool) {
	const longest = 80
	if len(text) > longest || len(dateToken.FindAllString(text, -1)) > 8 {
		return period{}, false
	}
	if p, ok = readNormal(strings.TrimRight(text, ".,; ")); ok &&
		len(yearInText.FindAllString(text, -1)) > min(len(p.end), 1) && !abbreviatesYear(p) {
		return p, true
	}
	sides := rangeMark.Split(text, -1)
	if p.begin, ok = readWordedDate(sides[0]); !ok || len(sides) > 2 {
		return period{}, false
	}
	if p.end = ""; len(sides) == 2 {
		p.end, ok = readWordedDate(sides[1])
	}
	return p, ok
}

// abbreviatesYear reports whether what reads as a month may be a later year, as in "1908-11".
func abbreviatesYear(p period) bool {
	return p.end == "" && len(p.begin) == 7 && p.begin[5:] > p.begin[2:4]
}

// settleNormal returns the @normal to write for one that the importer refuses or cannot read, or "" if the file does
// not settle it. The text settles it only if it is a sound date that has a year in common with the @normal.
func settleNormal(normal, text string) string {
	meant, readable := readNormal(normal)
	if readable && meant.sound() {
		return meant.String()
	}
	if worded, ok := readExpression(normal); !readable && ok && worded.sound() {
		return worded.String()
	}
	said, ok := readExpression(text)
	if !ok || !said.sound() {
		return ""
	}
	first, last := said.begin[:4], cmp.Or(said.end, said.begin)[:4]
	if swapped := (period{meant.end, meant.begin}); swapped.sound() && first < last && swapped.begin[:4] == first &&
		swapped.end[:4] == last {
		return swapped.String()
	}
	if strings.Contains(normal, first) || strings.Contains(normal, last) {
		return said.String()
	}
	return ""
}

// RepeatsNormal reports whether the text of a date says all that its @normal does.
func RepeatsNormal(text, normal string) bool {
	meant, readable := readNormal(normal)
	if said, ok := readExpression(text); ok && readable && said == meant {
		return true
	}
	inText := dateToken.FindAllString(strings.ToLower(text), 100)
	return !slices.ContainsFunc(dateToken.FindAllString(strings.ToLower(normal), 100), func(token string) bool {
		return strings.Trim(token, "0?") != "" && !slices.Contains(inText, token)
	})
}

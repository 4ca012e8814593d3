package dates

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/internal/datetext"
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
	compactDate = regexp.MustCompile(`^(\d{4})(\d\d)(\d\d)?$`)
	spacedDate  = regexp.MustCompile(`^(\d{3,4})(?:[-.](\d\d?)(?:[-.](\d\d?)(?:[T ]\d\d:[\d:.+Z-]*)?)?)?$`)
	slashedDate = regexp.MustCompile(`^\d{4}/\d\d?/\d\d?$`)
	rangeMark   = regexp.MustCompile(`\s*(?:[-–—/]+|\bto\b)\s*`)
	dateToken   = regexp.MustCompile(`\d+(?:st|nd|rd|th|er)?|\pL+`)
)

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
	read := datetext.Date{Year: parts[0], Month: parts[1], Day: parts[2]}
	return read.String(), !read.IsZero() && read.Month <= 12 && (read.Month > 0 || read.Day == 0)
}

// readNormal reads a @normal in the forms that people write: compact, with a hyphen between two dates, or with spaces.
func readNormal(normal string) (p period, ok bool) {
	const longest = 80
	normal = strings.TrimRight(prose.OneLine(normal), "/ ")
	if len(normal) > longest {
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

// A settlement is what to write for a @normal that the importer refuses or cannot read.
type settlement struct {
	normal  string           // empty if the file does not settle it
	reading datetext.Reading // that it comes from, if from one
	how     string           // for the log; empty if it is the same statement in another form
}

// settleNormal works out a @normal from what is left of it, and from the text of its date.
func settleNormal(reader datetext.Reader, normal, text string) settlement {
	meant, readable := readNormal(normal)
	if readable && meant.sound() {
		return settlement{normal: meant.String()}
	}
	worded, ok := reader.Read(normal)
	exact := ok && worded.Normal() != "" && !worded.Open() && !worded.YearOnly
	if exact && !readable && covers(worded, datetext.Years(text)) {
		return settlement{worded.Normal(), worded, "Read the words in @normal as a date."}
	}
	said, ok := reader.Read(markShortEnd(text, meant))
	if !ok || said.Normal() == "" {
		return settlement{}
	}
	swapped := period{meant.end, meant.begin}
	if swapped.sound() && said.Begin.Year < said.End.Year && yearOf(swapped.begin) == said.Begin.Year &&
		yearOf(swapped.end) == said.End.Year {
		return settlement{normal: swapped.String(), how: "Put the ends of @normal in the order that the text has."}
	}
	years := yearsInNormal(normal)
	if len(years) > 0 && !slices.Contains(years, said.Begin.Year) && !slices.Contains(years, said.End.Year) {
		return settlement{} // one of the two belongs to another record
	}
	return settlement{said.Normal(), said, "Corrected @normal from the text of the date."}
}

// markShortEnd has "1998-02" read as a range of years, where the @normal ends in a year with those figures.
func markShortEnd(text string, normal period) string {
	if len(normal.end) != 4 {
		return text
	}
	first, tail := normal.begin[:4], normal.end[2:]
	return strings.NewReplacer(first+"-"+tail, first+"–"+tail, first+"/"+tail, first+"–"+tail).Replace(text)
}

// yearOf returns the year of a date in standard form, or 0 of none.
func yearOf(date string) int {
	year, _ := strconv.Atoi(date[:min(len(date), 4)])
	return year
}

// yearsInNormal returns what may be years in a @normal of any form.
func yearsInNormal(normal string) (years []int) {
	for digits := range strings.FieldsFuncSeq(normal, func(r rune) bool { return r < '0' || r > '9' }) {
		years = append(years, datetext.Years(digits[:min(len(digits), 4)])...)
	}
	return years
}

// covers reports whether some years all lie in the time of a reading.
func covers(r datetext.Reading, years []int) bool {
	return !slices.ContainsFunc(years, func(year int) bool { return year < r.Begin.Year || year > r.End.Year })
}

// isStandIn knows what templates and programs write in @normal for no date.
var isStandIn = prose.OneOf("0 00 0000 00000000 9999 99999999 yyyy mm dd yyyymmdd null")

// RepeatsNormal reports whether the text of a date says all that its @normal does.
func RepeatsNormal(text, normal string) bool {
	meant, readable := readNormal(normal)
	if said, ok := datetext.Read(text); ok && readable && said.Normal() == meant.String() {
		return true
	}
	const most = 100
	inText := dateToken.FindAllString(strings.ToLower(text), most)
	for _, word := range inText {
		if named, ok := datetext.Read(word + " 2000"); ok && named.Begin.Month != 0 {
			inText = append(inText, fmt.Sprintf("%02d", named.Begin.Month))
		}
	}
	return !slices.ContainsFunc(dateToken.FindAllString(strings.ToLower(normal), most), func(token string) bool {
		return !isStandIn(token) && !slices.Contains(inText, token)
	})
}

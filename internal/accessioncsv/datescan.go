package accessioncsv

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/aspace-preflight/preflight/internal/prose"
)

// The importer gives its date fields to Ruby's Date.parse, which searches the text for one shape of date after
// another, takes the first that it finds, and ignores the rest. This file finds the same parts.

const (
	monthNames   = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
	weekdayNames = "sun|mon|tue|wed|thu|fri|sat"
)

// A number is a part of a date that the text may lack.
type number struct {
	n     int
	given bool
}

func (p number) or(fallback int) int {
	if p.given {
		return p.n
	}
	return fallback
}

// numberIn reads the signed digits in a text such as '98 or 4th.
func numberIn(text string) number {
	digits := strings.TrimRightFunc(strings.TrimPrefix(text, "'"), unicode.IsLetter)
	n, _ := strconv.ParseInt(digits, 10, 32) // a larger one is as wrong as the largest
	return number{int(n), text != ""}
}

// dateParts is what a text says about a day.
type dateParts struct {
	year, month, day, dayOfYear number
	weekYear, week, weekday     number // Monday is 1

	fullYear bool // a year below 100 is meant as it stands
	hasHour  bool
	rest     string // the text that no shape has taken
}

type dateShape struct {
	pattern *regexp.Regexp
	read    func(p *dateParts, m []string)
}

var (
	weekdayPattern = regexp.MustCompile(`\b(` + weekdayNames + `)[^-\d ]*`)
	clockPattern   = regexp.MustCompile(`(?:(?:\d+ *: *\d+(?: *: *\d+(?:[,.]\d+)?)?|\d+ *h(?: *\d+m?(?: ` +
		`*\d+s?)?)?)(?: *[ap](?:m\b|\.m\.))?|\d+ *[ap](?:m\b|\.m\.))` +
		`(?: *(?:(?:gmt|utc?)?[-+]\d+(?:[,.:]\d+(?::\d+)?)?|[a-z. ]+(?:standard|daylight) time\b|[a-z]+(?: dst)?\b))?`)
	beforeChristPattern = regexp.MustCompile(`\bb(?:ce?\b|\.c\.)`)
	notOrdinalPattern   = regexp.MustCompile(`[,.](?:\d\d|\d{4})-\d{3}\b`)
)

var dateShapes = sync.OnceValue(func() []dateShape {
	const month, era, signed = `(` + monthNames + `)`, `(ce|c\.e\.|ad|a\.d\.|bce|b\.c\.e\.|bc|b\.c\.)?`, `('?-?\d+)`
	shape := func(pattern string, read func(*dateParts, []string)) dateShape {
		return dateShape{regexp.MustCompile(pattern), read}
	}
	inOrder := func(p *dateParts, m []string) { p.sort(m[1], m[2], m[3], "") }
	return []dateShape{
		shape(`('?\d+)[^-\d ]* *`+month+`[^-\d ']*(?: *`+era+` *('?-?\d+(?:(?:st|nd|rd|th)\b)?))?`,
			func(p *dateParts, m []string) { p.sort(m[4], monthNumber(m[2]), m[1], m[3]) }),
		shape(`\b`+month+`[^-\d ']* *('?\d+)[^-\d ']*(?: *,? *`+era+` *`+signed+`)?`,
			func(p *dateParts, m []string) { p.sort(m[4], monthNumber(m[1]), m[2], m[3]) }),
		shape(`('?[-+]?\d+)-(\d+)-`+signed, inOrder),
		shape(`\b([mtshr])(\d+)\.(\d+)\.(\d+)`, func(p *dateParts, m []string) { // a year of a Japanese era
			p.year, p.month, p.day = numberIn(m[2]), numberIn(m[3]), numberIn(m[4])
			p.year.n += [...]int{1867, 1911, 1925, 1988, 2018}[strings.Index("mtshr", m[1])]
		}),
		shape(signed+`-`+month+`[^-/.]*-`+signed, func(p *dateParts,
			m []string) {
			p.sort(m[3], monthNumber(m[2]), m[1], "")
		}),
		shape(`\b`+month+`[^-/.]*-`+signed+`(?:-`+signed+`)?`,
			func(p *dateParts, m []string) { p.sort(m[3], monthNumber(m[1]), m[2], "") }),
		shape(signed+`/ *('?\d+)(?:\D *`+signed+`)?`, inOrder),
		shape(signed+`\. *('?\d+)\. *`+signed, inOrder),
		shape(`\b(\d\d|\d{4})?-?w(\d\d)(?:-?(\d))?\b`, func(p *dateParts, m []string) {
			p.weekYear, p.week, p.weekday = numberIn(m[1]), numberIn(m[2]), cmp.Or(numberIn(m[3]), p.weekday)
		}),
		shape(`--(\d\d)?-(\d\d)\b`, func(p *dateParts, m []string) { p.month, p.day = numberIn(m[1]), numberIn(m[2]) }),
		shape(`--(\d\d)(\d\d)?\b`, func(p *dateParts, m []string) { p.month, p.day = numberIn(m[1]), numberIn(m[2]) }),
		shape(`\b(\d\d|\d{4})-(\d{3})\b`, func(p *dateParts, m []string) {
			p.year, p.dayOfYear = numberIn(m[1]),
				numberIn(m[2])
		}),
		shape(`[a-z]-(\d{3})\b`, func(p *dateParts, m []string) { p.dayOfYear = numberIn(m[1]) }),
		shape(`'(\d+)\b`, func(p *dateParts, m []string) { p.year = numberIn(m[1]) }),
		shape(`\b`+month+`[^ ]*`, func(p *dateParts, m []string) { p.month = numberIn(monthNumber(m[1])) }),
		shape(`(\d+)(?:st|nd|rd|th)\b`, func(p *dateParts, m []string) { p.day = numberIn(m[1]) }),
		shape(`([-+]?)(\d{2,14}) *t? *(\d{2,6})?([,.]\d*)?(?: *(?:z\b|[-+]\d{1,4}\b|\[[-+]?\d[^\]]*\]))?`,
			(*dateParts).readDigits),
	}
})

func monthNumber(name string) string { return strconv.Itoa(strings.Index(monthNames, name)/4 + 1) }

func scanDate(text string) dateParts {
	p := dateParts{rest: plainDateText(text)}
	if m := p.take(weekdayPattern); m != nil {
		p.weekday = number{(strings.Index(weekdayNames, m[1])/4+6)%7 + 1, true}
	}
	p.hasHour = p.take(clockPattern) != nil
	for _, shape := range dateShapes() {
		before := p
		if m := p.take(shape.pattern); m != nil {
			if shape.read(&p, m); !p.dayOfYear.given || !p.year.given || !notOrdinalPattern.MatchString(before.rest) {
				break
			}
			p = before // 1.50-100 is no day of a year
		}
	}
	if p.take(beforeChristPattern) != nil {
		p.year.n, p.weekYear.n = 1-p.year.n, 1-p.weekYear.n
	}
	if left := strings.TrimSpace(p.rest); p.hasHour && !p.day.given && len(left) <= 2 && strings.Trim(left,
		"0123456789") == "" {
		if day := numberIn(left); day.n >= 1 && day.n <= 31 {
			p.day = day
		}
	}
	for _, year := range []*number{&p.year, &p.weekYear} {
		if !p.fullYear && year.n >= 0 && year.n <= 99 {
			year.n = 1969 + (year.n+31)%100
		}
	}
	return p
}

// plainDateText leaves lower-case ASCII: foreign letters become one that no shape looks for, and other marks a space.
func plainDateText(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch alphanumeric := prose.IsAlphanumeric(r); {
		case alphanumeric && r > unicode.MaxASCII:
			b.WriteByte('q')
		case alphanumeric || strings.ContainsRune("-+',./:@[]", r):
			b.WriteRune(unicode.ToLower(r))
		case !strings.HasSuffix(b.String(), " "):
			b.WriteByte(' ')
		}
	}
	return b.String()
}

// take removes the first match of a pattern from the text, and returns its groups.
func (p *dateParts) take(pattern *regexp.Regexp) []string {
	at := pattern.FindStringIndex(p.rest)
	if at == nil {
		return nil
	}
	groups := pattern.FindStringSubmatch(p.rest)
	p.rest = p.rest[:at[0]] + " " + p.rest[at[1]:]
	return groups
}

// sort takes three numbers as year, month and day, unless one in another place looks like a year.
// That is why 5/4/01 is 1 April 2005.
func (p *dateParts) sort(year, month, day, era string) {
	likeYear := func(text string) bool { return len(text) > 2 || strings.HasPrefix(text, "'") }
	if day == "" && year != "" {
		year, month, day = "", year, month
	}
	if year == "" && likeYear(day) {
		year, day = day, ""
	}
	if bare := strings.TrimRightFunc(year, unicode.IsLetter); bare != year {
		year, day = day, strings.TrimPrefix(bare, "'")
	}
	if likeYear(month) {
		year, month, day = month, day, year
	}
	if likeYear(day) {
		year, day = day, year
	}
	p.year, p.month, p.day = numberIn(year), numberIn(month), numberIn(day)
	p.fullYear = len(strings.TrimPrefix(year, "'")) > 2 || strings.ContainsAny(year, "+-")
	if strings.HasPrefix(era, "b") {
		p.year.n = 1 - p.year.n
	}
}

// readDigits reads a bare run of digits by its length. Before a decimal point it is a time, and is read from its end.
func (p *dateParts) readDigits(m []string) {
	sign, digits, fromEnd := m[1], m[2], m[3] == "" && m[4] != ""
	size := len(digits)
	if size > 8 && size%2 == 1 {
		return
	}
	p.hasHour = p.hasHour || slices.Contains([]int{2, 4},
		len(m[3])) && m[4] == "" || len(m[3]) == 6 || fromEnd && size >= 5
	if fromEnd {
		digits = digits[:max(size-6, 0)]
		p.day, p.month = numberIn(digits[max(size-8, 0):]), numberIn(digits[max(size-10, 0):max(size-8, 0)])
		if size >= 12 {
			p.year, p.fullYear = numberIn(sign+digits[:size-10]), size == 14
		}
		return
	}
	switch size {
	case 2:
		p.day = numberIn(digits)
	case 3:
		p.dayOfYear = numberIn(digits)
	case 4:
		p.month, p.day = numberIn(digits[:2]), numberIn(digits[2:])
	case 5, 7:
		p.year, p.dayOfYear = numberIn(sign+digits[:size-3]), numberIn(digits[size-3:])
	case 6:
		p.year, p.month, p.day = numberIn(sign+digits[:2]), numberIn(digits[2:4]), numberIn(digits[4:])
	default:
		p.year, p.month, p.day, p.fullYear = numberIn(sign+digits[:4]), numberIn(digits[4:6]), numberIn(digits[6:8]),
			true
	}
}

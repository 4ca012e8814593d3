package xpath

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

const (
	yearForm  = `(-?(?:\d{4}|[1-9]\d{4,8}))`
	clockForm = `(\d\d):(\d\d):(\d\d(?:\.\d+)?)`
	zoneForm  = `(Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?$`
)

// dateForms all have the same groups: year, month, day, hour, minute, second and zone.
var dateForms = map[kind]*regexp.Regexp{
	dateTimeKind:  regexp.MustCompile(`^` + yearForm + `-(\d\d)-(\d\d)T` + clockForm + zoneForm),
	dateKind:      regexp.MustCompile(`^` + yearForm + `-(\d\d)-(\d\d)()()()` + zoneForm),
	yearMonthKind: regexp.MustCompile(`^` + yearForm + `-(\d\d)()()()()` + zoneForm),
	yearKind:      regexp.MustCompile(`^` + yearForm + `()()()()()` + zoneForm),
	timeKind:      regexp.MustCompile(`^()()()` + clockForm + zoneForm),
}

// A moment is a date or time in its parts. Those that its kind lacks are the earliest possible.
type moment struct {
	year, month, day, hour, minute int
	second                         float64
	zone                           string
}

func parseMoment(text string, k kind) (m moment, ok bool) {
	groups := dateForms[k].FindStringSubmatch(text)
	if groups == nil {
		return m, false
	}
	m = moment{year: 1, month: 1, day: 1, zone: groups[7]}
	for i, part := range []*int{&m.year, &m.month, &m.day, &m.hour, &m.minute} {
		if groups[i+1] != "" {
			*part, _ = strconv.Atoi(groups[i+1])
		}
	}
	m.second, _ = strconv.ParseFloat(groups[6], 64)
	lastDay := time.Date(m.year, time.Month(m.month+1), 0, 0, 0, 0, 0, time.UTC).Day()
	if m.month < 1 || m.month > 12 || m.day < 1 || m.day > lastDay || m.minute > 59 || m.second >= 60 {
		return m, false
	}
	if m.hour == 24 && m.minute == 0 && m.second == 0 {
		next := time.Date(m.year, time.Month(m.month), m.day+1, 0, 0, 0, 0, time.UTC)
		m.year, m.month, m.day, m.hour = next.Year(), int(next.Month()), next.Day(), 0
	}
	return m, m.hour < 24
}

func parseDate(text string, k kind) (Item, bool) {
	m, ok := parseMoment(text, k)
	if !ok {
		return Item{}, false
	}
	return m.item(k), true
}

// item keeps the parts that a kind has. A value with no time zone is taken to be in UTC.
func (m moment) item(k kind) Item {
	if m.zone == "+00:00" || m.zone == "-00:00" {
		m.zone = "Z"
	}
	year := fmt.Sprintf("%.4d", m.year)
	day := fmt.Sprintf("%s-%02d-%02d", year, m.month, m.day)
	second := strconv.FormatFloat(m.second, 'f', -1, 64)
	if m.second < 10 {
		second = "0" + second
	}
	clock := fmt.Sprintf("%02d:%02d:%s", m.hour, m.minute, second)
	text := day + "T" + clock
	switch k {
	case timeKind:
		text, m.year, m.month, m.day = clock, 1970, 1, 1
	case dateKind:
		text, m = day, moment{year: m.year, month: m.month, day: m.day, zone: m.zone}
	case yearMonthKind:
		text, m = day[:len(day)-len("-01")], moment{year: m.year, month: m.month, day: 1, zone: m.zone}
	case yearKind:
		text, m = year, moment{year: m.year, month: 1, day: 1, zone: m.zone}
	}
	instant := time.Date(m.year, time.Month(m.month), m.day, m.hour, m.minute, 0, 0, time.UTC)
	if offset, err := time.ParseDuration(strings.Replace(m.zone, ":", "h", 1) + "m"); err == nil {
		instant = instant.Add(-offset)
	}
	return Item{kind: k, str: text + m.zone, num: float64(instant.Unix()) + m.second}
}

func convertDate(item Item, to kind) (Item, bool) {
	if item.kind == to {
		return item, true
	}
	if allowed := item.kind == dateTimeKind || item.kind == dateKind && to != timeKind; !allowed || !to.temporal() {
		return Item{}, false
	}
	m, _ := parseMoment(item.str, item.kind)
	return m.item(to), true
}

var dateFunctions = map[string]*function{
	"current-date":        now(dateKind),
	"current-dateTime":    now(dateTimeKind),
	"year-from-date":      datePart(dateKind, func(m moment) int { return m.year }),
	"month-from-date":     datePart(dateKind, func(m moment) int { return m.month }),
	"day-from-date":       datePart(dateKind, func(m moment) int { return m.day }),
	"year-from-dateTime":  datePart(dateTimeKind, func(m moment) int { return m.year }),
	"month-from-dateTime": datePart(dateTimeKind, func(m moment) int { return m.month }),
	"day-from-dateTime":   datePart(dateTimeKind, func(m moment) int { return m.day }),
}

func now(k kind) *function {
	return &function{typ: dateType, uses: usesRun, body: func(a args) sequence {
		m, _ := parseMoment(a.now.UTC().Format(time.RFC3339), dateTimeKind)
		return sequence{m.item(k)}
	}}
}

func datePart(k kind, part func(moment) int) *function {
	return &function{least: 1, most: 1, typ: numberType, body: func(a args) sequence {
		item, found := a.item(0)
		if !found {
			return nil
		}
		if item = a.atom(item); item.kind == untypedKind {
			item = a.cast(item, atomicType{kind: k})
		}
		if item.kind != k {
			fail("%s takes a %s, but is given %s", a.name, k, a.describe(item))
		}
		m, _ := parseMoment(item.str, k)
		return integer(part(m))
	}}
}

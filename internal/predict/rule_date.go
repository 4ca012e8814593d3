package predict

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/model"
)

// Rules of dates.
var (
	DateType = &Rule{
		Rule: blocker("date-type", "A date's @type is not one that the importer knows",
			`The importer takes exactly "inclusive", "bulk" and "single", in small letters, and any value that your site has added to its list of date types.`,
			`Write type="inclusive", type="bulk" or type="single", or leave @type out.`),
		say: func(f *Fault) string {
			return fmt.Sprintf("The date %s of %s has the type %s, which the importer does not know.", excerpt(f.Node), unitName(f.Node), quote(f.Value))
		}}

	DateInvalid = &Rule{
		Rule: blocker("date-invalid", "A date does not exist in the calendar",
			"ArchivesSpace checks the day in @normal against the length of its month, and leap years.",
			"Correct the day in @normal, or give only the year and month."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The date %s of %s does not exist.", f.Value, unitName(f.Node))
		}}

	DateReversed = &Rule{
		Rule: blocker("date-reversed", "A date range ends before it begins",
			"ArchivesSpace compares the two sides of @normal. An end that has only a year or month counts as the first day of it.",
			"Put the earlier date first in @normal."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The date range %.40s of %s ends before it begins.", strings.TrimSpace(f.Node.Value("normal")), unitName(f.Node))
		},
		advise: func(f *Fault) string {
			if begin, end, _ := strings.Cut(f.Node.Value("normal"), "/"); len(end) < len(begin) && len(end) >= 4 && begin[:4] == end[:4] {
				return "An end without a day counts as the first day. Give the end in @normal as fully as the beginning."
			}
			return ""
		}}

	NormalDropped = &Rule{
		Rule: loss("normal-dropped", "The importer cannot read a date's @normal, and drops it",
			`The importer reads only YYYY, YYYY-MM and YYYY-MM-DD, with a slash between two. It drops "19000101" and "1900-1950" without a word, and the record then cannot be sorted or searched by date.`,
			`Write @normal as "1900-01-31" or "1900/1950".`),
		say: func(f *Fault) string {
			return fmt.Sprintf("The importer cannot read all of normal=%s in the date of %s, and drops what it cannot.", quote(f.Value), unitName(f.Node))
		}}

	BulkOutsideInclusive = &Rule{
		Rule: warning("bulk-outside-inclusive", "Bulk dates lie outside the inclusive dates",
			"The bulk of the material cannot be earlier or later than all of it. ArchivesSpace does not check this.",
			"Widen the inclusive dates, or correct the bulk dates."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The bulk dates %s of %s are not within its other dates, %s.", quote(f.Node.Value("normal")), unitName(f.Node), f.Value)
		}}

	BulkWithoutInclusive = &Rule{
		Rule: warning("bulk-without-inclusive", "There are bulk dates but no inclusive dates",
			"Bulk dates qualify inclusive ones, and mislead on their own.", "Add the inclusive dates, or change this date's @type."),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s has the bulk dates %s and no other date.", subjectName(f.Node), excerpt(f.Node))
		}}

	DateInFuture = &Rule{
		Rule: warning("date-in-future", "A date lies in the future",
			"It is a slip of the finger, or a stand-in such as 9999 for an open end. Either spoils searches by date.",
			"Correct @normal, or leave out the end of an open range."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The date %s of %s lies in the future.", f.Value, unitName(f.Node))
		}}

	NormalContradicted = &Rule{
		Rule: warning("normal-contradicted", "A date's @normal disagrees with the years in its text",
			"Readers see the text, but searches use @normal. This is reported where the text has a year that lies outside @normal.",
			"Correct whichever is wrong."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The date %s of %s has normal=%s, which leaves out %s.", excerpt(f.Node), unitName(f.Node), quote(f.Node.Value("normal")), f.Value)
		}}
)

func (p *Prediction) checkDates(dates []*model.Date) {
	var first, last string // of the dates that are not bulk
	plain := 0
	for _, d := range dates {
		p.checkDate(d)
		if d.DateType == "bulk" {
			continue
		}
		if plain++; d.Begin != "" || d.End != "" {
			begin, end := cmp.Or(d.Begin, d.End), cmp.Or(d.End, d.Begin)
			first, last = min(cmp.Or(first, begin), begin), max(last, end)
		}
	}
	for _, d := range dates {
		switch {
		case d.DateType != "bulk":
		case plain == 0:
			p.add(Fault{Rule: BulkWithoutInclusive, Node: p.node(d.Origin)})
		case first != "" && d.Begin != "" && (before(d.Begin, first) || before(last, cmp.Or(d.End, d.Begin))):
			p.add(Fault{Rule: BulkOutsideInclusive, Node: p.node(d.Origin), Attr: "normal", Value: first + " to " + last})
		}
	}
}

// before compares two dates as closely as the vaguer one allows.
func before(a, b string) bool {
	n := min(len(a), len(b))
	return a[:n] < b[:n]
}

func (p *Prediction) checkDate(d *model.Date) {
	n := p.node(d.Origin)
	normal := n.Value("normal")
	if normal == "" {
		return
	}
	f := Fault{Node: n, Attr: "normal"}
	latest := max(d.Begin, d.End)
	switch {
	case strings.Trim(normal, " /") == "":
	case len(normal) != len(d.Begin)+len(d.End)+min(len(d.End), 1) && strings.Trim(normal, " /") != strings.Trim(d.Begin+"/"+d.End, "/"):
		if latest != "" || d.Expression != "" { // or else the date is empty, which is a blocker
			f.Rule, f.Value = NormalDropped, normal
		}
	case latest >= "2" && before(p.options.Today.Format(time.DateOnly), latest):
		f.Rule, f.Value = DateInFuture, latest
	case d.Begin != "" && (d.End != "" || !strings.Contains(normal, "/")) && !before(cmp.Or(d.End, d.Begin), d.Begin):
		if f.Value = yearOutside(d.Expression, d.Begin[:4], latest[:4]); f.Value != "" {
			f.Rule = NormalContradicted
		}
	}
	if f.Rule != nil {
		p.add(f)
	}
}

// yearOutside returns a number in the text that looks like a year and lies outside a range, or "".
func yearOutside(text, first, last string) string {
	for i := 0; i < len(text); i++ {
		start := i
		for i < len(text) && text[i]-'0' <= 9 {
			i++
		}
		year := text[start:i]
		if len(year) != 4 || year >= first && year <= last || strings.HasPrefix(text[i:], "s") || strings.HasPrefix(text[i:], "'s") {
			continue
		}
		if n, _ := strconv.Atoi(year); n >= 1000 && n <= 2100 {
			return year
		}
	}
	return ""
}

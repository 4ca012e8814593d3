package dates

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// A survey gathers what a collection's title and its public components say about its dates.
type survey struct {
	reader      *fileReader
	first, last bound
	// starts holds the year in which each date begins.
	starts []int
	// unsure holds the years that may or may not be dates of the material, each with the words that it stands in.
	unsure []mention
	// unread is the first date that could lie anywhere in time.
	unread string
	// Of the components that hold no others, dated counts those that have a date or lie in one that has.
	lowest, dated int
}

// A bound is the first or the last year. It is vague if it is the edge of a decade or century, or marked "circa".
type bound struct {
	year  int
	vague bool
}

type mention struct {
	year int
	text string
}

type surveys map[ead2002.Node]*survey

func surveyOf(p *rule.Prediction, archdesc ead2002.Node) *survey {
	done := rule.Once(p, func(*rule.Prediction) surveys { return surveys{} })
	if done[archdesc] == nil {
		done[archdesc] = newSurvey(p, archdesc)
	}
	return done[archdesc]
}

func newSurvey(p *rule.Prediction, archdesc ead2002.Node) *survey {
	s := &survey{reader: readerOf(p)}
	s.components(archdesc, false)
	title := ead.FirstWorded(archdesc.Child("did"), "unittitle", archdesc)
	stated := &survey{reader: s.reader}
	if !stated.title(title) || stated.first.year == 0 {
		return s
	}
	// The title's dates are those of the whole, unless a component lies outside them.
	if s.first.year != 0 {
		stated.unsure = []mention{{s.first.year, s.years()}, {s.last.year, s.years()}}
	}
	return stated
}

// components surveys the public components inside an element, and reports whether there are any.
func (s *survey) components(parent ead2002.Node, dated bool) (found bool) {
	for n := range parent.Elements() {
		switch {
		case ead.Internal(n):
		case n.Name() == "dsc":
			found = s.components(n, dated) || found
		case n.IsComponent():
			found = true
			hasDate := s.did(n.Child("did")) || dated
			if !s.components(n, hasDate) {
				s.lowest++
				if hasDate {
					s.dated++
				}
			}
		}
	}
	return found
}

// isDateOfMaterial knows the values of @datechar for when the material came about, and not when it was copied or given.
var isDateOfMaterial = prose.OneOf("creation created accumulation recordkeeping publication published issued " +
	"copyright broadcast single inclusive bulk")

var (
	// labelsLaterEvent matches the label of a date on which the material was given, described or copied.
	labelsLaterEvent = regexp.MustCompile(
		`(?i)acqui|accession|deposit|receiv|process|digiti[sz]|numéris|microfilm|reproduc`)
	// namesPerson matches a name with the years of a life, and namesWar a war with its years.
	namesPerson = regexp.MustCompile(`^\p{Lu}[\pL'’-]+, (?:\p{Lu}[\pL.-]* ?){1,3}(?:\([\pL ]+\))?, \d{4}-\d{4}\.?$`)
	namesWar    = regexp.MustCompile(`\b(?:War(?: I+)?|Revolution|Guerre(?: mondiale)?)(?:, | \()\d{4}-\d{4}\)?\.?$`)
)

// isYearsOfSubject reports whether the years at the end of a title may be those of what it is about.
func isYearsOfSubject(title string, years datetext.Reading) bool {
	const shortLife = 30
	return years.End.Year-years.Begin.Year >= shortLife && namesPerson.MatchString(title) || namesWar.MatchString(title)
}

// did surveys the dates of one component, or else its title, and reports whether that has any.
func (s *survey) did(did ead2002.Node) (dated bool) {
	for n := range ead.Within(did, func(n ead2002.Node) bool { return ead.Internal(n) || ead.IsNote(n) }) {
		if !ead.IsUnitDate(n) {
			continue
		}
		text := ead.PublicText(n)
		if kind := n.Value("datechar"); prose.HasWords(kind) && !isDateOfMaterial(kind) ||
			labelsLaterEvent.MatchString(n.Value("label")) {
			continue
		}
		if prose.HasWords(text + n.Value("normal")) {
			s.date(n, text)
			dated = true
		}
	}
	return dated || !ead.Internal(did) && s.title(ead.FirstWorded(did, "unittitle", did))
}

func (s *survey) date(n ead2002.Node, text string) {
	said, read := s.reader.readDate(n, text)
	normal, _ := readNormal(n.Value("normal"))
	first, last := yearOf(normal.begin), max(yearOf(normal.begin), yearOf(normal.end))
	// A year of three figures that the text does not have is a slip, and so is one in the future.
	likely := normal.sound() && last <= s.reader.ThisYear &&
		(first >= 1000 || slices.Contains(slices.Collect(prose.Words(text)), strconv.Itoa(first)))
	counted := len(s.starts)
	switch {
	case !isOurCalendar(n) || !read && otherEra.MatchString(text) || strings.HasPrefix(n.Value("normal"), "-"):
		s.noteUnread(text)
	case likely && read && !said.Undated() && !overlaps(said, first, last):
		s.add(said, text)
		s.unsure = append(s.unsure, mention{first, normal.String()}, mention{last, normal.String()})
	case likely:
		s.add(said, text) // which may be open or vague, where a @normal cannot be
		s.starts = s.starts[:counted]
		s.widen(bound{year: first}, bound{year: last})
		s.mention(text)
	case read:
		s.add(said, text)
	case !s.mention(text):
		s.noteUnread(text)
	}
}

func overlaps(r datetext.Reading, first, last int) bool {
	return r.Begin.Year <= last && (r.End.IsZero() || r.End.Year >= first)
}

// title surveys a title, and reports whether it ends in dates.
func (s *survey) title(n ead2002.Node) bool {
	text := ead.PublicText(n)
	said, ok := s.reader.ReadEnd(text)
	if name := ead.LastOf(n.Elements()); ead.IsTerm(name) && strings.HasSuffix(text, ead.PlainText(name)) {
		return false // any years are those of a life
	}
	ok = ok && !isYearsOfSubject(text, said)
	if ok {
		s.add(said, text)
	} else {
		s.mention(text)
	}
	return ok
}

// add takes in a reading. Of an open end only one thing is sure: it lies beyond the date that is given.
func (s *survey) add(r datetext.Reading, text string) {
	boundAt := func(d datetext.Date) bound {
		written := strings.Contains(text, fmt.Sprintf("%02d", d.Year%100))
		return bound{d.Year, r.Certainty == datetext.Approximate || !written}
	}
	switch {
	case r.Undated():
	case r.Begin.IsZero():
		s.unsure = append(s.unsure, mention{r.End.Year - 1, text})
	case r.End.IsZero():
		s.widen(boundAt(r.Begin), boundAt(r.Begin))
		s.unsure = append(s.unsure, mention{r.Begin.Year + 1, text})
	default:
		s.widen(boundAt(r.Begin), boundAt(r.End))
	}
}

func (s *survey) widen(first, last bound) {
	s.starts = append(s.starts, first.year)
	if s.first.year == 0 || first.year < s.first.year {
		s.first = first
	}
	if last.year > s.last.year {
		s.last = last
	}
}

// mention notes the years in a text as unsure, and reports whether it has any.
func (s *survey) mention(text string) bool {
	years := datetext.Years(text)
	for _, year := range years {
		s.unsure = append(s.unsure, mention{year, text})
	}
	return len(years) > 0
}

func (s *survey) noteUnread(text string) {
	if s.unread == "" {
		s.unread = "The date " + finding.Quote(text) + " cannot be placed in time."
	}
}

// years returns the first and the last year as a date's text, or "" if there are none.
func (s *survey) years() string {
	switch s.first.year {
	case 0:
		return ""
	case s.last.year:
		return strconv.Itoa(s.first.year)
	}
	return fmt.Sprintf("%d-%d", s.first.year, s.last.year)
}

// doubt says why the years may not be those of the whole collection, or returns "" if nothing speaks against them.
func (s *survey) doubt() string {
	if s.unread != "" {
		return s.unread
	}
	for _, m := range s.unsure {
		if m.year < s.first.year || m.year > s.last.year {
			return fmt.Sprintf("The material may reach to %d, going by %s.", m.year, finding.Quote(m.text))
		}
	}
	switch {
	case s.first.year == 0:
		return "Neither its title nor its components have a date."
	case s.beginsTooEarly():
		return fmt.Sprintf("Only one date is as early as %d, and it may be a slip.", s.first.year)
	case s.dated*2 < s.lowest:
		return fmt.Sprintf("Only %d of %d components have a date.", s.dated, s.lowest)
	}
	return ""
}

// beginsTooEarly reports whether one of many dates lies centuries before all the others.
func (s *survey) beginsTooEarly() bool {
	const many, gap = 5, 200
	starts := slices.Sorted(slices.Values(s.starts))
	return len(starts) >= many && starts[1]-starts[0] > gap
}

package datetext

import (
	"slices"
	"strings"
)

// A statement is a row of points, with what is said of them all.
type statement struct {
	points    []point
	certainty Certainty
	bulk      bool
}

// A point is one date of a statement, as far as it is written. In "3-5 May 1950" the first point has only a day.
type point struct {
	Date
	order  string // the kinds of its parts as they are written, such as "MDY". It is empty for "undated" and "present"
	joined kind   // what stands before it: to, and, comma, or nothing
	until  int    // the last year of a decade or century
	part   token  // of that decade or century
	circa  bool
	open   bool // "present"
	bound  kind // since, before or after
}

func (p point) has(k kind) bool { return strings.IndexByte(p.order, byte(k)) >= 0 }

// orders are the ways in which the parts of one date may follow each other.
var orders = []string{"Y", "M", "D", "YM", "MY", "MD", "DM", "DY", "YD", "YMD", "MDY", "DMY", "YDM"}

// absorb adds the parts of the next point to p, if together they can be one date.
func (p *point) absorb(next point) bool {
	if p.order == "" || next.order == "" || !slices.Contains(orders, p.order+next.order) {
		return false
	}
	p.order += next.order
	p.Date = Date{p.Year + next.Year, p.Month + next.Month, p.Day + next.Day}
	p.until += next.until
	p.circa = p.circa || next.circa
	p.bound = max(p.bound, next.bound)
	return true
}

// parse makes the points of a statement, each with its year, and reports whether every token has its place.
func parse(tokens []token) (statement, bool) {
	s, ok := split(tokens)
	if !ok || len(s.points) == 0 {
		return s, false
	}
	s.points = joinAcrossCommas(s.points)
	s.points = shareYearRange(s.points)
	return s, fillMonths(s.points) && fillYears(s.points)
}

// split makes a point of each run of parts that has no mark inside it.
func split(tokens []token) (s statement, ok bool) {
	next := point{joined: and} // gathers what stands before a point
	for i, t := range tokens {
		switch t.kind {
		case dot:
		case hyphen, to, slash:
			switch {
			case i > 0 && tokens[i-1].kind == part && i+1 < len(tokens) && tokens[i+1].kind == part: // "mid-late"
			case i > 0 && t.kind == hyphen && strings.ContainsRune("p<>", rune(tokens[i-1].kind)): // "mid-", "pre-"
			default:
				next.joined = to
			}
		case and, inclusive:
			next.joined = stronger(next.joined, and)
		case comma:
			next.joined = stronger(next.joined, comma)
		case bulk:
			next.joined = stronger(next.joined, and)
			s.bulk = isAllBulk(tokens, i)
		case circa:
			next.circa, s.certainty = true, Approximate
		case doubt:
			if len(s.points) > 0 && standsForYear(tokens, i, s.points[len(s.points)-1]) {
				return s, false
			}
			if s.certainty == "" && !standsForDate(tokens, i) {
				s.certainty = Questionable
			}
		case part:
			if next.part.kind == part {
				t.value = min(t.value, next.part.value)
			}
			next.part = t
		case since, before, after:
			next.bound = t.kind
		case year, month, season, day, number, undated, ongoing:
			if !s.add(next, s.asShortEnd(tokens[i:], next.joined)) {
				return s, false
			}
			next = point{}
		default:
			return s, false
		}
	}
	return s, s.finish(next)
}

func stronger(a, b kind) kind {
	if a == to || a == and {
		return a
	}
	return b
}

// isAllBulk reports whether the word "bulk" at a place speaks of every date: it comes first, or after the only range.
func isAllBulk(tokens []token, at int) bool {
	isYear := func(t token) bool { return t.kind == year }
	first := slices.IndexFunc(tokens, isYear)
	switch {
	case slices.ContainsFunc(tokens, func(t token) bool { return t.kind == inclusive }):
		return false
	case first > at:
		return true
	}
	years := 0
	for _, t := range tokens[:at] {
		if isYear(t) {
			years++
		}
	}
	return years <= 2 && !slices.ContainsFunc(tokens[at:], isYear)
}

// standsForDate reports whether a question mark is the unknown end of a range: "1950-?".
func standsForDate(tokens []token, at int) bool {
	return at > 0 && (tokens[at-1].kind == hyphen || tokens[at-1].kind == to) && at == len(tokens)-1
}

// standsForYear reports whether a question mark is in the place of a date's year: "May 17, ?" or "May 17, [?]". That
// date must not get the year of another.
func standsForYear(tokens []token, at int, date point) bool {
	isComma := func(i int) bool { return i >= 0 && i < len(tokens) && tokens[i].kind == comma }
	return date.has(month) && !date.has(year) && isComma(at-1) && (!isComma(at+1) || isComma(at-2))
}

// asShortEnd returns the first token, as a year if it is the end of one: "1952-53", "1941, 43".
func (s *statement) asShortEnd(tokens []token, joined kind) token {
	t := tokens[0]
	if t.kind != number || len(s.points) == 0 || startsWith(tokens, "nM") || startsWith(tokens, "n.M") {
		return t
	}
	last := s.points[len(s.points)-1]
	if !strings.HasSuffix(last.order, "Y") || joined == 0 || joined != to && t.value <= 31 {
		return t
	}
	if later := laterYear(last.Year, t); later != 0 {
		return token{kind: year, value: later}
	}
	return token{kind: unreadable}
}

// add makes a point of one part, or adds the part to the last point.
func (s *statement) add(p point, t token) bool {
	switch t.kind {
	case year:
		p.order, p.Year, p.until = "Y", t.value, t.until
	case month, season:
		p.order, p.Month = "M", t.value
	case day, number:
		p.order, p.Day = "D", t.value
	case ongoing:
		p.open, p.joined = true, to
	case unreadable:
		return false
	}
	if len(s.points) == 0 && p.joined == to { // "-1950"
		s.points = append(s.points, point{joined: and})
	}
	if p.joined == 0 {
		last := &s.points[len(s.points)-1]
		if last.absorb(p) {
			return true
		}
		// Two dates with nothing between them have to be whole, or a part could belong to either.
		yearFirst := len(last.order) > 1 && last.order[0] == 'Y'
		if last.order != "" && p.order != "" && (yearFirst && p.order != "Y" || !last.has(year)) {
			return false
		}
	}
	s.points = append(s.points, p)
	return true
}

// finish places what stands after the last point.
func (s *statement) finish(rest point) bool {
	if len(s.points) == 0 || rest.part.kind == part {
		return false
	}
	last := &s.points[len(s.points)-1]
	last.circa = last.circa || rest.circa // "1941 ca."
	if rest.bound != 0 {                  // "1937 or before"
		last.bound = rest.bound
	}
	if rest.joined == to { // "1950-"
		s.points = append(s.points, point{joined: to})
	}
	return true
}

// joinAcrossCommas makes one point of "March 3, 1950" and of "1950 (3 mars)".
func joinAcrossCommas(points []point) []point {
	if len(points) == 1 {
		return points
	}
	yearsLead := hasYearsFirst(points)
	join := func(fits func(left, right point) bool) {
		kept := points[:1]
		for _, p := range points[1:] {
			beginsDate := yearsLead && p.order == "Y" && !endsInNextYear(kept)
			if last := &kept[len(kept)-1]; p.joined != comma || beginsDate || !fits(*last, p) || !last.absorb(p) {
				kept = append(kept, p)
			}
		}
		points = kept
	}
	yearAfter := func(_, right point) bool { return right.order == "Y" }
	yearBefore := func(left, _ point) bool { return left.order == "Y" }

	join(func(left, right point) bool { return left.order == "M" || right.order == "D" && left.order == "YM" })
	join(func(left, right point) bool { return left.order == "D" && right.order == "MY" && len(points) == 2 })
	if last := points[len(points)-1]; last.order != "" && !last.has(year) {
		join(yearBefore)
	}
	join(yearAfter)
	if len(points) == 3 && points[2].order == "Y" { // "1956, June 24-1957"
		join(yearBefore)
	}
	// A year after a hyphen serves the dates before it if they have none: "May-1950", "April 20-22-1915".
	first := slices.IndexFunc(points, func(p point) bool { return p.has(year) })
	if first > 0 && first == len(points)-1 && points[first].order == "Y" && points[first-1].absorb(points[first]) {
		return points[:first]
	}
	return points
}

// hasYearsFirst reports whether a statement writes a year before its months, so that a year after a comma begins the
// next date: "1962 Feb-Jul, 1963" and "1970 (Jan, Sept), 1971 (Jan)".
func hasYearsFirst(points []point) bool {
	first, last := points[0], points[len(points)-1]
	return strings.HasPrefix(first.order, "YM") || first.order == "Y" && last.has(month) && !last.has(year)
}

// endsInNextYear reports whether the points end in an earlier month than the one before: "November-February".
func endsInNextYear(points []point) bool {
	last := len(points) - 1
	return last > 0 && points[last].Month < points[last-1].Month
}

// shareYearRange reads "December-January, 1985-1986", where each end has its year in the second range.
func shareYearRange(points []point) []point {
	if len(points) != 3 || points[1].joined != to || points[2].joined != to {
		return points
	}
	from, middle, end := points[0], points[1], points[2]
	if from.has(year) || !from.has(month) || len(middle.order) < 2 || !middle.has(year) || end.order != "Y" {
		return points
	}
	from.Year, middle.Year = middle.Year, end.Year
	return []point{from, middle}
}

// fillMonths gives each day without a month that of the day before it, as in "May 3-5", or after it, as in "3-5 May".
func fillMonths(points []point) bool {
	for i := range points {
		p := &points[i]
		if !p.has(day) || p.has(month) {
			continue
		}
		var left point
		if i > 0 {
			left = points[i-1]
		}
		right := points[i]
		for j := i + 1; j < len(points) && right.has(day) && !right.has(month); j++ {
			right = points[j]
		}
		switch {
		case strings.HasSuffix(left.order, "D"):
			p.Month = left.Month
		case strings.HasPrefix(right.order, "DM"):
			p.Month = right.Month
		}
		if p.Month == 0 {
			return false
		}
	}
	return true
}

// fillYears gives each point without a year that of its neighbour: the one before if that begins with its year, as in
// "1950 May 3-June 5", and else the one after.
func fillYears(points []point) bool {
	var left point
	for i := range points {
		p := &points[i]
		if p.order == "" {
			left = point{}
			continue
		}
		if p.Year != 0 {
			left = *p
			continue
		}
		source := left
		if len(left.order) < 2 || left.order[0] != 'Y' {
			if j := slices.IndexFunc(points[i:], func(q point) bool { return q.Year != 0 || q.order == "" }); j >= 0 {
				source = points[i+j]
			}
		}
		if source.Year == 0 || source.order == "Y" {
			return false
		}
		if source == left && left.order[0] != 'Y' && p.Month < left.Month { // "18 September 1778 and 27 February"
			return false
		}
		p.Year, p.until = source.Year, source.until
	}
	return true
}

package datetext

import "github.com/aspace-preflight/preflight/model"

// cover returns the time from a statement's earliest date to its latest, and whether every date and range is sound.
func (r Reader) cover(s statement) (Reading, bool) {
	reading := Reading{Certainty: s.certainty, Bulk: s.bulk}
	var noBegin, noEnd bool
	for points := s.points; len(points) > 0; {
		length := 1
		for length < len(points) && points[length].joined == to {
			length++
		}
		run := points[:length]
		points = points[length:]
		begin, end, ok := r.coverRange(run)
		if !ok {
			return Reading{}, false
		}
		if begin.IsZero() && end.IsZero() {
			noEnd = noEnd || run[length-1].open // "1983-2023, ongoing"
			continue
		}
		for _, p := range run {
			reading.Limit = reading.Limit || p.bound == before || p.bound == after
			if p.part.kind == part && p.until != 0 {
				reading.Certainty = Approximate
			}
		}
		noBegin = noBegin || begin.IsZero() || run[0].bound == before
		noEnd = noEnd || end.IsZero() || run[length-1].bound == after || length == 1 && run[0].bound == since
		if reading.Begin.IsZero() || begin.first() < reading.Begin.first() {
			reading.Begin = begin
		}
		if reading.End.IsZero() || end.last() > reading.End.last() {
			reading.End = end
		}
	}
	if noBegin {
		reading.Begin = Date{}
	}
	if noEnd {
		reading.End = Date{}
	}
	if reading.Undated() { // which is no reading of "-1950, 1960-" or of "present"
		return Reading{}, !noBegin && !noEnd
	}
	return reading, isSound(reading.Begin, reading.End)
}

// coverRange returns the ends of a range, or of one point. An end that is not known is zero.
func (r Reader) coverRange(run []point) (begin, end Date, ok bool) {
	if hasTwoYears(run) {
		return begin, end, false
	}
	dated := 0
	for _, p := range run {
		if p.order == "" {
			continue
		}
		from, until := p.span()
		inFuture := r.ThisYear > 0 && from.Year > r.ThisYear
		if p.has(day) && (p.Day == 0 || p.Month == 0) || !isSound(from, Date{}) || inFuture {
			return begin, end, false
		}
		if dated++; dated == 1 {
			begin = from
		} else if until.last() < begin.first() || dated > 2 && until.last() < end.first() {
			return begin, end, false
		}
		end = until
	}
	if dated == 0 {
		return begin, end, true
	}
	first, last := run[0], run[len(run)-1]
	if first.circa && begin.Month == 0 {
		begin.Year -= r.CircaYears
	}
	if (first.circa || last.circa) && end.Month == 0 { // "circa 1920-1930" is vague at both ends
		end.Year += r.CircaYears
	}
	if r.ThisYear > 0 && end.Year > r.ThisYear {
		end = Date{Year: r.ThisYear}
	}
	if first.order == "" {
		begin = Date{}
	}
	if last.order == "" && (dated == 1 || last.open) {
		end = Date{}
	}
	return begin, end, true
}

// hasTwoYears reports whether a range may be one day with its year in the old style and in the new: "2 Feb. 1721/22".
// Until 1752 the English year began on 25 March.
func hasTwoYears(run []point) bool {
	first, last := run[0], run[len(run)-1]
	return first.Year < 1752 && first.Month >= 1 && first.Month <= 3 && last.order == "Y" && last.Year == first.Year+1
}

// span returns the first and the last date of a point. Those of a decade or century are years.
func (p point) span() (from, until Date) {
	if p.until == 0 {
		return p.Date, p.Date
	}
	first, last := p.Year, p.until
	if length := last - first + 1; p.part.kind == part {
		first, last = p.Year+length*p.part.value/100, p.Year+length*p.part.until/100-1
	}
	return Date{Year: first}, Date{Year: last}
}

// isSound reports whether ArchivesSpace takes two dates, of which either may be zero, as a beginning and an end.
func isSound(begin, end Date) bool {
	if begin.Month == 0 && end.Month == 0 {
		return end.IsZero() || begin.Year <= end.Year
	}
	badBegin, badEnd, reversed := model.DateFaults(begin.String(), end.String())
	return !badBegin && !badEnd && !reversed
}

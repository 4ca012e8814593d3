package datetext

import (
	"cmp"
	"strings"
)

// Habits are how one file writes the dates that have two readings: whether "3/7/1990" has the day or the month first,
// and whether "1908-11" is a month or four years. They are learnt from its dates that have only one.
type Habits struct {
	order     map[style]evidence // yes for the day first
	shortEnds evidence           // yes for "1952-53", no for "1952-03"
	told      answer             // of the order, by a person
}

// A style is how a date in figures looks. A file put together from two sources may have an order for each.
type style struct {
	mark     kind
	unpadded bool // it has a day or month of one figure
}

// evidence counts the dates that speak for something, and against.
type evidence struct{ yes, no int }

// An answer is what all the evidence agrees on.
type answer int

const (
	unsettled answer = iota
	yes
	no
)

func (e evidence) with(a answer) evidence {
	switch a {
	case yes:
		e.yes++
	case no:
		e.no++
	}
	return e
}

func (e evidence) answer() answer {
	switch {
	case e.yes > 0 && e.no == 0:
		return yes
	case e.no > 0 && e.yes == 0:
		return no
	}
	return unsettled
}

// Learn takes note of a statement of the file. normal is its date in standard form where a person gave one, or "".
func (h *Habits) Learn(text, normal string) {
	if !hasFigures(text) {
		return
	}
	tokens, _ := scan(text)
	h.learnFrom(tokens)
	if normal == "" {
		return
	}
	eachForm(tokens, func(f form, at int) {
		run := tokens[at:]
		if f.roles != "a b Y" || dayFirst(run) != unsettled || run[0].value == run[2].value {
			return
		}
		switch a, b, y := run[0].value, run[2].value, run[4].value; {
		case strings.Contains(normal, Date{y, b, a}.String()):
			h.noteOrder(run, yes)
		case strings.Contains(normal, Date{y, a, b}.String()):
			h.noteOrder(run, no)
		}
	})
}

// WithOrder returns habits in which the day, or else the month, comes first wherever a date itself leaves that open.
func (h Habits) WithOrder(dayFirst bool) *Habits {
	h.told = no
	if dayFirst {
		h.told = yes
	}
	return &h
}

// hasFigures reports whether a text has a number of one or two figures with a mark before or after it. Most dates have
// none, and there is nothing to learn from them.
func hasFigures(text string) bool {
	for text != "" {
		var gap, digits string
		gap, text = cutRun(text, func(r rune) bool { return !isDigit(r) })
		digits, text = cutRun(text, isDigit)
		besideMark := strings.TrimRight(gap, "-/.") != gap || strings.TrimLeft(text, "-/.") != text
		if len(digits) > 0 && len(digits) <= 2 && besideMark {
			return true
		}
	}
	return false
}

func (h *Habits) learnFrom(tokens []token) {
	eachForm(tokens, func(f form, at int) {
		switch run := tokens[at:]; {
		case f.roles[0] == 'a':
			h.noteOrder(run, dayFirst(run))
			if len(f.roles) > len("a b Y") {
				h.noteOrder(run, dayFirst(run[strings.LastIndexByte(f.roles, 'a'):]))
			}
		case f.roles == "Y t":
			h.shortEnds = h.shortEnds.with(isShortEnd(run))
		case f.pattern == "Y-n-n":
			h.shortEnds = h.shortEnds.with(no)
		}
	})
	for at := range tokens { // a year of two figures is not read, but the order shows
		if startsWith(tokens[at:], "n/n/n") && tokens[at+4].digits == 2 && tokens[at].value <= 31 {
			h.noteOrder(tokens[at:], dayFirst(tokens[at:]))
		}
	}
}

func styleOf(run []token) style { return style{run[1].kind, run[0].digits == 1 || run[2].digits == 1} }

func (h *Habits) noteOrder(run []token, a answer) {
	if a == unsettled {
		return
	}
	if h.order == nil {
		h.order = map[style]evidence{}
	}
	h.order[styleOf(run)] = h.order[styleOf(run)].with(a)
}

// dayFirst says what the first two numbers of a date show by themselves.
func dayFirst(run []token) answer {
	switch a, b := run[0].value, run[2].value; {
	case a > 12 && b <= 12:
		return yes
	case b > 12 && a <= 12:
		return no
	}
	return unsettled
}

// dayFirst says what the dates with the same mark agree on. If they differ, those of the very same style may agree.
func (h *Habits) dayFirst(s style) answer {
	if h == nil {
		return unsettled
	}
	same, other := h.order[s], h.order[style{s.mark, !s.unpadded}]
	return cmp.Or(h.told, same.answer(), evidence{same.yes + other.yes, same.no + other.no}.answer())
}

// laterYear returns the year that one or two figures stand for after a year, or 0: 1953 for "1952-53".
func laterYear(from int, end token) int {
	const longestAcrossCenturies = 30
	unit := 100
	if end.digits == 1 {
		unit = 10
	}
	switch meant := from/unit*unit + end.value; {
	case end.ordinal:
	case meant > from:
		return meant
	case unit == 100 && meant+unit-from <= longestAcrossCenturies:
		return meant + unit
	}
	return 0
}

// isShortEnd says whether "1952-53" shows by itself that it is a range of years, and not a month.
func isShortEnd(run []token) answer {
	const longest = 10 // of a range into the next century that could be taken for a month
	from, end := run[0].value, run[2]
	switch later := laterYear(from, end); {
	case end.value > 12, end.value == 0 && later != 0, run[1].kind == slash && later == from+1:
		return yes
	case later == 0, later/100 > from/100 && later-from > longest:
		return no
	}
	return unsettled
}

// settle returns the roles of a form's tokens, with those that are open decided. It reports false where it leaves out a
// day and a month for want of their order.
func (f form) settle(run []token, own, file *Habits) (roles string, settled bool) {
	if f.roles == "Y t" {
		shortEnd := cmp.Or(isShortEnd(run), own.shortEnds.answer())
		if file != nil {
			shortEnd = cmp.Or(shortEnd, file.shortEnds.answer())
		}
		return [...]string{unsettled: "Y !", yes: "Y~n", no: "Y M"}[shortEnd], true
	}
	if f.roles[0] != 'a' {
		return f.roles, true
	}
	order := cmp.Or(dayFirst(run), own.dayFirst(styleOf(run)), file.dayFirst(styleOf(run)))
	switch a, b := run[0].value, run[2].value; {
	case a > 12 && b > 12:
		return strings.Repeat(string(unreadable), len(run)), true
	case order == yes, f.roles == "a b Y" && (a == b || a == 0):
		return dayThenMonth.Replace(f.roles), true
	case order == no:
		return monthThenDay.Replace(f.roles), true
	}
	return strings.Repeat(" ", len(run)-1) + "Y", false
}

var (
	dayThenMonth = strings.NewReplacer("a", "D", "b", "M")
	monthThenDay = strings.NewReplacer("a", "M", "b", "D")
)

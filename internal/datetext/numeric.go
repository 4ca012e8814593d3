package datetext

// This file reads the dates that are written in figures alone, or with hyphens for spaces.

// startsWith reports whether the kinds of the first tokens are those of a pattern.
func startsWith(tokens []token, pattern string) bool {
	if len(tokens) < len(pattern) {
		return false
	}
	for i := range len(pattern) {
		if tokens[i].kind != kind(pattern[i]) {
			return false
		}
	}
	return true
}

// A form is a way to write a date in figures.
type form struct {
	pattern string
	// roles has a character for each of the pattern: the kind that the token stands for, or a space for a mark between
	// parts. "a" and "b" are a day and a month in either order, and "t" is a month or the end of a later year.
	roles string
}

// forms are tried in this order.
var forms = []form{
	{"Y-n-n", "Y M D"}, {"Y/n/n", "Y M D"}, {"Y.n.n", "Y M D"},
	{"Y-M-n", "Y M D"}, {"Y/M/n", "Y M D"}, {"Y-M.-n", "Y M  D"},
	{"n/n/Y", "a b Y"}, {"n-n-Y", "a b Y"}, {"n.n.Y", "a b Y"},
	{"n-M-Y", "D M Y"}, {"n/M/Y", "D M Y"}, {"n-M.-Y", "D M  Y"}, {"M-n-Y", "M D Y"}, {"M/n/Y", "M D Y"},
	{"n.r.Y", "D M Y"}, {"n-r-Y", "D M Y"}, {"n/r/Y", "D M Y"}, {"nrY", "DMY"},
	{"n/n-n/n/Y", "a b~a b Y"}, {"n.n.-n.n.Y", "a b ~a b Y"}, {"n.n.~n.n.Y", "a b ~a b Y"},
	{"n/n-n/Y", "M D~D Y"}, {"n.-n.n.Y", "D ~D M Y"}, {"n.~n.n.Y", "D ~D M Y"},
	{"YrY", "Y~Y"}, // "1200 x 1250" is some time between those years
	{"Y-n", "Y t"}, {"Y/n", "Y t"}, {"Y.n", "Y M"}, {"Y-M", "Y M"},
	{"n/Y", "M Y"}, {"n.Y", "M Y"}, {"n-Y", "M Y"},
}

// formAt returns the form of the date in figures that begins at a token, if there is one.
func formAt(tokens []token, at int) (form, bool) {
	if k := tokens[at].kind; k != year && k != number && k != month {
		return form{}, false
	}
	for _, f := range forms {
		end := at + len(f.pattern)
		if startsWith(tokens[at:], f.pattern) && f.fits(tokens[:at], tokens[at:end], tokens[end:]) {
			return f, true
		}
	}
	return form{}, false
}

// fits reports whether tokens with the form's pattern are such a date, and not pieces of the dates around them.
func (f form) fits(left, run, right []token) bool {
	for i, t := range run {
		besideRange := f.roles[i] == byte(to) || i > 0 && f.roles[i-1] == byte(to)
		maySpace := i == 0 || run[i-1].kind == dot && len(run) > 3 || besideRange || f.pattern == "nrY"
		if t.spaced && !maySpace || t.until != 0 || t.ordinal || f.roles[i] == byte(month) && t.value > 12 {
			return false
		}
	}
	if run[0].kind == number && endsInMonth(left) { // "May 3-1951", "April 20-22-1915"
		return false
	}
	switch f.pattern {
	case "Y-n", "Y/n":
		// The number belongs to the next date in "1950-15 June 1951" and "1950-15/6/1951".
		for _, next := range []string{"M", ".M", "/n/Y", ".n.Y"} {
			if startsWith(right, next) {
				return false
			}
		}
		return run[2].digits == 2
	case "n-Y": // the figure is the end of a year in "1654/5-1823"
		return len(left) < 2 || !startsWith(left[len(left)-2:], "Y/")
	case "YrY":
		return run[1].value == 10
	case "Y-M": // "1950-May 1951"
		return len(left) == 0 && len(right) == 0
	case "Y-M-n", "M-n-Y":
		return len(left) == 0 || left[len(left)-1].kind != month && left[len(left)-1].kind != number
	case "Y-n-n": // "1950-52-54" is three years
		return run[2].value <= 12
	}
	return true
}

// endsInMonth reports whether a number after these tokens would be a day of the month named before it.
func endsInMonth(tokens []token) bool {
	for i := len(tokens) - 1; i >= 0; i-- {
		switch tokens[i].kind {
		case month:
			return true
		case dot, number, hyphen:
		default:
			return false
		}
	}
	return false
}

// eachForm calls visit for each date in figures, with its tokens.
func eachForm(tokens []token, visit func(f form, at int)) {
	for at := 0; at < len(tokens); at++ {
		if f, ok := formAt(tokens, at); ok {
			visit(f, at)
			at += len(f.pattern) - 1
		}
	}
}

// isInRange reports whether "1993-03" is one end of a range, and so a month, unless it may be a school year.
func isInRange(tokens []token, at int) bool {
	isMark := func(i int) bool {
		return i >= 0 && i < len(tokens) && (tokens[i].kind == to || tokens[i].kind == hyphen)
	}
	return (isMark(at-1) || isMark(at+3)) && laterYear(tokens[at].value, tokens[at+2]) != tokens[at].value+1
}

// readFigures gives each number of a date in figures its kind, and takes out the marks between them. It also reports
// whether it left out a day and month whose order nothing settles.
func readFigures(tokens []token, file *Habits) (_ []token, yearOnly bool) {
	var own Habits // the statement's other dates go before the file's
	own.learnFrom(tokens)
	read := make([]token, 0, len(tokens))
	copied := 0
	eachForm(tokens, func(f form, at int) {
		run := tokens[at : at+len(f.pattern)]
		read = append(read, tokens[copied:at]...)
		copied = at + len(run)
		roles, settled := f.settle(run, &own, file)
		if roles == "Y !" && isInRange(tokens, at) {
			roles = "Y M"
		}
		yearOnly = yearOnly || !settled
		for i, t := range run {
			// "1950-00-00" has only a year.
			if t.kind = kind(roles[i]); t.kind != ' ' && (t.value > 0 || t.kind != day && t.kind != month) {
				read = append(read, t)
			}
		}
	})
	return append(read, tokens[copied:]...), yearOnly
}

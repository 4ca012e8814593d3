package sheets

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// dateHabits is what the dates of a sheet say about one that has two readings.
type dateHabits struct {
	datetext.Habits
	first, last int // year, or zero
}

func (s *sheet) habits() *dateHabits {
	if s.memory.dates != nil {
		return s.memory.dates
	}
	h := &dateHabits{}
	for c := range s.cellsOf(func(c column) bool {
		return c.isDay() || c.isRestrictionDay() || c.is(dateGroup, "expression")
	}) {
		h.Learn(c.text(), "")
		for _, year := range datetext.Years(c.text()) {
			if year <= s.site.Today.Year() && !c.column().isRestrictionDay() && (!c.stored().IsDate() || year > 1905) {
				h.first, h.last = min(cmp.Or(h.first, year), year), max(h.last, year)
			}
		}
	}
	s.memory.dates = h
	return h
}

// isNear reports whether a year lies among those of the sheet, or close to them.
func (h *dateHabits) isNear(year int) bool {
	const margin = 10
	return h.first > 0 && year >= h.first-margin && year <= h.last+margin
}

var (
	standardDay = regexp.MustCompile(`^-?\d{4}(?:-\d\d){0,2}$`)
	looseDay    = regexp.MustCompile(`^(\d{4})-(\d\d?)(?:-(\d\d?)(?:[T ]\d\d?:\d\d.*)?)?$`)
	shortYear   = regexp.MustCompile(`^((?:\d\d?-)?` + monthNames + `-|\d\d?[/.]\d\d?[/.])(\d\d)$`)
)

// padded returns a year, month and day in standard form, with no time. It returns "" for any other text.
func padded(text string) string {
	parts := looseDay.FindStringSubmatch(text)
	if parts == nil {
		return ""
	}
	return strings.TrimSuffix(fmt.Sprintf("%s-%02s-%02s", parts[1], parts[2], parts[3]), "-00")
}

// restored undoes what Excel does to a date: it drops the century, or shows the count of days. The sheet's other
// years must leave only one reading. It returns "" if the text is nothing of the kind.
func (s *sheet) restored(text string) string {
	if parts := shortYear.FindStringSubmatch(text); parts != nil {
		year, _ := strconv.Atoi(parts[2])
		years := slices.DeleteFunc([]int{1700 + year, 1800 + year, 1900 + year, 2000 + year}, func(year int) bool {
			return !s.habits().isNear(year) || year > s.site.Today.Year()
		})
		if len(years) == 1 {
			return strings.ReplaceAll(parts[1], "-", " ") + strconv.Itoa(years[0])
		}
	}
	if days, _ := strconv.Atoi(text); prose.AllDigits(text) && len(text) <= 5 && days > s.site.Today.Year() {
		day := table.Cell{Type: table.Day, Number: float64(days)}
		isOnlyReading := len(text) == 5 && s.habits().first == 0 && day.Time().Before(s.site.Today)
		if s.habits().isNear(day.Time().Year()) || isOnlyReading {
			return day.Value()
		}
	}
	return ""
}

// readDate reads a cell's text, and says how sure the reading is.
func (s *sheet) readDate(text string) (datetext.Reading, finding.Certainty, bool) {
	restored := s.restored(text)
	reader := datetext.Reader{Habits: &s.habits().Habits, ThisYear: s.site.Today.Year(), CircaYears: s.circaYears}
	reading, ok := reader.Read(cmp.Or(restored, strings.TrimSuffix(text, ".0")))
	alone, _ := datetext.Read(strings.TrimSuffix(text, ".0"))
	certainty := finding.Inferred
	if restored == "" && reading == alone && reading.Certainty == "" && !reading.YearOnly {
		certainty = finding.Certain
	}
	return reading, certainty, ok && !reading.Limit
}

// dateEdits puts the reading of a begin or an end into the date's cells. words is what was read: it becomes the
// expression, if there is none, wherever begin and end cannot say all of it.
func (c cell) dateEdits(r datetext.Reading, words string) []edit {
	begin, end, expression := c.beside("begin"), c.beside("end"), c.beside("expression")
	var edits []edit
	switch single := r.Begin == r.End; {
	case c == begin && (single || end.text() != ""):
		edits = []edit{begin.set(r.Begin.String())}
	case c == end && (single || begin.text() != ""):
		edits = []edit{end.set(r.End.String())}
	default:
		edits = []edit{begin.set(r.Begin.String()), end.set(r.End.String())}
		if dateType := c.beside("date_type"); strings.EqualFold(dateType.text(), "single") && !r.Undated() {
			edits = append(edits, dateType.set("inclusive"))
		}
	}
	if certainty := c.beside("date_certainty"); r.Certainty != "" && certainty.text() == "" {
		edits = append(edits, certainty.set(string(r.Certainty)))
	}
	if dateType := c.beside("date_type"); r.Bulk && dateType.text() == "" {
		edits = append(edits, dateType.set("bulk"))
	}
	if expression.text() == "" && (r.Certainty != "" || r.YearOnly || r.Begin != r.End || r.Undated()) {
		both := []string{begin.text(), end.text()}
		both[slices.Index([]cell{begin, end}, c)] = words
		both = slices.Compact(slices.DeleteFunc(both, func(text string) bool { return text == "" }))
		edits = append(edits, expression.set(strings.Join(both, " - ")))
	}
	return edits
}

// askForDate asks for the whole date in plain words.
func askForDate(f *fault) *fault {
	c := f.at
	text := fmt.Sprintf(`What is the date of %s? Write it as "1950-03-04", "March 1950" or "1950-1959".`,
		rowName(c.row))
	return f.ask(text, func(answer string) ([]edit, error) {
		r, ok := datetext.Read(answer)
		if (!ok || r.YearOnly || r.Limit) && !isNone(answer) {
			return nil, errors.New("it cannot be read as one date or range. Write the year first, as in 1950-03-04")
		}
		begin, end, expression := c.beside("begin"), c.beside("end"), c.beside("expression")
		edits := []edit{begin.set(r.Begin.String()), end.set(r.End.String())}
		if r.Begin == r.End {
			edits[1].text = ""
		} else if dateType := c.beside("date_type"); strings.EqualFold(dateType.text(), "single") {
			edits = append(edits, dateType.set("inclusive"))
		}
		if r.Certainty != "" {
			edits = append(edits, c.beside("date_certainty").set(string(r.Certainty)))
		}
		if !isNone(answer) && (expression.text() == c.text() || expression.text() == "" && (r.Certainty != "" ||
			r.Undated())) {
			edits = append(edits, expression.set(answer))
		}
		return edits, nil
	})
}

// readInto gives the fault of a begin or an end the repair of its reading, if it has one.
func readInto(f *fault) bool {
	c := f.at
	r, certainty, ok := c.sheet.readDate(c.text())
	if !ok {
		return false
	}
	edits := c.dateEdits(r, c.text())
	message := "Wrote the date in standard form."
	switch expression := c.beside("expression"); {
	case r.Undated():
		message = "Kept the words as the date's expression."
	case r.YearOnly:
		message = "Gave only the year, since the sheet does not tell day from month. The expression has the whole date."
	case expression.text() == c.text() && c.sheet.restored(c.text()) != "":
		edits = append(edits, expression.set(c.sheet.restored(c.text())))
	}
	f.mend(certainty, message, edits...)
	switch isAlone := c.beside("begin").text()+c.beside("end").text() == c.text(); {
	case isAlone && r.Certainty != "" && !r.YearOnly:
		f.suggest(c.text())
	case isAlone && !r.YearOnly:
		f.suggest(strings.Join(slices.Compact([]string{r.Begin.String(), r.End.String()}), " to "))
	}
	if !r.Undated() && r.Begin == r.End && !r.YearOnly {
		f.remedy = "Write " + finding.Quote(r.Begin.String()) + "."
	}
	return true
}

var date = &sheetRule{
	Rule: rule.Loss("sheet-date", "The importer refuses a begin or an end date",
		"It takes a year, a year and month, or a year, month and day, with hyphens between them, and no end before "+
			"the begin. For anything else it drops the whole date, its expression too.",
		`Write the date as 1950, 1950-03 or 1950-03-04, and put words such as "circa" into the expression.`),
	refused: badDate,
}

func badDate(r refusal) *fault {
	if !r.column().isDay() || !r.violates(model.InvalidDate, model.ReversedDate) {
		return nil
	}
	begin, expression := r.beside("begin"), r.beside("expression")
	if r.violates(model.ReversedDate) {
		f := askForDate(r.because("%s lies before %s", r.cell, begin))
		both, ok := datetext.Read(begin.text() + "-" + r.text())
		if ok && len(r.text()) == 2 && both.End.Year > both.Begin.Year { // 1950 to 59
			f.write(finding.Inferred, both.End.String()).suggest(both.Begin.String() + " to " + both.End.String())
		}
		return f
	}
	f := askForDate(r.because("%s is not in a form that the importer reads", r.cell))
	if readInto(f) {
		return f
	}
	words := r.text()
	if expression.text() != "" && !strings.Contains(expression.text(), words) {
		words = expression.text() + " (" + words + ")"
	} else if expression.text() != "" {
		words = expression.text()
	} else if other := r.beside(map[string]string{"begin": "end",
		"end": "begin"}[r.column().field.code]); other.text() != "" {
		words = begin.text() + " - " + r.beside("end").text()
	}
	return f.mend(finding.Inferred, "Kept the words as the date's expression, since they cannot be read as a date.",
		r.set(""), expression.set(words))
}

var dateMisread = &sheetRule{
	Rule: rule.Loss("sheet-date-misread", "A begin or an end date is accepted, but is not the date meant",
		`The importer stores whatever starts like a year: "50", "19500304", "3-4-12", Excel's count of days "18326", `+
			"and a date with a time after it. Searching and sorting by date then go wrong.",
		"Write the date as 1950, 1950-03 or 1950-03-04."),
	stage:  spellingStage,
	filled: misreadDate,
}

func misreadDate(c cell) *fault {
	column := c.column()
	if !column.isDay() && !column.isRestrictionDay() {
		return nil
	}
	if refused, _, _ := model.DateFaults(c.text(), ""); refused || c.isRefused() {
		return nil
	}
	year, _ := strconv.Atoi(c.text()[:min(len(c.text()), 4)])
	if standardDay.MatchString(c.text()) && (column.isRestrictionDay() || year <= c.sheet.site.Today.Year()+1) {
		return nil
	}
	if want := padded(c.text()); want != "" && want != c.text() {
		f := c.fault("%s is stored as it is typed, which is not the standard form.", c).write(finding.Certain, want)
		f.severity = finding.Warning
		return f
	}
	digits := len(c.text()) - len(strings.TrimLeft(c.text()[1:], "0123456789"))
	f := c.fault("%s is stored as it is typed, and counts as a date in the year %s.", c, c.text()[:digits])
	if column.isRestrictionDay() {
		return askForDay(f)
	}
	askForDate(f)
	if day, err := time.Parse("20060102", c.text()); err == nil {
		return f.write(finding.Certain, day.Format(time.DateOnly))
	}
	if digits > 3 && !standardDay.MatchString(c.text()) || c.sheet.restored(c.text()) != "" {
		readInto(f)
	}
	return f
}

// isRefused reports whether the importer has anything against this cell.
func (c cell) isRefused() bool {
	return slices.ContainsFunc(c.row.Faults, func(f spreadsheet.Fault) bool {
		return f.Code == c.code && f.Lost != spreadsheet.Nothing
	})
}

var singleDate = &sheetRule{
	Rule: rule.Warning("sheet-single-date", "A single date has an end",
		"The importer reports that the end will be ignored, and then stores it.",
		`Make the date's type "inclusive", or empty the end.`),
	refused: func(r refusal) *fault {
		if r.Cause != spreadsheet.SingleWithEnd {
			return nil
		}
		f := r.fault("%s gets a single date with %s. The importer's report says that the end is ignored, "+
			"but it is stored.",
			rowName(r.row), r.cell)
		f.importer = r.Message
		if r.text() == r.beside("begin").text() {
			return f.mend(finding.Certain, "Emptied an end that repeats the begin.", r.set(""))
		}
		choices := []string{"a range", "a single date"}
		edits := [][]edit{{r.beside("date_type").set("inclusive")}, {r.set("")}}
		f.askToChoose("Is the date of "+rowName(r.row)+" a range or a single date?", choices, func(i int) []edit {
			return edits[i]
		})
		return f.mend(finding.Inferred, "Made it an inclusive date.", edits[0]...).suggest(choices[0])
	},
}

var dateInWords = &sheetRule{
	Rule: rule.Advice("sheet-date-in-words", "Dates have an expression, but no begin or end",
		"ArchivesSpace searches and sorts by begin and end, and not by the expression.",
		"Fill in the begin and the end."),
	find: func(s *sheet) (faults []*fault) {
		for c := range s.cellsOf(func(c column) bool { return c.is(dateGroup, "expression") }) {
			begin := c.beside("begin")
			if begin.text() != "" || c.beside("end").text() != "" || c.stored().IsDate() {
				continue
			}
			if r, _, ok := s.readDate(c.text()); ok && !r.Undated() {
				f := c.fault("%s cannot be searched or sorted by.", c)
				f.counted = len(faults) > 0
				faults = append(faults, f.mend(finding.Inferred, "Filled in the dates that the expression gives.",
					begin.dateEdits(r, c.text())...))
			}
		}
		if len(faults) > 1 {
			faults[0].message = fmt.Sprintf("%d dates cannot be searched or sorted by, such as %s.",
				len(faults), faults[0].at)
		}
		return faults
	},
}

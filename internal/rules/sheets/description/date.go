package description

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
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

var (
	standardDay = regexp.MustCompile(`^-?\d{4}(?:-\d\d){0,2}$`)
	looseDay    = regexp.MustCompile(`^(\d{4})-(\d\d?)(?:-(\d\d?)(?:[T ]\d\d?:\d\d.*)?)?$`)
	shortYear   = regexp.MustCompile(`^((?:\d\d?-)?` + sheet.MonthNames + `-|\d\d?[/.]\d\d?[/.])(\d\d)$`)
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
func restored(s *sheet.Sheet, text string) string {
	if parts := shortYear.FindStringSubmatch(text); parts != nil {
		year, _ := strconv.Atoi(parts[2])
		years := slices.DeleteFunc([]int{1700 + year, 1800 + year, 1900 + year, 2000 + year}, func(year int) bool {
			return !s.Habits().IsNear(year) || year > s.Site.Today.Year()
		})
		if len(years) == 1 {
			return strings.ReplaceAll(parts[1], "-", " ") + strconv.Itoa(years[0])
		}
	}
	if days, _ := strconv.Atoi(text); prose.AllDigits(text) && len(text) <= 5 && days > s.Site.Today.Year() {
		day := table.Cell{Type: table.Day, Number: float64(days)}
		isOnlyReading := len(text) == 5 && s.Habits().First == 0 && day.Time().Before(s.Site.Today)
		if s.Habits().IsNear(day.Time().Year()) || isOnlyReading {
			return day.Value()
		}
	}
	return ""
}

// readDate reads a cell's text, and says how sure the reading is.
func readDate(s *sheet.Sheet, text string) (datetext.Reading, finding.Certainty, bool) {
	restored := restored(s, text)
	reader := datetext.Reader{Habits: &s.Habits().Habits, ThisYear: s.Site.Today.Year(), CircaYears: s.CircaYears}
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
func dateEdits(c sheet.Cell, r datetext.Reading, words string) []sheet.Edit {
	begin, end, expression := c.Beside("begin"), c.Beside("end"), c.Beside("expression")
	var edits []sheet.Edit
	switch single := r.Begin == r.End; {
	case c == begin && (single || end.Text() != ""):
		edits = []sheet.Edit{begin.Set(r.Begin.String())}
	case c == end && (single || begin.Text() != ""):
		edits = []sheet.Edit{end.Set(r.End.String())}
	default:
		edits = []sheet.Edit{begin.Set(r.Begin.String()), end.Set(r.End.String())}
		if dateType := c.Beside("date_type"); strings.EqualFold(dateType.Text(), "single") && !r.Undated() {
			edits = append(edits, dateType.Set("inclusive"))
		}
	}
	if certainty := c.Beside("date_certainty"); r.Certainty != "" && certainty.Text() == "" {
		edits = append(edits, certainty.Set(string(r.Certainty)))
	}
	if dateType := c.Beside("date_type"); r.Bulk && dateType.Text() == "" {
		edits = append(edits, dateType.Set("bulk"))
	}
	if expression.Text() == "" && (r.Certainty != "" || r.YearOnly || r.Begin != r.End || r.Undated()) {
		both := []string{begin.Text(), end.Text()}
		both[slices.Index([]sheet.Cell{begin, end}, c)] = words
		both = slices.Compact(slices.DeleteFunc(both, func(text string) bool { return text == "" }))
		edits = append(edits, expression.Set(strings.Join(both, " - ")))
	}
	return edits
}

// askForDate asks for the whole date in plain words.
func askForDate(f *sheet.Fault) *sheet.Fault {
	c := f.At
	text := fmt.Sprintf(`What is the date of %s? Write it as "1950-03-04", "March 1950" or "1950-1959".`,
		sheet.RowName(c.Row))
	return f.Ask(text, func(answer string) ([]sheet.Edit, error) {
		r, ok := datetext.Read(answer)
		if (!ok || r.YearOnly || r.Limit) && !sheet.IsNone(answer) {
			return nil, errors.New("it cannot be read as one date or range. Write the year first, as in 1950-03-04")
		}
		begin, end, expression := c.Beside("begin"), c.Beside("end"), c.Beside("expression")
		edits := []sheet.Edit{begin.Set(r.Begin.String()), end.Set(r.End.String())}
		if r.Begin == r.End {
			edits[1].Text = ""
		} else if dateType := c.Beside("date_type"); strings.EqualFold(dateType.Text(), "single") {
			edits = append(edits, dateType.Set("inclusive"))
		}
		if r.Certainty != "" {
			edits = append(edits, c.Beside("date_certainty").Set(string(r.Certainty)))
		}
		if !sheet.IsNone(answer) && (expression.Text() == c.Text() || expression.Text() == "" && (r.Certainty != "" ||
			r.Undated())) {
			edits = append(edits, expression.Set(answer))
		}
		return edits, nil
	})
}

// readInto gives the fault of a begin or an end the repair of its reading, if it has one.
func readInto(f *sheet.Fault) bool {
	c := f.At
	r, certainty, ok := readDate(c.Sheet, c.Text())
	if !ok {
		return false
	}
	edits := dateEdits(c, r, c.Text())
	message := "Wrote the date in standard form."
	switch expression := c.Beside("expression"); {
	case r.Undated():
		message = "Kept the words as the date's expression."
	case r.YearOnly:
		message = "Gave only the year, since the sheet does not tell day from month. The expression has the whole date."
	case expression.Text() == c.Text() && restored(c.Sheet, c.Text()) != "":
		edits = append(edits, expression.Set(restored(c.Sheet, c.Text())))
	}
	f.Mend(certainty, message, edits...)
	switch isAlone := c.Beside("begin").Text()+c.Beside("end").Text() == c.Text(); {
	case isAlone && r.Certainty != "" && !r.YearOnly:
		f.Suggest(c.Text())
	case isAlone && !r.YearOnly:
		f.Suggest(strings.Join(slices.Compact([]string{r.Begin.String(), r.End.String()}), " to "))
	}
	if !r.Undated() && r.Begin == r.End && !r.YearOnly {
		f.Remedy = "Write " + finding.Quote(r.Begin.String()) + "."
	}
	return true
}

// Date reports that the importer refuses a begin or an end date.
var Date = &sheet.Rule{
	Rule: rule.Loss("sheet-date", "The importer refuses a begin or an end date",
		"It takes a year, a year and month, or a year, month and day, with hyphens between them, and no end before "+
			"the begin. For anything else it drops the whole date, its expression too.",
		`Write the date as 1950, 1950-03 or 1950-03-04, and put words such as "circa" into the expression.`),
	Refused: badDate,
}

func badDate(r sheet.Refusal) *sheet.Fault {
	if !r.Column().IsDay() || !r.Violates(model.InvalidDate, model.ReversedDate) {
		return nil
	}
	begin, expression := r.Beside("begin"), r.Beside("expression")
	if r.Violates(model.ReversedDate) {
		f := askForDate(r.Because("%s lies before %s", r.Cell, begin))
		both, ok := datetext.Read(begin.Text() + "-" + r.Text())
		if ok && len(r.Text()) == 2 && both.End.Year > both.Begin.Year { // 1950 to 59
			f.Write(finding.Inferred, both.End.String()).Suggest(both.Begin.String() + " to " + both.End.String())
		}
		return f
	}
	f := askForDate(r.Because("%s is not in a form that the importer reads", r.Cell))
	if readInto(f) {
		return f
	}
	words := r.Text()
	if expression.Text() != "" && !strings.Contains(expression.Text(), words) {
		words = expression.Text() + " (" + words + ")"
	} else if expression.Text() != "" {
		words = expression.Text()
	} else if other := r.Beside(map[string]string{"begin": "end",
		"end": "begin"}[r.Column().Code]); other.Text() != "" {
		words = begin.Text() + " - " + r.Beside("end").Text()
	}
	return f.Mend(finding.Inferred, "Kept the words as the date's expression, since they cannot be read as a date.",
		r.Set(""), expression.Set(words))
}

// DateMisread reports that a begin or an end date is accepted, but is not the date meant.
var DateMisread = &sheet.Rule{
	Rule: rule.Loss("sheet-date-misread", "A begin or an end date is accepted, but is not the date meant",
		`The importer stores whatever starts like a year: "50", "19500304", "3-4-12", Excel's count of days "18326", `+
			"and a date with a time after it. Searching and sorting by date then go wrong.",
		"Write the date as 1950, 1950-03 or 1950-03-04."),
	Stage:  sheet.SpellingStage,
	Filled: misreadDate,
}

func misreadDate(c sheet.Cell) *sheet.Fault {
	column := c.Column()
	if !column.IsDay() && !column.IsRestrictionDay() {
		return nil
	}
	if refused, _, _ := model.DateFaults(c.Text(), ""); refused || isRefused(c) {
		return nil
	}
	year, _ := strconv.Atoi(c.Text()[:min(len(c.Text()), 4)])
	if standardDay.MatchString(c.Text()) && (column.IsRestrictionDay() || year <= c.Sheet.Site.Today.Year()+1) {
		return nil
	}
	if want := padded(c.Text()); want != "" && want != c.Text() {
		f := c.Faultf("%s is stored as it is typed, which is not the standard form.", c).Write(finding.Certain, want)
		f.Severity = finding.Warning
		return f
	}
	digits := len(c.Text()) - len(strings.TrimLeft(c.Text()[1:], "0123456789"))
	f := c.Faultf("%s is stored as it is typed, and counts as a date in the year %s.", c, c.Text()[:digits])
	if column.IsRestrictionDay() {
		return askForDay(f)
	}
	askForDate(f)
	if day, err := time.Parse("20060102", c.Text()); err == nil {
		return f.Write(finding.Certain, day.Format(time.DateOnly))
	}
	if digits > 3 && !standardDay.MatchString(c.Text()) || restored(c.Sheet, c.Text()) != "" {
		readInto(f)
	}
	return f
}

// isRefused reports whether the importer has anything against this cell.
func isRefused(c sheet.Cell) bool {
	return slices.ContainsFunc(c.Row.Faults, func(f spreadsheet.Fault) bool {
		return f.Code == c.FieldCode && f.Lost != spreadsheet.Nothing
	})
}

// SingleDate reports that a single date has an end.
var SingleDate = &sheet.Rule{
	Rule: rule.Warning("sheet-single-date", "A single date has an end",
		"The importer reports that the end will be ignored, and then stores it.",
		`Make the date's type "inclusive", or empty the end.`),
	Refused: func(r sheet.Refusal) *sheet.Fault {
		if r.Cause != spreadsheet.SingleWithEnd {
			return nil
		}
		f := r.Faultf("%s gets a single date with %s. The importer's report says that the end is ignored, "+
			"but it is stored.",
			sheet.RowName(r.Row), r.Cell)
		f.Importer = r.Message
		if r.Text() == r.Beside("begin").Text() {
			return f.Mend(finding.Certain, "Emptied an end that repeats the begin.", r.Set(""))
		}
		choices := []string{"a range", "a single date"}
		edits := [][]sheet.Edit{{r.Beside("date_type").Set("inclusive")}, {r.Set("")}}
		f.AskToChoose("Is the date of "+sheet.RowName(r.Row)+" a range or a single date?", choices,
			func(i int) []sheet.Edit {
				return edits[i]
			})
		return f.Mend(finding.Inferred, "Made it an inclusive date.", edits[0]...).Suggest(choices[0])
	},
}

// DateInWords reports that dates have an expression, but no begin or end.
var DateInWords = &sheet.Rule{
	Rule: rule.Advice("sheet-date-in-words", "Dates have an expression, but no begin or end",
		"ArchivesSpace searches and sorts by begin and end, and not by the expression.",
		"Fill in the begin and the end."),
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		for c := range s.CellsOf(func(c sheet.Column) bool { return c.Is(sheet.DateGroup, "expression") }) {
			begin := c.Beside("begin")
			if begin.Text() != "" || c.Beside("end").Text() != "" || c.Stored().IsDate() {
				continue
			}
			if r, _, ok := readDate(s, c.Text()); ok && !r.Undated() {
				f := c.Faultf("%s cannot be searched or sorted by.", c)
				f.Counted = len(faults) > 0
				faults = append(faults, f.Mend(finding.Inferred, "Filled in the dates that the expression gives.",
					dateEdits(begin, r, c.Text())...))
			}
		}
		if len(faults) > 1 {
			faults[0].Message = fmt.Sprintf("%d dates cannot be searched or sorted by, such as %s.",
				len(faults), faults[0].At)
		}
		return faults
	},
}

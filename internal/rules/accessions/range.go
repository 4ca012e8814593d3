package accessions

import (
	"errors"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/table"
)

var dateUnsearchable = &rule{findDateUnsearchable, finding.Rule{
	Name: "accession-date-unsearchable", Severity: finding.Advice,
	Summary: "Dates are given in words alone",
	Doc:     "ArchivesSpace searches and sorts by a date's begin and end. It does not read the expression.",
	Remedy:  "Fill in the begin and end columns.",
}}

// findDateUnsearchable tells of a sheet's dates once.
func findDateUnsearchable(c *checker) {
	var found []*fault
	for _, v := range c.Used {
		if v.Column.Field != "expression" || c.beside(v, "begin").Text != "" || c.beside(v, "end").Text != "" {
			continue
		}
		if reading, ok := c.dateReader().Read(v.Text); ok && reading.Normal() != "" {
			f := c.report(v, "").mendByInference(func(e *editor) { e.setRange(v, reading) })
			f.silent = len(found) > 0
			found = append(found, f)
		}
	}
	if len(found) > 0 {
		found[0].Message = "The sheet has " + describe.Count(len(found), "date") + " with no begin or end, such as " +
			quoted(found[0].at) + ". ArchivesSpace cannot search or sort by those."
	}
}

// dateReader knows how the sheet writes the dates of its materials.
func (c *checker) dateReader() datetext.Reader {
	if c.habits == nil {
		c.habits = &datetext.Habits{}
		c.eachCell(func(v value, _ table.Cell) {
			if field := v.Column.Field; field == "expression" || field == "begin" || field == "end" {
				c.habits.Learn(v.Text, "")
			}
		})
	}
	return datetext.Reader{Habits: c.habits, CircaYears: c.options.CircaYears, ThisYear: c.target.Today.Year()}
}

// setRange writes the begin and the end of a date, and its type if that is empty and not the importer's default.
func (e *editor) setRange(at value, reading datetext.Reading) {
	dateType, end := "", reading.End.String()
	switch {
	case reading.Bulk:
		dateType = "bulk"
	case reading.End == reading.Begin && e.beside(at, "type").Text != "inclusive":
		dateType, end = "single", ""
	}
	e.rewrite(e.beside(at, "begin"), reading.Begin.String())
	e.rewrite(e.beside(at, "end"), end)
	listed := e.options.Target.WithDefaults().Lists.Values("date_type")
	if cell := e.beside(at, "type"); cell.Text == "" && slices.Contains(listed, dateType) {
		e.rewrite(cell, dateType)
	}
}

// readRange reads an answer that gives the dates of materials.
func readRange(answer string) (datetext.Reading, error) {
	reading, ok := datetext.Read(answer)
	if !ok || reading.Normal() == "" || reading.YearOnly {
		return reading, errors.New("it has to be a date or a range that can be read in only one way, " +
			"such as 1950-03-07 or 1900-1950")
	}
	return reading, nil
}

// askRange asks for both ends of a date.
func (f *fault) askRange(text string) {
	f.ask(text+" Give a date or a range, such as 1900-1950.", func(e *editor, answer string) error {
		reading, err := readRange(answer)
		if err == nil {
			e.setRange(f.at, reading)
		}
		return err
	})
}

// askBeginOrEnd asks for a begin or an end that the importer refuses, and infers it where the cell can be read.
func (c *checker) askBeginOrEnd(f *fault) {
	f.ask("Which date is meant by "+quoted(f.at)+" in "+f.ColumnName+"?", func(e *editor, answer string) error {
		reading, err := readRange(answer)
		if err == nil {
			e.setBeginOrEnd(f.at, reading)
		}
		return err
	})
	reading, ok := c.dateReader().Read(f.at.Text)
	if !ok || reading.Normal() == "" || reading.YearOnly || reading.Open() && f.at.Column.Field == "end" {
		return
	}
	f.suggest(strings.Replace(reading.Normal(), "/", " to ", 1))
	// "ca. 1950" says more than a begin can, so its words have to stay somewhere.
	isPlain := reading.Certainty == "" && !reading.Bulk && !reading.Open()
	if expression := c.beside(f.at, "expression"); isPlain || expression.Text == "" {
		words := strings.Trim(c.beside(f.at, "begin").Text+" - "+c.beside(f.at, "end").Text, " ")
		words = strings.TrimPrefix(strings.TrimSuffix(words, " -"), "- ")
		f.mendByInference(func(e *editor) {
			if !isPlain && e.beside(f.at, "expression").Text == "" {
				e.rewrite(expression, words)
			}
			e.setBeginOrEnd(f.at, reading)
		})
	}
}

// setBeginOrEnd writes one end of a range, and the other too if that is empty.
func (e *editor) setBeginOrEnd(at value, reading datetext.Reading) {
	own, other, field := reading.Begin, reading.End, "end"
	if at.Column.Field == "end" && !reading.Open() {
		own, other, field = reading.End, reading.Begin, "begin"
	}
	e.rewrite(at, own.String())
	if cell := e.beside(at, field); cell.Text == "" && other != own {
		e.rewrite(cell, other.String())
	}
}

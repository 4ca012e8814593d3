package accessions

import (
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/model"
)

var dateInvalid = &rule{findDateInvalid, finding.Rule{
	Name: "accession-date-invalid", Severity: finding.Blocker,
	Summary: "The importer cannot read a date",
	Doc: "The accession date and the user-defined dates must be days of the calendar; a year alone is refused. A " +
		"begin or an end must be YYYY, YYYY-MM or YYYY-MM-DD.",
	Remedy: "Write the date as YYYY-MM-DD. Put a vague one in date_1_expression.",
}}

func findDateInvalid(c *checker) {
	for _, i := range c.violations(model.InvalidDate) {
		f := c.explain(i, "%s in %s is not a real date in the form YYYY, YYYY-MM or YYYY-MM-DD.",
			quoted(i.Value), i.Column.Name)
		if days := accessioncsv.Readings(i.Text); len(days) == 1 {
			f.rewrite(days[0].ISO())
		} else {
			c.askBeginOrEnd(f)
		}
	}
	for _, i := range c.violations(model.JulianLeapDay) {
		c.explain(i, "%s in %s is a day of the Julian calendar only, and the database cannot store it.",
			quoted(i.Value), i.Column.Name)
	}
	for _, d := range c.days {
		switch d.outcome {
		case outOfRange:
			c.askDay(c.report(d.value, "The importer takes %s for a day in the year %d, "+
				"which the database cannot store.", quoted(d.value), d.stored.Year))
		case unreadable:
			field := d.Column.Field
			if field != "accession_date" {
				field = "user_defined/" + field
			}
			f := c.reportUnreadable(d)
			f.ImporterErrors = []finding.ImporterError{
				{RecordType: "accession", Field: field, Message: "Not a valid date"},
			}
			if f.repair == nil {
				c.askDay(f)
			}
		}
	}
}

func (c *checker) reportUnreadable(d dayCell) *fault {
	if len(d.readings) != 1 {
		return c.report(d.value, "The importer cannot read %s in %s as a day of the calendar.",
			quoted(d.value), d.Column.Name)
	}
	order := "the day before the month"
	if d.Stored() != d.Text && d.Column.Field == "accession_date" {
		order = "the month before the day"
	}
	f := c.report(d.value, "The importer cannot read %s in %s, where it expects %s.",
		quoted(d.value), d.Column.Name, order)
	// Mending only this date would let the column's others through, with day and month the wrong way round.
	if d.besideTwoWay {
		return f.remedy("Write %s. Write the column's other dates as YYYY-MM-DD too: "+
			"the importer would accept some with day and month exchanged.", d.readings[0].ISO())
	}
	return f.rewrite(d.readings[0].ISO())
}

var dateReversed = &rule{findDateReversed, finding.Rule{
	Name: "accession-date-reversed", Severity: finding.Blocker,
	Summary: "A date ends before it begins",
	Doc:     "ArchivesSpace refuses a range whose end is earlier than its begin.",
	Remedy:  "Put the earlier date in the begin column.",
}}

func findDateReversed(c *checker) {
	for _, i := range c.violations(model.ReversedDate) {
		f := c.explain(i, "The date ends at %s, before it begins at %s.", quoted(i.Value), quoted(i.Other))
		f.askRange(f.Message)
		if strings.Count(i.Text, "-") < strings.Count(i.Other.Text, "-") {
			f.remedy("Put the earlier date first. An end with no month or day counts as the first one, " +
				"so write it in full.")
		}
	}
}

var dateEmpty = &rule{findDateEmpty, finding.Rule{
	Name: "accession-date-empty", Severity: finding.Blocker,
	Summary: "A date has a label or a type, and nothing else",
	Doc:     "Any cell of date_1 or date_2 starts a date, which needs an expression, a begin or an end.",
	Remedy:  "Give the date, or empty its label and type.",
}}

func findDateEmpty(c *checker) {
	for _, i := range c.violations(model.EmptyDate) {
		prefix := strings.TrimSuffix(i.Column.Name, i.Column.Field)
		c.explain(i, "%s is filled in, but %sexpression, %[2]sbegin and %[2]send are all empty.",
			i.Column.Name, prefix).
			askRange("This row has " + i.Column.Name + " and no date. From when are its materials?")
	}
}

var dateType = &rule{findDateType, finding.Rule{
	Name: "accession-date-type", Severity: finding.Blocker,
	Summary: "A date's type is unknown",
	Doc: "This is the one list to which the importer adds nothing. It takes bulk, inclusive and single, in small " +
		"letters.",
	Remedy: "Use one of those, or empty the cell for inclusive.",
}}

func findDateType(c *checker) {
	allowed := accessioncsv.DateTypes(c.target.Lists)
	for _, i := range c.incidents(accessioncsv.UnknownDateType) {
		f := c.explain(i, "%s is not a type of date. The importer takes only %s.",
			quoted(i.Value), prose.Alternatives(allowed))
		if meant := suggest.ValueKey(i.Text); slices.Contains(allowed, meant) {
			f.rewrite(meant)
		} else {
			f.askCell("Which type of date is %s?", quoted(i.Value)).forAll(i.Text).offer(allowed...)
		}
	}
}

var dateMissing = &rule{findDateMissing, finding.Rule{
	Name: "accession-date-missing", Severity: finding.Loss,
	Summary: "An accession with no date is dated 9999-12-31",
	Doc:     "The importer fills in that date without a word.",
	Remedy:  "Fill in accession_accession_date as YYYY-MM-DD.",
}}

func findDateMissing(c *checker) {
	column := accessioncsv.ColumnNamed("accession_accession_date")
	dated := map[int]bool{}
	for _, d := range c.days {
		dated[d.Row] = dated[d.Row] || d.Column == column
	}
	for _, row := range c.Accessions {
		at := c.Place(row, column)
		if at.Index < 0 {
			c.report(at, "The sheet has no column %s, so every accession will be dated %s.",
				column.Name, model.UnknownAccessionDate)
			return
		}
		if !dated[row] {
			c.report(at, "The accession has no date, and will be dated %s.", model.UnknownAccessionDate).
				askCell("On which day was this accessioned?")
		}
	}
}

var dateAmbiguous = &rule{findDateAmbiguous, finding.Rule{
	Name: "accession-date-ambiguous", Severity: finding.Loss,
	Summary: "A date is ambiguous, and is read in an unusual order",
	Doc: "With a two-digit year the importer reads year, month, day: 5/4/01 becomes 1 April 2005. In a " +
		"user-defined date, with hyphens, or with a time after it, 5/4/2001 is read day first.",
	Remedy: "Write the date as YYYY-MM-DD.",
}}

func findDateAmbiguous(c *checker) {
	for _, d := range c.days {
		switch d.outcome {
		case yearFirst:
			c.askDay(c.report(d.value, "%s is ambiguous. The importer takes the first number for the year, "+
				"and stores %s.", quoted(d.value), d.stored))
		case dayFirst:
			cause := "Here"
			if rubytext.Strip(d.Text) != strings.TrimSpace(d.Text) && d.Column.Field == "accession_date" {
				cause = "Because of a no-break space beside it,"
			}
			f := c.report(d.value, "%s is ambiguous. %s the importer takes the first number for the day, "+
				"and stores %s.", quoted(d.value), cause, d.stored)
			c.askDay(f.remedy("Write %s for %s, or %s for %s.",
				d.readings[0].ISO(), d.readings[0], d.stored.ISO(), d.stored))
		}
	}
}

var dateAltered = &rule{findDateAltered, finding.Rule{
	Name: "accession-date-altered", Severity: finding.Loss,
	Summary: "The importer stores another date than the cell gives",
	Doc: "It takes whatever looks like a date from the text, drops the rest, and fills in missing parts from the " +
		"first of the month or the day of the import. In an event's date it exchanges day and month.",
	Remedy: "Write one day as YYYY-MM-DD. Put a vague date in date_1_expression or a note.",
}}

func findDateAltered(c *checker) {
	for _, d := range c.days {
		if d.outcome == tooEarly {
			c.askDay(c.report(d.value, "The year of %s seems to lack a figure. The importer stores %s.",
				quoted(d.value), d.stored))
		}
		if d.outcome != notWhole {
			continue
		}
		f := c.report(d.value, "%s is not one whole date. The importer stores %s.", quoted(d.value), d.stored)
		c.askDay(f)
		if len(rubytext.Strip(d.Text)) == 5 && d.stored.ByNumber {
			f.remedy("This looks like a day number from Excel. Format the column as dates in the form YYYY-MM-DD, " +
				"and save it again.")
		}
	}
	for _, v := range c.Used {
		if v.Column.Field != "date" || v.Stored() == v.Text { // an event's date is kept as text, and never read
			continue
		}
		f := c.report(v, "The importer exchanges day and month in %s, and stores the text %s.",
			quoted(v), finding.Quote(v.Stored())).
			remedy("Write the date as YYYY-MM-DD, which is stored as it stands.")
		if days := accessioncsv.Readings(v.Text); len(days) == 1 {
			f.rewrite(days[0].ISO())
		} else {
			c.askDay(f)
		}
	}
}

var dateAssumed = &rule{findDateAssumed, finding.Rule{
	Name: "accession-date-assumed", Severity: finding.Warning,
	Summary: "The importer has to assume what a date means",
	Doc: "It reads an accession date like 5/4/2001 month first, and 5.4.2001 day first. It puts a two-digit year " +
		"between 1969 and 2068.",
	Remedy: "Write the date as YYYY-MM-DD.",
}}

func findDateAssumed(c *checker) {
	for _, d := range c.days {
		switch d.outcome {
		case usualOrder:
			f := c.report(d.value, "%s could be %s or %s. The importer stores %s.",
				quoted(d.value), d.readings[0], d.readings[1], d.stored)
			c.askDay(f.remedy("Write %s or %s, whichever is meant.", d.readings[0].ISO(), d.readings[1].ISO()))
		case noCentury:
			c.askDay(c.report(d.value, "%s has no century. The importer stores %s.", quoted(d.value), d.stored))
		}
	}
}

var dateFuture = &rule{findDateFuture, finding.Rule{
	Name: "accession-date-future", Severity: finding.Warning,
	Summary: "A date lies in the future",
	Doc:     "That is usually a slip of typing, or a day number from Excel.",
	Remedy:  "Correct the date.",
}}

func findDateFuture(c *checker) {
	today := accessioncsv.DayOf(c.target.Today)
	for _, d := range c.days {
		if d.outcome != asWritten || d.Column.Field != "accession_date" {
			continue
		}
		if day := d.stored.ISO(); day > today.ISO() && day != model.UnknownAccessionDate {
			c.report(d.value, "The accession date %s lies in the future.", quoted(d.value))
		}
	}
	for _, v := range c.Used {
		if v.Column.Field != "begin" && v.Column.Field != "end" {
			continue
		}
		digits, _, _ := strings.Cut(v.Stored(), "-")
		if year, err := strconv.Atoi(digits); err == nil && year > today.Year && year != 9999 {
			c.report(v, "%s in %s is taken for the year %d.", quoted(v), v.Column.Name, year)
		}
	}
}

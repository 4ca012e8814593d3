// Package accessions holds the rules of accession sheets, each with its repair.
package accessions

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

// A rule is a text for people, and the function that reports its faults and says how to mend them.
type rule struct {
	find func(*checker)
	finding.Rule
}

// rules has the gravest first.
var rules = []*rule{
	workbook, encoding, delimiter, quote, lineEnds, titleRow, header,
	blankCell, columnOrder, required, numberGap, numberRepeated, tooLong, character,
	titleMarkup, notANumber, dateInvalid, dateReversed, dateEmpty, dateType, agentType,
	authorityClash, listPadding,
	blankHeader, unknownColumn, repeatedColumn, flagIgnored, dateMissing, dateAmbiguous, dateAltered,
	cellIgnored, carriedOver, strayRow, agentMerged,
	otherSheet, noRows, dateAssumed, dateFuture, newListValue, extentNumber,
	publishDefault,
}

// Rules lists the rules, the gravest first.
func Rules() []*finding.Rule {
	texts := make([]*finding.Rule, len(rules))
	for i, r := range rules {
		texts[i] = &r.Rule
	}
	return texts
}

// A Result is what a sheet becomes.
type Result struct {
	Batch *model.Batch
	// Findings are in the order of the sheet. The importer rejects it exactly when one of them is a blocker.
	Findings []finding.Finding
	// Dropped lists the cells whose text reaches no record, other than contact details.
	Dropped []Cell
	// Line returns the line of the file on which a record's row begins.
	Line func(model.Origin) int
}

// A Cell is a text and its place.
type Cell struct {
	Line, Row    int
	Column, Text string
}

// Check checks and maps a sheet in any of the forms in which people save one. Whatever is wrong is a finding.
func Check(data []byte, to target.Target) *Result {
	sheet := accessioncsv.Open(data, to.Encoding)
	c := check(sheet, to)
	result := &Result{Batch: c.Batch, Findings: c.findings()}
	result.Line = func(origin model.Origin) int { return sheet.Line(int(origin)) }
	for _, v := range c.Dropped {
		if name := c.columnName(v); !accessioncsv.MeantColumn(name).Private() {
			result.Dropped = append(result.Dropped, Cell{sheet.Line(v.Row), v.Row, name, v.Text})
		}
	}
	return result
}

// A value is a cell and its place.
type value = accessioncsv.Value

// wholeRow is the place of a fault that lies in no one cell.
func wholeRow(number int) value { return value{Row: number, Index: -1} }

// A checker applies the rules to one sheet.
type checker struct {
	*accessioncsv.Result
	sheet  *accessioncsv.Sheet
	target target.Target

	rule   *rule // the one being applied
	faults []*fault
	days   []dayCell
}

func check(sheet *accessioncsv.Sheet, to target.Target) *checker {
	c := &checker{Result: accessioncsv.Import(sheet, to), sheet: sheet, target: to.WithDefaults()}
	c.days = c.readDays()
	for _, c.rule = range rules {
		c.rule.find(c)
	}
	slices.SortStableFunc(c.faults, func(a, b *fault) int { return cmp.Or(a.Row-b.Row, a.at.Index-b.at.Index) })
	return c
}

func (c *checker) findings() []finding.Finding {
	findings := make([]finding.Finding, len(c.faults))
	for i, f := range c.faults {
		findings[i] = f.Finding
	}
	return findings
}

// incidents returns those of one kind.
func (c *checker) incidents(kind accessioncsv.IncidentKind) (found []*accessioncsv.Incident) {
	for _, incident := range c.Incidents {
		if incident.Kind == kind {
			found = append(found, incident)
		}
	}
	return found
}

// violations returns the incidents in which ArchivesSpace refuses a value for one of these reasons.
func (c *checker) violations(reasons ...model.Fault) []*accessioncsv.Incident {
	return slices.DeleteFunc(c.incidents(accessioncsv.Invalid), func(i *accessioncsv.Incident) bool {
		return !slices.Contains(reasons, i.Violation.Fault)
	})
}

func (c *checker) columnName(v value) string {
	switch {
	case v.Column != nil:
		return v.Column.Name
	case v.Index >= 0:
		return c.NameOf(v.Index)
	}
	return ""
}

// A fault is a finding, and the repair that mends it if there is one.
type fault struct {
	finding.Finding
	at     value
	repair func(*editor)
}

// report adds a fault of the rule that is being applied.
func (c *checker) report(at value, format string, args ...any) *fault {
	f := &fault{Finding: c.rule.Findingf(format, args...), at: at}
	f.Line, f.Row, f.ColumnName = c.sheet.Line(at.Row), at.Row, c.columnName(at)
	c.faults = append(c.faults, f)
	return f
}

// explain reports an incident, with the importer's own words for it.
func (c *checker) explain(incident *accessioncsv.Incident, format string, args ...any) *fault {
	f := c.report(incident.Value, format, args...)
	f.ImporterErrors = incident.Errors
	return f
}

func (f *fault) remedy(format string, args ...any) *fault {
	f.Remedy = fmt.Sprintf(format, args...)
	return f
}

// crashes adds the message with which the importer stops, if it is known.
func (f *fault) crashes(message string) *fault {
	if message != "" {
		f.ImporterErrors = append(f.ImporterErrors, finding.ImporterError{Message: message})
	}
	return f
}

func (f *fault) mend(repair func(*editor)) *fault {
	f.repair, f.Fix = repair, finding.FixAutomatic
	return f
}

// rewrite gives the cell's right text, as the remedy and as the repair.
func (f *fault) rewrite(text string) *fault {
	return f.remedy("Write %s.", finding.Quote(text)).mend(func(e *editor) { e.rewrite(f.at, text) })
}

// quoted returns a cell for a message. A donor's contact details are not shown.
func quoted(v value) string {
	if v.Column.Private() {
		return "the text"
	}
	return finding.Quote(v.Text)
}

// alternatives joins values as "a, b or c".
func alternatives(values []string) string {
	if last := len(values) - 1; last > 0 {
		return strings.Join(values[:last], ", ") + " or " + values[last]
	}
	return strings.Join(values, "")
}

// Package accessions holds the rules of accession sheets, each with its repair.
package accessions

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
	"github.com/aspace-preflight/preflight/internal/table"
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
	cellIgnored, carriedOver, strayRow, agentMerged, contactDropped, formula, numberMangled, garbled,
	otherSheet, noRows, dateAssumed, dateFuture, newListValue, extentNumber,
	publishDefault, dateUnsearchable,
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
	// Foreign says that the importer would accept the sheet, know none of its columns, and make nothing.
	Foreign bool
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
	sheet := accessioncsv.Open(data, to)
	c := check(sheet, Options{Target: to})
	result := &Result{Batch: c.Batch, Findings: c.findings(), Foreign: c.foreign()}
	result.Line = func(origin model.Origin) int { return sheet.Line(int(origin)) }
	for _, v := range c.Dropped {
		if name := c.columnName(v); !c.private(name) {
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
	sheet   *accessioncsv.Sheet
	options Options
	target  target.Target

	rule   *rule // the one being applied
	faults []*fault
	days   []dayCell

	// These are worked out when they are first needed.
	likely []string
	inUse  *numbersInUse
	orders map[int]string
	habits *datetext.Habits
	lists  map[string]*lists.List
}

func check(sheet *accessioncsv.Sheet, options Options) *checker {
	c := &checker{
		Result: accessioncsv.Import(sheet, options.Target), sheet: sheet,
		options: options, target: options.Target.WithDefaults(), lists: map[string]*lists.List{},
	}
	c.days = c.readDays()
	for _, c.rule = range rules {
		c.rule.find(c)
	}
	slices.SortStableFunc(c.faults, func(a, b *fault) int { return cmp.Or(a.Row-b.Row, a.at.Index-b.at.Index) })
	return c
}

// findings returns the faults to tell of. It promises no repair where no copy can be made.
func (c *checker) findings() []finding.Finding {
	unnumbered := c.lacksNumberColumn()
	hopeless := c.formObstacle() != nil || unnumbered && !slices.Contains(c.likelyNames(), numberName)
	// Under shifted names, the faults of cells are not those that a repair will meet.
	shifted := !c.Refused && slices.ContainsFunc(c.faults, func(f *fault) bool { return f.Rule == blankHeader.Name })
	findings := make([]finding.Finding, 0, len(c.faults))
	for _, f := range c.faults {
		if f.silent {
			continue
		}
		out := f.Finding
		if hopeless || shifted && stageOf(f.Rule) > headerStage {
			out.Fix = ""
		} else if unnumbered && out.Fix != "" {
			out.Fix = finding.FixInfer
		}
		findings = append(findings, out)
	}
	return findings
}

// eachCell visits the cells under the header that the importer reads.
func (c *checker) eachCell(visit func(value, table.Cell)) {
	for _, r := range c.body() {
		for i, cell := range r.Cells[:min(len(r.Cells), len(c.Columns))] {
			if c.Columns[i] != nil && cell != (table.Cell{}) {
				visit(value{Column: c.Columns[i], Row: r.Number, Index: i, Text: cell.Text}, cell)
			}
		}
	}
}

// cell returns a row's cell under a column's name, without the spaces around its text.
func (c *checker) cell(row int, name string) value {
	v := c.Place(row, accessioncsv.ColumnNamed(name))
	v.Text = filledText(c.sheet.Rows[row-1].Cell(v.Index))
	return v
}

// beside returns the cell of another column of the same part, in the same row.
func (c *checker) beside(v value, field string) value {
	return c.cell(v.Row, v.Column.Sibling(field).Name)
}

// private reports whether a column holds a donor's contact details, by whatever name.
func (c *checker) private(name string) bool {
	return cmp.Or(c.sheet.Meant(name), accessioncsv.LikelyColumn(name)).Private()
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
func (c *checker) violations(reasons ...model.ViolationKind) []*accessioncsv.Incident {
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

// A fault is a finding, with its repair and its question if it has them.
type fault struct {
	finding.Finding
	at value
	// silent says that another finding tells of this one too.
	silent bool

	repair    func(*editor)
	certainty finding.Certainty // of the repair; empty for certain
	question  *question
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
	f.repair, f.Fix, f.certainty = repair, finding.FixAutomatic, ""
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

package ask

import (
	"io"
	"slices"
	"strconv"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/table"
)

// version is that of the table's format. A reader refuses a later one.
const version = 1

// The names of the columns that are read back. A person may move them, and add others.
const (
	keyColumn     = "key"
	answerColumn  = "answer"
	versionColumn = "format version"
)

var columns = []table.Column{
	{Name: "required", Width: 10},
	{Name: "kind", Width: 14},
	{Name: "collection", Width: 30, Wrap: true},
	{Name: "question", Width: 48, Wrap: true},
	{Name: "the file says", Width: 48, Wrap: true},
	{Name: "suggestion", Width: 20, Wrap: true, Typed: true},
	{Name: answerColumn, Width: 24, Wrap: true, Typed: true},
	{Name: "problem", Width: 30, Wrap: true},
	{Name: "places", Width: 9, Numeric: true},
	{Name: "file", Width: 30},
	{Name: "line", Width: 8, Numeric: true},
	{Name: "rule", Width: 22},
	{Name: keyColumn, Width: 30},
	{Name: versionColumn, Width: 9, Numeric: true},
}

// The kinds of row.
const (
	questionKind = "question"
	jobKind      = "whole job"
	reviewKind   = "inferred change"
)

// A Row is a question in a table.
type Row struct {
	finding.Question
	// Cell is where its answer stands, such as G12, in a table that was read.
	Cell string
	// Added holds what a person has written in columns of their own, by the columns' names.
	Added map[string]string
}

func (r *Row) cells(added []string) []string {
	required, kind := No, questionKind
	if r.Required {
		required = Yes
	}
	if r.Review {
		kind = reviewKind
	} else if FileOf(r.Key) == "" {
		kind = jobKind
	}
	cells := []string{
		required, kind, r.Collection, r.Text, r.Context, r.Suggestion, r.Answer, r.Problem,
		number(r.Count), r.File, number(r.Line), r.Rule, r.Key, number(version),
	}
	for _, name := range added {
		cells = append(cells, r.Added[name])
	}
	return cells
}

func number(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}

// WriteCSV writes the table as text, with the columns that a person has added.
func (t *Table) WriteCSV(w io.Writer) error {
	names := append(table.Names(columns), t.Added...)
	out := table.NewCSV(w, names[0], names[1:]...)
	for i := range t.Rows {
		out.Add(t.Rows[i].cells(t.Added)...)
	}
	return out.Flush()
}

const helpSheet = "How to answer"

var help = []string{
	`Type your answers in the column "answer", in plain words: 2.5 linear feet, 1900-1950, MS 12.`,
	`Rows that say "yes" under "required" come first. A file is refused until they are answered.`,
	"The other rows are up to you. A suggestion counts only if you copy it into the answer.",
	`A row of the kind "inferred change" has been made already. Answer "no" to undo it.`,
	`You may sort and filter the rows, and add columns. Leave the column "key" as it is.`,
	"Save the workbook, and give it to preflight fix with --answers.",
	`If an answer cannot be used, preflight says why, and writes that under "problem" when you ask again.`,
}

// WriteWorkbook writes the table for Excel, with drop-downs and a sheet of instructions.
func (t *Table) WriteWorkbook(w io.Writer) error {
	all := slices.Clone(columns)
	for _, name := range t.Added {
		all = append(all, table.Column{Name: name, Width: 24, Wrap: true, Typed: true})
	}
	book := table.NewWorkbook()
	sheet, answer := book.NewTable("Questions", all), slices.Index(table.Names(columns), answerColumn)
	for i := range t.Rows {
		row := &t.Rows[i]
		sheet.Add(row.cells(t.Added)...)
		if len(row.Choices) > 0 && !row.Review { // there can be more of those than Excel takes drop-downs
			sheet.Offer(answer, row.Choices)
		}
	}
	page := book.NewPage(helpSheet, 110)
	page.Heading(helpSheet)
	for _, line := range help {
		page.Add(line)
	}
	return book.Write(w)
}

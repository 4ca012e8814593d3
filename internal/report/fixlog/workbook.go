package fixlog

import (
	"cmp"
	"io"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/table"
)

func changeColumns(wrap bool) []table.Column {
	return []table.Column{
		{Name: "collection", Width: 36, Wrap: wrap}, {Name: "identifier", Width: 14}, {Name: "file", Width: 30},
		{Name: "line", Width: 8, Numeric: true}, {Name: "component", Width: 30, Wrap: wrap},
		{Name: "rule", Width: 24}, {Name: "message", Width: 50, Wrap: wrap},
		{Name: "before", Width: 50, Wrap: wrap}, {Name: "after", Width: 50, Wrap: wrap}, {Name: "certainty", Width: 12},
	}
}

var leftColumns = []table.Column{
	{Name: "collection", Width: 36, Wrap: true}, {Name: "identifier", Width: 14}, {Name: "file", Width: 30},
	{Name: "line", Width: 8, Numeric: true}, {Name: "rule", Width: 24}, {Name: "severity", Width: 11},
	{Name: "places", Width: 9, Numeric: true},
	{Name: "message", Width: 60, Wrap: true}, {Name: "remedy", Width: 60, Wrap: true},
}

type workbookLog struct {
	book                  *table.Workbook
	w                     io.Writer
	overview              *table.Page
	review, left, changes *table.Table
	kinds                 Kinds
}

// XLSX returns a log that is an Excel workbook: a summary, the inferred changes, what is left to a person, and every
// change. Nothing reaches w before the end.
func XLSX(w io.Writer) Log {
	book := table.NewWorkbook()
	return &workbookLog{
		book: book, w: w,
		overview: book.NewPage("Summary", 12, 11, 9, 28, 100),
		review:   book.NewTable("To review", changeColumns(true)),
		left:     book.NewTable("Left", leftColumns),
		changes:  book.NewTable("Changes", changeColumns(false)),
	}
}

func (l *workbookLog) File(r *fix.Result) error {
	l.kinds.Add(r)
	row := func(line int, cells ...string) []string {
		return append([]string{r.Title, r.Identifier, r.Path, strings.TrimPrefix(strconv.Itoa(line), "0")}, cells...)
	}
	for _, c := range r.Changes {
		before, after := prose.OneLine(c.Before), prose.OneLine(c.After)
		cells := row(cmp.Or(c.Row, c.Line), c.Component, c.Rule, c.Message, before, after, string(c.Certainty))
		l.changes.Add(cells...)
		if c.Certainty == finding.Inferred {
			l.review.Add(cells...)
		}
	}
	if r.Kept {
		l.left.Add(row(0, "", "kept", "", Outcome(r), KeptAdvice)...)
	}
	for _, f := range Left(r) {
		l.left.Add(row(cmp.Or(f.Row, f.Line), f.Rule, f.Severity.String(), strconv.Itoa(f.Count), f.Message, f.Remedy)...)
	}
	return nil
}

func (l *workbookLog) End(s *fix.Summary) error {
	for line := range strings.Lines(Summary(s)) {
		l.overview.Add(strings.TrimSpace(line))
	}
	l.overview.Add()
	l.overview.Heading("certainty", "changes", "files", "rule", "what was done")
	for _, k := range l.kinds.List() {
		l.overview.Add(string(k.Certainty), k.Changes, k.Files, k.Rule, k.What)
	}
	return l.book.Write(l.w)
}

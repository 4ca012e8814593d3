package report

import (
	"fmt"
	"strconv"

	"github.com/aspace-preflight/preflight/internal/xlsx"
)

type workbook struct {
	xlsx.Workbook
	maxRows int // of one sheet
}

type sheet struct{ *xlsx.Sheet }

func (b *workbook) newSheet(name string, columns []column, table bool) sheet {
	widths := make([]float64, len(columns))
	for i, c := range columns {
		widths[i] = c.width
	}
	return sheet{b.NewSheet(name, widths, table)}
}

// textCell formats a text that looks like a formula as text too, so that it stays so when someone edits the cell.
func textCell(text string) xlsx.Cell {
	if looksLikeFormula(text) {
		return xlsx.Cell{Value: text, Style: xlsx.TextOnly}
	}
	return xlsx.Cell{Value: text}
}

// row adds a row of strings and ints.
func (s sheet) row(values ...any) {
	cells := make([]xlsx.Cell, len(values))
	for i, value := range values {
		switch value := value.(type) {
		case string:
			cells[i] = textCell(value)
		case int:
			cells[i] = xlsx.Cell{Value: strconv.Itoa(value), Numeric: true}
		}
	}
	s.AddRow(cells...)
}

func (s sheet) heading(titles ...string) {
	cells := make([]xlsx.Cell, len(titles))
	for i, title := range titles {
		cells[i] = xlsx.Cell{Value: title, Style: xlsx.Bold}
	}
	s.AddRow(cells...)
}

// A tableSheet is a table with a filter on each column. When a sheet is full, it goes on in another.
type tableSheet struct {
	sheet
	book    *workbook
	name    string
	columns []column
	parts   int
}

func (b *workbook) newTable(name string, columns []column) *tableSheet {
	t := &tableSheet{book: b, name: name, columns: columns}
	t.begin(name)
	return t
}

func (t *tableSheet) begin(name string) {
	t.parts++
	t.sheet = t.book.newSheet(name, t.columns, true)
	names := make([]string, len(t.columns))
	for i, c := range t.columns {
		names[i] = c.name
	}
	t.heading(names...)
}

func (t *tableSheet) add(row []string) {
	if t.Rows() == t.book.maxRows {
		t.begin(fmt.Sprintf("%s %d", t.name, t.parts+1))
	}
	cells := make([]xlsx.Cell, len(row))
	for i, text := range row {
		cells[i] = textCell(text)
		cells[i].Numeric = t.columns[i].numeric
	}
	t.AddRow(cells...)
}

package report

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// A workbook is written a row at a time. It keeps its first error, and does nothing more after one.
type workbook struct {
	file       *excelize.File
	bold, text int // styles
	maxRows    int // of one sheet
	err        error
}

func newWorkbook(firstSheet string) *workbook {
	const textFormat = 49
	b := &workbook{file: excelize.NewFile(), maxRows: excelize.TotalRows}
	b.err = b.file.SetSheetName(b.file.GetSheetName(0), firstSheet)
	b.bold = b.style(&excelize.Style{Font: &excelize.Font{Bold: true}})
	b.text = b.style(&excelize.Style{NumFmt: textFormat})
	return b
}

func (b *workbook) try(step func() error) {
	if b.err == nil {
		b.err = step()
	}
}

func (b *workbook) style(style *excelize.Style) (id int) {
	b.try(func() (err error) { id, err = b.file.NewStyle(style); return err })
	return id
}

// Close removes the temporary files in which large sheets wait.
func (b *workbook) Close() error { return b.file.Close() }

type sheet struct {
	*workbook
	stream *excelize.StreamWriter
	rows   int
}

func (b *workbook) newSheet(name string, columns []column, freezeHeader bool) *sheet {
	s := &sheet{workbook: b}
	b.try(func() error { _, err := b.file.NewSheet(name); return err })
	b.try(func() (err error) { s.stream, err = b.file.NewStreamWriter(name); return err })
	for i, c := range columns {
		b.try(func() error { return s.stream.SetColWidth(i+1, i+1, c.width) })
	}
	if freezeHeader {
		b.try(func() error {
			return s.stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})
		})
	}
	return s
}

// row adds a row of strings, numbers and nils. A string is stored as text; one that looks like a formula is formatted as
// text too, so that it stays so when someone edits the cell.
func (s *sheet) row(cells ...any) {
	for i, cell := range cells {
		if text, ok := cell.(string); ok && looksLikeFormula(text) {
			cells[i] = excelize.Cell{StyleID: s.text, Value: text}
		}
	}
	s.rows++
	s.try(func() error { return s.stream.SetRow("A"+strconv.Itoa(s.rows), cells) })
}

func (s *sheet) heading(titles ...string) {
	cells := make([]any, len(titles))
	for i, title := range titles {
		cells[i] = excelize.Cell{StyleID: s.bold, Value: title}
	}
	s.row(cells...)
}

func (s *sheet) flush() { s.try(func() error { return s.stream.Flush() }) }

// A tableSheet is a table with a filter on each column. When a sheet is full, it goes on in another.
type tableSheet struct {
	*sheet
	name    string
	columns []column
	parts   int
}

func (b *workbook) newTable(name string, columns []column) *tableSheet {
	t := &tableSheet{name: name, columns: columns}
	t.begin(b)
	return t
}

func (t *tableSheet) partName() string {
	if t.parts == 1 {
		return t.name
	}
	return fmt.Sprintf("%s %d", t.name, t.parts)
}

func (t *tableSheet) begin(b *workbook) {
	t.parts++
	t.sheet = b.newSheet(t.partName(), t.columns, true)
	names := make([]string, len(t.columns))
	for i, c := range t.columns {
		names[i] = c.name
	}
	t.heading(names...)
}

func (t *tableSheet) add(row []string) {
	if t.rows == t.maxRows {
		t.end()
		t.begin(t.workbook)
	}
	cells := make([]any, len(row))
	for i, text := range row {
		switch {
		case text == "":
		case t.columns[i].numeric:
			cells[i], _ = strconv.Atoi(text)
		default:
			cells[i] = text
		}
	}
	t.row(cells...)
}

func (t *tableSheet) end() {
	t.try(func() error {
		corner, err := excelize.CoordinatesToCellName(len(t.columns), max(t.rows, 2)) // a table has a row below its header
		if err != nil {
			return err
		}
		return t.stream.AddTable(&excelize.Table{Range: "A1:" + corner, Name: strings.ReplaceAll(t.partName(), " ", "_"), StyleName: "TableStyleLight1"})
	})
	t.flush()
}

package table

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// A Column is one of a table's, in a workbook.
type Column struct {
	Name    string
	Width   float64 // in characters
	Numeric bool    // its cells are whole numbers
	Typed   bool    // people type in it, and what they type stays text: 1950-03 does not become a date
	Wrap    bool    // a long text goes on in more lines
}

// Names returns the names of columns.
func Names(columns []Column) []string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = c.Name
	}
	return names
}

// A Workbook is filled a row at a time, in several sheets at once. No cell is ever a formula.
// [Workbook.Write] reports the first error of any step.
type Workbook struct {
	// MaxRows is the number of rows after which a table goes on in another sheet.
	MaxRows int

	file    *excelize.File
	err     error
	pages   []*Page
	styles  map[look]int
	choices map[string]string // the cells that hold each list for drop-downs
}

// A look is a style of cell.
type look struct{ bold, text, wrap bool }

// NewWorkbook returns a workbook with no sheets.
func NewWorkbook() *Workbook {
	return &Workbook{MaxRows: excelize.TotalRows, file: excelize.NewFile(), styles: map[look]int{},
		choices: map[string]string{}}
}

func (b *Workbook) note(err error) { b.err = cmp.Or(b.err, err) }

func (b *Workbook) style(l look) int {
	const textFormat = 49
	if _, made := b.styles[l]; !made {
		style := &excelize.Style{Alignment: &excelize.Alignment{WrapText: l.wrap, Vertical: "top"}}
		if l.bold {
			style.Font = &excelize.Font{Bold: true}
		}
		if l.text {
			style.NumFmt = textFormat
		}
		id, err := b.file.NewStyle(style)
		b.note(err)
		b.styles[l] = id
	}
	return b.styles[l]
}

// A Page is a sheet of free rows.
type Page struct {
	book     *Workbook
	stream   *excelize.StreamWriter // nil after an error
	rows     int
	filtered int // how many columns have a filter
}

// NewPage adds a sheet with columns of the given widths, in characters.
func (b *Workbook) NewPage(name string, widths ...float64) *Page {
	if len(b.pages) == 0 {
		b.note(b.file.SetSheetName(b.file.GetSheetName(0), name))
	}
	_, err := b.file.NewSheet(name)
	b.note(err)
	p := &Page{book: b}
	p.stream, err = b.file.NewStreamWriter(name)
	b.note(err)
	for i := 0; i < len(widths) && b.err == nil; i++ {
		b.note(p.stream.SetColWidth(i+1, i+1, widths[i]))
	}
	b.pages = append(b.pages, p)
	return p
}

// Add adds a row of strings and ints, which may be empty.
func (p *Page) Add(values ...any) { p.add(values, func(int) look { return look{} }) }

// Heading adds a row in bold.
func (p *Page) Heading(titles ...string) {
	values := make([]any, len(titles))
	for i, title := range titles {
		values[i] = title
	}
	p.add(values, func(int) look { return look{bold: true} })
}

func (p *Page) add(values []any, lookOf func(column int) look) {
	cells := make([]any, len(values))
	for i, value := range values {
		l := lookOf(i)
		if text, ok := value.(string); ok {
			l.text = l.text || looksLikeFormula(text) // so that it stays text when someone edits the cell
			if value = fitted(printable(text)); text == "" {
				value = nil
			}
		}
		if value != nil || l.text {
			cells[i] = excelize.Cell{StyleID: p.book.style(l), Value: value}
		}
	}
	if p.rows++; p.book.err == nil {
		p.book.note(p.stream.SetRow("A"+strconv.Itoa(p.rows), cells))
	}
}

// fitted cuts a text that is too long for a cell, and shows that it did.
func fitted(text string) string {
	if len(text) <= excelize.TotalCellChars {
		return text
	}
	return strings.ToValidUTF8(text[:excelize.TotalCellChars-1], "") + "…"
}

// A Table is a sheet whose first row stays in view, and has a filter on each column.
type Table struct {
	page    *Page
	name    string
	columns []Column
	sheets  int
}

// NewTable adds a table.
func (b *Workbook) NewTable(name string, columns []Column) *Table {
	t := &Table{name: name, columns: columns}
	t.begin(b, name)
	return t
}

func (t *Table) begin(b *Workbook, name string) {
	widths := make([]float64, len(t.columns))
	for i, c := range t.columns {
		widths[i] = c.Width
	}
	t.sheets++
	t.page = b.NewPage(name, widths...)
	t.page.filtered = len(t.columns)
	if b.err == nil {
		panes := &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}
		b.note(t.page.stream.SetPanes(panes))
	}
	t.page.Heading(Names(t.columns)...)
}

// Add adds a row, with a cell for each column.
func (t *Table) Add(cells ...string) {
	if b := t.page.book; t.page.rows == b.MaxRows {
		t.begin(b, fmt.Sprintf("%s %d", t.name, t.sheets+1))
	}
	values := make([]any, len(cells))
	for i, cell := range cells {
		values[i] = cell
		if number, err := strconv.Atoi(cell); err == nil && t.columns[i].Numeric {
			values[i] = number
		}
	}
	t.page.add(values, func(i int) look { return look{text: t.columns[i].Typed, wrap: t.columns[i].Wrap} })
}

// choicesSheet is hidden, and holds a list for drop-downs in each row.
const choicesSheet = "Choices"

// Offer gives a cell of the last row a drop-down. Other answers can still be typed.
func (t *Table) Offer(column int, choices []string) {
	b := t.page.book
	if len(choices) == 0 || b.err != nil {
		return
	}
	key := strings.Join(choices, "\n")
	if b.choices[key] == "" {
		row := len(b.choices) + 1
		choices = choices[:min(len(choices), excelize.MaxColumns)]
		_, err := b.file.NewSheet(choicesSheet)
		b.note(err)
		b.note(b.file.SetSheetVisible(choicesSheet, false))
		b.note(b.file.SetSheetRow(choicesSheet, "A"+strconv.Itoa(row), &choices))
		b.choices[key] = fmt.Sprintf("%s!$A$%d:$%s$%[2]d", choicesSheet, row, ColumnLetters(len(choices)-1))
	}
	dropDown := excelize.NewDataValidation(true)
	dropDown.Sqref = ColumnLetters(column) + strconv.Itoa(t.page.rows)
	dropDown.SetSqrefDropList(b.choices[key])
	b.note(b.file.AddDataValidation(t.page.stream.Sheet, dropDown))
}

// Write finishes the sheets, and writes the file. The workbook cannot be used afterwards.
func (b *Workbook) Write(w io.Writer) error {
	defer b.file.Close()
	for _, p := range b.pages {
		if b.err != nil {
			break
		}
		if p.filtered > 0 {
			cells := fmt.Sprintf("A1:%s%d", ColumnLetters(p.filtered-1), p.rows)
			b.note(b.file.AutoFilter(p.stream.Sheet, cells, nil))
		}
		b.note(p.stream.Flush())
	}
	if b.err != nil {
		return b.err
	}
	return b.file.Write(w)
}

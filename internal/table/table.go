// Package table reads and writes tables: CSV files as people save them, and Excel workbooks.
package table

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/aspace-preflight/preflight/internal/input/charset"
)

// A File is a workbook, or a text file with one sheet.
type File struct {
	Sheets   []*Sheet
	Workbook bool
	From1904 bool // the workbook counts its days from 1904; [Cell.Number] does not

	// The rest describes a text file.
	Encoding  charset.Encoding
	Text      string // without a byte-order mark
	Delimiter byte
	LineEnd   string // the first in the file
	Faults    []SyntaxFault
}

// A Sheet holds rows. The one at index i has the number i+1.
type Sheet struct {
	Name   string
	Hidden bool
	Active bool // the workbook opens at this one
	Rows   []Row
}

// A Row has the number that a spreadsheet program gives it, and the line of the file on which it begins.
type Row struct {
	Number, Line int
	Cells        []Cell
	Absent       bool // a workbook stores nothing for it, not even a height
}

// A Cell is a text and, in a workbook, the value behind it.
type Cell struct {
	// Text is what a person sees. Where that depends on the computer's region, a date is YYYY-MM-DD.
	Text string
	// Number is the value of a number, or the days of a date as Excel counts them from 1900.
	Number float64
	Type   Type
	Quoted bool // in a text file, it stood in quotation marks
}

// Type says what a cell of a workbook holds. A formula has the type of its saved result.
type Type uint8

// The types. Every cell of a text file is a Text.
const (
	Text Type = iota
	Number
	Day      // a date that shows its day
	Month    // a date that shows only month and year
	Year     // a date that shows only its year
	Clock    // a time of day
	Boolean  // TRUE or FALSE
	Failed   // an error such as #N/A
	NoResult // a formula that was never calculated
)

var layouts = map[Type]string{Day: time.DateOnly, Month: "2006-01", Year: "2006"}

// IsDate reports whether the cell holds a date.
func (c Cell) IsDate() bool { return layouts[c.Type] != "" }

// Time returns the moment that a date stands for.
func (c Cell) Time() time.Time {
	days := c.Number
	if days < 61 { // Excel believes in a 29 February 1900
		days++
	}
	t, _ := excelize.ExcelDateToTime(days, false) // fails only below zero, where no cell is a date
	return t
}

// Value returns what the cell holds, whatever its format: a number in plain digits, a date as YYYY-MM-DD, YYYY-MM or
// YYYY, as exactly as it is shown, and otherwise the text.
func (c Cell) Value() string {
	switch {
	case c.IsDate():
		return c.Time().Format(layouts[c.Type])
	case c.Type == Number:
		const placesKept = 15 // by Excel
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(c.Number, 'g', placesKept, 64), 64)
		return strconv.FormatFloat(rounded, 'f', -1, 64)
	}
	return c.Text
}

// Blank reports whether the cell shows nothing but ASCII white space.
func (c Cell) Blank() bool { return strings.Trim(c.Text, " \t\n\v\f\r\x00") == "" }

// Blank reports whether all the row's cells are.
func (r Row) Blank() bool {
	return !slices.ContainsFunc(r.Cells, func(c Cell) bool { return !c.Blank() })
}

// Cell returns the cell at an index, or an empty one if the row has none there.
func (r Row) Cell(index int) Cell {
	if index < 0 || index >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[index]
}

// ColumnLetters names a column, counted from 0, as a spreadsheet does: A, B, … AA.
func ColumnLetters(index int) string {
	if index < 26 {
		return string(rune('A' + index))
	}
	return ColumnLetters(index/26-1) + ColumnLetters(index%26)
}

// Read reads a workbook, or a text file in any encoding and with any usual delimiter. isColumn tells the names that
// the caller looks for, by which the delimiter is chosen. Only a workbook can fail to be read.
func Read(data []byte, isColumn func(name string) bool) (*File, error) {
	return ReadAs(data, "", isColumn)
}

// ReadAs is [Read] with the encoding that the user has stated, if any.
func ReadAs(data []byte, stated string, isColumn func(name string) bool) (*File, error) {
	if IsPacked(data) {
		return readWorkbook(data, false)
	}
	text, encoding := charset.DecodeAs(string(data), "", stated)
	return parse(text, encoding, isColumn), nil
}

// headRows is how many rows [ReadHead] reads of each sheet.
const headRows = 60

// ReadHead is [Read] for the first rows alone, and for their text alone.
func ReadHead(data []byte, isColumn func(name string) bool) (*File, error) {
	if IsPacked(data) {
		return readWorkbook(data, true)
	}
	file, err := Read(data[:min(len(data), HeadSize)], isColumn)
	sheet := file.Sheets[0]
	sheet.Rows = sheet.Rows[:min(len(sheet.Rows), headRows)]
	return file, err
}

// FindHeader returns the index of the row near the top that names the most columns, and their number.
// If none names any, that is the first row with text, or -1.
func FindHeader(rows []Row, isColumn func(name string) bool) (header, known int) {
	const depth = 30 // how many rows with text are searched
	header = -1
	for i, seen := 0, 0; i < len(rows) && seen < depth; i++ {
		if rows[i].Blank() {
			continue
		}
		seen++
		count := 0
		for _, c := range rows[i].Cells {
			if isColumn(c.Text) {
				count++
			}
		}
		if header < 0 || count > known {
			header, known = i, count
		}
	}
	return header, known
}

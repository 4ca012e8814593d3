package table

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Limits on what a small workbook may unpack to.
const (
	maxUnzipped = 512 << 20
	maxCells    = 20_000_000
)

// IsPacked reports whether data starts as a zip archive does, or as an .xls file or a workbook with a password.
func IsPacked(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0"))
}

// IsWorkbook reports whether data is a workbook in the .xlsx format.
func IsWorkbook(data []byte) bool {
	if !IsPacked(data) {
		return false
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	isMainPart := func(f *zip.File) bool { return f.Name == "xl/workbook.xml" }
	return err == nil && slices.ContainsFunc(archive.File, isMainPart)
}

type workbookReader struct {
	book     *excelize.File
	headOnly bool
	from1904 bool
	// uncalculated says that a program wrote the workbook which does not calculate formulas, and saves 0 or nothing.
	uncalculated bool
	formats      map[int]format // by style
	cells        int
}

func readWorkbook(data []byte, headOnly bool) (*File, error) {
	if !IsWorkbook(data) {
		return nil, errors.New("it is damaged, has a password, or is in a format such as .xls or .ods")
	}
	file, err := readSheets(data, headOnly)
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged or too large (%w)", err)
	}
	return file, nil
}

func readSheets(data []byte, headOnly bool) (*File, error) {
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{
		UnzipSizeLimit: maxUnzipped, UnzipXMLSizeLimit: maxUnzipped, // so that nothing is unpacked to disk
		ShortDatePattern: "yyyy-mm-dd",
	})
	if err != nil {
		return nil, err
	}
	defer book.Close()
	properties, err := book.GetWorkbookProps()
	if err != nil {
		return nil, err
	}
	r := &workbookReader{book: book, headOnly: headOnly, formats: map[int]format{}}
	r.from1904 = properties.Date1904 != nil && *properties.Date1904
	calculation, _ := book.GetCalcProps() // a workbook need not have either of these
	writer, _ := book.GetAppProps()
	r.uncalculated = calculation.FullCalcOnLoad != nil && *calculation.FullCalcOnLoad ||
		writer != nil && strings.HasSuffix(writer.Application, "Excelize")
	file := &File{Workbook: true, From1904: r.from1904, LineEnd: "\r\n"}
	for i, name := range book.GetSheetList() {
		visible, _ := book.GetSheetVisible(name) // fails only for a name that reading the rows refuses too
		sheet := &Sheet{Name: name, Hidden: !visible, Active: i == book.GetActiveSheetIndex()}
		if sheet.Rows, err = r.rows(i, name); err != nil {
			return nil, fmt.Errorf("sheet %q: %w", name, err)
		}
		file.Sheets = append(file.Sheets, sheet)
	}
	return file, nil
}

// rows returns a sheet's rows, without the empty ones at its end.
func (r *workbookReader) rows(index int, sheet string) ([]Row, error) {
	stored, err := r.storedValues(sheet)
	if err != nil || len(stored) == 0 {
		return nil, err
	}
	if r.headOnly {
		return textRows(stored), nil
	}
	// Going through the rows stops quietly where a sheet is damaged. This call parses it whole, and says so.
	if _, err := r.book.GetCellType(sheet, "A1"); err != nil {
		return nil, err
	}
	rows, numbers := textRows(stored), r.storedRows(index)
	for i, values := range stored {
		rows[i].Absent = len(values) == 0 && !numbers[i+1]
		for j, value := range values {
			if rows[i].Cells[j], err = r.cell(sheet, ColumnLetters(j)+strconv.Itoa(i+1), value); err != nil {
				return nil, err
			}
		}
	}
	return rows, nil
}

func textRows(values [][]string) []Row {
	rows := make([]Row, len(values))
	for i, texts := range values {
		rows[i] = Row{Number: i + 1, Line: i + 1, Cells: make([]Cell, len(texts))}
		for j, text := range texts {
			rows[i].Cells[j].Text = text
		}
	}
	return rows
}

var rowTag = regexp.MustCompile(`<(?:\w+:)?row\s(?:[^>]*?\s)?r="(\d+)"`)

// storedRows returns the numbers of the rows that the sheet at an index stores, which excelize does not tell.
func (r *workbookReader) storedRows(index int) map[int]bool {
	part := func(name string) []byte {
		content, _ := r.book.Pkg.Load(name)
		data, _ := content.([]byte)
		return data
	}
	var links struct {
		List []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	_ = xml.Unmarshal(part("xl/_rels/workbook.xml.rels"), &links) // without them, no sheet has rows
	numbers := map[int]bool{}
	for _, link := range links.List {
		if link.ID != r.book.WorkBook.Sheets.Sheet[index].ID {
			continue
		}
		name := path.Join("xl", strings.TrimPrefix(link.Target, "/xl/"))
		for _, match := range rowTag.FindAllSubmatch(part(name), -1) {
			number, _ := strconv.Atoi(string(match[1]))
			numbers[number] = true
		}
	}
	return numbers
}

func (r *workbookReader) storedValues(sheet string) (values [][]string, err error) {
	rows, err := r.book.Rows(sheet)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	for number := 1; (!r.headOnly || number <= headRows) && rows.Next(); number++ {
		row, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		if r.cells += 1 + len(row); r.cells > maxCells {
			return nil, fmt.Errorf("it has more than the limit of %d million cells", maxCells/1_000_000)
		}
		if len(row) > 0 {
			values = append(values, make([][]string, number-1-len(values))...)
			values = append(values, row)
		}
	}
	return values, rows.Error()
}

func (r *workbookReader) cell(sheet, address, stored string) (Cell, error) {
	if (stored == "" || stored == "0") && r.lacksResult(sheet, address, stored) {
		return Cell{Type: NoResult}, nil
	}
	if stored == "" {
		return Cell{}, nil
	}
	kind, err := r.book.GetCellType(sheet, address)
	number, notNumber := strconv.ParseFloat(stored, 64)
	switch {
	case kind == excelize.CellTypeBool:
		return Cell{Text: strings.ToUpper(strconv.FormatBool(stored != "0")), Type: Boolean}, err
	case kind == excelize.CellTypeError:
		return Cell{Text: stored, Type: Failed}, err
	case kind == excelize.CellTypeDate:
		day, _, _ := strings.Cut(stored, "T")
		return Cell{Text: day}, err
	case notNumber == nil && (kind == excelize.CellTypeNumber || kind == excelize.CellTypeUnset):
		return r.numberCell(sheet, address, number)
	}
	return Cell{Text: stored}, err
}

// lacksResult tells a formula that was never calculated from one whose result is an empty text, or zero.
func (r *workbookReader) lacksResult(sheet, address, stored string) bool {
	if formula, _ := r.book.GetCellFormula(sheet, address); formula == "" { // the sheet is known to be sound
		return false
	}
	kind, _ := r.book.GetCellType(sheet, address)
	return r.uncalculated || stored == "" && kind != excelize.CellTypeFormula
}

func (r *workbookReader) numberCell(sheet, address string, number float64) (Cell, error) {
	const (
		daysTo1904 = 1462
		lastDay    = 2958465 // 31 December 9999
	)
	style, err := r.book.GetCellStyle(sheet, address)
	if err != nil {
		return Cell{}, err
	}
	f := r.format(style)
	c := Cell{Number: number, Type: f.shows}
	if c.IsDate() && r.from1904 {
		c.Number += daysTo1904
	}
	if c.IsDate() && (c.Number < 0 || c.Number >= lastDay+1) {
		c.Number, c.Type, f.plain = number, Number, true
	}
	if f.plain {
		c.Text = c.Value()
		return c, nil
	}
	shown, err := r.book.GetCellValue(sheet, address)
	c.Text = strings.TrimSpace(shown) // formats pad numbers, to align them
	if c.Type == Number && strings.Contains(c.Text, "E+") {
		c.Text = c.Value() // 2.00E+11 hides digits that the workbook still has
	}
	return c, err
}

// A format says what a number stands for.
type format struct {
	shows Type
	plain bool // it has no look of its own, or one that depends on the computer's region
}

// builtInFormat describes one of the number formats that a workbook need not spell out.
func builtInFormat(id int) format {
	switch {
	case id == 0, id == 49: // General and Text
		return format{Number, true}
	case id == 17:
		return format{Month, false}
	case id == 15, id == 16:
		return format{Day, false}
	case id >= 18 && id <= 21, id == 32, id == 33, id >= 45 && id <= 47:
		return format{Clock, false}
	case id == 14, id == 22, id >= 27 && id <= 36, id >= 50 && id <= 58, id >= 71 && id <= 81:
		return format{Day, true}
	}
	return format{Number, false}
}

var formatLiterals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].`)

func customFormat(code string) format {
	letters, _, _ := strings.Cut(strings.ToLower(formatLiterals.ReplaceAllString(code, "")), ";")
	switch {
	case strings.EqualFold(code, "general"), code == "@":
		return format{Number, true}
	case strings.Contains(letters, "d") && !strings.Contains(letters, "standard"): // German for General
		return format{Day, false}
	case strings.Contains(letters, "y") && strings.Contains(letters, "m"):
		return format{Month, false}
	case strings.Contains(letters, "y"):
		return format{Year, false}
	case strings.Contains(letters, "h"), strings.Contains(letters, "ss"):
		return format{Clock, false}
	}
	return format{Number, false}
}

func (r *workbookReader) format(style int) format {
	f, known := r.formats[style]
	if known {
		return f
	}
	switch s, err := r.book.GetStyle(style); {
	case err != nil: // a workbook need not have styles
		f = builtInFormat(0)
	case s.CustomNumFmt != nil:
		f = customFormat(*s.CustomNumFmt)
	default:
		f = builtInFormat(s.NumFmt)
	}
	r.formats[style] = f
	return f
}

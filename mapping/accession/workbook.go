package accession

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/lazy"
)

var (
	zipMagic = []byte("PK\x03\x04")
	oleMagic = []byte("\xD0\xCF\x11\xE0") // of .xls files, and of workbooks with a password
)

// Limits on what a small workbook may unpack to.
const (
	maxUnzipped = 512 << 20
	maxCells    = 20_000_000
)

func isWorkbook(data []byte) bool {
	if !bytes.HasPrefix(data, zipMagic) {
		return false
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	return err == nil && slices.ContainsFunc(archive.File, func(f *zip.File) bool { return f.Name == "xl/workbook.xml" })
}

func openWorkbook(data []byte) *sheet {
	s := &sheet{header: -1, bom: true, lineEnd: "\r\n"}
	fault := formFault{rule: ruleWorkbook, row: 1, index: -1}
	name, err := s.readWorkbook(data)
	if err != nil {
		s.rows, s.header, s.faults = nil, -1, nil
		fault.message = fmt.Sprintf("The importer reads only CSV, and this file's rows could not be checked: %v.", err)
	} else {
		fault.message = fmt.Sprintf("This is an Excel workbook, and the importer reads only CSV. Its sheet %s was checked.", finding.Quote(name))
		fault.change = fmt.Sprintf("Saved the sheet %s as CSV, with its dates as YYYY-MM-DD.", finding.Quote(name))
	}
	s.faults = append(s.faults, fault)
	return s
}

// readWorkbook takes the first worksheet that names columns of the importer's, and returns its name.
func (s *sheet) readWorkbook(data []byte) (chosen string, err error) {
	if !isWorkbook(data) {
		return "", errors.New("it is damaged, has a password, or is in a format such as .xls or .ods")
	}
	defer func() { // the library trusts some of a file's indexes
		if recover() != nil {
			err = errors.New("the workbook is damaged")
		}
	}()
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnzipped, UnzipXMLSizeLimit: maxUnzipped})
	if err != nil {
		return "", fmt.Errorf("the workbook is damaged or too large (%w)", err)
	}
	defer file.Close()
	book := workbook{file: file, dateStyles: map[int]bool{}}
	if properties, err := file.GetWorkbookProps(); err == nil && properties.Date1904 != nil {
		book.from1904 = *properties.Date1904
	}
	for _, name := range file.GetSheetList() {
		rows, err := book.rows(name)
		if err != nil {
			return "", fmt.Errorf("the sheet %s is damaged or too large (%w)", finding.Quote(name), err)
		}
		switch header, known := findHeader(rows); {
		case known == 0:
		case chosen == "":
			chosen, s.rows, s.header = name, rows, header
		default:
			s.faults = append(s.faults, formFault{rule: ruleOtherSheet, row: 1, index: -1,
				message: fmt.Sprintf("The sheet %s has accession columns too. It was not checked, and is not part of a CSV of %s.", finding.Quote(name), finding.Quote(chosen))})
		}
	}
	if chosen == "" {
		return "", errors.New("none of its sheets has a row of the importer's column names, such as accession_number_1")
	}
	return chosen, nil
}

type workbook struct {
	file       *excelize.File
	from1904   bool
	dateStyles map[int]bool
	cells      int
}

// rows returns a worksheet's cells as Excel shows them, except that dates are in ISO form.
func (w *workbook) rows(name string) ([]row, error) {
	stored, err := w.texts(name, excelize.Options{RawCellValue: true})
	if err != nil {
		return nil, err
	}
	shown, err := w.texts(name, excelize.Options{})
	if err != nil {
		return nil, err
	}
	rows := make([]row, len(stored))
	for r, texts := range stored {
		rows[r] = row{number: r + 1, line: r + 1, cells: make([]cell, len(texts))}
		for c, text := range texts {
			if r < len(shown) && c < len(shown[r]) && shown[r][c] != text {
				text = w.formatted(name, letters(c)+strconv.Itoa(r+1), text, shown[r][c])
			}
			rows[r].cells[c].text = text
		}
	}
	return rows, nil
}

func (w *workbook) texts(name string, options excelize.Options) (texts [][]string, err error) {
	rows, err := w.file.Rows(name)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	filled := 0
	for rows.Next() {
		cells, err := rows.Columns(options)
		if err != nil {
			return nil, err
		}
		if w.cells += len(cells) + 1; w.cells > 2*maxCells { // each is read twice
			return nil, fmt.Errorf("more than %d million cells", maxCells/1_000_000)
		}
		if texts = append(texts, cells); len(cells) > 0 {
			filled = len(texts)
		}
	}
	return texts[:filled], rows.Error()
}

func (w *workbook) formatted(sheet, address, stored, shown string) string {
	serial, err := strconv.ParseFloat(stored, 64)
	if err != nil {
		return shown
	}
	if style, err := w.file.GetCellStyle(sheet, address); err == nil && w.showsDay(style) {
		if t, err := excelize.ExcelDateToTime(serial, w.from1904); err == nil {
			return dayOf(t).iso()
		}
	}
	if strings.Contains(shown, "E+") { // a long number, such as a barcode
		return strconv.FormatFloat(serial, 'f', -1, 64)
	}
	return shown
}

// showsDay reports whether a cell style formats numbers as dates with a day.
func (w *workbook) showsDay(id int) bool {
	shows, known := w.dateStyles[id]
	if known {
		return shows
	}
	if style, err := w.file.GetStyle(id); err == nil {
		shows = slices.Contains([]int{14, 15, 16, 22}, style.NumFmt)
		if style.CustomNumFmt != nil {
			shows = strings.ContainsAny(formatLiterals().ReplaceAllString(*style.CustomNumFmt, ""), "dD")
		}
		w.dateStyles[id] = shows
	}
	return shows
}

var formatLiterals = lazy.Regexp(`"[^"]*"|\[[^\]]*\]|\\.`)

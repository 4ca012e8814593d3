package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
)

// Limits on what a small workbook may unpack to.
const (
	maxUnzipped = 512 << 20
	maxCells    = 20_000_000
)

const workbookPath = "xl/workbook.xml"

// Is reports whether data is a workbook in this format.
func Is(data []byte) bool {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	return err == nil && slices.ContainsFunc(archive.File, func(f *zip.File) bool { return f.Name == workbookPath })
}

// A Table is the cells of a worksheet as text, without the empty rows at its end.
type Table struct {
	Name string
	Rows [][]string
}

type reader struct {
	archive  *zip.Reader
	from1904 bool
	strings  []string
	formats  []numberFormat // by style
	cells    int
}

// Read returns every worksheet. A date is given in ISO form, and a formula as its saved result.
func Read(data []byte) ([]Table, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	unzipped := uint64(0)
	for _, file := range archive.File { // reading fails if an entry holds more than it says
		if unzipped += min(file.UncompressedSize64, maxUnzipped+1); unzipped > maxUnzipped {
			return nil, fmt.Errorf("it unpacks to more than the limit of %d MB", maxUnzipped>>20)
		}
	}
	r := &reader{archive: archive}
	sheets, err := r.contents()
	if err != nil {
		return nil, err
	}
	tables := make([]Table, len(sheets))
	for i, sheet := range sheets {
		tables[i].Name = sheet.name
		if tables[i].Rows, err = r.rows(sheet.path); err != nil {
			return nil, fmt.Errorf("sheet %q: %w", sheet.name, err)
		}
	}
	return tables, nil
}

type sheetEntry struct{ name, path string }

// contents reads what the sheets share, and lists them.
func (r *reader) contents() (sheets []sheetEntry, err error) {
	var book struct {
		Properties struct {
			Date1904 bool `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Name string `xml:"name,attr"`
			ID   string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	var links struct {
		List []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:"Type,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	if err := errors.Join(r.decode(workbookPath, &book), r.decode("xl/_rels/workbook.xml.rels", &links)); err != nil {
		return nil, err
	}
	r.from1904 = book.Properties.Date1904
	worksheets := map[string]string{}
	for _, link := range links.List {
		target, absolute := strings.CutPrefix(link.Target, "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		switch kind := path.Base(link.Type); {
		case kind == "worksheet":
			worksheets[link.ID] = target
		case kind == "sharedStrings" && r.strings == nil:
			r.strings = []string{}
			err = errors.Join(err, eachElement(r, target, "si", func(text *richText) error {
				r.strings = append(r.strings, text.String())
				return r.count(1)
			}))
		case kind == "styles" && r.formats == nil:
			var sheet styleSheet
			err = errors.Join(err, r.decode(target, &sheet))
			r.formats = sheet.formats()
		}
	}
	listed := map[string]bool{}
	for _, sheet := range book.Sheets {
		if target := worksheets[sheet.ID]; target != "" && !listed[target] {
			sheets, listed[target] = append(sheets, sheetEntry{sheet.Name, target}), true
		}
	}
	return sheets, err
}

func (r *reader) decode(name string, into any) error {
	file, err := r.archive.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	return xml.NewDecoder(file).Decode(into)
}

// eachElement decodes the elements of one name in a part, one at a time.
func eachElement[T any](r *reader, name, element string, visit func(*T) error) error {
	file, err := r.archive.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	for decoder := xml.NewDecoder(file); err == nil; {
		var token xml.Token
		if token, err = decoder.Token(); errors.Is(err, io.EOF) {
			return nil
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == element {
			value := new(T)
			if err = decoder.DecodeElement(value, &start); err == nil {
				err = visit(value)
			}
		}
	}
	return err
}

func (r *reader) count(cells int) error {
	if r.cells += cells; r.cells > maxCells {
		return fmt.Errorf("it has more than the limit of %d million cells", maxCells/1_000_000)
	}
	return nil
}

type storedRow struct {
	Number int          `xml:"r,attr"`
	Cells  []storedCell `xml:"c"`
}

func (r *reader) rows(name string) (rows [][]string, err error) {
	number := 0
	err = eachElement(r, name, "row", func(stored *storedRow) error {
		if number = max(number+1, stored.Number); number > MaxRows {
			return errors.New("a row lies beyond Excel's last")
		}
		row, err := r.row(stored.Cells)
		if err != nil || row == nil {
			return errors.Join(err, r.count(1))
		}
		skipped := number - 1 - len(rows)
		rows = append(append(rows, make([][]string, skipped)...), row)
		return r.count(skipped + len(row))
	})
	return rows, err
}

func (r *reader) row(cells []storedCell) (row []string, err error) {
	column := 0
	for i := range cells {
		if column = max(column+1, columnOf(cells[i].Address)); column > maxColumns {
			return nil, errors.New("a cell lies beyond Excel's last column")
		}
		text, err := r.text(&cells[i])
		if err != nil {
			return nil, err
		}
		if text != "" {
			row = append(append(row, make([]string, column-1-len(row))...), text)
		}
	}
	return row, nil
}

// columnOf returns the column of an address such as "AB12", from 1, or 0 if it has none.
func columnOf(address string) (column int) {
	for i := 0; i < min(len(address), 4) && address[i] >= 'A' && address[i] <= 'Z'; i++ {
		column = column*26 + int(address[i]-'A') + 1
	}
	return column
}

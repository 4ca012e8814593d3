// Package xlsx writes and reads the little of Excel's format that preflight needs: sheets of text and numbers.
//
// It stands in for excelize, which sets up its tables at every start and so adds about a fifth to a small check.
// The tests hold it to excelize in both directions.
package xlsx

import (
	"archive/zip"
	"bufio"
	"bytes"
	"compress/flate"
	"fmt"
	"hash"
	"hash/crc32"
	"io"
	"strconv"
	"strings"
)

// Excel's limits.
const (
	MaxRows       = 1 << 20
	maxColumns    = 1 << 14
	maxCellLength = 32767 // in UTF-16 code units
)

// Style is the look of a cell. The values are indexes into the workbook's styles.
type Style uint8

// The styles.
const (
	Plain    Style = iota
	Bold           // for headings
	TextOnly       // stays text even when someone edits the cell
)

// A Cell holds a text, a number, or nothing. It is never a formula.
type Cell struct {
	Value   string
	Numeric bool // Value is a number in digits
	Style   Style
}

// A Workbook gathers sheets, compressed, in memory. Several may be filled at once.
type Workbook struct{ sheets []*Sheet }

// A Sheet is filled a row at a time.
type Sheet struct {
	name    string
	columns int
	table   bool
	rows    int

	out        *bufio.Writer
	compressor *flate.Writer
	compressed bytes.Buffer
	checksum   hash.Hash32
	size       counter
}

type counter uint64

func (c *counter) Write(p []byte) (int, error) {
	*c += counter(len(p))
	return len(p), nil
}

// NewSheet adds a sheet with columns of the given widths, in characters. In a table, the first row stays in view and
// has a filter on each column. The name must be one that Excel takes, with no apostrophe in it.
func (b *Workbook) NewSheet(name string, widths []float64, table bool) *Sheet {
	s := &Sheet{name: name, columns: len(widths), table: table, checksum: crc32.NewIEEE()}
	s.compressor, _ = flate.NewWriter(&s.compressed, flate.BestSpeed) // fails only for an unknown level
	s.out = bufio.NewWriter(io.MultiWriter(s.compressor, s.checksum, &s.size))
	s.write(declaration, `<worksheet xmlns="`, mainNamespace, `">`)
	if table {
		s.write(`<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`)
	}
	s.write("<cols>")
	for i, width := range widths {
		s.write(fmt.Sprintf(`<col min="%d" max="%[1]d" width="%g" customWidth="1"/>`, i+1, width))
	}
	s.write("</cols><sheetData>")
	b.sheets = append(b.sheets, s)
	return s
}

func (s *Sheet) write(texts ...string) {
	for _, text := range texts {
		_, _ = s.out.WriteString(text) // it goes to memory
	}
}

// Rows returns the number of rows so far.
func (s *Sheet) Rows() int { return s.rows }

// AddRow adds a row, which may be empty. A text that is too long for Excel is cut, and ends in an ellipsis.
func (s *Sheet) AddRow(cells ...Cell) {
	s.rows++
	row := strconv.Itoa(s.rows)
	s.write(`<row r="`, row, `">`)
	for i, c := range cells {
		if c.Value == "" {
			continue
		}
		s.write(`<c r="`, ColumnLetters(i), row, `" s="`, strconv.Itoa(int(c.Style)))
		if c.Numeric {
			s.write(`"><v>`, c.Value, `</v></c>`)
		} else {
			s.write(`" t="inlineStr"><is><t xml:space="preserve">`, escape(c.Value), `</t></is></c>`)
		}
	}
	s.write("</row>")
}

// ColumnLetters names a column, counted from 0, as a spreadsheet does: A, B, … AA.
func ColumnLetters(index int) string {
	if index < 26 {
		return string(rune('A' + index))
	}
	return ColumnLetters(index/26-1) + ColumnLetters(index%26)
}

// escape writes a text for XML. Excel spells a character that XML forbids as _x0007_, so that form is escaped too.
func escape(text string) string {
	var b strings.Builder
	b.Grow(len(text))
	length := 0
	for i, r := range text {
		if length += 1 + min(int(r>>16), 1); length >= maxCellLength {
			b.WriteString("…")
			break
		}
		switch {
		case r == '&':
			b.WriteString("&amp;")
		case r == '<':
			b.WriteString("&lt;")
		case r == '>':
			b.WriteString("&gt;")
		case r < ' ' && r != '\n' && r != '\t', r == 0xFFFE, r == 0xFFFF, r == '_' && escapedAt(text[i:]) >= 0:
			fmt.Fprintf(&b, "_x%04X_", r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

// escapedAt returns the character that the start of text spells in the form _x0007_, or -1.
func escapedAt(text string) rune {
	if len(text) >= 7 && text[:2] == "_x" && text[6] == '_' {
		if code, err := strconv.ParseUint(text[2:6], 16, 16); err == nil {
			return rune(code)
		}
	}
	return -1
}

// Write finishes the sheets, and writes the file.
func (b *Workbook) Write(w io.Writer) error {
	archive := zip.NewWriter(w)
	for _, part := range b.parts() {
		file, err := archive.CreateHeader(&zip.FileHeader{Name: part.name, Method: zip.Deflate, ModifiedDate: firstZipDate}) //nolint:staticcheck // as for the sheets, whose raw form has no other
		if err == nil {
			_, err = io.WriteString(file, declaration+part.xml)
		}
		if err != nil {
			return err
		}
	}
	for i, s := range b.sheets {
		if err := s.store(archive, sheetPath(i)); err != nil {
			return err
		}
	}
	return archive.Close()
}

// firstZipDate is 1 January 1980. A fixed date makes equal reports equal files.
const firstZipDate = 1<<5 | 1

func (s *Sheet) store(archive *zip.Writer, path string) error {
	if s.write("</sheetData>"); s.table {
		s.write(fmt.Sprintf(`<autoFilter ref="A1:%s%d"/>`, ColumnLetters(s.columns-1), s.rows))
	}
	s.write("</worksheet>")
	_, _ = s.out.Flush(), s.compressor.Close()
	const deflateVersion = 20
	file, err := archive.CreateRaw(&zip.FileHeader{
		Name: "xl/" + path, Method: zip.Deflate, CreatorVersion: deflateVersion, ReaderVersion: deflateVersion,
		ModifiedDate: firstZipDate, //nolint:staticcheck // CreateRaw does not read Modified
		CRC32:        s.checksum.Sum32(), CompressedSize64: uint64(s.compressed.Len()), UncompressedSize64: uint64(s.size),
	})
	if err == nil {
		_, err = s.compressed.WriteTo(file)
	}
	return err
}

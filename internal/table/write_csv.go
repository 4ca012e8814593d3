package table

import (
	"encoding/csv"
	"io"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// A CSV writes a table for people to open in a spreadsheet program. It has a byte-order mark, so that Excel reads it
// as UTF-8, and text that would be taken for a formula has an apostrophe before it.
type CSV struct{ w *csv.Writer }

// NewCSV starts a table with a row of column names.
func NewCSV(w io.Writer, first string, others ...string) *CSV {
	c := &CSV{csv.NewWriter(w)}
	c.w.UseCRLF = true
	c.Add(append([]string{charset.ByteOrderMark + first}, others...)...)
	return c
}

// Add writes a row. [CSV.Flush] reports any error.
func (c *CSV) Add(cells ...string) {
	row := make([]string, len(cells))
	for i, cell := range cells {
		if row[i] = printable(cell); looksLikeFormula(cell) {
			row[i] = "'" + row[i]
		}
	}
	_ = c.w.Write(row)
}

// Flush writes out the rows so far, and returns the first error.
func (c *CSV) Flush() error {
	c.w.Flush()
	return c.w.Error()
}

// looksLikeFormula reports whether a spreadsheet program would compute a cell with this text.
func looksLikeFormula(text string) bool {
	return strings.IndexAny(strings.TrimSpace(text), "=+-@") == 0
}

// printable spells out the control characters of a text that has any but tabs and line ends.
func printable(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool { return unicode.IsControl(r) && !unicode.IsSpace(r) }) {
		return terminal.SafeLines(text)
	}
	return text
}

// ForImport writes rows as CSV for an importer to read, with every cell's text exactly as it is.
// Unlike encoding/csv it keeps the line ends inside a cell. Without a byte-order mark, Excel misreads accents.
func ForImport(rows []Row, lineEnd string, byteOrderMark bool) []byte {
	var out []byte
	if byteOrderMark {
		out = append(out, charset.ByteOrderMark...)
	}
	for _, r := range rows {
		for i, c := range r.Cells {
			if i > 0 {
				out = append(out, ',')
			}
			if strings.ContainsAny(c.Text, ",\"\r\n") {
				c.Text = `"` + strings.ReplaceAll(c.Text, `"`, `""`) + `"`
			}
			out = append(out, c.Text...)
		}
		out = append(out, lineEnd...)
	}
	return out
}

// Package accession reads a sheet of accessions as ArchivesSpace's accession CSV importer does. It says what the
// importer would refuse, what it would silently lose, and which records it would make.
package accession

import (
	"bytes"
	"cmp"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

// Options describes the installation. The zero value is a new one.
type Options struct {
	// Lists holds the site's controlled lists. Nil means those of a new installation.
	Lists *model.Lists
	// UTF8MB4 says that the site's database can store four-byte characters.
	UTF8MB4 bool
	// Today is the day of the import. Zero means the clock's.
	Today time.Time
}

// A Result is what a sheet becomes.
type Result struct {
	// Batch holds the records, each with its row as its origin. Where the importer would refuse the sheet or stop
	// in it, they are the records that the rest of the sheet makes.
	Batch *model.Batch
	// Findings are in the order of the sheet. The importer rejects it exactly when one of them is a blocker.
	Findings []finding.Finding
	// Dropped lists the cells whose text reaches no record, other than contact details.
	Dropped []Cell

	sheet *sheet
}

// A Cell is a text and its place.
type Cell struct {
	Line, Row    int
	Column, Text string
}

// Line returns the line of the file on which a record's row begins.
func (r *Result) Line(origin model.Origin) int { return r.sheet.line(int(origin)) }

// IsSheet reports whether a file is to be read as a sheet: it is not XML, and its content or else its name says so.
func IsSheet(name string, data []byte) bool {
	if bytes.HasPrefix(bytes.TrimLeft(data, "\uFEFF \t\r\n"), []byte("<")) {
		return false
	}
	extension := strings.ToLower(path.Ext(name))
	return extension == ".csv" || extension == ".xlsx" || Sniff(data)
}

// Sniff reports whether data is an Excel workbook, or text that names a column of the importer's near its top.
func Sniff(data []byte) bool {
	if isWorkbook(data) {
		return true
	}
	text, _ := decode(data[:min(len(data), sniffedBytes)])
	if strings.HasPrefix(strings.TrimSpace(text), "<") {
		return false
	}
	_, known := findDelimiter(text)
	return known > 0
}

// Read checks and maps a sheet in any of the forms in which people save one. Whatever is wrong is a finding.
func Read(data []byte, options Options) *Result {
	s := open(data)
	c := newConverter(s, options)
	c.convert(c.readHeader())
	slices.SortStableFunc(c.findings, func(a, b placed) int {
		return cmp.Or(cmp.Compare(a.Row, b.Row), cmp.Compare(a.index, b.index))
	})
	result := &Result{Batch: c.batch, Findings: make([]finding.Finding, len(c.findings)), Dropped: c.dropped, sheet: s}
	for i, f := range c.findings {
		result.Findings[i] = f.Finding
	}
	slices.SortStableFunc(result.Dropped, func(a, b Cell) int { return cmp.Compare(a.Row, b.Row) })
	return result
}

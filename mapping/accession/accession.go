// Package accession reads a sheet of accessions as ArchivesSpace's accession CSV importer does. It says what the
// importer would refuse, what it would silently lose, and which records it would make.
package accession

import (
	"time"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input"
	"github.com/aspace-preflight/preflight/internal/rules/accessions"
	"github.com/aspace-preflight/preflight/internal/target"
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

	line func(model.Origin) int
}

// A Cell is a text and its place.
type Cell struct {
	Line, Row    int
	Column, Text string
}

// Line returns the line of the file on which a record's row begins.
func (r *Result) Line(origin model.Origin) int { return r.line(origin) }

// Rules lists the rules of accession sheets, the gravest first.
func Rules() []*finding.Rule { return accessions.Rules() }

// IsSheet reports whether a file is to be read as a sheet: it is not XML, and its content or else its name says so.
func IsSheet(name string, data []byte) bool { return input.IsTable(name, data) }

// Sniff reports whether data is an Excel workbook, or text that names a column of the importer's near its top.
func Sniff(data []byte) bool { return input.IsTable("", data) }

// Read checks and maps a sheet in any of the forms in which people save one. Whatever is wrong is a finding.
func Read(data []byte, options Options) *Result {
	checked := accessions.Check(data, target.Target{Lists: options.Lists, UTF8MB4: options.UTF8MB4,
		Today: options.Today})
	result := &Result{Batch: checked.Batch, Findings: checked.Findings, line: checked.Line}
	for _, cell := range checked.Dropped {
		result.Dropped = append(result.Dropped, Cell(cell))
	}
	return result
}

// A Change is one thing that [Clean] did. Its place is in the input.
type Change struct {
	Rule          string
	Line, Row     int
	Column        string // its name; empty for a change to a row or to the whole file
	Message       string
	Before, After string // of a cell or a column name
}

// Clean returns a sheet as a CSV file in the form that the importer of a new installation reads, with every fault
// mended that the sheet itself settles. It never chooses between day and month. If nothing needs changing, it returns
// data itself. It fails where the cells or their characters cannot be told for certain.
func Clean(data []byte) ([]byte, []Change, error) {
	repaired := accessions.Repair(data, accessions.Options{})
	if repaired.Err != nil {
		return nil, nil, repaired.Err
	}
	var changes []Change
	for _, c := range repaired.Changes {
		changes = append(changes, Change{c.Rule, c.Line, c.Row, c.Column, c.Message, c.Before, c.After})
	}
	return repaired.Output, changes, nil
}

// Package toolkit checks an Archivists' Toolkit database before it is migrated to ArchivesSpace: what the Toolkit's own
// rules refuse, and what the official migrator will stop at, lose or alter.
//
// The readers return an error only when the input cannot be reached. An input that is cut short, malformed or of
// another kind gives a [Database] whose Check says so.
//
// Passwords and donors' contact details are never kept, so no finding or mapped record can hold them.
package toolkit

import (
	"context"
	"io"
	"iter"
	"slices"
	"time"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/migration"
	"github.com/aspace-preflight/preflight/toolkit/internal/read"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/validate"
)

// A Database holds the records of a Toolkit database, or those that one of its import files would add.
// It does not change once read, so its methods may be called concurrently.
type Database struct{ tables *records.Database }

func wrap(tables *records.Database, err error) (*Database, error) {
	if err != nil {
		return nil, err
	}
	return &Database{tables}, nil
}

// ReadDump reads the output of mysqldump, mariadb-dump or Adminer as a stream. The dump may hold other databases
// besides the Toolkit's, and may be in gzip format. The error is r's, or says that it unpacks to more than 4 GB.
func ReadDump(r io.Reader) (*Database, error) { return Dump.Read(r) }

// ReadDatabase reads a live MySQL or MariaDB database in one read-only transaction, for which the right to SELECT is
// enough. The dsn is like user@tcp(host:3306)/database or mysql://user@host/database, with no password in it.
// No error repeats the dsn or the password.
func ReadDatabase(ctx context.Context, dsn, password string) (*Database, error) {
	return wrap(read.Server(ctx, dsn, password))
}

// DatabaseName names the database of a dsn for a report, leaving out all that could be secret.
func DatabaseName(dsn string) string { return read.DatabaseName(dsn) }

// ReadAccessionXML reads a file in the Toolkit's XML format for importing accessions, whose root is
// <accessionRecords>. Like the Toolkit, it does not hold the file to the order of its schema. The error is r's.
func ReadAccessionXML(r io.Reader) (*Database, error) { return AccessionXML.Read(r) }

// ReadTabDelimited reads a file in one of the Toolkit's tab-delimited formats, for importing accessions or digital
// objects. Where the Toolkit could not read the file as it was saved, a finding says why and the rows are still
// checked. The error is r's.
func ReadTabDelimited(r io.Reader) (*Database, error) { return TabDelimited.Read(r) }

// Readable reports whether the input could be read to its end. If not, Check says why and Map is empty.
func (db *Database) Readable() bool { return !db.tables.Unreadable }

// Check applies the Toolkit's rules and, unless the records come from an import file, forecasts the migration.
// Findings about the whole input come first, then those about records, by table and primary key. Those of an import
// file are in the order of its lines.
func (db *Database) Check() []finding.Finding { return slices.Collect(db.Findings(time.Now())) }

// Findings yields what [Database.Check] would return on the given day. It takes less memory where there are very many.
func (db *Database) Findings(today time.Time) iter.Seq[finding.Finding] {
	all := func(yield func(finding.Finding) bool) {
		for f, repair := range db.findings(today, migration.Forecast) {
			if repair != nil {
				f.Fix = finding.FixAutomatic
			}
			if !yield(f) {
				return
			}
		}
	}
	if db.tables.Imported && db.Readable() {
		return slices.Values(slices.SortedStableFunc(all, func(a, b finding.Finding) int { return a.Line - b.Line }))
	}
	return all
}

func (db *Database) findings(
	today time.Time, forecast func(*records.Database, *records.Report),
) iter.Seq2[finding.Finding, *records.Repair] {
	out, foreseen := &records.Report{DB: db.tables}, &records.Report{DB: db.tables}
	out.Merge(&db.tables.Notices)
	switch {
	case db.tables.Unreadable:
		out = &records.Report{General: out.General}
	case db.tables.Imported:
		validate.Database(db.tables, out, today)
	default:
		together(func() { validate.Database(db.tables, out, today) }, func() { forecast(db.tables, foreseen) })
		out.Merge(foreseen)
	}
	return out.Sorted()
}

// together runs two functions at once. A panic in either reaches the caller, who can then go on to other inputs.
func together(a, b func()) {
	failure := make(chan any, 1)
	go func() {
		defer func() { failure <- recover() }()
		a()
	}()
	b()
	if p := <-failure; p != nil {
		panic(p)
	}
}

// Map returns the records that the migrator would send with its default settings, were it not to stop and were
// ArchivesSpace to accept every one. Each x after "##" or "_" in an identifier stands for a random character. Agents
// lack their contact details, and an origin is a line of the input.
func (db *Database) Map() *model.Batch {
	if db.tables.Unreadable {
		return &model.Batch{}
	}
	return migration.Map(db.tables)
}

// Rules lists the rules of this package. Those named toolkit-… are about the input and the Toolkit's own demands;
// those named migration-… are the forecast.
func Rules() []*finding.Rule {
	return slices.Concat(read.InputRules, validate.Rules, read.ImportRules, migration.Rules)
}

// Profile holds the resources and components that were mapped from a finding aid to the Toolkit's rules, and calls
// report for each fault with one of [Rules]. A date after today is in the future.
func Profile(batch *model.Batch, today time.Time, report func(rule *finding.Rule, message string, at model.Origin)) {
	validate.Profile(batch, today, report)
}

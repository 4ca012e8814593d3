// Package read fills the Toolkit's tables from a dump, a server or one of the Toolkit's import files.
package read

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
)

// maxRows bounds the memory that a database can take.
const maxRows = 30_000_000

// A loader fills a Database from SQL rows, whether they come from a dump or a server.
type loader struct {
	db         *records.Database
	tableNames []string // every table met, the Toolkit's or not
	recognised bool     // a table was met that only the Toolkit has
	hasSchema  bool     // empty tables are known too
	rowCount   int
	encoding   string // of text that is not the UTF-8 it should be; "" for Windows-1252
	recoded    bool
	failure    *records.Database // the first reason why the rows cannot be used
}

func newLoader() *loader { return &loader{db: records.NewDatabase()} }

func (l *loader) fail(rule *finding.Rule, line int, format string, args ...any) {
	if l.failure == nil {
		l.failure = refused(rule, line, format, args...)
	}
}

// A binding says where the values of one table's rows go.
type binding struct {
	*loader
	store   *records.Store
	key     int   // which value is the primary key
	numbers []int // for each of sources, its column in store
	sources []int // the values that are wanted; one value can feed two columns
	values  [][]byte
	dates   []dateColumn
}

// bind prepares for rows with the given columns. It returns nil for a table that is not needed.
func (l *loader) bind(tableName string, columns []string, line int) *binding {
	if len(l.tableNames) < 1000 && !slices.Contains(l.tableNames, tableName) {
		l.tableNames = append(l.tableNames, tableName)
	}
	s := l.db.Table(tableName)
	if s == nil {
		return nil
	}
	position := func(name string) int {
		return slices.IndexFunc(columns, func(c string) bool { return strings.EqualFold(c, name) })
	}
	l.recognised = l.recognised || s == &l.db.Components.Store || strings.HasPrefix(s.Name, "ArchDesc") ||
		position("resourceIdentifier1") >= 0 || position("accessionNumber1") >= 0
	b := &binding{loader: l, store: s, key: position(s.PrimaryKey)}
	switch {
	case columns == nil:
		l.fail(ruleUnreadable, line,
			"The rows of table %s come without the names of their columns, as the option --no-create-info leaves them.",
			s.Name)
		return nil
	case b.key < 0:
		l.fail(ruleUnreadable, line, "Table %s lacks its key column, %s.", s.Name, s.PrimaryKey)
		return nil
	}
	s.Present, s.Spelling = true, tableName
	for number, c := range s.Columns {
		if source := position(c.Name); source >= 0 {
			b.numbers, b.sources = append(b.numbers, number), append(b.sources, source)
		}
	}
	for source, name := range columns {
		if n := s.Column(name); n >= 0 && s.Columns[n].Kind == records.DayColumn {
			b.dates = append(b.dates, dateColumn{source, s.Columns[n].Name})
		} else if i := slices.IndexFunc(auditDates, func(a string) bool { return strings.EqualFold(a, name) }); i >= 0 {
			b.dates = append(b.dates, dateColumn{source, auditDates[i]})
		}
	}
	return b
}

// auditDates are in most tables. They are not kept, but a zero date there matters as anywhere.
var auditDates = []string{"created", "lastUpdated"}

type dateColumn struct {
	source int // which value it is
	name   string
}

func (b *binding) addRow(line int, values [][]byte) {
	if b.rowCount++; b.rowCount > maxRows {
		b.fail(ruleUnreadable, line, "The database has more than the limit of %d million rows.", maxRows/1_000_000)
	}
	if b.failure != nil {
		return
	}
	b.values = b.values[:0]
	for i, source := range b.sources {
		value := values[source]
		if b.store.Columns[b.numbers[i]].Kind == records.TextColumn && !utf8.Valid(value) {
			value = b.recode(line, value)
		}
		b.values = append(b.values, value)
	}
	id, err := strconv.ParseInt(string(values[b.key]), 10, 64)
	if err != nil {
		b.fail(ruleUnreadable, line, "A row of table %s has no number in its key column, %s.",
			b.store.Name, b.store.PrimaryKey)
	} else if bad := b.store.Add(id, line, b.numbers, b.values); bad != nil {
		b.fail(ruleUnreadable, line, "Record %s/%d has something other than a number in column %s.",
			b.store.Name, id, bad.Name)
	}
	for _, c := range b.dates {
		if records.IsZeroDate(values[c.source]) {
			at := records.Row{Store: b.store, ID: id, Line: int32(line)}
			b.db.ZeroDates = append(b.db.ZeroDates, records.ZeroDate{Row: at, Column: c.name})
		}
	}
}

// recode reads text that is not the UTF-8 it should be.
func (l *loader) recode(line int, text []byte) []byte {
	if !l.recoded {
		l.recoded = true
		notice(l.db, ruleEncoding, line,
			"Text here, and perhaps further on, is not UTF-8, although the dump does not declare another character "+
				"set. It was read as %s.", cmp.Or(l.encoding, "Windows-1252 (Latin-1); --encoding names another"))
	}
	if l.encoding == "" {
		return []byte(charset.FromWindows1252(string(text)))
	}
	decoded, _ := charset.DecodeAs(string(text), "", l.encoding)
	return []byte(decoded)
}

// result is the database, or the reason why there is none.
func (l *loader) result() *records.Database {
	switch {
	case !l.recognised:
		return refused(ruleNotToolkit, 0, "This is not an Archivists' Toolkit database: %s.", l.whatElse())
	case l.failure != nil:
		return l.failure
	case l.rowCount == 0:
		return refused(ruleUnreadable, 0,
			"The Toolkit's tables are there, but they hold no rows. A dump made with the option --no-data is like "+
				"this.")
	}
	var missing []string
	for _, t := range l.db.Tables {
		if !t.Rows().Present {
			missing = append(missing, t.Rows().Name)
		}
	}
	if l.hasSchema && missing != nil {
		notice(l.db, ruleTablesMissing, 0,
			"These tables of Archivists' Toolkit 2.0 are missing, and were taken to be empty: %s.",
			strings.Join(missing, ", "))
	}
	return finish(l.db)
}

func (l *loader) whatElse() string {
	has := func(name string) bool {
		return slices.ContainsFunc(l.tableNames, func(t string) bool { return strings.EqualFold(t, name) })
	}
	switch {
	case len(l.tableNames) == 0:
		return "it has no tables"
	case has("archival_object"):
		return "its tables are those of ArchivesSpace"
	case has("tblCollections_Collections"):
		return "its tables are those of Archon"
	}
	var some []string
	for _, name := range l.tableNames[:min(3, len(l.tableNames))] {
		some = append(some, finding.Quote(name))
	}
	return "it has tables such as " + strings.Join(some, ", ") +
		", but not the Toolkit's Resources, ResourcesComponents or Accessions"
}

// refused returns a database that has no records, only the reason why.
func refused(rule *finding.Rule, line int, format string, args ...any) *records.Database {
	db := records.NewDatabase()
	db.Unreadable = true
	notice(db, rule, line, format, args...)
	return db
}

// notice reports something about the input as a whole.
func notice(db *records.Database, rule *finding.Rule, line int, format string, args ...any) {
	f := rule.Findingf(format, args...)
	f.Line = line
	db.Notices.General = append(db.Notices.General, f)
}

// finish readies the database once its last row has been added.
func finish(db *records.Database) *records.Database {
	for _, t := range db.Tables {
		if twice, ok := t.Rows().Sort(); !ok {
			return refused(ruleUnreadable, int(twice.Line),
				"Record %s/%d is in the input twice. Two dumps may have been joined into one file.",
				t.Rows().Name, twice.ID)
		}
	}
	db.BuildIndex()
	return db
}

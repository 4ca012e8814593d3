package read

import (
	"bytes"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/sqldump"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
)

// maxDatabases bounds how many databases of one dump are looked at, because each takes some memory.
const maxDatabases = 1000

// Dump reads the output of mysqldump as a stream. encoding, if given, is that of text which is not what the dump
// declares.
func Dump(r io.Reader, encoding string) (*records.Database, error) {
	db, err := readDump(r, encoding, maxUnpacked)
	if refusal := gzipRefusal(err); refusal != nil {
		return refusal, nil
	}
	return db, err
}

func readDump(r io.Reader, encoding string, unpackLimit int64) (*records.Database, error) {
	r, err := unpacked(r, unpackLimit)
	if err != nil {
		return nil, err
	}
	text, marked, err := charset.NewReader(r)
	if err != nil {
		return nil, err
	}
	head, err := text.Peek(sniffSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if otherDialect(head) != "" {
		return refused(ruleNotToolkit, 1, "This is a dump from %s. Only dumps from MySQL and MariaDB can be read.",
			otherDialect(head)), nil
	}
	if bytes.HasPrefix(head, []byte(script.FirstLine)) {
		return refused(ruleNotToolkit, 1, "This is a script of repairs that preflight wrote, not a dump. "+
			"Run it on a copy of the database, and check a dump of that copy."), nil
	}
	loaders := dumpLoaders{}
	rowsOf := func(t sqldump.Table) sqldump.RowFunc { return loaders.table(t, encoding) }
	err = sqldump.Read(text, sqldump.Options{Unicode: marked != "", Table: rowsOf})
	var fault *sqldump.Error
	switch {
	case errors.As(err, &fault) && fault.Truncated:
		return refused(ruleTruncated, fault.Line, "The dump is cut short: %s. Its records were not checked.",
			fault.Reason), nil
	case errors.As(err, &fault):
		return refused(ruleUnreadable, fault.Line, "The file cannot be read as a MySQL dump: %s.", fault.Reason), nil
	case err != nil:
		return nil, err
	}
	return loaders.result(), nil
}

// otherDialect names the database program whose dump begins like this, if it is not MySQL.
func otherDialect(head []byte) string {
	text := string(head)
	switch {
	case strings.Contains(text, "-- PostgreSQL database"):
		return "PostgreSQL"
	case strings.HasPrefix(text, "PRAGMA "), strings.HasPrefix(text, "SQLite format"):
		return "SQLite"
	case strings.HasPrefix(text, "USE ["), strings.Contains(text, "\nSET ANSI_NULLS "):
		return "SQL Server"
	}
	return ""
}

// dumpLoaders has a loader for each database in a dump.
type dumpLoaders map[string]*loader

func (d dumpLoaders) table(t sqldump.Table, encoding string) sqldump.RowFunc {
	l := d[t.Database]
	if l == nil {
		if len(d) > maxDatabases {
			return nil
		}
		l = newLoader()
		l.encoding = encoding
		d[t.Database] = l
	}
	l.hasSchema = l.hasSchema || t.Created
	if b := l.bind(t.Name, t.Columns, t.Line); b != nil {
		return b.addRow
	}
	return nil
}

func (d dumpLoaders) result() *records.Database {
	if len(d) > maxDatabases {
		return refused(ruleUnreadable, 0,
			"The dump holds more than the limit of %d databases. Dump the Toolkit's on its own.", maxDatabases)
	}
	chosen := newLoader()
	var toolkits []string
	for _, name := range slices.Sorted(maps.Keys(d)) {
		if d[name].recognised {
			toolkits = append(toolkits, finding.Quote(name))
		}
		if d[name].recognised || len(chosen.tableNames) == 0 {
			chosen = d[name]
		}
	}
	if len(toolkits) > 1 {
		return refused(ruleUnreadable, 0,
			"The dump holds %d Toolkit databases, among them %s and %s. Dump each on its own.",
			len(toolkits), toolkits[0], toolkits[1])
	}
	return chosen.result()
}

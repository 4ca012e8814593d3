package check

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/toolkit"
)

// checkToolkit checks the input if it is the Toolkit's. It streams it, since a dump may be larger than memory.
func (c *Checker) checkToolkit(in Input, r *recorder) (handled bool, err error) {
	const headSize = 8 << 10
	file, err := in.Open()
	if err != nil {
		return false, err
	}
	defer file.Close()
	reader := bufio.NewReaderSize(file, headSize)
	head, err := reader.Peek(headSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return false, plainCause(err)
	}
	var db *toolkit.Database
	switch format := toolkit.Sniff(head); {
	case format == toolkit.Dump, format == 0 && meantAsDump(in.Path, head):
		db, err = toolkit.ReadDump(reader)
	case format == 0:
		return false, nil
	default: // an import file is held in memory, so the usual limit applies
		var data []byte
		if data, err = readUpToLimit(reader, 0); err == nil {
			db, err = format.Read(bytes.NewReader(data))
		}
	}
	if err != nil {
		return true, plainCause(err)
	}
	c.addDatabase(db, r)
	return true, nil
}

// meantAsDump is true of a file with a dump's name that is not XML. The dump reader says best what is wrong with it.
func meantAsDump(name string, head []byte) bool {
	return strings.HasSuffix(strings.TrimSuffix(strings.ToLower(name), ".gz"), ".sql") &&
		!bytes.HasPrefix(bytes.TrimLeft(head, "\uFEFF \t\r\n"), []byte("<"))
}

// CheckDatabase checks a live Archivists' Toolkit database on MySQL or MariaDB. The dsn is as for [toolkit.ReadDatabase].
// If the database cannot be read, [File.Err] says why. No part of the result holds the password.
func (c *Checker) CheckDatabase(ctx context.Context, dsn, password string) *File {
	file := c.guarded(toolkit.DatabaseName(dsn), func(r *recorder) error {
		db, err := toolkit.ReadDatabase(ctx, dsn, password)
		if err == nil {
			c.addDatabase(db, r)
		}
		return err
	})
	if file.Err != nil {
		file.Findings[0].Remedy = "Check the address, the user name and the password, and that the server accepts connections from this computer."
	}
	return file
}

func (c *Checker) addDatabase(db *toolkit.Database, r *recorder) {
	r.Kind = KindToolkit
	for f := range db.Findings(c.options.Today) {
		r.add(f)
	}
	r.judge(finding.Error, Valid, Invalid)
	if c.options.KeepRecords && db.Readable() {
		r.mapped(&Records{Batch: db.Map(), line: lineIsOrigin})
	}
}

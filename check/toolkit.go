package check

import (
	"context"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input"
	"github.com/aspace-preflight/preflight/toolkit"
)

// checkToolkit checks a file of the Toolkit's. It streams it, since a dump may be larger than memory.
func (c *Checker) checkToolkit(in Input, content input.Content, r *recorder) error {
	file, err := in.Open()
	if err != nil {
		return err
	}
	defer file.Close()
	format := toolkit.Dump
	if content.Kind == input.ToolkitFile {
		format = toolkit.Sniff(content.Data)
	}
	db, err := format.ReadAs(file, c.target.Encoding)
	if err == nil {
		c.addDatabase(db, r)
	}
	return err
}

// CheckDatabase checks a live Archivists' Toolkit database on MySQL or MariaDB. The dsn is as for
// [toolkit.ReadDatabase]. If the database cannot be read, [File.Err] says why. No part of the result holds the
// password.
func (c *Checker) CheckDatabase(ctx context.Context, dsn, password string) *File {
	file := c.guarded(toolkit.DatabaseName(dsn), func(r *recorder) error {
		db, err := toolkit.ReadDatabase(ctx, dsn, password)
		if err == nil {
			c.addDatabase(db, r)
		}
		return err
	})
	if file.Err != nil {
		file.Findings[0].Remedy = "Check the address, the user name and the password, and that the server accepts " +
			"connections from this computer."
	}
	return file
}

func (c *Checker) addDatabase(db *toolkit.Database, r *recorder) {
	r.Kind = KindToolkit
	for f := range db.Findings(c.target.Today) {
		r.add(f)
	}
	r.judge(finding.Error, Valid, Invalid)
	if c.options.KeepRecords && db.Readable() {
		r.mapped(&Records{Batch: db.Map(), line: lineIsOrigin})
	}
}

package check

import (
	"bufio"
	"errors"
	"io"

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
	format := toolkit.Sniff(head)
	if format == 0 {
		return false, nil
	}
	db, err := format.Read(reader)
	if err == nil {
		c.addDatabase(db, r)
	}
	return true, err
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

package toolkit

import (
	"errors"
	"io"

	"github.com/aspace-preflight/preflight/toolkit/internal/read"
)

// A Format is a kind of file that this package reads.
type Format int

// The formats. The zero Format is none of them.
const (
	Dump         Format = iota + 1 // for [ReadDump]; whose database it holds is not known yet
	AccessionXML                   // for [ReadAccessionXML]
	TabDelimited                   // for [ReadTabDelimited]: accessions or digital objects
)

// Sniff tells a file's format from its first 8 KB, in any Unicode encoding. It returns 0 for any other file.
// Only a dump may be in gzip format.
func Sniff(head []byte) Format {
	switch {
	case read.IsAccessionXML(head):
		return AccessionXML
	case read.IsDump(head):
		return Dump
	case read.IsTabDelimited(head):
		return TabDelimited
	}
	return 0
}

// Read reads a file of the format f, which must not be 0.
func (f Format) Read(r io.Reader) (*Database, error) { return f.ReadAs(r, "") }

// ReadAs is Read with the encoding, such as "windows-1250", of text that is not Unicode and does not declare its own.
func (f Format) ReadAs(r io.Reader, encoding string) (*Database, error) {
	switch f {
	case Dump:
		return wrap(read.Dump(r, encoding))
	case AccessionXML:
		return wrap(read.AccessionXML(r, encoding))
	case TabDelimited:
		return wrap(read.TabDelimited(r, encoding))
	}
	return nil, errors.New("toolkit: unknown format")
}

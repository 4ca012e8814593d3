package input

import (
	"bufio"
	"errors"
	"io"
	"path"
	"strings"

	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/toolkit"
)

// Kind says which reader a file is for.
type Kind uint8

// The kinds.
const (
	XML         Kind = iota // a finding aid or an EAC-CPF record, or what is no other kind
	Accessions              // a sheet for ArchivesSpace's accession importer
	ToolkitDump             // a database in SQL
	ToolkitFile             // a file for one of the Archivists' Toolkit's own imports
)

// Content is what a file turns out to be.
type Content struct {
	Kind Kind
	// Data is the whole file. [Load] leaves it out for a dump, which may be larger than memory.
	Data []byte
}

// headSize is how many bytes tell the Toolkit's files.
const headSize = 8 << 10

// Load reads an input, and tells its kind.
func Load(in Input) (Content, error) {
	file, err := in.Open()
	if err != nil {
		return Content{}, err
	}
	defer file.Close()
	reader := bufio.NewReaderSize(file, headSize)
	head, err := reader.Peek(headSize)
	switch {
	case err != nil && !errors.Is(err, io.EOF):
		return Content{}, plainCause(err)
	case isDump(in.Path, head):
		return Content{Kind: ToolkitDump}, nil
	case in.Size > MaxSize:
		return Content{}, ErrTooLarge
	}
	data, err := readUpToLimit(reader, in.Size)
	if err != nil {
		return Content{}, err
	}
	return Tell(in.Path, data), nil
}

// Tell tells a file's kind from its content, and from its name where the content leaves it open.
func Tell(name string, data []byte) Content {
	content := Content{Data: data}
	switch head := data[:min(len(data), headSize)]; {
	case isDump(name, head):
		content.Kind = ToolkitDump
	case toolkit.Sniff(head) != 0:
		content.Kind = ToolkitFile
	case IsTable(name, data):
		content.Kind = Accessions
	}
	return content
}

// IsTable reports whether a file is a workbook, or text that names columns near its top, or has a sheet's name and
// is not XML.
func IsTable(name string, data []byte) bool {
	head := data[:min(len(data), table.HeadSize)]
	text, _ := charset.Decode(string(head), "")
	switch ending := strings.ToLower(path.Ext(name)); {
	case startsAsXML(text):
		return false
	case ending == ".csv", ending == ".xlsx":
		return true
	case table.IsPacked(data):
		return table.IsWorkbook(data)
	}
	file, _ := table.Read(head, accessioncsv.IsColumn) // reading text cannot fail
	_, known := table.FindHeader(file.Sheets[0].Rows, accessioncsv.IsColumn)
	return known > 0
}

func startsAsXML(text string) bool {
	return strings.HasPrefix(strings.TrimLeft(text, "\uFEFF \t\r\n"), "<")
}

// isDump is also true of a file with a dump's name that is not XML. The dump reader says best what is wrong with it.
func isDump(name string, head []byte) bool {
	if format := toolkit.Sniff(head); format != 0 {
		return format == toolkit.Dump
	}
	return strings.HasSuffix(strings.TrimSuffix(strings.ToLower(name), ".gz"), ".sql") && !startsAsXML(string(head))
}

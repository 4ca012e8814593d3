package input

import (
	"bufio"
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/toolkit"
)

// Kind says which reader a file is for.
type Kind uint8

// The kinds.
const (
	XML            Kind = iota // a finding aid or an EAC-CPF record, or what was meant to be one
	Accessions                 // a sheet for ArchivesSpace's accession importer
	Components                 // a "Load via Spreadsheet" sheet of archival objects
	DigitalObjects             // a "Load via Spreadsheet" sheet of digital objects
	ToolkitDump                // a database in SQL
	ToolkitFile                // a file for one of the Archivists' Toolkit's own imports
	Other                      // a file that preflight neither judges nor edits
)

// Content is what a file turns out to be.
type Content struct {
	Kind Kind
	// Data is the whole file. [Load] leaves it out for a dump, which may be larger than memory.
	Data []byte
	// What names a file of the kind Other, as in "a PDF document". Advice says what to do with it.
	What, Advice string
}

func other(what, advice string) Content { return Content{Kind: Other, What: what, Advice: advice} }

// OtherKind is the rule for the files of the kind [Other].
var OtherKind = &finding.Rule{
	Name: "other-kind", Severity: finding.Error,
	Summary: "A file is of a kind that preflight does not check",
	Doc: "Preflight checks finding aids, EAC-CPF records, accession sheets, sheets for Load via Spreadsheet and the " +
		"files of the Archivists' Toolkit. It tells a file's kind from its content, " +
		"and never edits one of another kind.",
	Remedy: "Keep the file out of the import job. The finding says which import type or tool is meant for it.",
}

// Finding says what a file of the kind [Other] is.
func (c Content) Finding() finding.Finding {
	f := OtherKind.Findingf("This is %s, which preflight neither checks nor repairs.", c.What)
	f.Remedy = c.Advice
	return f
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
	content := tell(name, data)
	content.Data = data
	return content
}

func tell(name string, data []byte) Content {
	head := data[:min(len(data), headSize)]
	if isDump(name, head) {
		return Content{Kind: ToolkitDump}
	}
	if table.IsWorkbook(data) {
		content, _ := tellTable(data)
		return content
	}
	if content, ok := tellByMark(name, data); ok {
		return content
	}
	if toolkit.Sniff(head) != 0 {
		return Content{Kind: ToolkitFile}
	}
	text, _ := charset.Decode(string(head), "")
	if !startsAsXML(text) {
		if content, recognised := tellTable(data); recognised || hasEnding(name, ".csv", ".tsv", ".xlsx") {
			return content
		}
	}
	return tellText(name, text, data)
}

func hasEnding(name string, endings ...string) bool {
	return slices.Contains(endings, strings.ToLower(path.Ext(name)))
}

func startsAsXML(text string) bool {
	return strings.HasPrefix(strings.TrimLeft(text, "\uFEFF \t\r\n"), "<")
}

// IsTable reports whether a file is a workbook, or text that names columns near its top, or has a sheet's name and
// is not XML.
func IsTable(name string, data []byte) bool {
	text, _ := charset.Decode(string(data[:min(len(data), headSize)]), "")
	switch {
	case startsAsXML(text):
		return false
	case hasEnding(name, ".csv", ".xlsx"):
		return true
	case table.IsPacked(data):
		return table.IsWorkbook(data)
	}
	_, recognised := tellTable(data)
	return recognised
}

// isDump is also true of a file with a dump's name that is not XML. The dump reader says best what is wrong with it.
func isDump(name string, head []byte) bool {
	if format := toolkit.Sniff(head); format != 0 {
		return format == toolkit.Dump
	}
	return hasEnding(strings.TrimSuffix(strings.ToLower(name), ".gz"), ".sql") && !startsAsXML(string(head))
}

package toolkit

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"regexp"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// sniffSize is how many bytes Sniff looks at.
const sniffSize = 8 << 10

// A Format is a kind of file that this package reads.
type Format int

// The formats. The zero Format is none of them.
const (
	Dump         Format = iota + 1 // for [ReadDump]; whose database it holds is not known yet
	AccessionXML                   // for [ReadAccessionXML]
	TabDelimited                   // for [ReadTabDelimited]: accessions or digital objects
)

var (
	accessionRoot = regexp.MustCompile(`(?s)\A(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>)*<(?:\w+:)?accessionRecords[\s/>]`)
	// A line that looks like SQL is not enough, since a sheet's cell may have one.
	dumpStart = regexp.MustCompile(`(?i)\A\s*(?:--|#|/\*|(?:CREATE|DROP|LOCK|SET|USE|START|BEGIN|INSERT|REPLACE|Warning|mysqldump|mariadb|Enter)\b)`)
	dumpLine  = regexp.MustCompile("(?i)(?:\\A|[\r\n])(?:-- (?:MySQL|MariaDB|phpMyAdmin SQL|PostgreSQL database) dump|/\\*M?!\\d{5}|" +
		"(?:CREATE (?:TABLE|DATABASE)|DROP TABLE|LOCK TABLES|SET NAMES) |(?:INSERT|REPLACE) +(?:IGNORE +)?INTO )")
)

// Sniff tells a file's format from its first 8 KB, in any Unicode encoding. It returns 0 for any other file.
// Only a dump may be in gzip format.
func Sniff(head []byte) Format {
	head = head[:min(len(head), sniffSize)]
	if !bytes.HasPrefix(head, gzipMark) {
		return sniffText(head)
	}
	if content, err := gzip.NewReader(bytes.NewReader(head)); err == nil {
		head, _ = io.ReadAll(io.LimitReader(content, sniffSize)) // the stream is cut short, so an error is usual
		if sniffText(head) == Dump {
			return Dump
		}
	}
	return 0
}

func sniffText(head []byte) Format {
	text, _, _ := decoded(bytes.NewReader(head)) // reading memory cannot fail
	head, _ = io.ReadAll(text)
	switch {
	case bytes.Contains(head, []byte("accessionRecords")) && accessionRoot.Match(head):
		return AccessionXML
	case bytes.HasPrefix(bytes.TrimSpace(head), []byte("<")):
		return 0
	case dumpStart.Match(head) && dumpLine.Match(head):
		return Dump
	}
	if _, _, ok := findHeader(splitLines(string(head))); ok {
		return TabDelimited
	}
	return 0
}

// Read reads a file of the format f, which must not be 0.
func (f Format) Read(r io.Reader) (*Database, error) {
	switch f {
	case Dump:
		return ReadDump(r)
	case AccessionXML:
		return ReadAccessionXML(r)
	case TabDelimited:
		return ReadTabDelimited(r)
	}
	return nil, errors.New("toolkit: unknown format")
}

// decoded converts a stream that its first bytes mark as Unicode to plain UTF-8, and names the encoding.
// Any other stream is left as it is.
func decoded(r io.Reader) (text *bufio.Reader, marked string, err error) {
	text = bufio.NewReaderSize(r, sniffSize)
	head, err := text.Peek(4)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, "", err
	}
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	var from encoding.Encoding
	switch {
	case starts("\xef\xbb\xbf"):
		_, err = text.Discard(3)
		return text, "UTF-8", err
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		from, marked = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "UTF-32"
	case starts("\xff\xfe"), starts("\xfe\xff"), len(head) == 4 && head[0] != 0 && head[1] == 0 && head[3] == 0:
		from, marked = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16"
	case len(head) == 4 && head[0] == 0 && head[1] != 0 && head[2] == 0:
		from, marked = unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "UTF-16"
	default:
		return text, "", nil
	}
	return bufio.NewReaderSize(from.NewDecoder().Reader(text), sniffSize), marked, nil
}

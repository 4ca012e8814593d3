package read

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

// sniffSize is how many bytes are looked at to tell a format.
const sniffSize = 8 << 10

var (
	accessionRoot = regexp.MustCompile(
		`(?s)\A(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>)*<(?:\w+:)?accessionRecords[\s/>]`)
	// A line that looks like SQL is not enough, since a sheet's cell may have one.
	dumpStart = regexp.MustCompile(`(?i)\A\s*(?:--|#|/\*|` +
		`(?:CREATE|DROP|LOCK|SET|USE|START|BEGIN|INSERT|REPLACE|Warning|mysqldump|mariadb|Enter)\b)`)
	dumpLine = regexp.MustCompile("(?i)(?:\\A|[\r\n])(?:-- (?:MySQL|MariaDB|phpMyAdmin SQL|PostgreSQL database) " +
		"dump|/\\*M?!\\d{5}|" +
		"(?:CREATE (?:TABLE|DATABASE)|DROP TABLE|LOCK TABLES|SET NAMES) |(?:INSERT|REPLACE) +(?:IGNORE +)?INTO )")
)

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

// IsDump reports whether a file that begins so is a dump, in any Unicode encoding, plain or in gzip format.
func IsDump(head []byte) bool {
	if content, err := gzip.NewReader(bytes.NewReader(head)); err == nil {
		head, _ = io.ReadAll(io.LimitReader(content, sniffSize)) // the stream is cut short, so an error is usual
	}
	head = headText(head)
	return dumpStart.Match(head) && dumpLine.Match(head)
}

// IsAccessionXML reports whether a file that begins so is for the Toolkit's XML import.
func IsAccessionXML(head []byte) bool {
	head = headText(head)
	return bytes.Contains(head, []byte("accessionRecords")) && accessionRoot.Match(head)
}

// IsTabDelimited reports whether a file that begins so is for one of the Toolkit's tab-delimited imports.
func IsTabDelimited(head []byte) bool {
	head = headText(head)
	if bytes.HasPrefix(bytes.TrimSpace(head), []byte("<")) || bytes.HasPrefix(head, gzipMark) {
		return false
	}
	_, _, found := findHeader(splitLines(string(head)))
	return found
}

func headText(head []byte) []byte {
	stream, _, _ := decoded(bytes.NewReader(head[:min(len(head), sniffSize)])) // reading memory cannot fail
	head, _ = io.ReadAll(stream)
	return head
}

package read

import (
	"bytes"
	"compress/gzip"
	"io"
	"regexp"

	"github.com/aspace-preflight/preflight/internal/input/charset"
)

// sniffSize is how many bytes are looked at to tell a format.
const sniffSize = 8 << 10

var (
	accessionRoot = regexp.MustCompile(
		`(?s)\A(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>)*<(?:\w+:)?accessionRecords[\s/>]`)
	// A line that looks like SQL is not enough, since a sheet's cell may have one.
	dumpStart = regexp.MustCompile(`(?i)\A\s*(?:--|#|/\*|` +
		`(?:CREATE|DROP|LOCK|SET|USE|START|BEGIN|INSERT|REPLACE|Warning|Enter)\b|` +
		`.{0,200}(?:mysqldump|mariadb-dump)(?:\.exe)? ?:)`)
	dumpLine = regexp.MustCompile("(?i)(?:\\A|[\r\n])(?:" +
		"-- (?:MySQL|MariaDB|phpMyAdmin SQL|PostgreSQL database) dump|-- Adminer |/\\*M?!\\d{5}|" +
		"(?:CREATE (?:TABLE|DATABASE)|DROP TABLE|LOCK TABLES|SET NAMES) |(?:INSERT|REPLACE) +(?:IGNORE +)?INTO )")
)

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
	head = head[:min(len(head), sniffSize)]
	stream, encoding, _ := charset.NewReader(bytes.NewReader(head)) // reading memory cannot fail
	if encoding != "" {
		head, _ = io.ReadAll(stream)
	}
	return head
}

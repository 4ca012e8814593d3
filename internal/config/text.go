package config

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// readText reads a text file as Notepad, Excel or PowerShell may have saved it: UTF-8 or UTF-16, with or without a
// byte-order mark, or Windows-1252. Its lines end in line feeds.
func readText(path string) (string, error) {
	data, err := os.ReadFile(path)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return "", pathErr.Err // the caller names the file
	}
	if data, err = encodingOf(data).NewDecoder().Bytes(data); err != nil {
		return "", err
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("it is not a text file; save it as plain text")
	}
	return lineEnds.Replace(string(data)), nil
}

func encodingOf(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), len(data) > 1 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), len(data) > 1 && data[0] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data):
		return unicode.UTF8BOM
	}
	return charmap.Windows1252
}

// readIdentifiers reads a list with an identifier on each line. It takes off what a spreadsheet program adds to a
// column: quotation marks, and the separators of empty cells.
func readIdentifiers(path string) ([]string, error) {
	text, err := readText(path)
	if err != nil {
		return nil, err
	}
	var identifiers []string
	for line := range strings.Lines(text) {
		id := strings.TrimRight(strings.TrimSpace(line), ",;\t")
		if len(id) > 1 && id[0] == '"' && id[len(id)-1] == '"' {
			id = strings.TrimSpace(strings.ReplaceAll(id[1:len(id)-1], `""`, `"`))
		}
		if id != "" {
			identifiers = append(identifiers, id)
		}
	}
	return identifiers, nil
}

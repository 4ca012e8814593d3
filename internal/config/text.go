package config

import (
	"errors"
	"io/fs"
	"os"
	"strings"

	"github.com/aspace-preflight/preflight/internal/input/charset"
)

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// readText reads a text file as Notepad, Excel or PowerShell may have saved it: UTF-8 or UTF-16, with or without a
// byte-order mark, or Windows-1252. Its lines end in line feeds.
func readText(path string) (string, error) {
	data, err := os.ReadFile(path)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return "", pathErr.Err // the caller names the file
	}
	text, _ := charset.Decode(string(data), "")
	if strings.Contains(text, "\x00") {
		return "", errors.New("it is not a text file; save it as plain text")
	}
	return lineEnds.Replace(strings.TrimPrefix(text, charset.ByteOrderMark)), nil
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

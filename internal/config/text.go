package config

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/aspace-preflight/preflight/internal/input"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/table"
)

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// ReadFile reads a file. Its error leaves out the name, which the caller gives.
func ReadFile(path string) ([]byte, error) {
	data, err := os.ReadFile(path)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, pathErr.Err
	}
	return data, err
}

// readText reads a text file as Notepad, Excel or PowerShell may have saved it. Its lines end in line feeds.
func readText(path string) (string, error) {
	data, err := ReadFile(path)
	if err != nil {
		return "", err
	}
	text, encoding := charset.Decode(string(data), "")
	switch {
	case strings.Contains(text, "\x00"):
		return "", errors.New("it is not a text file; save it as plain text")
	case encoding.Doubtful:
		return "", fmt.Errorf("line %d is not UTF-8, and its encoding cannot be told; save the file as UTF-8",
			table.CountLines(text[:encoding.First])+1)
	}
	return lineEnds.Replace(strings.TrimPrefix(text, charset.ByteOrderMark)), nil
}

func readIdentifiers(path, encoding string) ([]string, error) {
	data, err := ReadFile(path)
	if err != nil {
		return nil, err
	}
	return input.ReadIdentifiers(data, encoding)
}

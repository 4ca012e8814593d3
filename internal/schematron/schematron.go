// Package schematron runs a site's own Schematron file, ISO or 1.5, on parsed documents.
//
// A file is compiled once, and what it uses that is not supported is refused then, with its line. Other files are
// read only from the Schematron file's own folder, and never from a network.
package schematron

import (
	"fmt"
	"path/filepath"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/xpath"
)

// Limits on a Schematron file. Past one, it is refused.
const (
	maxFileSize     = 32 << 20 // of the file, and of each that it reads
	maxTotalSize    = 128 << 20
	maxIncludeDepth = 16      // files inside one another; also abstract rules that extend one another
	maxParts        = 100_000 // elements and expressions, counted each time that they are included or extended
	maxLetDepth     = 100     // variables that are defined by later ones
)

// A Schema is a compiled Schematron file, for one phase. It is safe for concurrent use.
type Schema struct {
	name     string
	dispatch dispatch
	// elements lists the names in rule contexts that ask for a namespace, or for none.
	elements map[string][]string
}

type rule struct {
	place
	pattern    int // only the first rule of a pattern that matches a node is applied to it
	context    *xpath.Pattern
	assertions []*assertion
}

// An assertion is an assert or a report.
type assertion struct {
	place
	test        *xpath.Expr
	firesOn     bool // true for a report
	ruleName    string
	severity    finding.Severity
	subject     *xpath.Expr // nil for the context node
	message     message
	diagnostics []message
	remedy      string // follows the diagnostics
}

// A place is where an expression is written.
type place struct {
	file   string
	line   int
	source string
}

// An Error is a reason to refuse a Schematron file.
type Error struct {
	File    string
	Line    int // from 1; 0 where the fault is not on one line
	Message string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %s", e.File, e.Message)
	}
	return fmt.Sprintf("%s, line %d: %s", e.File, e.Line, e.Message)
}

// Load compiles the Schematron file at path. An empty phase is the file's default phase, or else all its patterns,
// which "#ALL" selects in any case. The error is an [*Error].
func Load(path, phase string) (*Schema, error) {
	data, err := readGiven(path)
	if err != nil {
		return nil, &Error{File: path, Message: "the Schematron file cannot be read: " + cause(err)}
	}
	dir, err := filepath.Abs(filepath.Dir(path))
	if err != nil {
		return nil, &Error{File: path, Message: "its folder cannot be found: " + cause(err)}
	}
	return compile(path, data, phase, newFolder(dir))
}

// Parse is like [Load] for a file that has no folder, such as an upload: one that needs other files is refused.
// The name is only used in messages.
func Parse(name string, data []byte, phase string) (*Schema, error) {
	return compile(name, string(data), phase, newFolder(""))
}

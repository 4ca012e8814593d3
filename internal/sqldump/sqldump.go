// Package sqldump streams the rows out of what mysqldump, mariadb-dump, phpMyAdmin and Adminer write. It runs no SQL.
//
// No error quotes a value from the dump, because a dump holds passwords and private addresses.
package sqldump

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding/charmap"
)

// maxColumns is MySQL's own limit for a table.
const maxColumns = 4096

// A Table is what a CREATE TABLE or INSERT statement says of a table.
type Table struct {
	Database string // empty where the dump names none
	Name     string
	Columns  []string // nil for rows that have neither a column list nor a CREATE TABLE before them
	Created  bool     // the statement is CREATE TABLE
	Line     int
}

// A RowFunc takes one row, which begins on the given line. A nil value is NULL. Text is converted from the
// character set that the dump declares; bit and hex literals are their bytes. The values are valid during the call.
type RowFunc func(line int, values [][]byte)

// Options say how to read a dump.
type Options struct {
	// Unicode says that the input is known to be UTF-8 by now, whatever its SET NAMES declares.
	Unicode bool
	// Table is called when the table or its column list changes. It returns nil to pass the rows over.
	Table func(Table) RowFunc
}

// An Error says why the input is not a whole, well-formed dump.
type Error struct {
	Line      int
	Truncated bool
	Reason    string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Reason) }

type parser struct {
	scanner
	Options
	database string
	created  map[[2]string][]string // columns by database and table
	charset  *charmap.Charmap       // nil for UTF-8
	badNames *Error                 // a SET NAMES that cannot be honoured
	awaiting bool                   // the dump's opening lines promise closing ones
	locked   bool                   // between LOCK TABLES and UNLOCK TABLES
	// afterMessage says that the last line was the dump program's, and may go on in the next.
	afterMessage bool
	insertState
}

// Read reads a dump to its end. The error is an [*Error], or else comes from r.
func Read(r io.Reader, options Options) error {
	p := &parser{Options: options, created: map[[2]string][]string{}}
	p.scanner = scanner{src: r, buf: make([]byte, 0, bufferSize), line: 1, onComment: p.comment}
	err := p.statements()
	if p.err != nil && !errors.Is(p.err, io.EOF) {
		return p.err
	}
	return err
}

func (p *parser) statements() error {
	for p.skipSpace() != eof {
		if p.badNames != nil {
			return p.badNames
		}
		if p.accept(';') {
			continue
		}
		if err := p.statement(); err != nil {
			return err
		}
	}
	if p.unclosed || p.awaiting || p.locked {
		return &Error{Line: p.line, Truncated: true, Reason: "it stops before the lines that close a dump"}
	}
	return nil
}

func (p *parser) statement() error {
	keyword, afterMessage := p.keyword(), p.afterMessage
	p.afterMessage = false
	switch keyword {
	case "INSERT", "REPLACE":
		return p.insert()
	case "CREATE":
		return p.create()
	case "DELIMITER":
		p.skipRoutines()
		return nil
	case "USE":
		p.database = string(p.name(nil))
	case "LOCK":
		p.locked = true
	case "UNLOCK":
		p.locked = false
	case "SET":
		if p.keyword() == "NAMES" {
			p.accept('\'')
			p.setNames(p.keyword())
			p.accept('\'')
		}
	case "ALTER", "ANALYZE", "BEGIN", "CALL", "CHANGE", "COMMIT", "DELETE", "DO", "DROP", "EXECUTE", "FLUSH", "GRANT",
		"PREPARE", "DEALLOCATE", "SELECT", "START", "STOP", "TRUNCATE", "UPDATE":
	default:
		return p.otherLine(keyword, afterMessage)
	}
	return p.finishStatement()
}

// programMessage matches, in lower case, a line that the dump program or a shell meant for the screen. The program
// may name itself by its whole path.
var programMessage = regexp.MustCompile(`^(warning|enter password)\b|(mysqldump|mariadb-dump)(\.exe)? ?:`)

// otherLine handles a line that is no statement, of which the first word has been taken. It passes a message from the
// dump program, unless that tells of a failure.
func (p *parser) otherLine(firstWord string, afterMessage bool) error {
	notSQL, line := p.fail("this is not an SQL statement that a dump would hold"), p.line
	text := strings.ToLower(firstWord + string(p.restOfLine()))
	if !programMessage.MatchString(text) {
		if p.afterMessage = afterMessage; afterMessage { // PowerShell breaks a message, and adds lines of its own
			return nil
		}
		return notSQL
	}
	p.afterMessage = true
	failed := strings.Contains(text, "error") || strings.Contains(text, "couldn't")
	// MySQL 8 wants the right PROCESS in order to list tablespaces. Without it, all tables are still dumped.
	if failed && !strings.Contains(text, "you need (at least one of) the process") {
		return &Error{Line: line, Reason: "this line is an error message from the program that made the dump"}
	}
	return nil
}

func (p *parser) finishStatement() error {
	if p.skipTo("") == eof {
		return p.fail("")
	}
	return nil
}

// fail reports the reason, or a truncated dump if the input has run out.
func (p *parser) fail(reason string) error {
	if p.peek() == eof {
		return &Error{Line: p.line, Truncated: true, Reason: "it stops in the middle of a statement"}
	}
	return &Error{Line: p.line, Reason: reason}
}

// skipRoutines passes stored routines and triggers, whose bodies may hold INSERT statements that are not data.
func (p *parser) skipRoutines() {
	if string(bytes.TrimSpace(p.restOfLine())) == ";" {
		return
	}
	for p.peek() != eof {
		if bytes.EqualFold(bytes.TrimSpace(p.restOfLine()), []byte("DELIMITER ;")) {
			return
		}
	}
	p.unclosed = true
}

// adminerEnd is the last line of a dump from Adminer: the time at which it was made.
var adminerEnd = regexp.MustCompile(`^-- \d{4}-\d\d-\d\d \d\d:\d\d:\d\d`)

// comment looks for the character set, and for the lines that open and close a dump.
func (p *parser) comment(text []byte) {
	has := func(marker string) bool { return bytes.Contains(text, []byte(marker)) }
	switch {
	case has("-- MySQL dump"), has("-- MariaDB dump"), has("SET @OLD_CHARACTER_SET_CLIENT="), has("SET @OLD_SQL_MODE="),
		bytes.HasPrefix(text, []byte("-- Adminer ")):
		p.awaiting, p.afterMessage = true, false
	case has("-- Dump completed"), has("=@OLD_CHARACTER_SET_CLIENT"), has("=@OLD_SQL_MODE"), has("(@OLD_SQL_MODE"),
		adminerEnd.Match(text):
		p.awaiting = false
	case bytes.HasPrefix(text, []byte("!")):
		if words := strings.Fields(string(text)); len(words) > 3 && words[1] == "SET" && words[2] == "NAMES" {
			p.setNames(strings.Trim(words[3], "'"))
		}
	}
}

// charsets are MySQL's names for the character sets that can be read. Its latin1 is Windows-1252.
var charsets = map[string]*charmap.Charmap{
	"utf8": nil, "utf8mb3": nil, "utf8mb4": nil, "ascii": nil, "binary": nil,
	"latin1": charmap.Windows1252, "latin2": charmap.ISO8859_2, "latin5": charmap.ISO8859_9,
	"cp1250": charmap.Windows1250, "cp1251": charmap.Windows1251, "cp1257": charmap.Windows1257,
	"cp850": charmap.CodePage850, "macroman": charmap.Macintosh,
}

func (p *parser) setNames(name string) {
	if p.Unicode {
		return
	}
	var known bool
	if p.charset, known = charsets[strings.ToLower(name)]; !known {
		p.badNames = &Error{
			Line: p.line, Reason: fmt.Sprintf("its character set, %.20q, is not one that can be read", name),
		}
	}
}

// tableName reads a name that may have its database before it.
func (p *parser) tableName() (database, name string) {
	database, name = p.database, string(p.name(nil))
	if p.accept('.') {
		database, name = name, string(p.name(nil))
	}
	return database, name
}

// nameAfter reads a table's name, passing any of the given keywords before it.
func (p *parser) nameAfter(keywords ...string) (database, name string) {
	for {
		bare := isWordByte(p.skipSpace())
		database, name = p.tableName()
		if !bare || !slices.Contains(keywords, strings.ToUpper(name)) {
			return database, name
		}
	}
}

func (p *parser) create() error {
	line, kind := p.line, p.keyword()
	for kind == "OR" || kind == "REPLACE" {
		kind = p.keyword()
	}
	if kind != "TABLE" {
		return p.finishStatement()
	}
	database, name := p.nameAfter("IF", "NOT", "EXISTS")
	if !p.accept('(') {
		return p.finishStatement()
	}
	columns, err := p.columnDefinitions()
	if err != nil {
		return err
	}
	p.created[[2]string{database, strings.ToLower(name)}] = columns
	p.insertState = insertState{}
	p.Table(Table{Database: database, Name: name, Columns: columns, Created: true, Line: line})
	return p.finishStatement()
}

var constraintWords = []string{
	"PRIMARY", "KEY", "UNIQUE", "INDEX", "CONSTRAINT", "FOREIGN", "FULLTEXT", "SPATIAL", "CHECK", "PERIOD",
}

func (p *parser) columnDefinitions() ([]string, error) {
	var columns []string
	for len(columns) <= maxColumns {
		bare := isWordByte(p.skipSpace())
		if name := string(p.name(nil)); !bare || !slices.Contains(constraintWords, strings.ToUpper(name)) {
			columns = append(columns, name)
		}
		switch p.skipTo(",)") {
		case ')':
			return columns, nil
		case eof, ';':
			return nil, p.fail("a CREATE TABLE statement lacks its closing parenthesis")
		}
	}
	return nil, p.fail(fmt.Sprintf("a table has more than the limit of %d columns", maxColumns))
}

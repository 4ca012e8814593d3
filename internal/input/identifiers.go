package input

import (
	"encoding/json"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/internal/table"
)

// These match column names without their spaces and punctuation, as ArchivesSpace's reports and people write them.
var (
	identifierColumn = regexp.MustCompile(`^(?:(?:resource|accession|collection|record)?identifiers?|eadids?|unitid|` +
		`fourpartid|(?:accession|call|collection|resource|reference)(?:numbers?|no|code))$`)
	partColumn = regexp.MustCompile(`^(?:id[0-3]|(?:accessionnumber|accessionid|identifier)[1-4])$`)
	// These name identifiers only where no other column does. Beside one, they hold the database's own numbers.
	vagueColumn = regexp.MustCompile(`^(?:(?:resource|accession|collection)?ids?|number)$`)
)

func columnsLike(patterns ...*regexp.Regexp) func(name string) bool {
	return func(name string) bool {
		key := suggest.ValueKey(name)
		return slices.ContainsFunc(patterns, func(p *regexp.Regexp) bool { return p.MatchString(key) })
	}
}

// ReadIdentifiers reads a list of identifiers as people have one: with one on each line, or as a report or workbook
// with named columns. encoding is the one that the user has stated, if any. A list with none is an error.
func ReadIdentifiers(data []byte, encoding string) ([]string, error) {
	if content, ok := tellByMark("", data); ok && !table.IsWorkbook(data) {
		return nil, errors.New("it is " + content.What + "; save the list as CSV or plain text")
	}
	file, err := table.ReadAs(data, encoding, columnsLike(identifierColumn, partColumn, vagueColumn))
	switch {
	case err != nil:
		return nil, err
	case file.Encoding.Doubtful:
		return nil, errors.New("its encoding cannot be told; save it as UTF-8, or name the encoding with --encoding")
	case strings.Contains(file.Text, "\x00"), startsAsXML(file.Text), jsonRecords.MatchString(file.Text):
		return nil, errors.New("it is neither a list nor a table; save the report as CSV")
	}
	var identifiers []string
	hasHeader := false
	for _, sheet := range file.Sheets {
		if found, named := namedIdentifiers(sheet.Rows); named && !sheet.Hidden {
			identifiers, hasHeader = append(identifiers, found...), true
		}
	}
	if !hasHeader {
		if identifiers, err = unnamedIdentifiers(file); err != nil {
			return nil, err
		}
	}
	return tidyIdentifiers(identifiers)
}

var jsonRecords = regexp.MustCompile(`^\s*(?:\[\s*)?\{`)

// namedIdentifiers returns the cells of the columns that are named for identifiers, and whether any is.
func namedIdentifiers(rows []table.Row) (identifiers []string, named bool) {
	isWhole, isPart := columnsLike(identifierColumn), columnsLike(partColumn)
	header, known := table.FindHeader(rows, columnsLike(identifierColumn, partColumn))
	if known == 0 || known == 1 && isLoneIdentifier(rows[header], isPart) {
		isWhole, isPart = columnsLike(vagueColumn), columnsLike()
		if header, known = table.FindHeader(rows, isWhole); known == 0 {
			return nil, false
		}
	}
	for _, row := range rows[header+1:] {
		var parts []string
		for i, name := range rows[header].Cells {
			switch cell := row.Cell(i); {
			case cell.Blank(), cell.Text == name.Text, cell.Text == "NULL": // reports repeat their header
			case isWhole(name.Text):
				identifiers = append(identifiers, cell.Text)
			case isPart(name.Text):
				parts = append(parts, strings.TrimSpace(cell.Text))
			}
		}
		identifiers = append(identifiers, strings.Join(parts, "-"))
	}
	return identifiers, true
}

// isLoneIdentifier reports whether a row is an identifier that only looks like the name of a column: "ID 1".
func isLoneIdentifier(row table.Row, isPart func(string) bool) bool {
	return len(row.Cells) == 1 && isPart(row.Cells[0].Text) && !strings.Contains(row.Cells[0].Text, "_")
}

// unnamedIdentifiers reads a list with no header. It has one identifier to a line, perhaps with more columns after it.
func unnamedIdentifiers(file *table.File) (identifiers []string, err error) {
	first := slices.IndexFunc(file.Sheets, func(s *table.Sheet) bool { return !s.Hidden && len(s.Rows) > 0 })
	if first < 0 {
		return nil, nil
	}
	if storedParts.MatchString(file.Text) {
		return slices.Collect(strings.Lines(file.Text)), nil
	}
	var lines []string
	filled, wide, numbered := 0, 0, 0
	for _, row := range file.Sheets[first].Rows {
		cells := slices.DeleteFunc(slices.Clone(row.Cells), table.Cell.Blank)
		if len(cells) == 0 {
			continue
		}
		filled++
		// A comma with a space after it is part of an identifier: "RG 1, Series 2".
		if len(cells) > 1 && (file.Delimiter != ',' || !strings.HasPrefix(cells[1].Text, " ")) {
			wide++
		}
		if strings.ContainsAny(cells[0].Text, "0123456789") {
			numbered++
		}
		identifiers, lines = append(identifiers, cells[0].Text), append(lines, joinCells(cells, file.Delimiter))
	}
	switch {
	case wide*2 <= filled && !file.Workbook:
		return lines, nil
	case wide > 0 && !strings.ContainsAny(identifiers[0], "0123456789"), numbered*2 < filled && wide > 0:
		return nil, errors.New(`it has several columns, and it is not clear which holds the identifiers; ` +
			`name that one "identifier" in the first row`)
	}
	return identifiers, nil
}

func joinCells(cells []table.Cell, delimiter byte) string {
	texts := make([]string, len(cells))
	for i, cell := range cells {
		texts[i] = cell.Text
	}
	return strings.Join(texts, string(delimiter))
}

// storedParts matches an identifier as the database has it: ["2001","001",null,null].
var storedParts = regexp.MustCompile(`^\s*\["`)

// tidyIdentifiers trims identifiers, and drops the empty and the repeated ones.
func tidyIdentifiers(found []string) (identifiers []string, err error) {
	seen := map[string]bool{"": true}
	for _, id := range found {
		var parts []string
		if storedParts.MatchString(id) && json.Unmarshal([]byte(id), &parts) == nil {
			id = strings.TrimRight(strings.Join(parts, "-"), "-")
		}
		id = strings.TrimSpace(strings.NewReplacer("\uFEFF", "", "\u200B", "").Replace(id))
		if (table.Cell{Text: id}).Damage() != table.Sound {
			return nil, errors.New("a spreadsheet program has turned an identifier into " + id +
				"; save the report again, without opening it in one")
		}
		if !seen[id] {
			seen[id], identifiers = true, append(identifiers, id)
		}
	}
	if identifiers == nil {
		return nil, errors.New("it holds no identifiers")
	}
	return identifiers, nil
}

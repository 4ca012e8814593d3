package ask

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/table"
)

// A Table is the questions of a job, as a person fills them in.
type Table struct {
	Rows []Row
	// Added names the columns that a person has added.
	Added []string
	// OtherSheets names the sheets that a person has added to a workbook.
	OtherSheets []string
}

func isColumn(name string) bool {
	return slices.ContainsFunc(columns, func(c table.Column) bool { return prose.SameName(c.Name, name) })
}

// Read reads a workbook or a CSV file of questions. It keeps only the rows that a person has written in.
// An answer that cannot be read as it was meant has a Problem.
func Read(data []byte) (*Table, error) {
	file, err := table.Read(data, isColumn)
	if err != nil {
		return nil, err
	}
	if file.Encoding.Doubtful {
		return nil, errors.New(`its encoding cannot be told for certain; save it as "CSV UTF-8" or as a workbook`)
	}
	if at := slices.IndexFunc(file.Faults, func(f table.SyntaxFault) bool { return !f.Settled }); at >= 0 {
		return nil, fmt.Errorf("row %d cannot be read: %s", file.Faults[at].Row, file.Faults[at].Message)
	}
	t, found := &Table{}, false
	for _, sheet := range file.Sheets {
		r := newSheetReader(sheet)
		switch {
		case r != nil:
			r.nameSheet, found = found, true
			if err := r.readInto(t); err != nil {
				return nil, err
			}
		case sheet.Name != helpSheet && !sheet.Hidden && slices.ContainsFunc(sheet.Rows, hasText):
			t.OtherSheets = append(t.OtherSheets, sheet.Name)
		}
	}
	if !found {
		return nil, errors.New(`it has no columns named "key" and "answer", as a file written by --questions has`)
	}
	t.markConflicts()
	return t, nil
}

func hasText(row table.Row) bool { return !row.Blank() }

// A sheetReader reads the rows of one sheet by the names of its columns.
type sheetReader struct {
	sheet     *table.Sheet
	header    int
	own       map[string]int // our columns
	added     map[string]int // and a person's
	nameSheet bool           // in the place of a cell, since the table is on several
}

// newSheetReader returns nil for a sheet that holds no questions.
func newSheetReader(sheet *table.Sheet) *sheetReader {
	header, _ := table.FindHeader(sheet.Rows, isColumn)
	if header < 0 {
		return nil
	}
	r := &sheetReader{sheet: sheet, header: header, own: map[string]int{}, added: map[string]int{}}
	width := 0
	for _, row := range sheet.Rows[header:] {
		width = max(width, len(row.Cells))
	}
	for i := range width {
		name := prose.OneLine(sheet.Rows[header].Cell(i).Text)
		_, repeated := r.own[prose.Fold(name)]
		if _, taken := r.added[name]; taken || repeated || name == "" {
			r.added[strings.TrimSpace(name+" column "+table.ColumnLetters(i))] = i
		} else if isColumn(name) {
			r.own[prose.Fold(name)] = i
		} else {
			r.added[name] = i
		}
	}
	if r.index(keyColumn) < 0 || r.index(answerColumn) < 0 {
		return nil
	}
	return r
}

func (r *sheetReader) index(column string) int {
	if i, ok := r.own[prose.Fold(column)]; ok {
		return i
	}
	return -1
}

// text returns a cell on one line, without the apostrophe that kept it from being a formula.
func (r *sheetReader) text(row table.Row, column string) string {
	if r.index(column) < 0 {
		return ""
	}
	return cellText(row.Cell(r.index(column)))
}

func cellText(cell table.Cell) string {
	text := strings.Join(strings.Fields(cell.Text), " ")
	if len(text) > 1 && text[0] == '\'' && strings.ContainsRune("=+-@", rune(text[1])) {
		return text[1:]
	}
	return text
}

func (r *sheetReader) readInto(t *Table) error {
	names := slices.SortedFunc(maps.Keys(r.added), func(a, b string) int { return r.added[a] - r.added[b] })
	used := map[string]bool{}
	for _, cells := range r.sheet.Rows[r.header+1:] {
		if given, _ := strconv.ParseFloat(r.text(cells, versionColumn), 64); given > version {
			return fmt.Errorf("it has the format version %v, from a later preflight; this one reads version %d", given, version)
		}
		row := r.read(cells)
		for name := range row.Added {
			used[name] = true
		}
		repeatsHeader := prose.SameName(row.Key, keyColumn)
		if (row.Answer != "" || row.Problem != "" || row.Added != nil) && !repeatsHeader {
			t.Rows = append(t.Rows, row)
		}
	}
	for _, name := range names {
		if used[name] && !slices.Contains(t.Added, name) {
			t.Added = append(t.Added, name)
		}
	}
	return nil
}

func (r *sheetReader) read(cells table.Row) Row {
	row := Row{Cell: table.ColumnLetters(r.index(answerColumn)) + strconv.Itoa(cells.Number)}
	if r.nameSheet {
		row.Cell = r.sheet.Name + "!" + row.Cell
	}
	row.Question = finding.Question{
		Key: r.text(cells, keyColumn), Rule: r.text(cells, "rule"), Review: r.text(cells, "kind") == reviewKind,
		File: r.text(cells, "file"), Collection: r.text(cells, "collection"),
		Text: r.text(cells, "question"), Context: r.text(cells, "the file says"), Suggestion: r.text(cells, "suggestion"),
	}
	row.Line, _ = strconv.Atoi(r.text(cells, "line"))
	row.Count, _ = strconv.Atoi(r.text(cells, "places"))
	row.Answer, row.Problem = readAnswer(cells.Cell(r.index(answerColumn)), &row.Question)
	if row.Answer != "" && strings.Count(row.Key, "|") < 2 {
		row.Problem = "its row has lost its key, so there is no telling what it answers"
	}
	for name, i := range r.added {
		if text := cells.Cell(i).Text; strings.TrimSpace(text) != "" {
			if row.Added == nil {
				row.Added = map[string]string{}
			}
			row.Added[name] = text
		}
	}
	return row
}

// excelMonth matches what Excel writes into a CSV file for what it has taken for a month or a day: Mar-50, 5-Jan.
var excelMonth = regexp.MustCompile(`^(?:(?:` + monthNames + `)-\d\d|\d\d?-(?:` + monthNames + `))$`)

const (
	monthNames = "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec"
	typeAsText = "; type it again with an apostrophe before it"
)

// readAnswer undoes what a spreadsheet program has done to an answer, or says that it cannot.
func readAnswer(cell table.Cell, q *finding.Question) (answer, problem string) {
	answer = cellText(cell)
	aboutDate := strings.Contains(q.Rule+" "+q.Key[:max(strings.IndexByte(q.Key, '|'), 0)], "date")
	switch month, isMonth := time.Parse("2006-01", q.Suggestion); {
	case cell.Damage() != 0:
		return answer, "the spreadsheet program has not kept it as it was typed" + typeAsText
	case isMonth == nil && (answer == month.Format("Jan-06") || cell.IsDate() && cell.Time().Equal(month)):
		return q.Suggestion, ""
	case cell.IsDate() && (aboutDate || cell.Type != table.Day):
		return cell.Value(), ""
	case cell.IsDate() || excelMonth.MatchString(answer):
		return answer, "the spreadsheet program has turned it into a date" + typeAsText
	}
	return answer, ""
}

// markConflicts gives a problem to each answer that another row with its key contradicts.
func (t *Table) markConflicts() {
	first := map[string]*Row{}
	for i := range t.Rows {
		switch row := &t.Rows[i]; {
		case row.Answer == "" || row.Problem != "":
		case first[row.Key] == nil:
			first[row.Key] = row
		case first[row.Key].Answer != row.Answer:
			other := first[row.Key]
			row.Problem = "cell " + other.Cell + " gives another answer to the same question"
			other.Problem = "cell " + row.Cell + " gives another answer to the same question"
		}
	}
}

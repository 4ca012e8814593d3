package accession

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/internal/xlsx"
)

// A Change is one thing that [Clean] did. Its place is in the input.
type Change struct {
	Rule          string
	Line, Row     int
	Column        string // its name; empty for a change to a row or to the whole file
	Message       string
	Before, After string // of a cell or a column name
}

// Clean returns a sheet as a CSV file in the form that the importer reads, with every fault mended that the sheet
// itself settles. It never chooses between day and month. If nothing needs changing, it returns data itself.
// It fails where the cells or their characters cannot be told for certain.
func Clean(data []byte) ([]byte, []Change, error) {
	k := cleaner{sheet: open(data)}
	if err := k.cleanForm(); err != nil {
		return nil, nil, err
	}
	if k.sheet.header >= 0 {
		k.cleanHeader()
		k.emptyBlankCells()
		for mended := true; mended; { // one repair can bring the next to light
			mended = k.mendCells()
		}
	}
	if len(k.changes) == 0 {
		return data, nil, nil
	}
	slices.SortStableFunc(k.changes, func(a, b Change) int { return cmp.Compare(a.Row, b.Row) })
	k.sheet.rows = k.sheet.rows[max(k.sheet.header, 0):]
	return k.sheet.csv(), k.changes, nil
}

type cleaner struct {
	sheet   *sheet
	changes []Change
}

func (k *cleaner) note(rule string, row int, column, format string, args ...any) {
	k.changes = append(k.changes, Change{Rule: rule, Line: k.sheet.line(row), Row: row, Column: column, Message: fmt.Sprintf(format, args...)})
}

// rewrite sets the text of a cell, as the change noted last.
func (k *cleaner) rewrite(c *cell, text string) {
	last := &k.changes[len(k.changes)-1]
	last.Before, last.After, c.text = c.text, text, text
}

func (k *cleaner) cleanForm() error {
	s := k.sheet
	for _, f := range s.faults {
		switch {
		case f.change != "":
			k.note(f.rule.Name, f.row, "", "%s", f.change)
		case f.rule.Severity == finding.Blocker:
			return fmt.Errorf("row %d: %s %s", f.row, f.message, f.rule.Remedy)
		default:
			k.note(f.rule.Name, f.row, "", "%s", f.message)
		}
	}
	if _, known := findHeader(s.rows); known == 0 && s.header >= 0 {
		return errors.New("no row near the top has the importer's column names, such as accession_number_1")
	}
	s.faults = nil
	for i := range max(s.header, 0) {
		if r := &s.rows[i]; !r.blank() {
			k.note(ruleTitleRow.Name, r.number, "", "Removed the row above the column names: %q.", r.joined())
			r.cells = nil
		}
	}
	return nil
}

func (k *cleaner) cleanHeader() {
	s := k.sheet
	header, filled := &s.rows[s.header], filledCells(s.rows[s.header+1:])
	lastNamed := len(header.cells) - 1
	for rubytext.Strip(header.cells[lastNamed].text) == "" {
		lastNamed--
	}
	for i := range lastNamed + 1 {
		name, clean := rubytext.Strip(header.cells[i].text), cleanName(header.cells[i].text, i)
		switch {
		case name == clean, name == "" && i >= len(filled): // nothing to its right can shift
			continue
		case name == "":
			k.note(ruleBlankHeader.Name, header.number, xlsx.ColumnLetters(i), "Named the column %s, which the importer ignores, so that later columns keep their places.", clean)
		default:
			k.note(ruleHeader.Name, header.number, name, "Renamed the column %s to %s.", finding.Quote(name), clean)
		}
		k.rewrite(&header.cells[i], clean)
	}
}

// emptyBlankCells empties the cells that only look empty. It counts as a change only where the importer would mind.
func (k *cleaner) emptyBlankCells() {
	matters := slices.ContainsFunc(k.findings(), func(f placed) bool { return f.Rule == ruleBlankCell.Name })
	count, first := 0, 0
	for _, r := range k.sheet.rows[k.sheet.header+1:] {
		for i, c := range r.cells {
			if rubytext.Strip(c.text) == "" && c != (cell{}) && (matters || c.text == "") {
				r.cells[i], count, first = cell{}, count+1, cmp.Or(first, r.number)
			}
		}
	}
	if matters {
		k.note(ruleBlankCell.Name, first, "", "Emptied the cells that held only spaces or quotation marks: %d in all.", count)
	}
}

func (k *cleaner) findings() []placed {
	c := newConverter(k.sheet, Options{})
	c.convert(c.readHeader())
	return c.findings
}

// mendCells makes the edits that the sheet's findings ask for, and reports whether there were any.
func (k *cleaner) mendCells() (mended bool) {
	findings := k.findings()
	for _, f := range findings {
		if f.rewritten == nil {
			continue
		}
		if c := &k.sheet.rows[f.Row-1].cells[f.index]; c.text != *f.rewritten {
			if strings.TrimSpace(c.text) == *f.rewritten {
				k.note(f.Rule, f.Row, f.ColumnName, "Removed the spaces around the value.")
			} else {
				k.note(f.Rule, f.Row, f.ColumnName, "Changed %s to %s.", finding.Quote(c.text), finding.Quote(*f.rewritten))
			}
			k.rewrite(c, *f.rewritten)
			*c, mended = cell{text: c.text}, true
		}
	}
	if i := slices.IndexFunc(findings, func(f placed) bool { return f.moved != nil }); i >= 0 {
		mended = k.move(findings[i]) || mended
	}
	return mended
}

// move puts the column that a finding asks for before those of the part that the finding is in.
func (k *cleaner) move(f placed) (moved bool) {
	s := k.sheet
	to := slices.IndexFunc(s.rows[s.header].cells, func(c cell) bool {
		col := meantColumn(c.text)
		return col != nil && col.part == columns().byName[f.ColumnName].part
	})
	for from := to + 1; from < len(s.rows[s.header].cells); from++ {
		if rubytext.Strip(s.rows[s.header].cells[from].text) != f.moved.name {
			continue
		}
		for i := s.header; i < len(s.rows); i++ {
			if r := &s.rows[i]; len(r.cells) > to {
				r.cells = append(r.cells, make([]cell, max(from+1-len(r.cells), 0))...)
				c := r.cells[from]
				r.cells = slices.Insert(slices.Delete(r.cells, from, from+1), to, c)
			}
		}
		moved = true
	}
	if moved {
		k.note(f.Rule, s.header+1, f.moved.name, "Moved the column to the left of %s.", f.ColumnName)
	}
	return moved
}

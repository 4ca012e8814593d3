package sheet

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// A Sheet is a file while it is checked or repaired. Repairs change cells and add columns, but never move a row, so
// that a row has one number throughout.
type Sheet struct {
	Site     target.Target
	Template spreadsheet.Template
	Columns  map[string]Column
	File     *table.File
	Page     *table.Sheet
	// Rewritten says that the file is to be written anew, which mends its form: encoding, separators, absent rows.
	Rewritten bool
	inserted  int // how many columns have been put before the first
	// RowKeys holds, by row number, what the keys of questions know a row of the input by.
	RowKeys map[int]string
	// OwnValue, if it is set, returns the value that the archive wants in place of a text, or "".
	OwnValue   func(list, text string) string
	CircaYears int
	Lists      map[string]*lists.List
	// readings holds what texts mean, by list and text.
	readings map[[2]string]listReading

	// The rest is what the importer makes of the cells as they now stand.
	Load    *spreadsheet.Result
	Indexes map[string]int // of the columns, by field code
	// Rows holds the rows that the importer takes for records, and leaves out those that hold only leftovers.
	Rows       []*spreadsheet.Row
	lastRecord int // the number of the last row that says anything
	memory     memory
}

// memory holds what rules work out once for each state of the sheet.
type memory struct {
	agreed  map[[2]string]map[string]string
	texts   map[string][]string
	taken   map[string]map[string]bool
	choices map[string][]string
	roles   map[string]string
	depths  map[string]string
	parents map[*spreadsheet.Row]*spreadsheet.Row
	dates   *DateHabits
	places  []Place
}

func newMemory() memory {
	return memory{
		agreed: map[[2]string]map[string]string{}, texts: map[string][]string{},
		taken: map[string]map[string]bool{}, choices: map[string][]string{},
	}
}

// Open takes the first worksheet that has the template's field codes. It works on a copy of the cells.
func Open(file *table.File, template spreadsheet.Template, site target.Target) *Sheet {
	s := &Sheet{Site: site.WithDefaults(), Template: template, File: file, Page: &table.Sheet{}}
	s.Columns, s.readings = columnsOf(template, s.Site.Lists), map[[2]string]listReading{}
	s.Lists = map[string]*lists.List{}
	if len(file.Sheets) > 0 {
		i := slices.IndexFunc(file.Sheets, func(page *table.Sheet) bool {
			return slices.ContainsFunc(page.Rows, func(row table.Row) bool { return s.IsMarker(row.Cell(0).Text) })
		})
		if i < 0 {
			i = slices.IndexFunc(file.Sheets, func(page *table.Sheet) bool { return s.UnmarkedCodeRow(page.Rows) > 0 })
		}
		*s.Page = *file.Sheets[max(i, 0)]
	}
	s.Page.Rows = slices.Clone(s.Page.Rows)
	for i := range s.Page.Rows {
		s.Page.Rows[i].Cells = slices.Clone(s.Page.Rows[i].Cells)
	}
	s.Reload()
	s.Site.Collection = s.Load.Collection // so that repairs do not change which is the commonest
	return s
}

// IsMarker reports whether a first cell marks the row of field codes.
func (s *Sheet) IsMarker(text string) bool { return strings.Contains(text, string(s.Template)) }

// Reload maps the cells again.
func (s *Sheet) Reload() {
	cells := spreadsheet.SheetOf(s.Page.Rows)
	if s.Rewritten {
		cells.FirstAbsent = 0
	}
	s.Load = spreadsheet.Load(cells, s.Template, s.Site)
	s.Indexes, s.memory = map[string]int{}, newMemory()
	for i, code := range slices.Backward(s.Load.Codes) {
		s.Indexes[code] = i
	}
	delete(s.Indexes, "")
	s.lastRecord = 0
	for _, row := range slices.Backward(s.Load.Rows) {
		if !s.saysNothing(row) {
			s.lastRecord = row.Number
			break
		}
	}
	s.Rows = slices.DeleteFunc(slices.Clone(s.Load.Rows), func(row *spreadsheet.Row) bool {
		return row.Fate == spreadsheet.Skipped || s.IsLeftover(row) || s.IsHeadings(row)
	})
	if s.RowKeys == nil && s.Load.CodeRow > 0 {
		s.keyRows()
	}
}

// keyRows names each row after what it says, so that an answer finds it again wherever it has been moved.
func (s *Sheet) keyRows() {
	telling := strings.Fields(`ref_id unit_id title begin expression indicator_1 indicator_2
		ao_ref_id ao_uri digital_object_id digital_object_title rep_file_uri`)
	s.RowKeys = map[int]string{}
	alike := map[string]int{}
	for _, row := range s.Load.Rows {
		texts := make([]string, len(telling))
		for i, code := range telling {
			texts[i] = row.Cell(code)
		}
		key := ask.Digest(texts...)
		if alike[key]++; alike[key] > 1 {
			key += fmt.Sprint("-", alike[key])
		}
		s.RowKeys[row.Number] = key
	}
}

// Line returns the line of the file on which a row begins.
func (s *Sheet) Line(row int) int {
	if row < 1 || row > len(s.Page.Rows) {
		return row
	}
	return s.Page.Rows[row-1].Line
}

// FilledCells yields the cells of a row that have text, in columns that the importer knows.
func (s *Sheet) FilledCells(row *spreadsheet.Row) iter.Seq[Cell] {
	return func(yield func(Cell) bool) {
		for i, code := range s.Load.Codes[:min(len(row.Cells), len(s.Load.Codes))] {
			if row.Cells[i] == "" || s.Columns[code].Group == nil || s.Indexes[code] != i {
				continue
			}
			if !yield(s.At(row, code)) {
				return
			}
		}
	}
}

// CellsOf yields the cells with text of all rows, in the columns that a test picks.
func (s *Sheet) CellsOf(picks func(Column) bool) iter.Seq[Cell] {
	codes := slices.DeleteFunc(slices.Clone(s.Load.Codes), func(code string) bool {
		return s.Columns[code].Group == nil || !picks(s.Columns[code])
	})
	return func(yield func(Cell) bool) {
		for _, row := range s.Rows {
			for _, code := range codes {
				if row.Cell(code) != "" && !yield(s.At(row, code)) {
					return
				}
			}
		}
	}
}

// UnreadParts gathers the cells of a row that the importer passes over, by the part that they belong to.
// It leaves out the parts of which only settings are passed over.
func (s *Sheet) UnreadParts(row *spreadsheet.Row) (parts [][]Cell) {
	for c := range s.FilledCells(row) {
		if !c.IsUnread() {
			continue
		}
		i := slices.IndexFunc(parts, func(part []Cell) bool {
			return part[0].Column().Group == c.Column().Group && part[0].Column().Number == c.Column().Number
		})
		if i < 0 {
			i, parts = len(parts), append(parts, nil)
		}
		parts[i] = append(parts[i], c)
	}
	for i := range parts {
		parts[i] = slices.DeleteFunc(parts[i], func(c Cell) bool { return c.Column().Role >= Setting })
	}
	return slices.DeleteFunc(parts, func(part []Cell) bool { return len(part) == 0 })
}

// Agreed returns the text that all rows have in a column, of those that have any there and agree with c's row in
// another column. That other may be "", for all rows. It returns "" if they differ.
func (c Cell) Agreed(sameIn string) string {
	s, key := c.Sheet, [2]string{c.FieldCode, sameIn}
	if s.memory.agreed[key] == nil {
		texts := map[string]string{}
		for _, row := range s.Rows {
			agree(texts, strings.ToLower(row.Cell(sameIn)), row.Cell(c.FieldCode))
		}
		s.memory.agreed[key] = texts
	}
	if sameIn != "" && c.Row.Cell(sameIn) == "" {
		return ""
	}
	return s.memory.agreed[key][strings.ToLower(c.Row.Cell(sameIn))]
}

// agree notes a text under a key, unless it is empty. A key under which the texts differ is left with "".
func agree(texts map[string]string, key, text string) {
	switch earlier, seen := texts[key]; {
	case text == "":
	case !seen:
		texts[key] = text
	case !strings.EqualFold(earlier, text):
		texts[key] = ""
	}
}

// Position returns the place of a row among s.rows, or else that of the first below it.
func (s *Sheet) Position(row *spreadsheet.Row) int {
	i, _ := slices.BinarySearchFunc(s.Rows, row.Number, func(r *spreadsheet.Row, number int) int {
		return r.Number - number
	})
	return i
}

// Commonest returns the text that occurs most often. Of two that are as common, it is the earlier.
func Commonest(texts []string) (best string) {
	counts := map[string]int{}
	for _, text := range texts {
		counts[text]++
	}
	for i, text := range texts {
		if i == 0 || counts[text] > counts[best] {
			best = text
		}
	}
	return best
}

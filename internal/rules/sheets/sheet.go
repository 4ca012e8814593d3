package sheets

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

// A sheet is a file while it is checked or repaired. Repairs change cells and add columns, but never move a row, so
// that a row has one number throughout.
type sheet struct {
	site     target.Target
	template spreadsheet.Template
	columns  map[string]column
	file     *table.File
	page     *table.Sheet
	// rewritten says that the file is to be written anew, which mends its form: encoding, separators, absent rows.
	rewritten bool
	inserted  int // how many columns have been put before the first
	// rowKeys holds, by row number, what the keys of questions know a row of the input by.
	rowKeys map[int]string
	// ownValue, if it is set, returns the value that the archive wants in place of a text, or "".
	ownValue   func(list, text string) string
	circaYears int
	lists      map[string]*lists.List
	// readings holds what texts mean, by list and text.
	readings map[[2]string]listReading

	// The rest is what the importer makes of the cells as they now stand.
	load    *spreadsheet.Result
	indexes map[string]int // of the columns, by field code
	// rows holds the rows that the importer takes for records, and leaves out those that hold only leftovers.
	rows       []*spreadsheet.Row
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
	dates   *dateHabits
	places  []place
}

func newMemory() memory {
	return memory{
		agreed: map[[2]string]map[string]string{}, texts: map[string][]string{},
		taken: map[string]map[string]bool{}, choices: map[string][]string{},
	}
}

// open takes the first worksheet that has the template's field codes. It works on a copy of the cells.
func open(file *table.File, template spreadsheet.Template, site target.Target) *sheet {
	s := &sheet{site: site.WithDefaults(), template: template, file: file, page: &table.Sheet{}}
	s.columns, s.readings = columnsOf(template, s.site.Lists), map[[2]string]listReading{}
	s.lists = map[string]*lists.List{}
	if len(file.Sheets) > 0 {
		i := slices.IndexFunc(file.Sheets, func(page *table.Sheet) bool {
			return slices.ContainsFunc(page.Rows, func(row table.Row) bool { return s.isMarker(row.Cell(0).Text) })
		})
		if i < 0 {
			i = slices.IndexFunc(file.Sheets, func(page *table.Sheet) bool { return s.unmarkedCodeRow(page.Rows) > 0 })
		}
		*s.page = *file.Sheets[max(i, 0)]
	}
	s.page.Rows = slices.Clone(s.page.Rows)
	for i := range s.page.Rows {
		s.page.Rows[i].Cells = slices.Clone(s.page.Rows[i].Cells)
	}
	s.reload()
	s.site.Collection = s.load.Collection // so that repairs do not change which is the commonest
	return s
}

func (s *sheet) isMarker(text string) bool { return strings.Contains(text, string(s.template)) }

// reload maps the cells again.
func (s *sheet) reload() {
	cells := spreadsheet.SheetOf(s.page.Rows)
	if s.rewritten {
		cells.FirstAbsent = 0
	}
	s.load = spreadsheet.Load(cells, s.template, s.site)
	s.indexes, s.memory = map[string]int{}, newMemory()
	for i, code := range slices.Backward(s.load.Codes) {
		s.indexes[code] = i
	}
	delete(s.indexes, "")
	s.lastRecord = 0
	for _, row := range slices.Backward(s.load.Rows) {
		if !s.saysNothing(row) {
			s.lastRecord = row.Number
			break
		}
	}
	s.rows = slices.DeleteFunc(slices.Clone(s.load.Rows), func(row *spreadsheet.Row) bool {
		return row.Fate == spreadsheet.Skipped || s.isLeftover(row) || s.isHeadings(row)
	})
	if s.rowKeys == nil && s.load.CodeRow > 0 {
		s.keyRows()
	}
}

// keyRows names each row after what it says, so that an answer finds it again wherever it has been moved.
func (s *sheet) keyRows() {
	telling := strings.Fields(`ref_id unit_id title begin expression indicator_1 indicator_2
		ao_ref_id ao_uri digital_object_id digital_object_title rep_file_uri`)
	s.rowKeys = map[int]string{}
	alike := map[string]int{}
	for _, row := range s.load.Rows {
		texts := make([]string, len(telling))
		for i, code := range telling {
			texts[i] = row.Cell(code)
		}
		key := ask.Digest(texts...)
		if alike[key]++; alike[key] > 1 {
			key += fmt.Sprint("-", alike[key])
		}
		s.rowKeys[row.Number] = key
	}
}

// line returns the line of the file on which a row begins.
func (s *sheet) line(row int) int {
	if row < 1 || row > len(s.page.Rows) {
		return row
	}
	return s.page.Rows[row-1].Line
}

// filledCells yields the cells of a row that have text, in columns that the importer knows.
func (s *sheet) filledCells(row *spreadsheet.Row) iter.Seq[cell] {
	return func(yield func(cell) bool) {
		for i, code := range s.load.Codes[:min(len(row.Cells), len(s.load.Codes))] {
			if row.Cells[i] == "" || s.columns[code].group == nil || s.indexes[code] != i {
				continue
			}
			if !yield(s.at(row, code)) {
				return
			}
		}
	}
}

// cellsOf yields the cells with text of all rows, in the columns that a test picks.
func (s *sheet) cellsOf(picks func(column) bool) iter.Seq[cell] {
	codes := slices.DeleteFunc(slices.Clone(s.load.Codes), func(code string) bool {
		return s.columns[code].group == nil || !picks(s.columns[code])
	})
	return func(yield func(cell) bool) {
		for _, row := range s.rows {
			for _, code := range codes {
				if row.Cell(code) != "" && !yield(s.at(row, code)) {
					return
				}
			}
		}
	}
}

// unreadParts gathers the cells of a row that the importer passes over, by the part that they belong to.
// It leaves out the parts of which only settings are passed over.
func (s *sheet) unreadParts(row *spreadsheet.Row) (parts [][]cell) {
	for c := range s.filledCells(row) {
		if !c.isUnread() {
			continue
		}
		i := slices.IndexFunc(parts, func(part []cell) bool {
			return part[0].column().group == c.column().group && part[0].column().number == c.column().number
		})
		if i < 0 {
			i, parts = len(parts), append(parts, nil)
		}
		parts[i] = append(parts[i], c)
	}
	for i := range parts {
		parts[i] = slices.DeleteFunc(parts[i], func(c cell) bool { return c.column().role >= setting })
	}
	return slices.DeleteFunc(parts, func(part []cell) bool { return len(part) == 0 })
}

// agreed returns the text that all rows have in a column, of those that have any there and agree with c's row in
// another column. That other may be "", for all rows. It returns "" if they differ.
func (c cell) agreed(sameIn string) string {
	s, key := c.sheet, [2]string{c.code, sameIn}
	if s.memory.agreed[key] == nil {
		texts := map[string]string{}
		for _, row := range s.rows {
			agree(texts, strings.ToLower(row.Cell(sameIn)), row.Cell(c.code))
		}
		s.memory.agreed[key] = texts
	}
	if sameIn != "" && c.row.Cell(sameIn) == "" {
		return ""
	}
	return s.memory.agreed[key][strings.ToLower(c.row.Cell(sameIn))]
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

// position returns the place of a row among s.rows, or else that of the first below it.
func (s *sheet) position(row *spreadsheet.Row) int {
	i, _ := slices.BinarySearchFunc(s.rows, row.Number, func(r *spreadsheet.Row, number int) int {
		return r.Number - number
	})
	return i
}

// commonest returns the text that occurs most often. Of two that are as common, it is the earlier.
func commonest(texts []string) (best string) {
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

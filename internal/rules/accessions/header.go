package accessions

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/internal/table"
)

// body returns the rows under the header.
func (c *checker) body() []table.Row { return c.sheet.Rows[c.Header+1:] }

// headerCell returns the place of a column's name.
func (c *checker) headerCell(index int) value { return value{Row: c.Header + 1, Index: index} }

// filledCells counts the cells with text in each column. It has a count for every column that has a name.
func (c *checker) filledCells() []int {
	counts := make([]int, len(c.Names))
	for _, r := range c.body() {
		for i, cell := range r.Cells {
			if cell.Text != "NULL" && !cell.Blank() {
				counts = append(counts, make([]int, max(i+1-len(counts), 0))...)
				counts[i]++
			}
		}
	}
	return counts
}

// namedAfter reports whether a column to the right of an index has a name.
func (c *checker) namedAfter(index int) bool {
	return index < len(c.Names) && strings.Join(c.Names[index+1:], "") != ""
}

// rename returns the repair that gives the column at fault another name.
func rename(to string) func(*editor) {
	return func(e *editor) {
		f := e.fault
		if e.Rows[f.Row-1].Cells[f.at.Index].Text == to {
			return
		}
		e.set(f.at, to, e.log(f.Row, f.ColumnName, "Renamed the column %s to %s.", finding.Quote(f.ColumnName), to))
		e.FormerNames[to] = f.ColumnName
	}
}

// renameAsMeant mends a name that is the template's but for its spelling, or that the site's settings settle.
func (c *checker) renameAsMeant(f *fault, meant *accessioncsv.Column) {
	f.remedy("Rename the column %s.", meant.Name).mend(rename(meant.Name))
	if !accessioncsv.IsColumn(f.ColumnName) {
		f.certainty = finding.Answered
	}
}

// ignoredName returns a name that the importer accepts and ignores, for a column that it does not know.
func ignoredName(written string, index int) string {
	name := strings.Join(strings.FieldsFunc(strings.ToLower(written), func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9')
	}), "_")
	if name != "" && accessioncsv.HeaderError(table.Cell{Text: name}) == "" && !accessioncsv.IsColumn(name) {
		return name
	}
	return "column_" + cmp.Or(name, strings.ToLower(table.ColumnLetters(index)))
}

var titleRow = &rule{findTitleRow, finding.Rule{
	Name: "accession-title-row", Severity: finding.Blocker,
	Summary: "A row stands above the column names",
	Doc:     "The importer takes the first row that has text for the column names.",
	Remedy:  "Delete the rows above the column names.",
}}

func findTitleRow(c *checker) {
	first := accessioncsv.FirstFilled(c.sheet.Rows)
	if first == c.sheet.Header {
		return
	}
	row := c.sheet.Rows[first]
	c.report(wholeRow(row.Number), "The column names are in row %d, but the importer takes the first row with text, "+
		"%s, for them.", c.sheet.Header+1, finding.Quote(joined(row))).
		crashes(accessioncsv.HeaderError(row.Cells...)).
		mend(removeTitleRows)
}

func removeTitleRows(e *editor) {
	for i, r := range e.Rows[:e.Header] {
		if !r.Blank() {
			e.log(r.Number, "", "Removed the row above the column names: %q.", joined(r))
			e.Rows[i].Cells = nil
		}
	}
}

func joined(r table.Row) string {
	var texts []string
	for _, c := range r.Cells {
		if !c.Blank() {
			texts = append(texts, rubytext.Strip(c.Text))
		}
	}
	return strings.Join(texts, " ")
}

var header = &rule{findHeader, finding.Rule{
	Name: "accession-header", Severity: finding.Blocker,
	Summary: "A column name has a form that the importer refuses",
	Doc: "A name may hold only small letters, digits and underscores, and needs an underscore. That holds even " +
		"for a column that the importer would ignore.",
	Remedy: "Use the name from the template, or delete the column.",
}}

func findHeader(c *checker) {
	for i, name := range c.Names {
		refusal := accessioncsv.HeaderError(table.Cell{Text: name})
		if refusal == "" {
			continue
		}
		f := c.report(c.headerCell(i), "The importer refuses the column name %s: it takes only small letters, "+
			"digits and underscores, with at least one underscore.", finding.Quote(name)).crashes(refusal)
		if meant := c.sheet.Meant(name); meant != nil {
			c.renameAsMeant(f, meant)
			continue
		}
		f.mend(rename(ignoredName(name, i)))
		if likely := c.likelyNames()[i]; likely != "" {
			f.remedy("Rename the column, probably to %s.", likely)
		}
	}
}

var blankHeader = &rule{findBlankHeader, finding.Rule{
	Name: "accession-blank-header", Severity: finding.Loss,
	Summary: "A column with no name shifts every later column",
	Doc: "The importer closes the gap in the row of names, but not in the other rows. Every later cell is read " +
		"under the name of the column to its right, and the last is dropped.",
	Remedy: "Delete the column, or give it a name.",
}}

func findBlankHeader(c *checker) {
	filled := c.filledCells()
	for i, name := range c.Names {
		if name != "" || !c.namedAfter(i) || slices.Max(filled[i:]) == 0 {
			continue
		}
		at, letters, name := c.headerCell(i), table.ColumnLetters(i), ignoredName("", i)
		c.report(at, "Column %s has no name. The importer gives its cells to the next named column, "+
			"and reads every later column under the wrong name.", letters).
			mend(func(e *editor) {
				e.set(at, name, e.log(at.Row, letters, "Named the column %s, which the importer ignores, "+
					"so that later columns keep their places.", name))
			})
	}
}

var repeatedColumn = &rule{findRepeatedColumn, finding.Rule{
	Name: "accession-repeated-column", Severity: finding.Loss,
	Summary: "Two columns have the same name",
	Doc: "Where a row fills in both, the later cell replaces the earlier. A row can have only one agent, one " +
		"subject and one extent.",
	Remedy: "Put both texts in one cell, or add the second after the import.",
}}

func findRepeatedColumn(c *checker) {
	for _, i := range c.incidents(accessioncsv.Replaced) {
		c.explain(i, "Columns %s and %s are both %s. The importer keeps the later one, and drops %s.",
			table.ColumnLetters(i.Index), table.ColumnLetters(i.Other.Index), i.Column.Name, quoted(i.Value))
	}
}

var columnOrder = &rule{findColumnOrder, finding.Rule{
	Name: "accession-column-order", Severity: finding.Blocker,
	Summary: "A column stands before one that it depends on",
	Doc: "The importer reads a row from left to right. It needs agent_type before the name, and a contact before " +
		"its fax or telephone number. In the template itself, agent_contact_fax stands before agent_contact_name.",
	Remedy: "Put agent_type before the name columns, and agent_contact_name before the fax and telephone columns.",
}}

func findColumnOrder(c *checker) {
	for _, i := range c.incidents(accessioncsv.TooEarly) {
		early, needed := i.Column, i.Other.Column
		problem := "the first contact cell that this row fills in, " +
			"so the importer has no contact yet to add the number to"
		if needed.Name == "agent_type" {
			problem = "agent_type, so the importer reads the name before it knows what kind of agent it belongs to"
		}
		c.explain(i, "%s stands before %s.", early.Name, problem).
			remedy("Move the column %s to the left of %s.", needed.Name, early.Name).
			mend(func(e *editor) { e.moveBefore(needed, early) })
	}
}

// moveBefore puts a column before all those of another's part.
func (e *editor) moveBefore(column, other *accessioncsv.Column) {
	header := &e.Rows[e.Header]
	to := slices.IndexFunc(header.Cells, func(c table.Cell) bool {
		meant := accessioncsv.MeantColumn(c.Text)
		return meant != nil && other.Sibling(meant.Field) == meant
	})
	for from := to + 1; from < len(header.Cells); from++ {
		if rubytext.Strip(header.Cells[from].Text) != column.Name {
			continue
		}
		for i := e.Header; i < len(e.Rows); i++ {
			if r := &e.Rows[i]; len(r.Cells) > to {
				r.Cells = append(r.Cells, make([]table.Cell, max(from+1-len(r.Cells), 0))...)
				cell := r.Cells[from]
				r.Cells = slices.Insert(slices.Delete(r.Cells, from, from+1), to, cell)
			}
		}
		e.moved = true
	}
	if e.moved {
		e.log(header.Number, column.Name, "Moved the column to the left of %s.", other.Name)
	}
}

package accession

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/internal/xlsx"
)

var namePattern = regexp.MustCompile(`(?m)^[a-z]*_[a-z0-9_]*$`)

// badHeaders returns the importer's refusal of a row as its header, or "".
func badHeaders(r *row) string {
	var bad []string
	for _, c := range r.cells {
		if name := rubytext.Strip(c.text); name != "" && !namePattern.MatchString(name) {
			bad = append(bad, strconv.Quote(name))
		}
	}
	if bad == nil {
		return ""
	}
	return "#<:CSVSyntaxException: bad_headers => [" + strings.Join(bad, ", ") + "]"
}

// cleanName returns what a clean copy calls a column. One that the importer does not know gets a name that it ignores.
func cleanName(header string, index int) string {
	if meant := meantColumn(header); meant != nil {
		return meant.name
	}
	if name := rubytext.Strip(header); namePattern.MatchString(name) {
		return name
	}
	name := strings.Join(words(header), "_")
	switch {
	case name == "":
		return "column_" + strings.ToLower(xlsx.ColumnLetters(index))
	case namePattern.MatchString(name) && columns().byName[name] == nil:
		return name
	}
	return "column_" + name
}

// A layout says what the importer does with each cell of the rows under the header.
type layout struct {
	header  int       // index of the row
	columns []*column // by cell; nil where the importer ignores it
}

// readHeader reports the faults of the file's form and of its header. Where the importer gets past them, the layout
// is the importer's, shifted columns and all. Otherwise it is the one that the sheet means.
func (c *converter) readHeader() layout {
	s := c.sheet
	refused := slices.ContainsFunc(s.faults, func(f formFault) bool { return f.rule.Severity == finding.Blocker })
	l := layout{header: slices.IndexFunc(s.rows, func(r row) bool { return !r.blank() })}
	if l.header >= 0 && (refused || badHeaders(&s.rows[l.header]) != "") {
		c.reportTitleRows(l.header)
		l.header, refused = s.header, true
	}
	if l.header >= 0 {
		c.header = &s.rows[l.header]
		for _, cell := range c.header.cells {
			if refused {
				l.columns = append(l.columns, meantColumn(cell.text))
			} else if name := rubytext.Strip(cell.text); name != "" {
				l.columns = append(l.columns, columns().byName[name])
			}
		}
		c.checkNames(s.rows[l.header+1:])
	}
	for _, f := range s.faults {
		reported := c.report(f.rule, c.cellPlace(f.row, f.index), "%s", f.message).says(f.importer)
		reported.automatic(f.change != "")
	}
	if !refused && (l.header < 0 || !slices.ContainsFunc(s.rows[l.header+1:], func(r row) bool { return !r.blank() })) {
		c.report(ruleNoRows, place{row: max(l.header+1, 1), index: -1}, "The sheet has no rows of accessions, so the import makes nothing.")
	}
	return l
}

func (c *converter) reportTitleRows(first int) {
	if s := c.sheet; first < s.header {
		c.report(ruleTitleRow, place{row: first + 1, index: -1}, "The column names are in row %d, but the importer takes the first row with text, %s, for them.",
			s.header+1, finding.Quote(s.rows[first].joined())).says(badHeaders(&s.rows[first])).automatic(true)
	}
}

func (r *row) joined() string {
	var texts []string
	for _, c := range r.cells {
		if text := rubytext.Strip(c.text); text != "" {
			texts = append(texts, text)
		}
	}
	return strings.Join(texts, " ")
}

// filledCells counts the cells with text in each column.
func filledCells(rows []row) (counts []int) {
	for _, r := range rows {
		for i, c := range r.cells {
			if c.text != "NULL" && rubytext.Strip(c.text) != "" {
				counts = append(counts, make([]int, max(i+1-len(counts), 0))...)
				counts[i]++
			}
		}
	}
	return counts
}

func (c *converter) checkNames(body []row) {
	filled, lastNamed := filledCells(body), -1
	for i, cell := range c.header.cells {
		if rubytext.Strip(cell.text) != "" {
			lastNamed = i
		}
	}
	filled = append(filled, make([]int, max(lastNamed+1-len(filled), 0))...)
	for i, count := range filled {
		name, at := rubytext.Strip(c.header.text(i)), c.cellPlace(c.header.number, i)
		switch meant := meantColumn(name); {
		case name == "" && i < lastNamed && slices.Max(filled[i:]) > 0:
			c.report(ruleBlankHeader, at, "Column %s has no name. The importer gives its cells to the next named column, and reads every later column under the wrong name.",
				xlsx.ColumnLetters(i)).automatic(true)
		case name == "" && count > 0:
			c.report(ruleUnknownColumn, at, "Column %s has no name, so the importer ignores %s.", xlsx.ColumnLetters(i), itsCells(count)).
				remedy("Name the column. If only a few rows reach into it, look in them for a comma in a cell that is not in quotation marks.")
		case name == "":
		case !namePattern.MatchString(name):
			f := c.report(ruleHeader, at, "The importer refuses the column name %s: it takes only small letters, digits and underscores, with at least one underscore.", finding.Quote(name))
			f.says(badHeaders(&row{cells: c.header.cells[i : i+1]})).automatic(true)
			if meant != nil {
				f.remedy("Rename the column %s.", meant.name)
				break
			}
			fallthrough
		case columns().byName[name] == nil:
			c.reportUnknown(at, name, count)
		}
	}
}

func (c *converter) reportUnknown(at place, name string, filled int) {
	if filled == 0 {
		return
	}
	f := c.report(ruleUnknownColumn, at, "The importer has no column %s, and ignores %s.", finding.Quote(name), itsCells(filled))
	if meant := meantColumn(name); meant != nil {
		f.remedy("Rename the column %s.", meant.name).automatic(true)
	} else if near := nearestColumn(name); near != "" {
		f.remedy("Did you mean %s? If not, move the text to a column of the template, such as user_defined_text_1.", near)
	}
}

func itsCells(count int) string {
	if count == 1 {
		return "its 1 filled cell"
	}
	return fmt.Sprintf("its %d filled cells", count)
}

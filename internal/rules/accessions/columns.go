package accessions

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/table"
)

var unknownColumn = &rule{findUnknownColumn, finding.Rule{
	Name: "accession-unknown-column", Severity: finding.Loss,
	Summary: "The importer ignores a column",
	Doc:     "A column whose name is not in the template is passed over, with only a line in the server's log.",
	Remedy:  "Give the column a name from the template, such as accession_general_note or user_defined_text_1.",
}}

func findUnknownColumn(c *checker) {
	for i, filled := range c.filledCells() {
		at, cells := c.headerCell(i), "its "+describe.Count(filled, "filled cell")
		switch {
		case filled == 0:
		case i < len(c.Names) && c.Names[i] != "":
			c.checkName(at, c.Names[i], cells)
		case !c.namedAfter(i):
			c.report(at, "Column %s has no name, so the importer ignores %s.", table.ColumnLetters(i), cells).
				remedy("Name the column. If only a few rows reach into it, " +
					"look in them for a comma in a cell that is not in quotation marks.")
		}
	}
	if c.lacksNumberColumn() && !slices.Contains(c.likelyNames(), numberName) {
		c.askNumberColumn()
	}
}

func (c *checker) checkName(at value, name, cells string) {
	meant := c.sheet.Meant(name)
	if meant != nil && (meant.Name == name || accessioncsv.HeaderError(table.Cell{Text: name}) != "") {
		return // a name that the importer refuses has a rule of its own
	}
	f := c.report(at, "The importer has no column %s, and ignores %s.", finding.Quote(name), cells)
	if meant != nil {
		c.renameAsMeant(f, meant)
		return
	}
	if _, leftOut := c.sheet.OwnName(name); leftOut {
		return
	}
	likely := c.likelyNames()[at.Index]
	near := cmp.Or(likely, c.freeColumnLike(name))
	if near != "" {
		f.remedy("Did you mean %s? Rename the column, or say what it is under [columns] in preflight.toml or in the "+
			"questions of fix.", near)
	}
	written := finding.Quote(cmp.Or(c.sheet.FormerNames[name], name))
	f.ask("Which column of the template is "+written+"?", c.applyColumnName).
		offer(append(accessioncsv.ColumnNames(), leaveOut)...).suggest(near).infer(likely)
	// The key is the same once a repair has given the column a name that the importer ignores.
	f.question.about = []string{ignoredName(name, at.Index)}
	f.question.Required = likely == numberName
	f.question.Context = c.samples(at.Index)
}

// freeColumnLike returns the template's column that a name is nearest to, unless another of the sheet's is that one.
func (c *checker) freeColumnLike(name string) string {
	near := accessioncsv.NearestColumn(cmp.Or(c.sheet.FormerNames[name], name))
	suggested := func(f *fault) bool { return f.question != nil && f.question.Suggestion == near }
	if near == "" || c.hasColumn(accessioncsv.ColumnNamed(near)) || slices.Contains(c.likelyNames(), near) ||
		slices.ContainsFunc(c.faults, suggested) {
		return ""
	}
	return near
}

// leaveOut is the answer for a column that is not to be imported.
const leaveOut = "leave it out"

func (c *checker) applyColumnName(e *editor, answer string) error {
	column := accessioncsv.MeantColumn(answer)
	switch {
	case strings.EqualFold(answer, leaveOut):
		return nil
	case column == nil:
		return accessioncsv.NoSuchColumn(answer)
	case e.indexOf(column) >= 0 || c.hasColumn(column):
		return fmt.Errorf("another column is %s already, and the importer keeps only one", column.Name)
	}
	rename(column.Name)(e)
	return nil
}

// askNumberColumn asks which column has the accession numbers, where no name shows it.
func (c *checker) askNumberColumn() {
	names := slices.DeleteFunc(slices.Clone(c.Names), func(name string) bool {
		return name == "" || c.sheet.Meant(name) != nil
	})
	f := c.report(wholeRow(c.Header+1), "")
	f.ask("Which column holds the accession numbers?", func(e *editor, answer string) error {
		name, err := ask.Choose(answer, names...)
		if err == nil && e.indexOf(accessioncsv.ColumnNamed(numberName)) < 0 {
			f.at.Index, f.ColumnName = slices.Index(c.Names, name), name
			rename(numberName)(e)
		}
		return err
	}).forAll(numberName).offer(names...)
	f.silent, f.question.Required = true, true
}

// samples quotes the first cells of a column, so that a person can tell what it holds.
func (c *checker) samples(index int) string {
	const enough = 3
	var texts []string
	for _, r := range c.body() {
		if text := filledText(r.Cell(index)); text != "" && len(texts) < enough && !c.private(c.Names[index]) {
			texts = append(texts, finding.Quote(text))
		}
	}
	return "Column " + table.ColumnLetters(index) + strings.TrimSuffix(": "+strings.Join(texts, ", "), ": ")
}

func (c *checker) hasColumn(column *accessioncsv.Column) bool {
	return slices.ContainsFunc(c.Names, func(name string) bool { return c.sheet.Meant(name) == column })
}

// likelyNames returns, by index, the template's name for each filled column that has a common name of its own. It is
// empty where the sheet has that column already, or two names could be it.
func (c *checker) likelyNames() []string {
	if c.likely != nil {
		return c.likely
	}
	c.likely = make([]string, len(c.Names))
	uses, filled := map[string]int{}, c.filledCells()
	for i, name := range c.Names {
		_, settled := c.sheet.OwnName(name)
		column := accessioncsv.LikelyColumn(name)
		if column != nil && filled[i] > 0 && !settled && c.sheet.Meant(name) == nil && !c.hasColumn(column) {
			c.likely[i] = column.Name
			uses[column.Name]++
		}
	}
	for i, name := range c.likely {
		if uses[name] > 1 {
			c.likely[i] = ""
		}
	}
	return c.likely
}

// lacksNumberColumn reports whether the sheet has names of its own, and none is known to be the accession number's.
func (c *checker) lacksNumberColumn() bool {
	isOwn := func(name string) bool { return name != "" && c.sheet.Meant(name) == nil }
	return !c.hasColumn(accessioncsv.ColumnNamed(numberName)) && slices.ContainsFunc(c.Names, isOwn)
}

// foreign reports whether the importer accepts the sheet's names, and none is known to be the template's.
func (c *checker) foreign() bool {
	return len(c.Names) > 0 && !c.Refused && !slices.ContainsFunc(c.Names, func(name string) bool {
		return c.sheet.Meant(name) != nil
	})
}

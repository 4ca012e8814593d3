package accessions

import (
	"cmp"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/table"
)

var blankCell = &rule{findBlankCell, finding.Rule{
	Name: "accession-blank-cell", Severity: finding.Blocker,
	Summary: "A cell looks empty, but counts as filled in",
	Doc: `A cell that holds spaces, or is written as "", starts a date, an extent, a subject or an agent, which ` +
		"then lacks what it needs. Programs that put every cell in quotation marks write such files.",
	Remedy: "Empty the cells, and save the sheet without quotation marks around empty cells.",
}}

func findBlankCell(c *checker) {
	for _, i := range c.incidents(accessioncsv.BlankCell) {
		holds := "only spaces"
		if i.Text == "" {
			holds = `an empty pair of quotation marks ("")`
		}
		c.explain(i, "%s looks empty but holds %s. The importer takes every such cell of the row for a value, "+
			"and refuses what it makes of them.", i.Column.Name, holds).mend(emptyBlankCells)
	}
}

// emptyBlankCells mends the whole sheet at its first such fault.
func emptyBlankCells(e *editor) {
	if last := len(e.changes) - 1; last >= 0 && e.changes[last].Rule == e.fault.Rule {
		return
	}
	count, first := 0, 0
	for _, r := range e.Rows[e.Header+1:] {
		for i, c := range r.Cells {
			if c.Blank() && (c.Text != "" || c.Quoted) {
				r.Cells[i] = table.Cell{}
				count, first = count+1, cmp.Or(first, r.Number)
			}
		}
	}
	if count > 0 {
		e.log(first, "", "Emptied the cells that held only spaces or quotation marks: %d in all.", count)
	}
}

var cellIgnored = &rule{findCellIgnored, finding.Rule{
	Name: "accession-cell-ignored", Severity: finding.Loss,
	Summary: "The importer drops a cell",
	Doc: "It drops an event's date or note if the event is not marked yes, an extension with no telephone " +
		"number, a relator with no agent, a sort name, and the parts of a name that the agent's type lacks.",
	Remedy: "Fill in the cell that it depends on, or move the text to a note.",
}}

func findCellIgnored(c *checker) {
	for _, i := range c.incidents(accessioncsv.LeftBehind) {
		lead, lack := i.Other.Column, "is empty"
		if i.Column.Field == "relator" {
			c.explain(i, "The importer drops the relator %s, because the row has no agent and no agent_role.",
				quoted(i.Value))
			continue
		}
		if lead.TakesYesWords() {
			lack = "is not 1 or yes"
		}
		c.explain(i, "The importer drops %s in %s, because %s %s.", quoted(i.Value), i.Column.Name, lead.Name, lack).
			remedy("Fill in %s, or empty this cell.", lead.Name)
	}
	for _, i := range c.incidents(accessioncsv.NotInName) {
		c.explain(i, "The importer drops %s, because the name of %s has no place for %s.",
			quoted(i.Value), agentNouns[accessioncsv.MeantAgentType(i.Other.Text)], i.Column.Name).
			remedy("Move the text to agent_name_primary_name or agent_name_qualifier, or correct agent_type.")
	}
	for _, i := range c.incidents(accessioncsv.SortNameReplaced) {
		c.explain(i, "ArchivesSpace replaces the sort name %s with one that it builds from the other parts of the "+
			"name.", quoted(i.Value)).
			remedy("Make sure that the other name columns hold the whole name, or set the sort name after the import.")
	}
}

var carriedOver = &rule{findCarriedOver, finding.Rule{
	Name: "accession-carried-over", Severity: finding.Loss,
	Summary: "A row gets a value from an earlier row",
	Doc: "When the importer drops an event's date or note or a telephone extension, it keeps it in memory, and " +
		"gives it to the next row that has that event or telephone and no such value of its own.",
	Remedy: "Complete or empty the cell in the earlier row.",
}}

func findCarriedOver(c *checker) {
	for _, i := range c.incidents(accessioncsv.CarriedOver) {
		c.explain(i, "%s is empty here, so the importer uses %s that it left over in row %d.",
			i.Column.Name, quoted(i.Other), i.Other.Row).
			remedy("In row %d, fill in %s or empty %s.", i.Other.Row, i.Column.Lead().Name, i.Column.Name)
	}
}

var strayRow = &rule{findStrayRow, finding.Rule{
	Name: "accession-stray-row", Severity: finding.Loss,
	Summary: "A row makes no accession",
	Doc: "A row with only dates, an extent or the like is not taken as going on from the row above. Its cells " +
		"are dropped.",
	Remedy: "Move the cells to the accession's own row, or give this row an accession number.",
}}

func findStrayRow(c *checker) {
	for _, i := range c.incidents(accessioncsv.NoAccession) {
		c.explain(i, "This row fills in %s, but has no accession number or title. "+
			"The importer does not add it to the row above.", i.Column.Name)
	}
}

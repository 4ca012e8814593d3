package sheets

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

var collection = &sheetRule{
	Rule: rule.Blocker("sheet-collection", "A row does not name the collection that the sheet is loaded into",
		"Each row needs the collection's EAD id, letter for letter, or its URI, which outranks the EAD id. Dragging "+
			"a cell down makes Excel count up. If the first row is wrong, every row is rejected. Without --resource "+
			"or --site, the collection is taken to be the one that most rows name.",
		"Give the row the collection's EAD id."),
	stage:   spellingStage,
	refused: wrongCollection,
}

var notOnSite = &sheetRule{
	Rule: rule.Warning("sheet-collection-not-on-site", "Your ArchivesSpace has no collection for a sheet",
		"A sheet is loaded from the page of a collection that exists, and each row has to name that collection.",
		"Create the collection first, and give it that EAD id. If it has another, name it with --resource."),
	byHand: true,
	find: func(s *sheet) []*fault {
		known := s.load.Collection
		if s.site.Site == nil || known.OnSite || known.Name() == "" {
			return nil
		}
		return []*fault{faultAt(s.load.CodeRow, -1, "The repository has no collection %s.",
			finding.Quote(known.Name()))}
	},
}

func wrongCollection(r refusal) *fault {
	if r.Cause != spreadsheet.WrongCollection {
		return nil
	}
	known := r.sheet.load.Collection
	want := known.EADID
	if r.code == "res_uri" {
		want = known.URI
	}
	name := cmp.Or(known.EADID, known.URI)
	if name == "" {
		f := r.because("it names no collection, neither by EAD id nor by URI")
		f.remedy = "Fill in the collection's EAD id, or give it with --resource and run preflight fix."
		return f.ask("What is the EAD id of the collection?", func(answer string) ([]edit, error) {
			r.sheet.site.Collection.EADID = answer
			return []edit{r.under("res_uri").set(""), r.under("ead").set(answer)}, nil
		}).shared("collection")
	}
	edits := []edit{r.set(want)}
	if want == "" {
		edits = []edit{r.under("ead").set(known.EADID), r.under("res_uri").set(known.URI)}
	}
	f := r.because("%s is not that of the collection %s", r.cell, finding.Quote(name))
	question := "Do the rows that name " + finding.Quote(r.text()) + " belong to the collection " +
		finding.Quote(name) + "?"
	if r.text() == "" {
		f = r.because("%s", r.cell.emptiness())
		question = "Do the rows that name no collection belong to " + finding.Quote(name) + "?"
	}
	f.askToChoose(question, []string{"yes", "no, leave them out"}, func(i int) []edit {
		return [][]edit{edits, emptied(r.row)}[i]
	}).shared(name, r.text())
	if want != "" && strings.TrimSpace(r.text()) == want {
		f.message = r.because("%s has a no-break space, which does not show", r.cell).message
	}
	message := "Named the collection " + finding.Quote(name) + "."
	switch {
	case want != "" && strings.TrimSpace(r.text()) == want:
		f.mend(finding.Certain, message, edits...)
	case r.text() == "", suggest.ValueKey(r.text()) == suggest.ValueKey(want), r.countsUpFrom(want),
		r.code == "res_uri" && want != "" && strings.HasSuffix(r.text(), want[strings.Index(want, "/resources/"):]):
		f.mend(finding.Inferred, message, edits...).suggest("yes")
	}
	return f
}

// countsUpFrom reports whether the cell is one of three or more that count up by one from a text, row by row, as
// Excel fills them when a cell is dragged down.
func (c cell) countsUpFrom(first string) bool {
	rows, at := c.sheet.rows, c.sheet.position(c.row)
	steps := stepsFrom(first, c.text())
	isInStep := func(step int) bool {
		i := at - steps + step
		return i >= 0 && i < len(rows) && stepsFrom(first, rows[i].Cell(c.code)) == step
	}
	return steps > 0 && isInStep(0) && isInStep(1) && isInStep(2) && isInStep(steps-1)
}

// stepsFrom returns by how much the number that ends a text exceeds that of another. It returns -1 if they differ in
// any other way.
func stepsFrom(first, text string) int {
	const digits = "0123456789"
	stem := strings.TrimRight(first, digits)
	from, err := strconv.Atoi(first[len(stem):])
	to, errTo := strconv.Atoi(strings.TrimPrefix(text, stem))
	if err != nil || errTo != nil || strings.TrimRight(text, digits) != stem {
		return -1
	}
	return to - from
}

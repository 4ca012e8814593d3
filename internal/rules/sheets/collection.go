package sheets

import (
	"cmp"
	"math/big"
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
		f = r.because("%s is empty", r.cell)
		question = "Do the rows that name no collection belong to " + finding.Quote(name) + "?"
	}
	f.askToChoose(question, []string{"yes", "no, leave them out"}, func(i int) []edit {
		return [][]edit{edits, emptied(r.row)}[i]
	}).shared(name, r.text())
	message := "Named the collection " + finding.Quote(name) + "."
	switch {
	case want != "" && strings.TrimSpace(r.text()) == want: // but for a no-break space
		f.mend(finding.Certain, message, edits...)
	case r.text() == "", suggest.ValueKey(r.text()) == suggest.ValueKey(want), r.countsUpFrom() == want && want != "",
		r.code == "res_uri" && want != "" && strings.HasSuffix(r.text(), want[strings.Index(want, "/resources/"):]):
		f.mend(finding.Inferred, message, edits...).suggest("yes")
	}
	return f
}

// countsUpFrom returns the text at the top of a run of three or more cells that count up one by one, as Excel fills
// them when a cell is dragged down. It returns "" if the cell is in no such run.
func (c cell) countsUpFrom() string {
	const shortestRun, longestRun = 3, 5000
	rows := c.sheet.rows
	first := c.sheet.position(c.row)
	last := first
	for first > 0 && last-first < longestRun && follows(rows[first].Cell(c.code), rows[first-1].Cell(c.code)) {
		first--
	}
	for last-first < shortestRun && last+1 < len(rows) && follows(rows[last+1].Cell(c.code), rows[last].Cell(c.code)) {
		last++
	}
	if last-first+1 < shortestRun {
		return ""
	}
	return rows[first].Cell(c.code)
}

// follows reports whether two texts differ only in the number that ends them, the first by one more.
func follows(text, before string) bool {
	stem, stemBefore := strings.TrimRight(text, "0123456789"), strings.TrimRight(before, "0123456789")
	number, ok := new(big.Int).SetString(text[len(stem):], 10)
	numberBefore, okBefore := new(big.Int).SetString(before[len(stemBefore):], 10)
	return ok && okBefore && stem == stemBefore && number.Sub(number, numberBefore).Cmp(big.NewInt(1)) == 0
}

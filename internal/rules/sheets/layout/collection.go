package layout

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// Collection reports that a row does not name the collection that the sheet is loaded into.
var Collection = &sheet.Rule{
	Rule: rule.Blocker("sheet-collection", "A row does not name the collection that the sheet is loaded into",
		"Each row needs the collection's EAD id, letter for letter, or its URI, which outranks the EAD id. Dragging "+
			"a cell down makes Excel count up. If the first row is wrong, every row is rejected. Without --resource "+
			"or --site, the collection is taken to be the one that most rows name.",
		"Give the row the collection's EAD id."),
	Stage:   sheet.SpellingStage,
	Refused: wrongCollection,
}

// NotOnSite reports that your ArchivesSpace has no collection for a sheet.
var NotOnSite = &sheet.Rule{
	Rule: rule.Warning("sheet-collection-not-on-site", "Your ArchivesSpace has no collection for a sheet",
		"A sheet is loaded from the page of a collection that exists, and each row has to name that collection.",
		"Create the collection first, and give it that EAD id. If it has another, name it with --resource."),
	ByHand: true,
	Find: func(s *sheet.Sheet) []*sheet.Fault {
		known := s.Load.Collection
		if s.Site.Site == nil || known.OnSite || known.Name() == "" {
			return nil
		}
		return []*sheet.Fault{sheet.FaultAt(s.Load.CodeRow, -1, "The repository has no collection %s.",
			finding.Quote(known.Name()))}
	},
}

func wrongCollection(r sheet.Refusal) *sheet.Fault {
	if r.Cause != spreadsheet.WrongCollection {
		return nil
	}
	known := r.Sheet.Load.Collection
	want := known.EADID
	if r.FieldCode == "res_uri" {
		want = known.URI
	}
	name := cmp.Or(known.EADID, known.URI)
	if name == "" {
		f := r.Because("it names no collection, neither by EAD id nor by URI")
		f.Remedy = "Fill in the collection's EAD id, or give it with --resource and run preflight fix."
		return f.Ask("What is the EAD id of the collection?", func(answer string) ([]sheet.Edit, error) {
			r.Sheet.Site.Collection.EADID = answer
			return []sheet.Edit{r.Under("res_uri").Set(""), r.Under("ead").Set(answer)}, nil
		}).Shared("collection")
	}
	edits := []sheet.Edit{r.Set(want)}
	if want == "" {
		edits = []sheet.Edit{r.Under("ead").Set(known.EADID), r.Under("res_uri").Set(known.URI)}
	}
	f := r.Because("%s is not that of the collection %s", r.Cell, finding.Quote(name))
	question := "Do the rows that name " + finding.Quote(r.Text()) + " belong to the collection " +
		finding.Quote(name) + "?"
	if r.Text() == "" {
		f = r.Because("%s", r.Emptiness())
		question = "Do the rows that name no collection belong to " + finding.Quote(name) + "?"
	}
	f.AskToChoose(question, []string{"yes", "no, leave them out"}, func(i int) []sheet.Edit {
		return [][]sheet.Edit{edits, sheet.Emptied(r.Row)}[i]
	}).Shared(name, r.Text())
	if want != "" && strings.TrimSpace(r.Text()) == want {
		f.Message = r.Because("%s has a no-break space, which does not show", r.Cell).Message
	}
	message := "Named the collection " + finding.Quote(name) + "."
	switch {
	case want != "" && strings.TrimSpace(r.Text()) == want:
		f.Mend(finding.Certain, message, edits...)
	case r.Text() == "", suggest.ValueKey(r.Text()) == suggest.ValueKey(want), r.CountsUpFrom(want),
		r.FieldCode == "res_uri" && endsInResource(r.Text(), want):
		f.Mend(finding.Inferred, message, edits...).Suggest("yes")
	}
	return f
}

// endsInResource reports whether an address ends in the number of the resource that a URI names.
func endsInResource(address, uri string) bool {
	_, number, found := strings.Cut(uri, "/resources/")
	return found && strings.HasSuffix(address, "/resources/"+number)
}

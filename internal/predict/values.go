package predict

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/model"
)

// A ValueUse is a place where a file has a value that is not in its controlled list.
type ValueUse struct {
	List, Value string
	// Node is the element that the value comes from. Attr names the attribute, or is empty if it is in the text.
	Node ead2002.Node
	Attr string
}

func (p *Prediction) addNewValues(record model.Record, uses []model.ListUse) {
	for _, use := range uses {
		// An unknown type of date is a blocker, and one of an index entry is two run together.
		if use.List != "date_type" && use.List != "note_index_item_type" {
			n, attr := p.place(record, use.Origin, use.Value, use.List)
			p.NewValues = append(roomy(p.NewValues), ValueUse{use.List, *use.Value, n, attr})
		}
	}
}

package sheet

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// LooksLikeRecord reports whether cells have what only the row of a record has: a depth, or the collection's name.
func (s *Sheet) LooksLikeRecord(text func(code string) string) bool {
	depth, collection := text("hierarchy"), s.Load.Collection
	return depth != "" && prose.AllDigits(depth[:1]) || strings.HasPrefix(text("res_uri"), "/repositories/") ||
		collection.EADID != "" && text("ead") == collection.EADID ||
		text("ao_ref_id") != "" && !strings.Contains(text("ao_ref_id"), " ")
}

// IsSkippedRecord reports whether the importer takes the row of a record for headings.
func (s *Sheet) IsSkippedRecord(row *spreadsheet.Row) bool {
	return row.Fate == spreadsheet.Skipped && s.LooksLikeRecord(row.Cell)
}

// IsHeadings reports whether a row is the template's row of column headings.
func (s *Sheet) IsHeadings(row *spreadsheet.Row) bool {
	return !s.LooksLikeRecord(row.Cell) && slices.ContainsFunc(row.Cells, isHeadingText)
}

func isHeadingText(text string) bool {
	return strings.Contains(text, "*REQUIRED*") || text == "EAD ID" ||
		strings.HasPrefix(text, "Hierarchical Relationship")
}

// IsLeftover reports whether a row is rejected and has only settings, as filling a column down too far leaves them.
// One with a depth that stands among the records is a record whose title was forgotten.
func (s *Sheet) IsLeftover(row *spreadsheet.Row) bool {
	return s.saysNothing(row) && (row.Cell("hierarchy") == "" || row.Number > s.lastRecord)
}

func (s *Sheet) saysNothing(row *spreadsheet.Row) bool {
	for i, text := range row.Cells {
		if text != "" && !s.saysNothingAlone(s.CodeAt(i)) {
			return false
		}
	}
	return row.Fate != spreadsheet.Created
}

func (s *Sheet) saysNothingAlone(code string) bool {
	c := s.Columns[code]
	return c.Role >= Setting || c.Is(ContainerGroup, "cont_instance_type", "type_1") || c.Is(ExtentGroup, "extent_type")
}

// Emptied returns the edits that empty a row.
func Emptied(row *spreadsheet.Row) (edits []Edit) {
	for i, text := range row.Cells {
		if text != "" {
			edits = append(edits, Edit{Row: row.Number, Index: i})
		}
	}
	return edits
}

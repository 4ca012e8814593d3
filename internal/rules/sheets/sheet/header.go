package sheet

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/internal/table"
)

// AsCode writes a text as field codes are written: "Unit ID" as "unit_id".
func AsCode(text string) string { return strings.Join(suggest.Words(text), "_") }

// UnmarkedCodeRow returns the number of the row that holds field codes, whatever its first cell says, or zero.
func (s *Sheet) UnmarkedCodeRow(rows []table.Row) int {
	const fewest = 3
	i, known := table.FindHeader(rows, func(text string) bool {
		return s.Columns[AsCode(text)].Group != nil
	})
	isHeading := func(c table.Cell) bool { return isHeadingText(c.Text) }
	if known < fewest || slices.ContainsFunc(rows[i].Cells, isHeading) {
		return 0
	}
	return i + 1
}

// KeepDigit makes [strings.Map] drop all but digits.
func KeepDigit(r rune) rune {
	if r < '0' || r > '9' {
		return -1
	}
	return r
}

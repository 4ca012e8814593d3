package layout

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// Depth reports that a row's depth in the hierarchy is missing or impossible.
var Depth = &sheet.Rule{
	Rule: rule.Blocker("sheet-depth", "A row's depth in the hierarchy is missing or impossible",
		"The depth is 1 directly under the collection, and at most one more than that of the row before. A depth of "+
			"0, or a word, has every later row rejected too. A first row deeper than 1 stops a load that starts from "+
			"the collection.",
		"Give the row its depth as a whole number from 1."),
	Refused: badDepth,
}

func badDepth(r sheet.Refusal) *sheet.Fault {
	if r.Cause != spreadsheet.BadDepth {
		return nil
	}
	above, hasAbove := r.Above()
	switch {
	case r.Text() == "":
		return askDepth(r.Because("%s", r.Cell.Emptiness())).Write(finding.Inferred, r.DepthOfItsLevel())
	case r.Text() == "0" && countsFromZero(r.Sheet):
		f := askDepth(r.Because("%s is below 1", r.Cell))
		return f.Mend(finding.Inferred, "Counted the depths from 1, not from 0.",
			moveWithFollowers(r.Cell, 1)...).Suggest("1")
	case r.Row.Depth() < 1:
		return askDepth(r.Because("%s is not a number from 1", r.Cell)).Write(finding.Inferred, r.DepthOfItsLevel())
	case !hasAbove || r.Lost == spreadsheet.LaterRows:
		f := r.Because("%s is too deep for a first row", r.Cell)
		f.Remedy = "Start at depth 1, unless you mean to load the sheet with a component selected."
		return askDepth(f)
	}
	f := askDepth(r.Because("%s is more than one deeper than the last row that the importer read", r.Cell))
	if before := r.Sheet.MeantParents()[r.Row]; before == above.Row && r.Row.Depth() > before.Depth()+1 &&
		before.Depth() > 0 {
		want := before.Depth() + 1
		f.Mend(finding.Inferred, "Closed the gap in the depths.",
			moveWithFollowers(r.Cell, want)...).Suggest(strconv.Itoa(want))
	}
	return f
}

// countsFromZero reports whether the sheet starts at depth 0 with something other than the collection itself.
func countsFromZero(s *sheet.Sheet) bool {
	return s.Rows[0].Cell("hierarchy") == "0" && !strings.EqualFold(s.Rows[0].Cell("level"), "collection")
}

// moveWithFollowers returns the edits that give a row a new depth, and move the rows after it by as much, as far as
// they are at least as deep.
func moveWithFollowers(c sheet.Cell, depth int) (edits []sheet.Edit) {
	from := c.Row.Depth()
	for _, row := range c.Sheet.Rows[c.Sheet.Position(c.Row):] {
		if row.Depth() < from {
			break
		}
		if text := row.Cell(c.FieldCode); row == c.Row || text != "" && prose.AllDigits(text[:1]) {
			edits = append(edits, c.Sheet.At(row, c.FieldCode).Set(strconv.Itoa(row.Depth()-from+depth)))
		}
	}
	return edits
}

func askDepth(f *sheet.Fault) *sheet.Fault {
	c := f.At
	text := "At what depth does " + sheet.RowName(c.Row) + " stand? 1 is directly under the collection."
	return f.Ask(text, func(answer string) ([]sheet.Edit, error) {
		depth, err := strconv.Atoi(answer)
		if err != nil || depth < 1 {
			return nil, errors.New("it has to be a whole number from 1")
		}
		if prose.AllDigits(c.Text()) && (c.Row.Depth() > depth || c.Text() == "0" && countsFromZero(c.Sheet)) {
			return moveWithFollowers(c, depth), nil
		}
		return []sheet.Edit{c.Set(answer)}, nil
	})
}

// DepthCut reports that only the start of a depth is read.
var DepthCut = &sheet.Rule{
	Rule: rule.Loss("sheet-depth-cut", "Only the start of a depth is read",
		`The importer reads the digits that a depth starts with. An outline number such as "1.2" is depth 1, so the `+
			"row does not go under row 1.",
		"Write the depth as a whole number: 2 for a child of a row at depth 1."),
	Stage: sheet.SpellingStage,
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		cells := slices.Collect(s.CellsOf(func(c sheet.Column) bool { return c.Is(sheet.ComponentGroup, "hierarchy") }))
		outline := isOutline(cells)
		for _, c := range cells {
			meant := strconv.Itoa(1 + strings.Count(c.Text(), "."))
			cut := c.Row.Depth() > 0 && !prose.AllDigits(strings.TrimSuffix(c.Text(), ".0"))
			if !cut && (!outline || c.Text() == meant) {
				continue
			}
			f := askDepth(c.Faultf("%s is read as depth %d.", c, c.Row.Depth()))
			if outline {
				f.Write(finding.Inferred, meant)
			}
			faults = append(faults, f)
		}
		return faults
	},
}

// isOutline reports whether the depths are really outline numbers: 1, 1.1, 1.2, 2, 2.1.
func isOutline(cells []sheet.Cell) bool {
	seen, nested := map[string]bool{}, false
	for _, c := range cells {
		dot := strings.LastIndexByte(c.Text(), '.')
		if !prose.AllDigits(c.Text()[dot+1:]) || dot >= 0 && !seen[c.Text()[:dot]] || dot < 0 && seen[c.Text()] {
			return false
		}
		seen[c.Text()], nested = true, nested || dot >= 0
	}
	return nested
}

// ParentRejected reports that a row is rejected because of an earlier one.
var ParentRejected = &sheet.Rule{
	Rule: rule.Blocker("sheet-parent-rejected", "A row is rejected because of an earlier one",
		"After a row fails, the importer rejects the rows that are deeper, until it comes to one that is not. If it "+
			"failed before reading that row's depth, it goes by the row before.",
		"Mend the earlier row."),
	ByHand: true,
	Refused: func(r sheet.Refusal) *sheet.Fault {
		if r.Cause != spreadsheet.BelowRejected {
			return nil
		}
		return r.Because("the importer failed at row %d, and takes this row to lie under it", r.Other)
	},
}

// WrongParent reports that a row goes under the wrong parent.
var WrongParent = &sheet.Rule{
	Rule: rule.Loss("sheet-wrong-parent", "A row goes under the wrong parent",
		"When a row is skipped, or is rejected for its EAD id or its depth, its children join the series before it "+
			"or land at the top of the collection. The importer reports them as created, with no warning.",
		"Mend the row that should be the parent."),
	ByHand: true,
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		for _, row := range s.Rows {
			meant := s.MeantParents()[row]
			if row.Fate != spreadsheet.Created || row.Parent == meant || meant == nil {
				continue
			}
			place := "directly under the collection"
			if row.Parent != nil {
				place = "under " + numberedName(row.Parent)
			}
			faults = append(faults, s.At(row, "hierarchy").Faultf("%s goes %s, not under %s.",
				sheet.RowName(row), place,
				numberedName(meant)))
		}
		return faults
	},
}

func numberedName(row *spreadsheet.Row) string {
	if row.Cell("title") == "" {
		return sheet.RowName(row)
	}
	return sheet.RowName(row) + " (row " + strconv.Itoa(row.Number) + ")"
}

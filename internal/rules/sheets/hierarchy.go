package sheets

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

var depth = &sheetRule{
	Rule: rule.Blocker("sheet-depth", "A row's depth in the hierarchy is missing or impossible",
		"The depth is 1 directly under the collection, and at most one more than that of the row before. A depth of "+
			"0, or a word, has every later row rejected too. A first row deeper than 1 stops a load that starts from "+
			"the collection.",
		"Give the row its depth as a whole number from 1."),
	refused: badDepth,
}

func badDepth(r refusal) *fault {
	if r.Cause != spreadsheet.BadDepth {
		return nil
	}
	above, hasAbove := r.above()
	switch {
	case r.text() == "":
		return askDepth(r.because("%s", r.cell.emptiness())).write(finding.Inferred, r.depthOfItsLevel())
	case r.text() == "0" && r.sheet.countsFromZero():
		f := askDepth(r.because("%s is below 1", r.cell))
		return f.mend(finding.Inferred, "Counted the depths from 1, not from 0.",
			r.moveWithFollowers(1)...).suggest("1")
	case r.row.Depth() < 1:
		return askDepth(r.because("%s is not a number from 1", r.cell)).write(finding.Inferred, r.depthOfItsLevel())
	case !hasAbove || r.Lost == spreadsheet.LaterRows:
		f := r.because("%s is too deep for a first row", r.cell)
		f.remedy = "Start at depth 1, unless you mean to load the sheet with a component selected."
		return askDepth(f)
	}
	f := askDepth(r.because("%s is more than one deeper than the last row that the importer read", r.cell))
	if before := r.sheet.meantParents()[r.row]; before == above.row && r.row.Depth() > before.Depth()+1 &&
		before.Depth() > 0 {
		want := before.Depth() + 1
		f.mend(finding.Inferred, "Closed the gap in the depths.",
			r.moveWithFollowers(want)...).suggest(strconv.Itoa(want))
	}
	return f
}

// countsFromZero reports whether the sheet starts at depth 0 with something other than the collection itself.
func (s *sheet) countsFromZero() bool {
	return s.rows[0].Cell("hierarchy") == "0" && !strings.EqualFold(s.rows[0].Cell("level"), "collection")
}

// depthOfItsLevel returns the depth that all other rows of the same level have, or "".
func (c cell) depthOfItsLevel() string {
	if c.sheet.memory.depths == nil {
		depths := map[string]string{}
		for _, row := range c.sheet.rows {
			if level := strings.ToLower(row.Cell("level")); level != "" && row.Depth() > 0 {
				agree(depths, level, strconv.Itoa(row.Depth()))
			}
		}
		c.sheet.memory.depths = depths
	}
	return c.sheet.memory.depths[strings.ToLower(c.row.Cell("level"))]
}

// moveWithFollowers returns the edits that give a row a new depth, and move the rows after it by as much, as far as
// they are at least as deep.
func (c cell) moveWithFollowers(depth int) (edits []edit) {
	from := c.row.Depth()
	for _, row := range c.sheet.rows[c.sheet.position(c.row):] {
		if row.Depth() < from {
			break
		}
		if text := row.Cell(c.code); row == c.row || text != "" && prose.AllDigits(text[:1]) {
			edits = append(edits, c.sheet.at(row, c.code).set(strconv.Itoa(row.Depth()-from+depth)))
		}
	}
	return edits
}

func askDepth(f *fault) *fault {
	c := f.at
	text := "At what depth does " + rowName(c.row) + " stand? 1 is directly under the collection."
	return f.ask(text, func(answer string) ([]edit, error) {
		depth, err := strconv.Atoi(answer)
		if err != nil || depth < 1 {
			return nil, errors.New("it has to be a whole number from 1")
		}
		if prose.AllDigits(c.text()) && (c.row.Depth() > depth || c.text() == "0" && c.sheet.countsFromZero()) {
			return c.moveWithFollowers(depth), nil
		}
		return []edit{c.set(answer)}, nil
	})
}

var depthCut = &sheetRule{
	Rule: rule.Loss("sheet-depth-cut", "Only the start of a depth is read",
		`The importer reads the digits that a depth starts with. An outline number such as "1.2" is depth 1, so the `+
			"row does not go under row 1.",
		"Write the depth as a whole number: 2 for a child of a row at depth 1."),
	stage: spellingStage,
	find: func(s *sheet) (faults []*fault) {
		cells := slices.Collect(s.cellsOf(func(c column) bool { return c.is(componentGroup, "hierarchy") }))
		outline := isOutline(cells)
		for _, c := range cells {
			meant := strconv.Itoa(1 + strings.Count(c.text(), "."))
			cut := c.row.Depth() > 0 && !prose.AllDigits(strings.TrimSuffix(c.text(), ".0"))
			if !cut && (!outline || c.text() == meant) {
				continue
			}
			f := askDepth(c.fault("%s is read as depth %d.", c, c.row.Depth()))
			if outline {
				f.write(finding.Inferred, meant)
			}
			faults = append(faults, f)
		}
		return faults
	},
}

// isOutline reports whether the depths are really outline numbers: 1, 1.1, 1.2, 2, 2.1.
func isOutline(cells []cell) bool {
	seen, nested := map[string]bool{}, false
	for _, c := range cells {
		dot := strings.LastIndexByte(c.text(), '.')
		if !prose.AllDigits(c.text()[dot+1:]) || dot >= 0 && !seen[c.text()[:dot]] || dot < 0 && seen[c.text()] {
			return false
		}
		seen[c.text()], nested = true, nested || dot >= 0
	}
	return nested
}

var parentRejected = &sheetRule{
	Rule: rule.Blocker("sheet-parent-rejected", "A row is rejected because of an earlier one",
		"After a row fails, the importer rejects the rows that are deeper, until it comes to one that is not. If it "+
			"failed before reading that row's depth, it goes by the row before.",
		"Mend the earlier row."),
	byHand: true,
	refused: func(r refusal) *fault {
		if r.Cause != spreadsheet.BelowRejected {
			return nil
		}
		return r.because("the importer failed at row %d, and takes this row to lie under it", r.Other)
	},
}

// meantParents returns the parent of each row as a person reads the sheet, skipped and rejected rows included.
func (s *sheet) meantParents() map[*spreadsheet.Row]*spreadsheet.Row {
	if s.memory.parents != nil {
		return s.memory.parents
	}
	type opened struct {
		row   *spreadsheet.Row
		depth int
	}
	var path []opened
	s.memory.parents = map[*spreadsheet.Row]*spreadsheet.Row{}
	for _, row := range s.load.Rows {
		depth := row.Depth()
		if depth < 1 {
			depth, _ = strconv.Atoi(s.at(row, "hierarchy").depthOfItsLevel())
		}
		if depth < 1 || s.isLeftover(row) {
			continue
		}
		path = slices.DeleteFunc(path, func(o opened) bool { return o.depth >= depth })
		if len(path) > 0 {
			s.memory.parents[row] = path[len(path)-1].row
		}
		path = append(path, opened{row, depth})
	}
	return s.memory.parents
}

// series returns the row at the top of those under which a row lies.
func (s *sheet) series(row *spreadsheet.Row) *spreadsheet.Row {
	parent := s.meantParents()[row]
	if parent == nil {
		return nil
	}
	for s.meantParents()[parent] != nil {
		parent = s.meantParents()[parent]
	}
	return parent
}

var wrongParent = &sheetRule{
	Rule: rule.Loss("sheet-wrong-parent", "A row goes under the wrong parent",
		"When a row is skipped, or is rejected for its EAD id or its depth, its children join the series before it "+
			"or land at the top of the collection. The importer reports them as created, with no warning.",
		"Mend the row that should be the parent."),
	byHand: true,
	find: func(s *sheet) (faults []*fault) {
		for _, row := range s.rows {
			meant := s.meantParents()[row]
			if row.Fate != spreadsheet.Created || row.Parent == meant || meant == nil {
				continue
			}
			place := "directly under the collection"
			if row.Parent != nil {
				place = "under " + numberedName(row.Parent)
			}
			faults = append(faults, s.at(row, "hierarchy").fault("%s goes %s, not under %s.", rowName(row), place,
				numberedName(meant)))
		}
		return faults
	},
}

func numberedName(row *spreadsheet.Row) string {
	if row.Cell("title") == "" {
		return rowName(row)
	}
	return rowName(row) + " (row " + strconv.Itoa(row.Number) + ")"
}

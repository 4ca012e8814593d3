package sheet

import (
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// DepthOfItsLevel returns the depth that all other rows of the same level have, or "".
func (c Cell) DepthOfItsLevel() string {
	if c.Sheet.memory.depths == nil {
		depths := map[string]string{}
		for _, row := range c.Sheet.Rows {
			if level := strings.ToLower(row.Cell("level")); level != "" && row.Depth() > 0 {
				agree(depths, level, strconv.Itoa(row.Depth()))
			}
		}
		c.Sheet.memory.depths = depths
	}
	return c.Sheet.memory.depths[strings.ToLower(c.Row.Cell("level"))]
}

// MeantParents returns the parent of each row as a person reads the sheet, skipped and rejected rows included.
func (s *Sheet) MeantParents() map[*spreadsheet.Row]*spreadsheet.Row {
	if s.memory.parents != nil {
		return s.memory.parents
	}
	type opened struct {
		row   *spreadsheet.Row
		depth int
	}
	var path []opened
	s.memory.parents = map[*spreadsheet.Row]*spreadsheet.Row{}
	for _, row := range s.Load.Rows {
		depth := row.Depth()
		if depth < 1 {
			depth, _ = strconv.Atoi(s.At(row, "hierarchy").DepthOfItsLevel())
		}
		if depth < 1 || s.IsLeftover(row) {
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

// Series returns the row at the top of those under which a row lies.
func (s *Sheet) Series(row *spreadsheet.Row) *spreadsheet.Row {
	parent := s.MeantParents()[row]
	if parent == nil {
		return nil
	}
	for s.MeantParents()[parent] != nil {
		parent = s.MeantParents()[parent]
	}
	return parent
}

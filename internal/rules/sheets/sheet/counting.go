package sheet

import (
	"strconv"
	"strings"
)

// CountsUpFrom reports whether the cell is one of three or more that count up by one from a text, row by row, as
// Excel fills them when a cell is dragged down.
func (c Cell) CountsUpFrom(first string) bool {
	rows, at := c.Sheet.Rows, c.Sheet.Position(c.Row)
	steps := stepsFrom(first, c.Text())
	isInStep := func(step int) bool {
		i := at - steps + step
		return i >= 0 && i < len(rows) && stepsFrom(first, rows[i].Cell(c.FieldCode)) == step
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

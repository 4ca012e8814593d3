package accessioncsv

import (
	"slices"
	"strings"
)

var (
	yesWords = []string{"1", "T", "Y", "YES", "TRUE"}
	noWords  = []string{"", "0", "F", "N", "NO", "FALSE", "0.0"} // as people write them
)

// SaysNo reports whether a flag's cell is empty or means no, so that nothing is lost with it.
func (v Value) SaysNo() bool {
	return slices.Contains(noWords, strings.ToUpper(strings.TrimSpace(v.Text)))
}

// readYesWord reports whether the importer reads a cell as yes. It takes any other for an empty one.
func (c *converter) readYesWord(v Value) bool {
	yes := slices.Contains(yesWords, strings.ToUpper(strings.TrimSuffix(v.Text, "\n")))
	if !yes {
		c.noteNotYes(v)
	}
	return yes
}

// readDigit returns a flag as the importer reads it: false if the cell is empty, and nil if it is neither 1 nor 0.
func (c *converter) readDigit(d *draft, field string) *bool {
	v := d.get(field)
	if v == nil || v.Text == "0" || v.Text == "1" {
		return new(v != nil && v.Text == "1")
	}
	c.noteNotYes(*v)
	return nil
}

func (c *converter) noteNotYes(v Value) {
	c.note(NotYes, v)
	if !v.SaysNo() {
		c.drop(v)
	}
}

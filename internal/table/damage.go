package table

import (
	"regexp"
	"strings"
)

// Damage says how a spreadsheet program has spoilt a cell, so that what was meant is not in the file.
type Damage uint8

// The kinds of damage.
const (
	Sound        Damage = iota
	Uncalculated        // a formula with no saved result
	ErrorValue          // #N/A, #REF! or ##### in place of a value
	DigitsLost          // a long number was cut short: 2.00101E+11
)

var (
	errorValue = regexp.MustCompile(`^#(?:N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|#{4,})$`)
	scientific = regexp.MustCompile(`^\d(?:[.,]\d+)?E\+[1-9]\d$`)
	// Excel keeps 15 digits of a number, and only 6 of one with 12 or more that has been through a CSV file.
	zeroFilled = regexp.MustCompile(`^(?:[1-9]\d{14}0+|[1-9]\d{5}0{6,})$`)
)

// Damage tells whether the cell is spoilt.
func (c Cell) Damage() Damage {
	switch text := strings.TrimSpace(c.Text); {
	case c.Type == NoResult:
		return Uncalculated
	case c.Type == Failed, strings.HasPrefix(text, "#") && errorValue.MatchString(text):
		return ErrorValue
	case strings.Contains(text, "E+") && scientific.MatchString(text), c.Type == Number && zeroFilled.MatchString(text):
		return DigitsLost
	}
	return Sound
}

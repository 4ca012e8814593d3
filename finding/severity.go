package finding

import (
	"fmt"
	"strings"
)

// Severity says what a finding means for the import. Values are ordered: a graver one compares greater.
type Severity uint8

// The severities, mildest first.
const (
	Advice  Severity = iota + 1 // optional
	Warning                     // goes through, and will need cleaning up
	Loss                        // goes through, but description is dropped, altered or wrongly published
	Error                       // breaks a mandatory rule of a standard, a profile or the Toolkit
	Blocker                     // the import or migration stops, or loses the whole record
)

var severityNames = [...]string{Advice: "advice", Warning: "warning", Loss: "loss", Error: "error", Blocker: "blocker"}

func (s Severity) String() string {
	if s < Advice || s > Blocker {
		return fmt.Sprintf("Severity(%d)", uint8(s))
	}
	return severityNames[s]
}

// MarshalText implements [encoding.TextMarshaler].
func (s Severity) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText accepts a severity's name in any letter case.
func (s *Severity) UnmarshalText(text []byte) error {
	for level := Advice; level <= Blocker; level++ {
		if strings.EqualFold(string(text), severityNames[level]) {
			*s = level
			return nil
		}
	}
	return fmt.Errorf("%q is not a severity: use blocker, error, loss, warning or advice", text)
}

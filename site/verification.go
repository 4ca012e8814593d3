package site

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/internal/describe"
)

// Status says what became of a collection or an accession.
type Status string

// The statuses.
const (
	Whole    Status = "arrived whole"
	Differs  Status = "arrived with differences"
	NotFound Status = "not found"
)

// A Verification is the result of [Client.Verify].
type Verification struct {
	// Arrivals has each collection and accession of the inputs, in their order.
	Arrivals []Arrival `json:"arrivals"`
	// Result has the differences: the inputs are its old side, and the site its new one.
	// What was not found is unpaired.
	diff.Result
}

// An Arrival is what became of one collection or accession.
type Arrival struct {
	Status     Status `json:"status"`
	Path       string `json:"path"`
	Line       int    `json:"line,omitempty"`
	RecordType string `json:"record_type"` // "resource" or "accession"
	Identifier string `json:"identifier"`
	Title      string `json:"title"`
	Components int    `json:"components,omitempty"` // in the input
	URI        string `json:"uri,omitempty"`        // in the site
	// Remarks are sentences on what is no difference, but worth knowing.
	Remarks []string `json:"remarks,omitempty"`
}

// String returns "MS 7: Lee papers (12 components)".
func (a Arrival) String() string {
	text := strings.Trim(a.Identifier+": "+a.Title, ": ")
	switch {
	case a.RecordType == "accession":
		return "accession " + text
	case a.Components > 0:
		return text + " (" + describe.Count(a.Components, "component") + ")"
	}
	return text
}

// AllWhole reports whether everything that was given arrived whole.
func (v *Verification) AllWhole() bool {
	return len(v.Arrivals) > 0 && len(v.Failures) == 0 &&
		!slices.ContainsFunc(v.Arrivals, func(a Arrival) bool { return a.Status != Whole })
}

// Summary gives the totals in a sentence or two.
func (v *Verification) Summary() string {
	counts := map[Status]int{}
	for _, a := range v.Arrivals {
		counts[a.Status]++
	}
	summary := fmt.Sprintf("%s of %s arrived whole", describe.Number(counts[Whole]), describe.Number(len(v.Arrivals)))
	for _, status := range []Status{Differs, NotFound} {
		if counts[status] > 0 {
			summary += fmt.Sprintf(", %s %s", describe.Number(counts[status]), status)
		}
	}
	if len(v.Failures) > 0 {
		summary += ". " + describe.Count(len(v.Failures), "file") + " could not be compared"
	}
	return summary + "."
}

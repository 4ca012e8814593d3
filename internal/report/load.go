package report

import (
	"fmt"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/describe"
)

// LoadOutcome says in a sentence what "Load via Spreadsheet" would leave of a sheet. It is "" for any other file.
func LoadOutcome(f *check.File) string {
	created, incomplete := 0, 0
	for _, row := range f.Rows {
		if row.Created {
			created++
		}
		if len(row.Without) > 0 {
			incomplete++
		}
	}
	switch {
	case f.Rows == nil:
		return ""
	case created == 0:
		return "As it is, the load creates nothing."
	}
	text := fmt.Sprintf("As it is, the load creates %s", describe.Count(created, "row"))
	if incomplete > 0 {
		text += fmt.Sprintf(", %s of them without a part that the importer refuses", describe.Number(incomplete))
	}
	if f.Verdict == check.Rejected {
		return text + ", and leaves out the others. ArchivesSpace does not undo a load."
	}
	return text + "."
}

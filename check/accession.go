package check

import (
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input"
	"github.com/aspace-preflight/preflight/internal/rules/accessions"
)

func (c *Checker) checkSheet(data []byte, r *recorder) {
	sheet := accessions.Check(data, c.target)
	if sheet.Foreign {
		r.File = notChecked(r.Path, input.ForeignTable.Finding())
		return
	}
	r.Kind = KindAccessions
	r.add(sheet.Findings...)
	r.judge(finding.Blocker, Imports, Rejected)
	if len(sheet.Batch.Records) > 0 || r.Verdict == Imports {
		r.mapped(&Records{Batch: sheet.Batch, line: sheet.Line})
	}
	if c.options.ListDropped {
		for _, cell := range sheet.Dropped {
			r.Dropped = append(r.Dropped, Passage{Line: cell.Line, Text: cell.Text})
		}
	}
}

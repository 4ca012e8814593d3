package check

import (
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/accessions"
	"github.com/aspace-preflight/preflight/internal/target"
)

func (c *Checker) checkSheet(data []byte, r *recorder) {
	to := target.Target{Lists: c.options.Lists, UTF8MB4: c.options.UTF8MB4, Today: c.options.Today}
	sheet := accessions.Check(data, to)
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

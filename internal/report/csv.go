package report

import (
	"io"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/table"
)

type csvWriter struct{ *table.CSV }

// CSV starts a table with a row for each finding, and one for each file that has none.
func CSV(w io.Writer, _ Options) Writer {
	names := table.Names(findingColumns)
	return csvWriter{table.NewCSV(w, names[0], names[1:]...)}
}

func (c csvWriter) File(f *check.File) error {
	if len(f.Findings) == 0 {
		return c.findings(f.Path, f.Verdict, []finding.Finding{{}})
	}
	return c.findings(f.Path, f.Verdict, f.Findings)
}

func (c csvWriter) End(s *check.Summary) error { return c.findings("", wholeJob, s.Batch) }

func (c csvWriter) findings(path string, verdict check.Verdict, findings []finding.Finding) error {
	for i := range findings {
		c.Add(findingRow(path, verdict, &findings[i])...)
	}
	return c.Flush()
}

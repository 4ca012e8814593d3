package report

import (
	"encoding/csv"
	"io"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
)

// A csvWriter leaves write errors to its buffer, which keeps the first.
type csvWriter struct{ w *csv.Writer }

// CSV starts a table with a row for each finding, and one for each file that has none.
// It is made for Excel: it has a byte-order mark, and text that would be read as a formula has an apostrophe before it.
func CSV(w io.Writer, _ Options) Writer {
	c := csvWriter{csv.NewWriter(w)}
	c.w.UseCRLF = true
	var header []string
	for _, column := range findingColumns {
		header = append(header, column.name)
	}
	header[0] = "\ufeff" + header[0]
	c.row(header)
	return c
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
		c.row(findingRow(path, verdict, &findings[i]))
	}
	c.w.Flush()
	return c.w.Error()
}

func (c csvWriter) row(cells []string) {
	for i, cell := range cells {
		if looksLikeFormula(cell) {
			cells[i] = "'" + cell
		}
	}
	_ = c.w.Write(cells)
}

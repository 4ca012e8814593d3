package report

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/internal/terminal"
	"github.com/aspace-preflight/preflight/site"
)

var statusStyles = map[site.Status]terminal.Style{
	site.Whole: terminal.Green, site.Differs: terminal.Yellow, site.NotFound: terminal.Red,
}

// VerifyText writes a line for each collection and accession, then the differences as [DiffText] does, then the totals.
func VerifyText(w io.Writer, options Options, v *site.Verification) error {
	t := diffText{newText(w, options)}
	t.heading("In " + terminal.Safe(v.New) + ":")
	for _, a := range v.Arrivals {
		place := a.Path
		if a.RecordType == "accession" {
			place = fmt.Sprintf("%s:%d", a.Path, a.Line)
		}
		t.line(terminal.Safe(place), ": ", t.Paint(statusStyles[a.Status], string(a.Status)), ": ", shown(a.String()))
		for _, remark := range a.Remarks {
			t.line("    ", terminal.Safe(remark))
		}
	}
	if err := WriteDiff(t, &v.Result); err != nil {
		return err
	}
	t.line(v.Summary())
	return t.w.Flush()
}

// VerifyJSON writes what [DiffJSON] does, and the arrivals.
func VerifyJSON(w io.Writer, _ Options, v *site.Verification) error { return writeIndented(w, v) }

func writeIndented(w io.Writer, result any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(result)
}

// VerifyCSV writes the table of [DiffCSV], which begins with a row for each collection and accession.
func VerifyCSV(w io.Writer, _ Options, v *site.Verification) error {
	d := newDiffCSV(w)
	for _, a := range v.Arrivals {
		d.row(&diff.Comparison{OldPath: a.Path, NewPath: a.URI, Resource: a.Title},
			diff.Change{RecordType: a.RecordType, Breadcrumb: a.String(), OldLine: a.Line},
			diff.FieldChange{Kind: diff.Kind(a.Status), Item: strings.Join(a.Remarks, " ")})
	}
	return WriteDiff(d, &v.Result)
}

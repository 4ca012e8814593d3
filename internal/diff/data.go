package diff

import (
	"cmp"
	"encoding/csv"
	"encoding/json"
	"io"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/internal/terminal"
)

// WriteJSON writes the result with every value in full.
func (r *Result) WriteJSON(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(r)
}

// WriteCSV writes a row for each field that differs, and for each record that was added, removed or moved.
// It is made for Excel: it has a byte-order mark, and text that would be read as a formula has an apostrophe before it.
func (r *Result) WriteCSV(w io.Writer) error {
	out := csv.NewWriter(w)
	out.UseCRLF = true
	row := func(cells ...string) {
		for i, cell := range cells {
			if cells[i] = terminal.SafeLines(cell); strings.IndexAny(strings.TrimSpace(cell), "=+-@") == 0 {
				cells[i] = "'" + cells[i]
			}
		}
		_ = out.Write(cells) // Error reports it
	}
	line := func(n int) string { return strings.TrimPrefix(strconv.Itoa(n), "0") }

	row("\ufeffold_path", "new_path", "resource", "record_type", "breadcrumb", "change", "field", "item", "old", "new", "old_line", "new_line")
	for _, in := range r.Comparisons {
		for _, c := range in.Changes {
			if c.Kind != Changed {
				row(in.OldPath, in.NewPath, in.Resource, c.RecordType, c.Breadcrumb, string(c.Kind), "", "", c.From, c.To, line(c.OldLine), line(c.NewLine))
			}
			for _, f := range c.Fields {
				row(in.OldPath, in.NewPath, in.Resource, c.RecordType, c.Breadcrumb, string(f.Kind), f.Field, f.Item, f.Old, f.New,
					line(cmp.Or(f.OldLine, c.OldLine)), line(cmp.Or(f.NewLine, c.NewLine)))
			}
		}
	}
	for _, u := range r.Unpaired {
		if u.Kind == Removed {
			row(u.Path, "", "", u.RecordType, u.Name, "unpaired", "", "", u.String(), "", line(u.Line), "")
		} else {
			row("", u.Path, "", u.RecordType, u.Name, "unpaired", "", "", "", u.String(), "", line(u.Line))
		}
	}
	for _, f := range r.Failures {
		row(f.Path, "", "", "", "", "not compared", "", "", f.Reason, "", "", "")
	}
	out.Flush()
	return out.Error()
}

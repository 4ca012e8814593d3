package accession

import (
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/model"
)

// A value is a cell that the importer counts as filled in.
type value struct {
	column *column
	at     place
	cell   string
}

func (v *value) blank() bool { return rubytext.Strip(v.cell) == "" }

var slashedDate = regexp.MustCompile(`(?m)^(\d{1,2})/(\d{1,2})/(\d{4})$`)

// text returns the value as the importer puts it in a record.
func (v *value) text() string {
	switch v.column.kind {
	case trimmed:
		return rubytext.StripLines(v.cell)
	case swapped:
		if !strings.Contains(v.cell, "/") {
			break
		}
		if m := slashedDate.FindStringSubmatchIndex(v.cell); m != nil {
			return v.cell[:m[0]] + v.cell[m[4]:m[5]] + "/" + v.cell[m[2]:m[3]] + v.cell[m[5]:]
		}
	}
	return v.cell
}

// quoted returns the value for a message. A donor's contact details are not shown.
func (v *value) quoted() string {
	if v.column.private() {
		return "the text"
	}
	return finding.Quote(v.cell)
}

// A draft gathers the values of one part. The importer forgets a draft only once it has linked its part to the
// others, so one that made nothing lives on, and lends its values to a later row.
type draft struct {
	part   part
	values []value
	rows   int // how many have added to it; the importer links the part once for each
	row    int // the last of them

	record model.Record // if the part is one of its own
	link   func()       // joins the part to the others of its row
}

func (d *draft) get(field string) *value {
	for i := range d.values {
		if d.values[i].column.field == field {
			return &d.values[i]
		}
	}
	return nil
}

// firstFilled returns the first value that has text, or else the first.
func (d *draft) firstFilled() *value {
	for i := range d.values {
		if !d.values[i].blank() {
			return &d.values[i]
		}
	}
	return &d.values[0]
}

// A source ties a field of a record to the column that fills it.
type source struct {
	target *string
	draft  *draft
	column *column
}

func (s source) value() *value { return s.draft.get(s.column.field) }

// fields maps the fields of a part's columns to the strings that they fill.
type fields map[string]*string

// fill copies a draft's values to a record.
func (c *converter) fill(d *draft, targets fields) {
	for field, target := range targets {
		c.row.sources = append(c.row.sources, source{target, d, columns().byField[d.part][field]})
		if v := d.get(field); v != nil {
			*target = v.text()
		}
	}
}

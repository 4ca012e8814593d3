package accessioncsv

import (
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/model"
)

// A Value is a cell and its place. Index counts the row's cells from 0, and is -1 for a column that the sheet lacks.
type Value struct {
	Column     *Column
	Row, Index int
	Text       string
}

// Blank reports whether the cell looks empty.
func (v Value) Blank() bool { return rubytext.Strip(v.Text) == "" }

var slashedDate = regexp.MustCompile(`(?m)^(\d{1,2})/(\d{1,2})/(\d{4})$`)

// Stored returns the value as the importer puts it in a record.
func (v Value) Stored() string {
	switch v.Column.kind {
	case trimmed:
		return rubytext.StripLines(v.Text)
	case swapped:
		if !strings.Contains(v.Text, "/") {
			break
		}
		if m := slashedDate.FindStringSubmatchIndex(v.Text); m != nil {
			return v.Text[:m[0]] + v.Text[m[4]:m[5]] + "/" + v.Text[m[2]:m[3]] + v.Text[m[5]:]
		}
	}
	return v.Text
}

// A draft gathers the values of one part. The importer forgets a draft only once it has linked its part to the
// others, so one that made nothing lives on, and lends its values to a later row.
type draft struct {
	part   part
	values []Value
	rows   int // how many have added to it; the importer links the part once for each
	row    int // the last of them

	record model.Record // if the part is one of its own
	link   func()       // joins the part to the others of its row
}

func (d *draft) get(field string) *Value {
	for i := range d.values {
		if d.values[i].Column.Field == field {
			return &d.values[i]
		}
	}
	return nil
}

// firstFilled returns the first value that has text, or else the first.
func (d *draft) firstFilled() *Value {
	for i := range d.values {
		if !d.values[i].Blank() {
			return &d.values[i]
		}
	}
	return &d.values[0]
}

// A source ties a field of a record to the column that fills it.
type source struct {
	target *string
	draft  *draft
	column *Column
}

func (s source) value() *Value { return s.draft.get(s.column.Field) }

// fields maps the fields of a part's columns to the strings that they fill.
type fields map[string]*string

// fill copies a draft's values to a record.
func (c *converter) fill(d *draft, targets fields) {
	for field, target := range targets {
		c.row.sources = append(c.row.sources, source{target, d, columnOf(d.part, field)})
		if v := d.get(field); v != nil {
			*target = v.Stored()
		}
	}
}

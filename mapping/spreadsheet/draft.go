package spreadsheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

// A draft is a row while it is being mapped.
type draft struct {
	*Row
	loader *loader
	store  *store
	// masked is set once the importer has given the row up. The rest of the row is mapped all the same, to find its
	// other faults, but into a store that is thrown away.
	masked bool

	used   []bool             // by column
	taken  []string           // the field codes of the cells used so far, in order
	source map[*string]string // the field code that each field of a record came from
}

func (d *draft) origin() model.Origin { return model.Origin(d.Number) }

// take returns the text of a cell, and notes that it has been used.
func (d *draft) take(code string) string {
	text := d.Cell(code)
	if text != "" {
		d.used[d.columns[code]] = true
		d.taken = append(d.taken, code)
	}
	return text
}

// set fills a field from a cell.
func (d *draft) set(field *string, code string) {
	*field = d.take(code)
	d.source[field] = code
}

// flag reads a cell that says yes or no. Whatever is not one of the importer's three ways to say yes means no.
func (d *draft) flag(code string, ifEmpty bool) bool {
	text := d.take(code)
	if text == "" {
		return ifEmpty
	}
	return IsTrue(text, d.loader.site.Release)
}

// IsTrue reports whether the importer reads a cell as yes.
func IsTrue(text string, release target.Release) bool {
	return text == "1" || !release.OnlyOneIsYes && (strings.EqualFold(text, "t") || strings.EqualFold(text, "true"))
}

// hasAny reports whether any of the cells has text, each field code taken with the suffix.
func (d *draft) hasAny(suffix string, codes ...string) bool {
	return slices.ContainsFunc(codes, func(code string) bool { return d.Cell(code+suffix) != "" })
}

// eachGroup maps the numbered groups of columns ("begin", "begin_2", …), as far as the first in which none of the
// leading cells has text.
func (d *draft) eachGroup(leading []string, load func(number int, suffix string)) {
	for number, suffix := 1, ""; d.hasAny(suffix, leading...); suffix = "_" + strconv.Itoa(number) {
		d.part(func() { load(number, suffix) })
		number++
	}
}

// part maps one part of the row, and tells the first fault that loses the part which cells go with it.
func (d *draft) part(load func()) {
	faults, taken := len(d.Faults), len(d.taken)
	load()
	for i := faults; i < len(d.Faults); i++ {
		if f := &d.Faults[i]; f.Lost != Nothing && f.Takes == nil {
			f.Takes = slices.Clone(d.taken[taken:])
			return
		}
	}
}

func (d *draft) fault(f Fault) {
	f.Masked = d.masked
	d.Faults = append(d.Faults, f)
}

// report adds a line to the importer's report.
func (d *draft) report(message string) {
	if !d.masked {
		d.Errors = append(d.Errors, message)
	}
}

// refuse notes a fault whose message is a line of the report.
func (d *draft) refuse(f Fault) {
	d.fault(f)
	d.report(f.Message)
}

// refuseAll notes faults for which the report has one line between them.
func (d *draft) refuseAll(faults []Fault, lost Part, message string) {
	for _, f := range faults {
		f.Lost, f.Message = lost, message
		d.fault(f)
	}
	d.report(message)
}

// rejectFor gives the row up for what the importer's first look at it has found, if anything.
func (d *draft) rejectFor(faults []Fault) {
	if len(faults) == 0 {
		return
	}
	for _, f := range faults {
		d.fault(f)
	}
	d.report(fmt.Sprintf("Row %d will not be processed due to errors: %s", d.Number, joined(faults, "; ")))
	d.giveUp(Rejected)
}

func (d *draft) giveUp(fate Fate) {
	if !d.masked {
		d.Fate, d.masked, d.store = fate, true, d.loader.rehearsed
	}
}

func joined(faults []Fault, separator string) string {
	messages := make([]string, len(faults))
	for i, f := range faults {
		messages[i] = f.Message
	}
	return strings.Join(messages, separator)
}

// violations returns a record's faults under the site's rules, those that its schema finds first.
func (d *draft) violations(record model.Record) []Fault {
	var inSchema, onSaving []Fault
	for _, v := range model.Validate(record) {
		f := Fault{Cause: Invalid, Code: d.source[v.Target], Violation: &v, Message: v.Message}
		switch {
		case v.Fault == model.FourByteCharacter && d.loader.site.UTF8MB4:
		case !d.loader.site.Release.Refuses(&v):
		case foundBySchema(f):
			inSchema = append(inSchema, f)
		default:
			onSaving = append(onSaving, f)
		}
	}
	return append(inSchema, onSaving...)
}

// foundBySchema reports whether the importer meets a fault before it writes anything of the record.
func foundBySchema(f Fault) bool {
	if f.Violation == nil {
		return false
	}
	fault := f.Violation.Fault
	return fault == model.DisplayStringTooLong || !fault.OnSaving() && fault != model.ListValueTooLong
}

// schemaErrors writes the faults that the schema finds as Ruby prints a hash. strip is taken off each field's path.
func schemaErrors(faults []Fault, strip string) string {
	var pairs []string
	for _, f := range faults {
		if foundBySchema(f) {
			field := strings.TrimPrefix(f.Violation.Field, strip)
			pairs = append(pairs, fmt.Sprintf("%q=>[%q]", field, f.Violation.Message))
			if _, isComponent := f.Violation.Record.(*model.Component); isComponent && field == "title" {
				pairs = append(pairs, fmt.Sprintf(`"display_string"=>[%q]`,
					f.Violation.Message)) // it starts with the title
			}
		}
	}
	return "{" + strings.Join(pairs, ", ") + "}"
}

// exception returns the text of the error that saving a record with these faults raises.
func exception(faults []Fault, strip string) string {
	switch first := faults[0]; {
	case foundBySchema(first):
		return "#<:ValidationException: {:errors=>" + schemaErrors(faults, strip) + "}>"
	case first.Violation != nil && first.Violation.Fault == model.BadMarkup:
		return first.Violation.Field + " " + first.Message
	default:
		return first.Message
	}
}

// leadingInteger reads a number as Ruby's to_i does: as far as it goes, and zero if there is none.
// fits is false for one that is too large for the database.
func leadingInteger(text string) (number int64, fits bool) {
	end := 0
	if strings.HasPrefix(text, "-") || strings.HasPrefix(text, "+") {
		end++
	}
	isDigit := func(at int) bool { return at >= 0 && at < len(text) && '0' <= text[at] && text[at] <= '9' }
	for isDigit(end) || isDigit(end-1) && isDigit(end+1) && text[end] == '_' {
		end++
	}
	number, err := strconv.ParseInt(cmp.Or(strings.ReplaceAll(text[:end], "_", ""), "0"), 10, 64)
	return number, !errors.Is(err, strconv.ErrRange)
}

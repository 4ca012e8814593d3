package sheets

import (
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// A Prediction is what a load of one sheet will do.
type Prediction struct {
	// Load is the mapping of the cells as a person sees them. Unread says that the importer does not get that far,
	// because of the file's form. Load is then what it would do once that is mended.
	Load   *spreadsheet.Result
	Unread bool
	// Findings are in the order of the cells. The load is complete exactly when none of them is a blocker.
	Findings  []finding.Finding
	NewValues []NewValue

	sheet *sheet
}

// Read reads a CSV file or a workbook.
func Read(data []byte, site target.Target) (*table.File, error) {
	return table.ReadAs(data, site.Encoding, func(text string) bool { return slices.Contains(usualCodes, text) })
}

// usualCodes are those by which the separator of a CSV file is told.
var usualCodes = []string{"ead", "res_uri", "title", "hierarchy", "level", "ao_ref_id", "ao_uri", "digital_object_id"}

// Predict checks a sheet. To say which findings the repairs mend, it tries them on a copy.
func Predict(file *table.File, template spreadsheet.Template, site target.Target) *Prediction {
	s := open(file, template, site)
	p := &Prediction{Load: s.load, sheet: s}
	faults := s.faults()
	mends := mendsOf(faults, func(options Options) []*fault {
		options.Asker = ask.New("", "", nil)
		return mend(open(file, template, site), options).left
	})
	for _, f := range faults {
		p.Unread = p.Unread || slices.Contains(formRules, f.rule)
		if f.newValue != nil {
			f.newValue.Fix = mends[f.identity()]
			p.NewValues = append(p.NewValues, *f.newValue)
			continue
		}
		p.Findings = append(p.Findings, s.finding(f))
		p.Findings[len(p.Findings)-1].Fix = mends[f.identity()]
	}
	return p
}

// An identity tells a fault again after repairs elsewhere.
type identity struct {
	rule *sheetRule
	row  int
	code string
}

func (f *fault) identity() identity { return identity{f.rule, f.row, f.code} }

// mendsOf says of each fault whether it is among those that are left after repairs, without and with placeholders.
func mendsOf(faults []*fault, leftAfter func(Options) []*fault) map[identity]finding.Fix {
	mends := map[identity]finding.Fix{}
	try := func(fix finding.Fix, options Options) {
		before := faults
		faults = leftAfter(options)
		left := map[identity]bool{}
		for _, f := range faults {
			left[f.identity()] = true
		}
		for _, f := range before {
			if !left[f.identity()] {
				mends[f.identity()] = fix
			}
		}
	}
	if slices.ContainsFunc(faults, func(f *fault) bool { return f.repair != nil }) {
		try(finding.FixAutomatic, Options{})
	}
	if slices.ContainsFunc(faults, func(f *fault) bool { return f.standIn != nil }) {
		options := Options{Invent: true}
		_ = options.Placeholders.Complete() // the defaults are sound
		try(finding.FixPlaceholder, options)
	}
	return mends
}

// Line returns the line of the file on which a row begins.
func (p *Prediction) Line(row int) int { return p.sheet.line(row) }

// Dropped calls visit with each cell whose text reaches no record, in the order of the sheet.
func (p *Prediction) Dropped(visit func(row int, text string)) {
	s := p.sheet
	for _, row := range s.load.Rows {
		if row.Fate == spreadsheet.Skipped && !s.isSkippedRecord(row) || s.isHeadings(row) {
			continue
		}
		var lost []string
		for _, f := range row.Faults {
			lost = append(lost, f.Takes...)
		}
		for i, text := range row.Cells {
			code := s.codeAt(i)
			dropped := row.Fate != spreadsheet.Created || slices.Contains(row.Unused, i) || slices.Contains(lost, code)
			if dropped && text != "" && s.columns[code].role < setting {
				visit(row.Number, text)
			}
		}
	}
}

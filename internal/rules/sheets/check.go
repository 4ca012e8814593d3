package sheets

import (
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// A Prediction is what a load of one sheet will do.
type Prediction struct {
	// Load is the mapping of the cells as a person sees them. Unread says that the importer does not get that far,
	// because of the file's form. Load is then what it would do once that is mended.
	Load   *spreadsheet.Result
	Unread bool
	// Findings are in the order of the cells. The load is complete exactly when none of them is a blocker.
	Findings  []finding.Finding
	NewValues []sheet.NewValue
	// Mended holds the records of the load once all repairs are made, placeholders too.
	Mended *model.Batch

	// Dropped holds the cells whose text reaches no record.
	Dropped []Dropped

	sheet *sheet.Sheet
}

// Dropped is the text of a cell, and its row.
type Dropped struct {
	Row  int
	Text string
}

// Read reads a CSV file or a workbook.
func Read(data []byte, site target.Target) (*table.File, error) {
	return table.ReadAs(data, site.Encoding, func(text string) bool {
		return slices.Contains(usualCodes, sheet.AsCode(text))
	})
}

// usualCodes are those by which the separator of a CSV file is told.
var usualCodes = []string{"ead", "res_uri", "title", "hierarchy", "level", "ao_ref_id", "ao_uri", "digital_object_id"}

// Predict checks a sheet. To say which findings the repairs mend, it then tries them on its copy of the cells.
func Predict(file *table.File, template spreadsheet.Template, site target.Target) *Prediction {
	s := sheet.Open(file, template, site)
	p := &Prediction{Load: s.Load, Dropped: dropped(s), sheet: s}
	faults := findFaults(s)
	mends := tryRepairs(s, faults)
	p.Mended = s.Load.Batch
	for _, f := range faults {
		p.Unread = p.Unread || slices.Contains(formRules, f.Rule)
		switch {
		case f.NewValue != nil:
			f.NewValue.Fix = mends[identityOf(f)]
			p.NewValues = append(p.NewValues, *f.NewValue)
		case !f.Counted:
			found := s.Finding(f)
			found.Fix = mends[identityOf(f)]
			p.Findings = append(p.Findings, found)
		}
	}
	return p
}

// An identity tells a fault again after repairs elsewhere.
type identity struct {
	rule *sheet.Rule
	row  int
	code string
}

func identityOf(f *sheet.Fault) identity { return identity{f.Rule, f.Row, f.Code} }

// tryRepairs says of each fault what it takes to be rid of it: plain repairs, inferences, or placeholders.
func tryRepairs(s *sheet.Sheet, faults []*sheet.Fault) map[identity]finding.Fix {
	mends := map[identity]finding.Fix{}
	for _, step := range []struct {
		fix     finding.Fix
		options Options
	}{
		{finding.FixAutomatic, Options{}},
		{finding.FixInfer, Options{Infer: true}},
		{finding.FixPlaceholder, Options{Invent: true}},
	} {
		step.options.Asker = ask.New("", "", nil)
		_ = step.options.Placeholders.Complete() // the defaults are sound
		before := faults
		faults = mend(s, before, step.options).left
		left := map[identity]bool{}
		for _, f := range faults {
			left[identityOf(f)] = true
		}
		for _, f := range before {
			if !left[identityOf(f)] && mends[identityOf(f)] == "" {
				mends[identityOf(f)] = step.fix
			}
		}
	}
	return mends
}

// Line returns the line of the file on which a row begins.
func (p *Prediction) Line(row int) int { return p.sheet.Line(row) }

func dropped(s *sheet.Sheet) (cells []Dropped) {
	for _, row := range s.Load.Rows {
		if row.Fate == spreadsheet.Skipped && !s.IsSkippedRecord(row) || s.IsHeadings(row) {
			continue
		}
		var lost []string
		for _, f := range row.Faults {
			lost = append(lost, f.Takes...)
		}
		for i, text := range row.Cells {
			code := s.CodeAt(i)
			isLost := row.Fate != spreadsheet.Created || slices.Contains(row.Unused, i) || slices.Contains(lost, code)
			if isLost && text != "" && s.Columns[code].Role < sheet.Setting {
				cells = append(cells, Dropped{row.Number, text})
			}
		}
	}
	return cells
}

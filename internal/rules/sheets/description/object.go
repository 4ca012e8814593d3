package description

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// NoComponent reports that a digital object's component is not found.
var NoComponent = &sheet.Rule{
	Rule: rule.Blocker("sheet-component-not-found", "A digital object's component is not found",
		"Each row of the digital object template names a component by its URI, or else by its ref id under "+
			"ao_ref_id. The template's column ref_id is not read. Without --site, any ref id or URI of the right "+
			"form is taken to exist.",
		"Copy the ref id from the component's page in ArchivesSpace."),
	Refused: func(r sheet.Refusal) *sheet.Fault {
		switch {
		case r.Cause == spreadsheet.NoComponent:
			return r.Because("the collection has no component with %s", r.Cell).AskForCell()
		case r.Cause == spreadsheet.EmptyCell && r.FieldCode == "ao_ref_id":
			return r.Because("it names no component").AskForCell().Write(finding.Inferred, r.Row.Cell("ref_id"))
		}
		return nil
	},
}

// ObjectID reports that two digital objects have the same identifier.
var ObjectID = &sheet.Rule{
	Rule: rule.Loss("sheet-object-id-repeated", "Two digital objects have the same identifier",
		"The importer does not link the first object again: it leaves the second out. Letter case does not count.",
		"Give each digital object its own identifier, or empty the cell so that ArchivesSpace makes one up."),
	Refused: func(r sheet.Refusal) *sheet.Fault {
		if r.Cause != spreadsheet.Repeated || r.FieldCode != "digital_object_id" {
			return nil
		}
		return r.Because("%s is that of row %d too", r.Cell, r.Other).AskForCell()
	},
}

// ObjectEmpty reports that a row makes an empty digital object.
var ObjectEmpty = &sheet.Rule{
	Rule: rule.Warning("sheet-object-empty", "A row makes an empty digital object",
		"In the digital object template, a row that only names a component still makes a digital object for it.",
		"Delete the rows of components that have no digital object."),
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		if s.Template != spreadsheet.DigitalObjects {
			return nil
		}
	rows:
		for _, row := range s.Rows {
			for c := range s.FilledCells(row) {
				if c.Column().Group != sheet.AttachmentGroup && c.Column().Role < sheet.Setting {
					continue rows
				}
			}
			if row.Fate == spreadsheet.Created {
				f := s.At(row,
					"rep_file_uri").Faultf("Row %d makes a digital object with no file and no title of its own.",
					row.Number)
				choices := []string{"leave them out"}
				f.AskToChoose("What is to become of the rows that only name a component?", choices,
					func(int) []sheet.Edit {
						return sheet.Emptied(row)
					})
				faults = append(faults, f.Shared("rows"))
			}
		}
		return faults
	},
}

var groupedDigits = regexp.MustCompile(`(?i)^(\d{1,3}(?:[, ]\d{3})+|\d+)(?:\.0+)?(?: ?bytes)?$`)

// FileSize reports that a file size is cut short.
var FileSize = &sheet.Rule{
	Rule: rule.Loss("sheet-file-size", "A file size is cut short",
		`The importer keeps the digits that the cell starts with, and takes them for bytes: "2,048" is 2, and "1.5 `+
			`MB" is 1.`,
		"Write the size in bytes, in digits alone."),
	Stage: sheet.SpellingStage,
	Filled: func(c sheet.Cell) *sheet.Fault {
		if c.Column().Code != "file_size" || prose.AllDigits(c.Text()) || c.IsUnread() {
			return nil
		}
		kept := c.Text()[:len(c.Text())-len(strings.TrimLeft(c.Text(), "0123456789"))]
		bytes := ""
		if parts := groupedDigits.FindStringSubmatch(c.Text()); parts != nil {
			bytes = strings.Map(sheet.KeepDigit, parts[1])
		}
		if bytes == kept && kept != "" {
			return nil
		}
		return c.Faultf("%s is stored as the number of bytes %s.",
			c, cmp.Or(kept, "0")).AskForCell().Write(finding.Certain, bytes)
	},
}

package sheets

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

var noComponent = &sheetRule{
	Rule: rule.Blocker("sheet-component-not-found", "A digital object's component is not found",
		"Each row of the digital object template names a component by its URI, or else by its ref id under "+
			"ao_ref_id. The template's column ref_id is not read. Without --site, any ref id or URI of the right "+
			"form is taken to exist.",
		"Copy the ref id from the component's page in ArchivesSpace."),
	refused: func(r refusal) *fault {
		switch {
		case r.Cause == spreadsheet.NoComponent:
			return r.because("the collection has no component with %s", r.cell).askForCell()
		case r.Cause == spreadsheet.EmptyCell && r.code == "ao_ref_id":
			return r.because("it names no component").askForCell().write(finding.Inferred, r.row.Cell("ref_id"))
		}
		return nil
	},
}

// refIDOfObject returns the fault of the digital object template's own column ref_id, which the importer never reads.
func refIDOfObject(c cell) *fault {
	if named := c.row.Cell("ao_ref_id"); named == "" || named == c.text() {
		return harmless
	}
	return c.fault("%s is dropped: the importer reads only ao_ref_id, which is %s.",
		c, finding.Quote(c.row.Cell("ao_ref_id")))
}

var objectID = &sheetRule{
	Rule: rule.Loss("sheet-object-id-repeated", "Two digital objects have the same identifier",
		"The importer does not link the first object again: it leaves the second out. Letter case does not count.",
		"Give each digital object its own identifier, or empty the cell so that ArchivesSpace makes one up."),
	refused: func(r refusal) *fault {
		if r.Cause != spreadsheet.Repeated || r.code != "digital_object_id" {
			return nil
		}
		return r.because("%s is that of row %d too", r.cell, r.Other).askForCell()
	},
}

var objectEmpty = &sheetRule{
	Rule: rule.Warning("sheet-object-empty", "A row makes an empty digital object",
		"In the digital object template, a row that only names a component still makes a digital object for it.",
		"Delete the rows of components that have no digital object."),
	find: func(s *sheet) (faults []*fault) {
		if s.template != spreadsheet.DigitalObjects {
			return nil
		}
	rows:
		for _, row := range s.rows {
			for c := range s.filledCells(row) {
				if c.column().group != attachmentGroup && c.column().role < setting {
					continue rows
				}
			}
			if row.Fate == spreadsheet.Created {
				f := cell{s, row,
					"rep_file_uri"}.fault("Row %d makes a digital object with no file and no title of its own.",
					row.Number)
				choices := []string{"leave them out"}
				f.askToChoose("What is to become of the rows that only name a component?", choices, func(int) []edit {
					return emptied(row)
				})
				faults = append(faults, f.shared("rows"))
			}
		}
		return faults
	},
}

var groupedDigits = regexp.MustCompile(`(?i)^(\d{1,3}(?:[, ]\d{3})+|\d+)(?:\.0+)?(?: ?bytes)?$`)

var fileSize = &sheetRule{
	Rule: rule.Loss("sheet-file-size", "A file size is cut short",
		`The importer keeps the digits that the cell starts with, and takes them for bytes: "2,048" is 2, and "1.5 `+
			`MB" is 1.`,
		"Write the size in bytes, in digits alone."),
	stage: spellingStage,
	filled: func(c cell) *fault {
		if c.column().field.code != "file_size" || prose.AllDigits(c.text()) || c.isUnread() {
			return nil
		}
		kept := c.text()[:len(c.text())-len(strings.TrimLeft(c.text(), "0123456789"))]
		bytes := ""
		if parts := groupedDigits.FindStringSubmatch(c.text()); parts != nil {
			bytes = strings.Map(keepDigit, parts[1])
		}
		if bytes == kept && kept != "" {
			return nil
		}
		return c.fault("%s is stored as the number of bytes %s.",
			c, cmp.Or(kept, "0")).askForCell().write(finding.Certain, bytes)
	},
}

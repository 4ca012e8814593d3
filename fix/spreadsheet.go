package fix

import (
	"fmt"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
	"github.com/aspace-preflight/preflight/internal/rules/sheets"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// fixSpreadsheet repairs a sheet for "Load via Spreadsheet". A workbook stays one.
func (x *Fixer) fixSpreadsheet(in check.Input, data []byte, template spreadsheet.Template) *Result {
	result := x.unchanged(in, data)
	file, err := sheets.Read(data, x.target)
	if err != nil {
		result.stop("unreadable", fmt.Sprintf("This could not be read: %v.", err),
			"Save it again from a spreadsheet program.")
		return result
	}
	repaired, err := sheets.Repair(data, file, template, x.target, sheets.Options{
		Infer: x.options.Infer, Invent: x.repairs.Invent, Placeholders: x.repairs.Placeholders, Off: x.repairs.Off,
		OwnValue:   func(list, text string) string { return lists.InTable(x.repairs.Values, list, text) },
		CircaYears: x.repairs.CircaYears,
		Asker:      result.asker,
	})
	if err != nil {
		result.stop("unreadable", fmt.Sprintf("The repaired workbook could not be written: %v.", err),
			"Save the list as CSV, and repair that.")
		return result
	}
	result.Before, _ = judge(repaired.Before)
	result.After, result.Remaining = judge(repaired.After)
	result.Output, result.Changes = string(repaired.Output), repaired.Changes
	result.Title = repaired.Load.Collection.Name()
	if !file.Workbook {
		result.input = file.Text
	}
	return result
}

package description

import (
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// grouped parts places by a key, in the order in which the keys first occur.
func grouped[K comparable](places []sheet.Place, key func(sheet.Place) K) (groups [][]sheet.Place) {
	index := map[K]int{}
	for _, p := range places {
		i, seen := index[key(p)]
		if !seen {
			i, index[key(p)], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], p)
	}
	return groups
}

func byBox(p sheet.Place) string { return p.Box }

func bySeries(p sheet.Place) *spreadsheet.Row { return p.Number.Sheet.Series(p.Number.Row) }

// barcodesOf returns the first mention with each barcode.
func barcodesOf(places []sheet.Place) (firsts []sheet.Place) {
	for _, same := range grouped(places, func(p sheet.Place) string { return p.Barcode.Text() }) {
		if same[0].Barcode.Text() != "" {
			firsts = append(firsts, same[0])
		}
	}
	return firsts
}

// BoxTwice reports that one box is made twice.
var BoxTwice = &sheet.Rule{
	Rule: rule.Loss("sheet-box-twice", "One box is made twice",
		"Rows share a box only if its type, its number and its barcode agree letter for letter. A barcode on the "+
			`first row alone, two barcodes, or "1" beside "01" each make a further box, without a warning.`,
		"Give every row of a box the same number and the same barcode."),
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		for _, places := range grouped(s.Places(), byBox) {
			boxes := grouped(places, bySeries)
			several := func(places []sheet.Place) bool { return len(barcodesOf(places)) > 1 }
			// Series may each have a box of this number, if each gives it one barcode of its own.
			if !several(places) || slices.ContainsFunc(boxes, several) {
				boxes = [][]sheet.Place{places}
			}
			for _, box := range boxes {
				faults = append(faults, otherSpellings(box)...)
				faults = append(faults, otherBarcodes(box)...)
			}
		}
		return faults
	},
}

func otherSpellings(box []sheet.Place) (faults []*sheet.Fault) {
	numbers := make([]string, len(box))
	for i, p := range box {
		numbers[i] = p.Number.Text()
	}
	usual := box[slices.Index(numbers, sheet.Commonest(numbers))]
	for _, p := range box {
		if p.Number.Text() != usual.Number.Text() {
			f := p.Number.Faultf("%s makes another box than %s of row %d.", p.Number, usual, usual.Number.Row.Number)
			faults = append(faults, f.AskForCell().Shared(p.Box, p.Number.Text()).Write(finding.Inferred,
				usual.Number.Text()))
		}
	}
	return faults
}

func otherBarcodes(box []sheet.Place) (faults []*sheet.Fault) {
	firsts := barcodesOf(box)
	if len(firsts) == 0 {
		return nil
	}
	first, barcode := firsts[0], firsts[0].Barcode.Text()
	choices := make([]string, len(firsts))
	for i, p := range firsts {
		choices[i] = p.Barcode.Text()
	}
	// Dragging the barcode down has made the others if they all count up from it.
	counted := !slices.ContainsFunc(firsts[1:], func(p sheet.Place) bool { return !p.Barcode.CountsUpFrom(barcode) })
	for _, p := range box {
		if p.Barcode.Text() == barcode {
			continue
		}
		f := p.Barcode.Faultf("%s is made a second time: row %d gives it the barcode %s, and %s differs.", p,
			first.Number.Row.Number, finding.Quote(barcode), p.Barcode)
		if p.Barcode.Text() == "" {
			f = p.Barcode.Faultf("%s is made a second time: row %d gives it the barcode %s, and %s is empty.", p,
				first.Number.Row.Number, finding.Quote(barcode), p.Barcode)
		}
		f.Ask("What is the barcode of "+first.String()+"?", func(answer string) (edits []sheet.Edit, _ error) {
			if sheet.IsNone(answer) {
				answer = ""
			}
			return []sheet.Edit{first.Barcode.Set(answer), p.Barcode.Set(answer)}, nil
		}).Shared(p.Box, barcode)
		f.Question.Choices = choices
		switch {
		case isRefused(first.Barcode): // another box has that barcode, so that more rows would lose their box
		case len(firsts) == 1 && p.Stretch == first.Stretch:
			f.Write(finding.Certain, barcode)
		case counted:
			f.Write(finding.Inferred, barcode)
		}
		faults = append(faults, f)
	}
	return faults
}

// BarcodeRepeated reports that two boxes have the same barcode.
var BarcodeRepeated = &sheet.Rule{
	Rule: rule.Loss("sheet-barcode-repeated", "Two boxes have the same barcode",
		"The second box is not made, and its rows are created with no container at all.",
		"Give each box its own barcode."),
	Refused: func(r sheet.Refusal) *sheet.Fault {
		if r.Cause != spreadsheet.Repeated || !r.Column().Is(sheet.ContainerGroup, "barcode") {
			return nil
		}
		f := r.Because("%s is that of another box, in row %d", r.Cell, r.Other)
		return askForBarcode(f, sheet.Place{Number: r.Beside("indicator_1")})
	},
}

func askForBarcode(f *sheet.Fault, box sheet.Place) *sheet.Fault {
	f.AskForCell().Question.Text = "What is the barcode of " + box.String() + `? Answer "none" to load it without one.`
	return f.Shared(box.String(), f.At.Text())
}

// BarcodeOnSite reports that a barcode is that of another box in your ArchivesSpace.
var BarcodeOnSite = &sheet.Rule{
	Rule: rule.Loss("sheet-barcode-on-site", "A barcode is that of another box in your ArchivesSpace",
		"The importer links the row to the box that has the barcode, and drops the type and the number that the row "+
			"gives.",
		"Correct the barcode, or the box's type and number."),
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		if s.Site.Site == nil {
			return nil
		}
		byBarcode := map[string]target.SiteBox{}
		for _, box := range s.Site.Site.Boxes {
			byBarcode[box.Barcode] = box
		}
		for _, p := range s.Places() {
			box, found := byBarcode[p.Barcode.Text()]
			if found && box.Barcode != "" && sheet.BoxKey(box.Type, box.Indicator) != p.Box {
				f := p.Barcode.Faultf("%s goes into %s %s, not into %s: that box has %s.",
					sheet.RowName(p.Number.Row), box.Type, box.Indicator, p, p.Barcode)
				faults = append(faults, askForBarcode(f, p))
			}
		}
		return faults
	},
}

// BoxesMerged reports that boxes of different series become one.
var BoxesMerged = &sheet.Rule{
	Rule: rule.Warning("sheet-boxes-merged", "Boxes of different series become one",
		"Where each series counts its boxes from 1, and they have no barcodes, the importer makes one box of each "+
			"number.",
		"Give the boxes barcodes or numbers that differ, such as 2.1 for the first box of series 2."),
	ByHand: true,
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		startsBox := func(p sheet.Place) bool { return p.Number.Beside("indicator_2").Text() == "1" }
		starts := slices.DeleteFunc(slices.Clone(s.Places()), func(p sheet.Place) bool { return !startsBox(p) })
		for _, box := range grouped(starts, func(p sheet.Place) string { return p.Box + " " + p.Barcode.Text() }) {
			series := grouped(box, bySeries)
			for _, again := range series[1:] {
				if p, first := again[0], box[0]; p.Stretch != first.Stretch ||
					p.Number.Row.Number > first.Number.Row.Number+2 {
					faults = append(faults,
						p.Number.Faultf("%s starts again at folder 1 in another series, "+
							"and is joined with %s of row %d.",
							p, first, first.Number.Row.Number))
				}
			}
		}
		return faults
	},
}

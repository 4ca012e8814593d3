package sheets

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// A place is one mention of a top container.
type place struct {
	number, barcode cell
	// box is the same for the mentions that a person would take for one box, whatever their barcodes.
	box string
	// stretch counts the runs of rows that name the same box.
	stretch int
}

func (p place) String() string { return p.number.beside("type_1").text() + " " + p.number.text() }

func (s *sheet) places() []place {
	if s.memory.places != nil {
		return s.memory.places
	}
	last := map[int]place{} // by the number of the group of columns
	stretches := 0
	for c := range s.cellsOf(func(c column) bool { return c.is(containerGroup, "indicator_1") }) {
		boxType := c.beside("type_1").text()
		if boxType == "" {
			continue
		}
		p := place{
			number: c, barcode: c.beside("barcode"),
			box: boxKey(boxType, c.text()),
		}
		if before := last[c.column().number]; before.box == p.box {
			p.stretch = before.stretch
		} else {
			stretches++
			p.stretch = stretches
		}
		last[c.column().number], s.memory.places = p, append(s.memory.places, p)
	}
	return s.memory.places
}

func boxKey(boxType, number string) string {
	return suggest.ValueKey(boxType) + " " + plainNumber(boxType, number)
}

// plainNumber returns a box's number without what people and Excel add to it: "Box 01", "1.0" and "1" give "1".
func plainNumber(boxType, number string) string {
	plain := strings.TrimPrefix(strings.ToLower(number), strings.ToLower(boxType)+" ")
	if plain = strings.TrimLeft(strings.TrimSuffix(strings.TrimSpace(plain), ".0"), "0"); plain == "" {
		return "0"
	}
	return plain
}

// grouped parts places by a key, in the order in which the keys first occur.
func grouped[K comparable](places []place, key func(place) K) (groups [][]place) {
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

func byBox(p place) string { return p.box }

func bySeries(p place) *spreadsheet.Row { return p.number.sheet.series(p.number.row) }

// barcodesOf returns the first mention with each barcode.
func barcodesOf(places []place) (firsts []place) {
	for _, same := range grouped(places, func(p place) string { return p.barcode.text() }) {
		if same[0].barcode.text() != "" {
			firsts = append(firsts, same[0])
		}
	}
	return firsts
}

var boxTwice = &sheetRule{
	Rule: rule.Loss("sheet-box-twice", "One box is made twice",
		"Rows share a box only if its type, its number and its barcode agree letter for letter. A barcode on the "+
			`first row alone, two barcodes, or "1" beside "01" each make a further box, without a warning.`,
		"Give every row of a box the same number and the same barcode."),
	find: func(s *sheet) (faults []*fault) {
		for _, places := range grouped(s.places(), byBox) {
			boxes := grouped(places, bySeries)
			several := func(places []place) bool { return len(barcodesOf(places)) > 1 }
			// Series may each have a box of this number, if each gives it one barcode of its own.
			if !several(places) || slices.ContainsFunc(boxes, several) {
				boxes = [][]place{places}
			}
			for _, box := range boxes {
				faults = append(faults, otherSpellings(box)...)
				faults = append(faults, otherBarcodes(box)...)
			}
		}
		return faults
	},
}

func otherSpellings(box []place) (faults []*fault) {
	numbers := make([]string, len(box))
	for i, p := range box {
		numbers[i] = p.number.text()
	}
	usual := box[slices.Index(numbers, commonest(numbers))]
	for _, p := range box {
		if p.number.text() != usual.number.text() {
			f := p.number.fault("%s makes another box than %s of row %d.", p.number, usual, usual.number.row.Number)
			faults = append(faults, f.askForCell().shared(p.box, p.number.text()).write(finding.Inferred,
				usual.number.text()))
		}
	}
	return faults
}

func otherBarcodes(box []place) (faults []*fault) {
	firsts := barcodesOf(box)
	if len(firsts) == 0 {
		return nil
	}
	first, barcode := firsts[0], firsts[0].barcode.text()
	choices := make([]string, len(firsts))
	for i, p := range firsts {
		choices[i] = p.barcode.text()
	}
	// Dragging the barcode down has made the others if they all count up from it.
	counted := !slices.ContainsFunc(firsts[1:], func(p place) bool { return !p.barcode.countsUpFrom(barcode) })
	for _, p := range box {
		if p.barcode.text() == barcode {
			continue
		}
		f := p.barcode.fault("%s is made a second time: row %d gives it the barcode %s, and %s differs.", p,
			first.number.row.Number, finding.Quote(barcode), p.barcode)
		if p.barcode.text() == "" {
			f = p.barcode.fault("%s is made a second time: row %d gives it the barcode %s, and %s is empty.", p,
				first.number.row.Number, finding.Quote(barcode), p.barcode)
		}
		f.ask("What is the barcode of "+first.String()+"?", func(answer string) (edits []edit, _ error) {
			if isNone(answer) {
				answer = ""
			}
			return []edit{first.barcode.set(answer), p.barcode.set(answer)}, nil
		}).shared(p.box, barcode)
		f.question.choices = choices
		switch {
		case first.barcode.isRefused(): // another box has that barcode, so that more rows would lose their box
		case len(firsts) == 1 && p.stretch == first.stretch:
			f.write(finding.Certain, barcode)
		case counted:
			f.write(finding.Inferred, barcode)
		}
		faults = append(faults, f)
	}
	return faults
}

var barcodeRepeated = &sheetRule{
	Rule: rule.Loss("sheet-barcode-repeated", "Two boxes have the same barcode",
		"The second box is not made, and its rows are created with no container at all.",
		"Give each box its own barcode."),
	refused: func(r refusal) *fault {
		if r.Cause != spreadsheet.Repeated || !r.column().is(containerGroup, "barcode") {
			return nil
		}
		f := r.because("%s is that of another box, in row %d", r.cell, r.Other)
		return askForBarcode(f, place{number: r.beside("indicator_1")})
	},
}

func askForBarcode(f *fault, box place) *fault {
	f.askForCell().question.text = "What is the barcode of " + box.String() + `? Answer "none" to load it without one.`
	return f.shared(box.String(), f.at.text())
}

var barcodeOnSite = &sheetRule{
	Rule: rule.Loss("sheet-barcode-on-site", "A barcode is that of another box in your ArchivesSpace",
		"The importer links the row to the box that has the barcode, and drops the type and the number that the row "+
			"gives.",
		"Correct the barcode, or the box's type and number."),
	find: func(s *sheet) (faults []*fault) {
		if s.site.Site == nil {
			return nil
		}
		byBarcode := map[string]target.SiteBox{}
		for _, box := range s.site.Site.Boxes {
			byBarcode[box.Barcode] = box
		}
		for _, p := range s.places() {
			box, found := byBarcode[p.barcode.text()]
			if found && box.Barcode != "" && boxKey(box.Type, box.Indicator) != p.box {
				f := p.barcode.fault("%s goes into %s %s, not into %s: that box has %s.",
					rowName(p.number.row), box.Type, box.Indicator, p, p.barcode)
				faults = append(faults, askForBarcode(f, p))
			}
		}
		return faults
	},
}

var boxesMerged = &sheetRule{
	Rule: rule.Warning("sheet-boxes-merged", "Boxes of different series become one",
		"Where each series counts its boxes from 1, and they have no barcodes, the importer makes one box of each "+
			"number.",
		"Give the boxes barcodes or numbers that differ, such as 2.1 for the first box of series 2."),
	byHand: true,
	find: func(s *sheet) (faults []*fault) {
		startsBox := func(p place) bool { return p.number.beside("indicator_2").text() == "1" }
		starts := slices.DeleteFunc(slices.Clone(s.places()), func(p place) bool { return !startsBox(p) })
		for _, box := range grouped(starts, func(p place) string { return p.box + " " + p.barcode.text() }) {
			series := grouped(box, bySeries)
			for _, again := range series[1:] {
				if p, first := again[0], box[0]; p.stretch != first.stretch ||
					p.number.row.Number > first.number.row.Number+2 {
					faults = append(faults,
						p.number.fault("%s starts again at folder 1 in another series, "+
							"and is joined with %s of row %d.",
							p, first, first.number.row.Number))
				}
			}
		}
		return faults
	},
}

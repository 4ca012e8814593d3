package predict

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/model"
)

// findAltered compares a record with the elements that it came from.
func (p *Prediction) findAltered(record model.Record) {
	switch record := record.(type) {
	case *model.Resource:
		p.checkDescription(&record.Description)
	case *model.Component:
		p.checkDescription(&record.Description)
		p.noteBoxes(record)
	case *model.Agent:
		p.checkAgent(record)
	case *model.DigitalObject:
		p.checkLinkGroup(record)
	}
}

func (p *Prediction) checkDescription(d *model.Description) {
	p.checkDates(d.Dates)
	for _, date := range d.Dates {
		p.checkAttached(date.Origin)
	}
	for _, extent := range d.Extents {
		p.checkAttached(extent.Origin)
		p.checkExtent(extent)
	}
	for _, link := range d.LinkedAgents {
		p.checkAttached(link.Origin)
	}
	notes := noteIndex{record: d}
	for _, link := range d.Subjects {
		p.checkSubject(link, &notes)
	}
	for _, instance := range d.Instances {
		if instance.SubContainer == nil {
			continue
		}
		p.checkAttached(instance.Origin)
		p.checkNesting(instance.SubContainer, instance.Origin)
	}
	for _, note := range d.Notes {
		switch note := note.(type) {
		case *model.SinglepartNote:
			p.checkUnit(p.node(note.Origin))
		case *model.IndexNote:
			p.checkIndex(note)
		}
	}
}

// checkAttached finds an element that stands in a reference or in prose, and is read as the record's own.
func (p *Prediction) checkAttached(origin model.Origin) {
	n := p.node(origin)
	for around := n.Parent(); around.Exists(); around = around.Parent() {
		switch around.Name() {
		case "did", "controlaccess", "archdesc":
			return
		case "archref", "p", "item", "event", "entry":
			if around.Name() != "archref" && n.Parent().Name() != "origination" && n.Ancestor("controlaccess").Exists() && strings.HasSuffix(n.Name(), "name") {
				return // an access point, whether or not it stands in a paragraph or a list
			}
			p.add(Fault{Rule: ReferenceAttached, Node: n, Other: around})
			return
		}
	}
}

func (p *Prediction) checkExtent(extent *model.Extent) {
	n := p.node(extent.Origin)
	if extent.Number == "." || strings.Count(extent.Number, ".") > 1 || continuesNumber(extent.ExtentType) {
		p.add(Fault{Rule: ExtentMisread, Node: n, Value: extent.Number})
	}
	if physdesc := n.Parent(); n.Name() == "extent" {
		for part := range physdesc.Elements() {
			p.checkUnit(part)
		}
	}
}

// continuesNumber reports whether a unit begins with more of the number: a fraction, or a group of thousands.
func continuesNumber(unit string) bool {
	word, _, _ := strings.Cut(unit, " ")
	if word == "" || word[0] > '9' && word[0] < 0x80 {
		return false
	}
	above, below, fraction := strings.Cut(word, "/")
	return strings.ContainsAny(word, "¼½¾⅓⅔⅛") || fraction && allDigits(above) && allDigits(below) || len(word) == 3 && allDigits(word)
}

func allDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func (p *Prediction) checkUnit(n ead2002.Node) {
	if unit := n.Value("unit"); n.Name() == "extent" && HasWords(unit) && !n.Blank() && !namesUnit(n.Text(), unit) {
		p.add(Fault{Rule: ExtentUnitDropped, Node: n, Attr: "unit", Value: unit})
	}
}

// namesUnit reports whether an extent's text has its unit already, if only in the singular: "1 box" has "boxes".
func namesUnit(text, unit string) bool {
	text, unit = fold(text), fold(unit)
	for _, ending := range [][2]string{{"", ""}, {"s", ""}, {"es", ""}, {"ies", "y"}, {"ves", "f"}, {"feet", "foot"}} {
		if stem, ok := strings.CutSuffix(unit, ending[0]); ok && (len(stem) >= 3 || ending[0] != "s" && ending[0] != "es") && strings.Contains(text, stem+ending[1]) {
			return true
		}
	}
	return false
}

func (p *Prediction) checkIndex(index *model.IndexNote) {
	for _, item := range index.Items {
		if item.Value != "" && !p.options.Lists.Has("note_index_item_type", item.ItemType) {
			p.add(Fault{Rule: IndexEntryMerged, Node: p.node(item.Origin), Value: item.Value})
		}
		entry := p.node(item.Origin)
		if ptr := cmp.Or(entry.Child("ptr"), entry.Child("ptrgrp").Child("ptr")); item.Value != "" && ptr.Value("target") != "" {
			p.add(Fault{Rule: IndexPointerDropped, Node: ptr, Other: entry, Attr: "target"})
		}
	}
}

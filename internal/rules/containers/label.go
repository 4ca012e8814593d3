package containers

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of a container's @label.
var (
	Label = &rule.Rule{
		Rule: rule.Blocker("container-label", "A container's @label is no usable instance type",
			`The @label of a box becomes its instance type. That may not be empty, nor "digital_object".`,
			`Write label="mixed_materials" or another instance type, or leave @label out.`),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The label %s on %s of %s cannot be an instance type.",
				finding.Quote(f.Node.Value("label")), ead.BoxName(f.Node), ead.UnitName(f.Node))
		},
		Refusals: append(rule.Missing("instance_type"), rule.Refused(model.EmptyInstance)...),
		Repair:   &rule.Repair{Can: rule.IfPlaceForNote, Mend: dropContainerLabel},
	}

	BarcodeRepeated = &rule.Rule{
		Rule: rule.Blocker("barcode-repeated", "Two barcodes differ only in letter case or accents",
			"The importer takes them for two boxes, and the database refuses the second as a repeat.",
			"Write the barcode alike on both if they are one box, or correct one."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The barcode %s of %s counts as the same as that at line %d.",
				finding.Quote(f.Value), ead.BoxName(f.Node), ead.Line(f.Other))
		},
		Refusals: rule.Refused(model.RepeatedBarcode),
		Repair:   &rule.Repair{Can: rule.IfPlaceForNote, Mend: dropBarcode},
	}

	BarcodeReused = &rule.Rule{
		Rule: rule.Loss("barcode-reused", "One barcode is on two boxes, so they become one",
			"The importer takes whatever stands in brackets at the end of @label for a barcode, and uses the first "+
				"box that had it, whatever the later one's number. That holds across the files of a job.",
			"Correct the barcode, or take the brackets out of @label if it is none."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s of %s will be recorded as %s (line %d), since both have label=%s.",
				prose.Capital(ead.BoxName(f.Node)), ead.UnitName(f.Node), ead.BoxName(f.Other), ead.Line(f.Other),
				finding.Quote(f.Node.Value("label")))
		},
		Loses:  rule.ItsNode,
		Find:   rule.OnIncident(mapping.BarcodeReused),
		Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: dropBarcode},
	}
)

// BarcodeInLabel matches the barcode at the end of a container's label.
var BarcodeInLabel = regexp.MustCompile(`\s+[(\[][^(\[]*[)\]]$`)

// KeepLabel copies the label of a container into an internal note.
func KeepLabel(m *rule.Mender, n ead2002.Node) {
	if label := prose.OneLine(n.Value("label")); label != "" {
		m.StaffNoteOn(n, "Container label", prose.OneLine(ead.ContainerType(n)+" "+ead.PlainText(n))+": "+label)
	}
}

func dropContainerLabel(m *rule.Mender, f *rule.Fault) {
	if barcode := BarcodeInLabel.FindString(f.Node.Value("label")); barcode != "" {
		m.SetAttr(f.Node, "label", "mixed_materials"+barcode)
	} else {
		m.RemoveAttr(f.Node, "label")
	}
	KeepLabel(m, f.Node)
	m.Say("Took off a label that cannot be an instance type. Any words of it stay in an internal note.")
}

func dropBarcode(m *rule.Mender, f *rule.Fault) {
	label := f.Node.Value("label")
	if at := strings.LastIndexAny(label, "(["); at >= 0 {
		m.SetAttr(f.Node, "label", strings.TrimSpace(label[:at]))
		KeepLabel(m, f.Node)
		m.Say("Moved a barcode that another box has too into an internal note, so that the boxes stay apart.")
	}
}

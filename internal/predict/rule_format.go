package predict

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
)

// Rules for files that are no EAD 2002.
var (
	NotEAD2002 = &Rule{
		Rule: blocker("not-ead-2002", "The file is EAD3, EAD 4 or a web page",
			"The EAD importer reads EAD 2002 only. Of a later version it misses the extent, among much else, and so refuses the file.",
			"Export the finding aid as EAD 2002, or convert it."),
		say: func(f *Fault) string { return "This file is " + f.Value + ". The importer reads EAD 2002 only." },
		advise: func(f *Fault) string {
			if strings.Contains(f.Value, "HTML") {
				return "It may be an error page that was saved in place of the finding aid. Download the XML again."
			}
			return ""
		}}

	NoResource = &Rule{
		Rule: loss("no-resource", "The import succeeds and creates no collection",
			"The importer makes a resource only of an element named exactly <ead>. Given any other XML, it reports success.",
			"Check that this is the right file, and that the import type suits it."),
		say: func(f *Fault) string {
			return "The import will report success and create no collection: " + f.Value + "."
		},
		advise: func(f *Fault) string {
			if strings.EqualFold(f.Node.Name(), "ead") {
				return "Write the names of all elements and attributes in small letters."
			}
			return ""
		}}
)

// findOtherFormat reports a file that is no EAD 2002 as that alone, since its other faults follow from it.
func (p *Prediction) findOtherFormat() bool {
	format, element := p.Doc.Format()
	if version := map[ead2002.Format]string{ead2002.EAD3: "EAD3", ead2002.EAD4: "EAD 4"}[format]; version != "" && p.Rejected() {
		whole := Fault{Rule: NotEAD2002, Node: element, Value: version}
		for _, f := range p.Faults {
			whole.Violations = append(whole.Violations, f.Violations...)
		}
		p.Faults, p.NewValues = []Fault{whole}, nil
		return true
	}
	if p.seen.resources > 0 {
		return false
	}
	reason := fmt.Sprintf("the file begins with %s and holds no <ead>", tag(element))
	switch format {
	case ead2002.HTML:
		if p.Rejected() {
			p.Faults = []Fault{{Rule: NotEAD2002, Node: element, Value: "a web page (HTML)", Problem: p.Faults[0].Problem}}
			return true
		}
		reason = "this is a web page (HTML), perhaps an error page saved in place of the finding aid"
	case ead2002.EAD:
		if reason = tag(element) + " is empty"; element.Name() != "ead" {
			reason = "the importer knows <ead> only in small letters, and this file has " + tag(element)
		}
	}
	if !p.Rejected() || format != ead2002.EAD {
		p.add(Fault{Rule: NoResource, Node: element, Value: reason})
	}
	return true
}

package extents

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/extent"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

// UnitDropped reports that the @unit of an extent is dropped.
var UnitDropped = &rule.Rule{
	Rule: rule.Loss("extent-unit-dropped", "The @unit of an extent is dropped",
		"The importer reads only the text of an <extent>. A bare number is kept as a note that says nothing else.",
		`Write the unit in the text: <extent>12 boxes</extent>.`),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("The unit %s of the extent %s of %s is dropped.",
			finding.Quote(f.Value), ead.Excerpt(f.Node), ead.UnitName(f.Node))
	},
	Find:   findDroppedUnits,
	Repair: &rule.Repair{Mend: keepExtentUnit},
}

// namesUnit reports whether an extent's text has its unit already, if only in the singular: "1 box" has "boxes".
func namesUnit(text, unit string) bool {
	if _, own, ok := mapping.SplitExtent(text); ok && extent.SameUnit(own, unit) {
		return true
	}
	text, unit = prose.Fold(text), prose.Fold(unit)
	for _, ending := range [][2]string{{"", ""}, {"s", ""}, {"es", ""}, {"ies", "y"}, {"ves", "f"}, {"feet", "foot"}} {
		plural, singular := ending[0], ending[1]
		stem, ok := strings.CutSuffix(unit, plural)
		tooShort := len(stem) < 3 && (plural == "s" || plural == "es")
		if ok && !tooShort && strings.Contains(text, stem+singular) {
			return true
		}
	}
	return false
}

func keepExtentUnit(m *rule.Mender, f *rule.Fault) {
	n, unit := f.Node, prose.OneLine(f.Value)
	physdesc := n.Parent()
	if m.Reserved(physdesc, "parts") {
		return
	}
	counted, end := ead.CountedExtent(physdesc), m.SpaceBefore(m.EndTag(n).Start)
	text := ead.PlainText(n)
	bare := extent.IsNumber(text)
	s, reads := extent.ReadWithUnit(text, unit)
	// An extent is always published, so an internal note must not turn into one.
	mayCount := bare && reads && !ead.Sensitive(physdesc) && (!counted.Exists() || counted.Index() > n.Index()) &&
		!isCountedBeside(physdesc, s.Amounts[0]) && !awaitsExtent(m, physdesc)
	m.Say("Wrote the unit of the extent in its text.")
	switch {
	case mayCount && s.Amounts[0].Number != text:
		insertAmount(m, n, s.Amounts[0])
		m.Insert(end, " "+edit.EscapeText(unit))
		sayHowSure(m, s)
	case mayCount, bare && counted.Exists() && counted.Index() < n.Index():
		m.Insert(end, " "+edit.EscapeText(unit))
	case n == counted:
		m.RemoveAttr(n, "unit")
		m.Insert(m.SpanOf(n).End, " "+edit.Element("extent", "("+edit.EscapeText(unit)+")"))
	case bare:
		m.Insert(end, "\u00A0"+edit.EscapeText(unit)) // the importer takes no number that a no-break space follows
	default:
		m.Insert(end, "\u00A0("+edit.EscapeText(unit)+")")
	}
}

// awaitsExtent reports whether a <physdesc> is that of a collection with no extent yet, which has to come from all
// that the collection says, and not from one number.
func awaitsExtent(m *rule.Mender, physdesc ead2002.Node) bool {
	return !ead.UnitOf(physdesc).IsComponent() && !m.Off[Missing.Name] &&
		slices.ContainsFunc(m.Faults, func(f rule.Fault) bool { return f.Rule == Missing })
}

// isCountedBeside reports whether an amount is already an extent of the record, in another <physdesc>.
func isCountedBeside(physdesc ead2002.Node, a extent.Amount) bool {
	for other := range ead.Named(physdesc.Parent(), "physdesc") {
		number, unit, _ := mapping.SplitExtent(ead.CountedExtent(other).Text())
		if other != physdesc && number == a.Number && (unit == a.Unit || extent.SameUnit(unit, a.Noun)) {
			return true
		}
	}
	return false
}

func findDroppedUnits(p *rule.Prediction) (faults []rule.Fault) {
	check := func(n ead2002.Node) {
		unit := n.Value("unit")
		if n.Name() == "extent" && prose.HasWords(unit) && !n.Blank() && !namesUnit(n.Text(), unit) {
			faults = append(faults, rule.Fault{Node: n, Attr: "unit", Value: unit})
		}
	}
	for description := range p.Descriptions() {
		for _, e := range description.Extents {
			if n := p.Node(e.Origin); n.Name() == "extent" {
				for part := range n.Parent().Elements() {
					check(part)
				}
			}
		}
		for _, note := range description.Notes {
			if note, ok := note.(*model.SinglepartNote); ok {
				check(p.Node(note.Origin))
			}
		}
	}
	return faults
}

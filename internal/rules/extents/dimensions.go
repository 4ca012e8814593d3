package extents

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// DimensionsUnitDropped reports that the @unit or @label of dimensions is dropped.
var DimensionsUnitDropped = &rule.Rule{
	Rule: rule.Loss("dimensions-unit-dropped", "The @unit or @label of dimensions is dropped",
		`The importer reads only the text of <dimensions>, so "210 x 150" is stored without its unit, `+
			"and without the label that says what was measured.",
		"Write them in the text: <dimensions>Sheet: 210 x 150 mm</dimensions>."),
	Message: func(f *rule.Fault) string {
		var lost []string
		if unit := lostUnit(f.Node); unit != "" {
			lost = append(lost, "the unit "+finding.Quote(unit))
		}
		if label := lostLabel(f.Node); label != "" {
			lost = append(lost, "the label "+finding.Quote(label))
		}
		return fmt.Sprintf("The dimensions %s of %s are stored without %s.",
			ead.Excerpt(f.Node), ead.UnitName(f.Node), strings.Join(lost, " and "))
	},
	Find:   findBareDimensions,
	Repair: &rule.Repair{Mend: completeDimensions},
}

var (
	// A unit in the text goes before one in the attribute, which is often a template's default.
	hasUnitOfLength = regexp.MustCompile(
		`(?i)[\d¼½¾] ?(?:["”″'’′]|(?:[cm]?m|in|ins|ft|feet|foot|inch\w*|\w*met[er]+s?)\b)`)
	isStockLabel = prose.OneOf("dimensions dimension size format measurements maße abmessungen afmetingen " +
		"dimensiones dimensioni extent physicaldescription")
)

func lostUnit(n ead2002.Node) string {
	unit := prose.OneLine(n.Value("unit"))
	if !prose.HasWords(unit) || namesUnit(n.Text(), unit) || hasUnitOfLength.MatchString(ead.PlainText(n)) {
		return ""
	}
	return unit
}

func lostLabel(n ead2002.Node) string {
	label := strings.TrimRight(prose.OneLine(n.Value("label")), ": ")
	if !prose.HasWords(label) || isStockLabel(label) || prose.Says(n.Text(), label) ||
		prose.SameName(label, n.Parent().Value("label")) {
		return ""
	}
	return label
}

func findBareDimensions(p *rule.Prediction) (faults []rule.Fault) {
	for n := range p.Doc.Root().Descendants() {
		if n.Name() != "dimensions" || n.AttrCount() == 0 || !ead.HasWords(n) || !p.IsKept(n) {
			continue
		}
		if unit := lostUnit(n); unit != "" {
			faults = append(faults, rule.Fault{Node: n, Attr: "unit", Value: unit})
		} else if label := lostLabel(n); label != "" {
			faults = append(faults, rule.Fault{Node: n, Attr: "label", Value: label})
		}
	}
	return faults
}

func completeDimensions(m *rule.Mender, f *rule.Fault) {
	text := m.Trimmed(f.Node.Content())
	if label := lostLabel(f.Node); label != "" {
		m.Insert(text.Start, edit.EscapeText(label)+": ")
	}
	if unit := lostUnit(f.Node); unit != "" {
		m.Insert(text.End, " "+edit.EscapeText(unit))
	}
	m.Say("Wrote the unit or the label of the dimensions in their text.")
}

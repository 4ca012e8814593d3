package extents

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// Misread is the rule extent-misread.
var Misread = &rule.Rule{
	Rule: rule.Loss("extent-misread", "The number of an extent is misread",
		`The importer takes the digits before the first space for the number, and all the rest for the unit. `+
			`"2 1/2 linear feet" is stored as 2 of "1/2 linear feet".`,
		`Write the number in digits with a decimal point and no spaces, as in "2.5 linear feet".`),
	Message: func(f *rule.Fault) string {
		number, unit, _ := mapping.SplitExtent(f.Node.Text())
		return fmt.Sprintf("The extent %s of %s will be stored as %s of %s.",
			ead.Excerpt(f.Node), ead.UnitName(f.Node), finding.Quote(number), finding.Quote(unit))
	},
	Find:   findMisread,
	Repair: &rule.Repair{Can: canRereadExtent, Mend: rereadExtent},
}

// continuesNumber reports whether a unit begins with more of the number: a fraction, or a group of thousands.
func continuesNumber(unit string) bool {
	word, _, _ := strings.Cut(unit, " ")
	if word == "" || word[0] > '9' && word[0] < 0x80 {
		return false
	}
	above, below, fraction := strings.Cut(word, "/")
	return strings.ContainsAny(word, "¼½¾⅓⅔⅛") || fraction && prose.AllDigits(above) && prose.AllDigits(below) ||
		len(word) == 3 && prose.AllDigits(word)
}

func canRereadExtent(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	q, ok := QuantityOf(f.Node)
	number, _, _ := mapping.SplitExtent(f.Node.Text())
	return rule.AutomaticIf(ok && f.Node.Name() == "extent" && q.number != number && !ead.Holds(f.Node, ead.Internal))
}

func rereadExtent(m *rule.Mender, f *rule.Fault) {
	q, _ := QuantityOf(f.Node)
	Restate(m, f.Node, q)
}

func findMisread(p *rule.Prediction) (faults []rule.Fault) {
	for description := range p.Descriptions() {
		for _, extent := range description.Extents {
			if extent.Number == "." || strings.Count(extent.Number, ".") > 1 || continuesNumber(extent.ExtentType) {
				faults = append(faults, rule.Fault{Node: p.Node(extent.Origin), Value: extent.Number})
			}
		}
	}
	return faults
}

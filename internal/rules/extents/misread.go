package extents

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/extent"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// Misread reports that the number of an extent is misread.
var Misread = &rule.Rule{
	Rule: rule.Loss("extent-misread", "The number of an extent is misread",
		`The importer takes the digits before the first space for the number, and all the rest for the unit. `+
			`"2 1/2 linear feet" is stored as 2 of "1/2 linear feet", and "16 mm film" as 16 of "mm film". `+
			`A point is always a decimal point, so "1.200 sheets" counts as 1.2.`,
		`Begin with the count, in digits with no spaces and no mark for thousands, as in "2.5 linear feet" or `+
			`"1200 sheets". Put a size in <dimensions>, and a format in <physfacet>.`),
	Message: func(f *rule.Fault) string {
		number, unit, _ := mapping.SplitExtent(f.Node.Text())
		if hasThousandsPoint(number, f.Node) {
			return fmt.Sprintf("The extent %s of %s will count as %s: its point is taken for a decimal point.",
				ead.Excerpt(f.Node), ead.UnitName(f.Node), strings.TrimSuffix(strings.TrimRight(number, "0"), "."))
		}
		return fmt.Sprintf("The extent %s of %s will be stored as %s of %s.",
			ead.Excerpt(f.Node), ead.UnitName(f.Node), finding.Quote(number), finding.Quote(unit))
	},
	Find:   findMisread,
	Repair: &rule.Repair{Can: canRereadExtent, Mend: rereadExtent, Ask: askWhatIsMeant},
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

// hasThousandsPoint reports whether the point in the number of an extent marks thousands.
func hasThousandsPoint(number string, n ead2002.Node) bool {
	if strings.IndexByte(number, '.') != len(number)-4 || len(number) < 5 {
		return false
	}
	_, unit, _ := mapping.SplitExtent(n.Text())
	word, _, _ := strings.Cut(unit, " ")
	for _, text := range []string{n.Text(), number + " " + strings.Trim(word, ",;")} {
		if s, ok := extent.Read(text); ok {
			return s.Amounts[0].Number == strings.Replace(number, ".", "", 1)
		}
	}
	return false
}

func findMisread(p *rule.Prediction) (faults []rule.Fault) {
	beginsWithFormat := map[string]bool{} // the same extent often recurs by the thousand
	for description := range p.Descriptions() {
		for _, e := range description.Extents {
			n, text := p.Node(e.Origin), e.Number+" "+e.ExtentType
			if _, known := beginsWithFormat[text]; !known {
				beginsWithFormat[text] = extent.BeginsWithFormat(text)
			}
			if e.Number == "." || strings.Count(e.Number, ".") > 1 || continuesNumber(e.ExtentType) ||
				hasThousandsPoint(e.Number, n) || beginsWithFormat[text] {
				faults = append(faults, rule.Fault{Node: n, Value: e.Number})
			}
		}
	}
	return faults
}

// reread returns the statement of an extent, if it can be written so that the importer reads another number.
func reread(f *rule.Fault) (extent.Statement, bool) {
	s, ok := Read(f.Node)
	return s, ok && !s.Verbatim && CanRestate(f.Node, s) && !extent.BeginsWithFormat(s.Amounts[0].String())
}

// isOnlyFormat reports whether an extent gives a size or a format and no count, and its record can do without it.
func isOnlyFormat(n ead2002.Node) bool {
	return n.Name() == "extent" && ead.UnitOf(n).IsComponent() && !ead.Sensitive(n) &&
		extent.BeginsWithFormat(ead.PlainText(n))
}

func canRereadExtent(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	_, ok := reread(f)
	return rule.AutomaticIf(ok || isOnlyFormat(f.Node))
}

func rereadExtent(m *rule.Mender, f *rule.Fault) {
	if s, ok := reread(f); ok {
		Restate(m, f.Node, s)
		sayHowSure(m, s)
		return
	}
	m.Reserve(f.Node.Parent(), "parts")
	if extent.IsSize(ead.PlainText(f.Node)) {
		m.Rename(f.Node, "dimensions")
		m.SayInferred("Marked a size as dimensions, so that its first number is not taken for a count.")
		return
	}
	m.Rename(f.Node, "physfacet")
	m.SayInferred("Marked a format as a physical detail, so that its number is not taken for a count.")
}

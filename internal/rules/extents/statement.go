package extents

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/extent"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// A passage is what one <physdesc> says of how much there is.
type passage struct {
	physdesc ead2002.Node
	// pieces are the texts and elements directly inside it that text is made of.
	pieces []ead2002.Node
	text   string
}

// passagesOf returns the public passages of a collection that state an amount, or seem to. Only if there is none does
// it look in <physfacet>.
func passagesOf(archdesc ead2002.Node) (passages []passage) {
	for _, inFacets := range []bool{false, true} {
		for physdesc := range ead.Named(archdesc.Child("did"), "physdesc") {
			if !ead.VisibleFrom(physdesc, archdesc) || ead.Holds(physdesc, ead.Internal) {
				continue
			}
			if p := passageOf(physdesc, inFacets); statesAmount(p.text) {
				passages = append(passages, p)
			}
		}
		if len(passages) > 0 {
			break
		}
	}
	return passages
}

func passageOf(physdesc ead2002.Node, inFacets bool) passage {
	p := passage{physdesc: physdesc}
	for n := range physdesc.Children() {
		if n.Blank() || !p.goesOnWith(n, inFacets) {
			continue
		}
		text := textWithUnit(n)
		// Two elements of one name are two clauses, as are two lines, but text runs on into an element.
		last := len(p.pieces) - 1
		sameName := last >= 0 && p.pieces[last].Name() == n.Name()
		if sameName && !strings.HasPrefix(text, "(") && isClause(textWithUnit(p.pieces[last])) {
			p.text = strings.TrimRight(p.text, ",;") + ";"
		}
		p.pieces = append(p.pieces, n)
		p.text = strings.TrimSpace(p.text + " " + text)
	}
	if unit := unitOf(physdesc); extent.IsNumber(p.text) && unit != "" {
		p.text += " " + unit
	}
	return p
}

// goesOnWith reports whether a node is part of the passage. A genre or a detail is so only as the unit of a number.
func (p passage) goesOnWith(n ead2002.Node, inFacets bool) bool {
	switch name := n.Name(); {
	case inFacets:
		return name == "physfacet"
	case name == "physfacet", name == "genreform":
		words := strings.Fields(p.text)
		return len(words) > 0 && extent.IsNumber(words[len(words)-1]) && extent.IsUnit(ead.PlainText(n))
	default:
		return ead.IsText(n) || n.Kind() == ead2002.ElementNode && name != "dimensions"
	}
}

// isClause reports whether a text can stand alone, which "ca." and "300" cannot.
func isClause(text string) bool { return statesAmount(text) && !extent.IsNumber(text) }

func statesAmount(text string) bool {
	_, reads := extent.Read(text)
	return reads || strings.ContainsFunc(text, unicode.IsDigit) && !extent.IsSize(text)
}

// unitOf returns the unit that an element's attributes give, or "".
func unitOf(n ead2002.Node) string {
	if prose.HasWords(n.Value("unit")) {
		return prose.OneLine(n.Value("unit"))
	}
	for _, name := range []string{"type", "label"} {
		value := strings.Trim(n.Value(name), ": ")
		if first, _, _ := strings.Cut(value, " "); extent.IsUnit(value) || name == "type" && extent.IsUnit(first) {
			return value
		}
	}
	return ""
}

// textWithUnit returns the words of a node, with the unit from its attributes if they are only a number.
func textWithUnit(n ead2002.Node) string {
	text := ead.PlainText(n)
	if unit := unitOf(n); unit != "" && extent.IsNumber(text) {
		return text + " " + unit
	}
	return text
}

var (
	// labelsOtherAmount matches the label of an amount that need not add to what the collection holds.
	labelsOtherAmount = regexp.MustCompile(`(?i)\b(condition|damaged?|missing|restrict|closed|removed|separated|` +
		`transferred|discarded|duplicate|cop(y|ies)\b|former|original extent)`)
	// labelsOnePart matches the label of an amount that is not the whole.
	labelsOnePart = regexp.MustCompile(`(?i)\b(oversize|addition|addend|unprocessed|other)`)
)

// readPassages reads all that a collection says of its extent as one statement, so that no part is taken for the whole.
func readPassages(passages []passage) (extent.Statement, bool) {
	for _, p := range passages {
		label := p.physdesc.Value("label")
		if labelsOtherAmount.MatchString(label) || len(passages) == 1 && labelsOnePart.MatchString(label) {
			return extent.Statement{}, false
		}
	}
	if len(passages) == 1 && len(passages[0].pieces) == 1 {
		if n := passages[0].pieces[0]; unitOf(n) != "" {
			return extent.ReadWithUnit(ead.PlainText(n), unitOf(n))
		}
	}
	return extent.Read(joined(passages))
}

func joined(passages []passage) string {
	text := ""
	for i, p := range passages {
		if i > 0 && !strings.HasPrefix(p.text, "(") {
			text = strings.TrimRight(text, ",;") + ";"
		}
		text += " " + p.text
	}
	return strings.TrimSpace(text)
}

// Read reads the statement in one <extent>, if that is public and can be rewritten.
func Read(n ead2002.Node) (extent.Statement, bool) {
	if n.Name() != "extent" || n.Parent().Name() != "physdesc" || ead.Sensitive(n) {
		return extent.Statement{}, false
	}
	return extent.Read(ead.PlainText(n))
}

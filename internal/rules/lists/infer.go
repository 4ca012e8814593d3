package lists

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/extent"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/extents"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// listOf returns a controlled list, with what has been worked out about it for this file.
func listOf(p *rule.Prediction, name string) *List {
	known := rule.Once(p, func(*rule.Prediction) map[string]*List { return map[string]*List{} })
	if known[name] == nil {
		known[name] = NewList(p.Target.Lists, name)
	}
	return known[name]
}

// equivalent returns the existing value that means the same as a new one, or "".
func equivalent(p *rule.Prediction, use *rule.ValueUse) string {
	const usualInstanceType = "mixed_materials"
	value := use.Value
	if use.Attr == "" && !isExtent(use) {
		value = ead.PlainText(use.Node)
	}
	same := listOf(p, use.List).Same(value)
	// A label that repeats the container's type was a caption. Without it the importer takes the usual type.
	if use.Attr == "label" && prose.SameWords(value, ead.ContainerType(use.Node)) && same == "" &&
		p.Target.Lists.Has(use.List, usualInstanceType) {
		same = usualInstanceType
	}
	if !fits(use, same) {
		return ""
	}
	return same
}

// cutDown returns the statement of an extent with only a unit for each type, if that is a change.
func cutDown(p *rule.Prediction, table map[string]map[string]string, use *rule.ValueUse) (extent.Statement, bool) {
	if !isExtent(use) {
		return extent.Statement{}, false
	}
	s, ok := extents.Read(use.Node)
	if !ok || !extents.CanRestate(use.Node, s) {
		return extent.Statement{}, false
	}
	types := listOf(p, use.List)
	for i, a := range s.Amounts {
		s.Amounts[i].Unit = cmp.Or(lookUp(p, table, use.List, a.Unit), lookUp(p, table, use.List, a.Plural),
			types.Same(a.Unit), types.Same(a.Plural), types.Same(a.Noun), a.Plural)
	}
	return s, len(s.Amounts) > 1 || s.Amounts[0].Unit != use.Value
}

// withType returns the statement of an extent with another type, and the number that the importer reads.
func withType(use *rule.ValueUse, value string) extent.Statement {
	text := ead.PlainText(use.Node)
	number, _, _ := mapping.SplitExtent(use.Node.Text())
	// The type is that of the first part only, in "3 boxes and 2 reels".
	if s, ok := extents.Read(use.Node); ok && s.Amounts[0].Number == number && extents.CanRestate(use.Node, s) {
		s.Amounts[0].Unit = value
		return s
	}
	s := extent.Statement{Amounts: []extent.Amount{{Number: number, Unit: value}}, Text: text}
	s.Verbatim = strings.HasPrefix(text, number+" ")
	if at := strings.IndexByte(text, '('); at > 0 {
		s.Rest = text[at:]
	}
	return s
}

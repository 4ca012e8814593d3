package identifiers

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/chars"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of a component's @id.
var (
	IDInvalid = &rule.Rule{
		Rule: rule.Blocker("id-invalid", "A component's @id holds a character that ArchivesSpace refuses",
			"The @id becomes the component's Ref ID, which may hold only the letters A to Z, digits, and - _ : and .",
			"Replace the character, here and wherever @target or @parent refers to this id."),
		Message: func(f *rule.Fault) string {
			char, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(f.Value, func(r rune) bool {
				return !chars.RefusedInRefID(r)
			}))
			what := finding.Quote(string(char))
			if what == `""` {
				what = "a space"
			}
			return fmt.Sprintf("The id %s of %s holds %s. Only A to Z, digits, and - _ : . are allowed.",
				finding.Quote(f.Value), ead.UnitName(f.Node), what)
		},
		Refusals: rule.Refused(model.BadRefID),
		Repair:   &rule.Repair{Mend: MendID},
	}

	IDRepeated = &rule.Rule{
		Rule: rule.Blocker("id-repeated", "Two components have the same @id",
			"A Ref ID must be unique in its resource, and ids that differ only in letter case count as the same.",
			"Give one of the two another @id, or none."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The id %s of %s is used already at line %d, as %s.",
				finding.Quote(f.Value), ead.UnitName(f.Node), ead.Line(f.Other), finding.Quote(f.Other.Value("id")))
		},
		Refusals: rule.Refused(model.RepeatedRefID),
		Adjust:   blameTheLater,
		Repair:   &rule.Repair{Mend: MendID},
	}
)

// MendID gives an element an id that ArchivesSpace takes. References follow, unless an earlier element has the very
// same id.
func MendID(m *rule.Mender, f *rule.Fault) {
	old := strings.TrimSpace(f.Node.Value("id"))
	stem := strings.Map(func(r rune) rune {
		if chars.RefusedInRefID(r) || r == ':' {
			return '_'
		}
		return r
	}, old)
	if first := stem[:min(len(stem), 1)]; strings.Trim(first, "0123456789-.") == "" {
		stem = "_" + stem
	}
	id := m.NewID(stem[:min(len(stem), prose.MaxField-20)])
	m.SetAttr(f.Node, "id", id)
	m.Say("Changed the id to one that ArchivesSpace takes, here and in any references to it.")
	if m.Owner(old) != f.Node {
		m.Say("Gave the component an id of its own. References still lead to the first that had it.")
		return
	}
	for _, source := range slices.Compact(m.Referrers(old)) {
		m.SpanOf(source)
		for a := range source.Attrs() {
			switch ids := edit.IDsIn(a); {
			case a.Borrowed() || !slices.Contains(ids, old):
			case a.Name() == "href" && strings.HasPrefix(a.Value(), "#"):
				m.ReplaceAttr(a, a.QName(), "#"+id)
			case slices.Contains(edit.Referring, a.Name()) && ids[len(ids)-1] == old:
				m.ReplaceAttr(a, a.QName(), id)
			case a.Name() == "parent":
				ids[slices.Index(ids, old)] = id
				m.ReplaceAttr(a, a.QName(), strings.Join(ids[:len(ids)-1], " "))
			}
		}
	}
}

// blameTheLater follows the reader, who meets a component before those inside it. The importer finishes it after them.
func blameTheLater(f *rule.Fault) {
	if f.Node.Index() < f.Other.Index() {
		f.Node, f.Other, f.Value = f.Other, f.Node, f.Other.Value("id")
	}
}

// Package lists holds the rules of controlled lists.
package lists

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/containers"
	"github.com/aspace-preflight/preflight/internal/rules/extents"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

const newValueName = "new-list-value"

// NewValue is reported once for a job, from the uses in [rule.Prediction.NewValues].
var NewValue = &rule.Rule{
	Rule: rule.Warning(newValueName, "The import adds a value to a controlled list",
		`The importer adds any value that it does not find, even to fixed lists such as levels and languages. `+
			`"Linear Feet" is not "linear_feet", so lists fill with variants `+
			"that staff must merge by hand. The lists are those of a new installation, unless --lists gives your own.",
		"Use the existing value, or add this one to the list on purpose before the import. "+
			"fix --infer uses an existing value where it is clear, and fix --questions asks about the rest."),
	Repair: &rule.Repair{Sweep: mapListValues},
}

// AddNewValues notes where the values of a record stand that are not in their lists.
func AddNewValues(p *rule.Prediction, record mapping.Inspection) {
	for _, use := range record.NewValues {
		// An unknown type of date is a blocker, and one of an index entry is two run together.
		if (use.List != "date_type" || p.Target.Release.AnyDateType) && use.List != "note_index_item_type" {
			n, attr := p.Place(record.Record, use.Origin, use.Value, use.List)
			p.NewValues = append(p.NewValues, rule.ValueUse{List: use.List, Value: *use.Value, Node: n, Attr: attr})
		}
	}
}

// Mends says whether a use of a new value can be changed to an existing one, without the user's own table.
func Mends(p *rule.Prediction, use *rule.ValueUse) finding.Fix {
	switch {
	case !isRewritable(use):
		return ""
	case respelling(p, nil, use) != "":
		return finding.FixAutomatic
	case equivalent(p, use) != "":
		return finding.FixInfer
	}
	if _, ok := cutDown(p, nil, use); ok {
		return finding.FixInfer
	}
	return ""
}

func mapListValues(m *rule.Mender) {
	for i := range m.NewValues {
		use := &m.NewValues[i]
		if !isRewritable(use) || m.Gone(use.Node) || isExtent(use) && m.Reserved(use.Node.Parent(), "parts") {
			continue
		}
		m.NextFault()
		mapListValue(m, use)
	}
}

func mapListValue(m *rule.Mender, use *rule.ValueUse) {
	commit := func() bool { return m.Commit(newValueName, use.Node.Span().Start) }
	if value := respelling(m.Prediction, m.Values, use); value != "" {
		write(m, use, value)
		m.Say("Wrote the value as its controlled list has it.")
		commit()
		return
	}
	same := equivalent(m.Prediction, use)
	// What is left of an extent's type is asked about in the next round, together with its like.
	if m.Infer && same == "" && !m.Asker.HasAnswer(questionKey(use.List, use.Value)) {
		if s, ok := cutDown(m.Prediction, m.Values, use); ok {
			extents.Restate(m, use.Node, s)
			m.Grade(finding.Inferred)
			if len(s.Amounts) == 1 {
				m.Say("Cut the type of the extent down to its unit, and kept the rest beside it.")
			}
			if commit() {
				return
			}
		}
	}
	if !askAbout(m, use, same) && m.Infer && same != "" {
		write(m, use, same)
		m.SayInferred("Wrote the value of the controlled list that means the same.")
	}
	commit()
}

func isExtent(use *rule.ValueUse) bool { return use.Attr == "" && use.Node.Name() == "extent" }

// write drafts the change to another value. Words that the new value lacks are kept.
func write(m *rule.Mender, use *rule.ValueUse, value string) {
	n := use.Node
	m.About(n)
	switch {
	case use.Attr == "label":
		if strings.ContainsAny(use.Value, "0123456789") { // it may be a barcode or a shelf mark
			containers.KeepLabel(m, n)
		}
		m.SetAttr(n, "label", value+containers.BarcodeInLabel.FindString(n.Value("label")))
	case use.Attr != "":
		m.SetAttr(n, use.Attr, value)
	case isExtent(use):
		extents.Restate(m, n, withType(use, value))
	default:
		if !prose.SameWords(ead.PlainText(n), value) {
			m.KeepInNote(n)
		}
		m.SetContent(n, edit.EscapeText(value))
	}
}

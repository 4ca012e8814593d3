// Package lists holds the rules of controlled lists.
package lists

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/containers"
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
		"Use the existing value, or add this one to the list on purpose before the import."),
	Repair: &rule.Repair{Sweep: mapListValues},
}

// AddNewValues notes where the values of a record stand that are not in their lists.
func AddNewValues(p *rule.Prediction, record mapping.Inspection) {
	for _, use := range record.NewValues {
		// An unknown type of date is a blocker, and one of an index entry is two run together.
		if use.List != "date_type" && use.List != "note_index_item_type" {
			n, attr := p.Place(record.Record, use.Origin, use.Value, use.List)
			p.NewValues = append(p.NewValues, rule.ValueUse{List: use.List, Value: *use.Value, Node: n, Attr: attr})
		}
	}
}

// Mends says whether a use of a new value can be changed to an existing one, without the user's own table.
func Mends(p *rule.Prediction, use *rule.ValueUse) finding.Fix {
	value, _ := replacement(p, nil, use)
	return rule.AutomaticIf(value != "")
}

func mapListValues(m *rule.Mender) {
	for i := range m.NewValues {
		use := &m.NewValues[i]
		value, rest := replacement(m.Prediction, m.Values, use)
		if value == "" || m.Gone(use.Node) {
			continue
		}
		m.About(use.Node)
		switch n := use.Node; {
		case use.Attr == "label":
			m.SetAttr(n, "label", value+containers.BarcodeInLabel.FindString(n.Value("label")))
		case use.Attr != "":
			m.SetAttr(n, use.Attr, value)
		case n.Name() == "extent":
			mapExtentType(m, n, value, rest)
		default:
			if !prose.SameWords(ead.PlainText(n), value) {
				m.KeepInNote(n)
			}
			m.Replace(m.Trimmed(n.Content()), edit.EscapeText(value))
		}
		m.Say("Wrote the value as its controlled list has it.")
		m.Commit(newValueName, use.Node.Span().Start)
	}
}

// mapExtentType keeps what it takes out of an extent, as the container summary.
func mapExtentType(m *rule.Mender, n ead2002.Node, unit, remark string) {
	text := ead.PlainText(n)
	number, _, _ := mapping.SplitExtent(text)
	if number == "" || m.Reserved(n.Parent(), "parts") {
		return
	}
	m.Replace(m.Trimmed(n.Content()), edit.EscapeText(number+" "+unit))
	if at := strings.IndexByte(text, '('); remark != "" && at > 0 && prose.SameWords(text[:at], number+" "+unit) {
		text = text[at:]
	} else if prose.SameWords(text, number+" "+unit) {
		return
	}
	if prose.Says(text, n.Value("unit")) && !prose.Says(unit,
		n.Value("unit")) { // the attribute goes with the words that repeat it
		m.RemoveAttr(n, "unit")
	}
	m.Insert(n.Span().End, " <extent"+edit.InternalIf(ead.Internal(n))+">"+edit.EscapeText(text)+"</extent>")
}

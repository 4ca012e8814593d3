package lists

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/values"
	"github.com/aspace-preflight/preflight/model"
)

// Padded reports that a value differs from one in its list only by a space at the end.
var Padded = &rule.Rule{
	Rule: rule.Blocker("list-value-padded", "A value differs from one in its list only by a space at the end",
		"The database takes the two for the same and adds nothing to the list. "+
			"The importer then cannot find the value, and stops.",
		"Remove the space."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("%s is %s, and the same value occurs both with and without a space at its end.",
			values.ValueName(f), finding.Quote(f.Value))
	},
	Refusals: rule.Refused(model.ListValueClash),
	Repair:   &rule.Repair{Can: rule.IfInTag, Mend: trimValue},
}

// trimValue mends a value that differs from another only by the space around it.
func trimValue(m *rule.Mender, f *rule.Fault) {
	if !m.Reserve(ead2002.Node{}, "padded "+f.Attr) {
		return
	}
	for n := range m.Doc.Node(0).Descendants() {
		if a, ok := ead.Written(n, f.Attr); ok && a.Value() != strings.TrimSpace(a.Value()) {
			m.ReplaceAttr(a, f.Attr, strings.TrimSpace(a.Value()))
		}
	}
	m.Say("Removed the space around the value of this attribute, wherever it has any.")
}

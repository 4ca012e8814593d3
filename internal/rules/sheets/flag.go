package sheets

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

var (
	yesWords = strings.Fields("y yes t true 1 1.0 ja oui si sí sì sim wahr vrai waar verdadero vero verdadeiro")
	ticks    = strings.Fields("x ✓ ✔ √")
	noWords  = strings.Fields("0 0.0 f false n no - nein non nee não falsch faux onwaar falso")
)

var flag = &sheetRule{
	Rule: rule.Loss("sheet-flag", `A cell such as "Yes" is read as no`,
		"Only 1, t and true, in any letter case, mean yes to the importer. Anything else means no, without a "+
			"warning, even for a restriction. Before release 4.0, only 1 means yes.",
		"Write 1 for yes, and 0 for no."),
	stage:  spellingStage,
	filled: misreadFlag,
}

func misreadFlag(c cell) *fault {
	if c.column().role != yesOrNo || spreadsheet.IsTrue(c.text(), c.sheet.site.Release) || c.isUnread() {
		return nil
	}
	word := strings.ToLower(strings.TrimSpace(c.text()))
	if slices.Contains(noWords, word) {
		return nil
	}
	effect := "it stays unpublished"
	if strings.HasPrefix(c.code, "restrictions") {
		effect = rowName(c.row) + " is not marked as restricted"
	}
	f := c.fault("%s is read as no, so %s.", c, effect)
	text := "Does " + finding.Quote(c.text()) + " as the " + c.column().name + " mean yes or no?"
	f.askToChoose(text, []string{"yes", "no"}, func(i int) []edit {
		return []edit{c.set([]string{"1", "0"}[i])}
	}).shared(c.code, c.text())
	switch {
	case slices.Contains(yesWords, word):
		f.write(finding.Certain, "1").suggest("yes")
	case slices.Contains(ticks, word):
		f.write(finding.Inferred, "1").suggest("yes")
	}
	return f
}

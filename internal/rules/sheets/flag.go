package sheets

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

var (
	yesWords = prose.OneOf("y yes 1.0 ja oui si sí sì sim wahr vrai waar verdadero vero verdadeiro")
	ticks    = prose.OneOf("x ✓ ✔ √")
	noWords  = prose.OneOf("0 0.0 f false n no - nein non nee não falsch faux onwaar falso")
)

var flag = &sheetRule{
	Rule: rule.Loss("sheet-flag", `A cell such as "Yes" is read as no`,
		`Only 1, t and true, in any letter case, mean yes to the importer. Anything else means no, without a warning, `+
			"even for a restriction.",
		"Write TRUE or FALSE."),
	stage:  spellingStage,
	filled: misreadFlag,
}

func misreadFlag(c cell) *fault {
	word := strings.ToLower(c.text())
	if c.column().role != yesOrNo || spreadsheet.IsTrue(word) || noWords(word) || c.isUnread() {
		return nil
	}
	effect := "it stays unpublished"
	if strings.HasPrefix(c.code, "restrictions") {
		effect = rowName(c.row) + " is not marked as restricted"
	}
	f := c.fault("%s is read as no, so %s.", c, effect)
	text := "Does " + finding.Quote(c.text()) + " as the " + c.column().name + " mean yes or no?"
	f.askToChoose(text, []string{"yes", "no"}, func(i int) []edit {
		return []edit{c.set([]string{"TRUE", "FALSE"}[i])}
	}).shared(c.code, c.text())
	switch {
	case yesWords(word), spreadsheet.IsTrue(strings.TrimSpace(word)):
		f.write(finding.Certain, "TRUE").suggest("yes")
	case ticks(word):
		f.write(finding.Inferred, "TRUE").suggest("yes")
	}
	return f
}

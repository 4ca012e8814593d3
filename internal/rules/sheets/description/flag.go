package description

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

var (
	yesWords = strings.Fields("y yes t true 1 1.0 ja oui si sí sì sim wahr vrai waar verdadero vero verdadeiro")
	ticks    = strings.Fields("x ✓ ✔ √")
	noWords  = strings.Fields("0 0.0 f false n no - nein non nee não falsch faux onwaar falso")
)

// Flag reports that a cell such as "Yes" is read as no.
var Flag = &sheet.Rule{
	Rule: rule.Loss("sheet-flag", `A cell such as "Yes" is read as no`,
		"Only 1, t and true, in any letter case, mean yes to the importer. Anything else means no, without a "+
			"warning, even for a restriction. Before release 4.0, only 1 means yes.",
		"Write 1 for yes, and 0 for no."),
	Stage:  sheet.SpellingStage,
	Filled: misreadFlag,
}

func misreadFlag(c sheet.Cell) *sheet.Fault {
	if c.Column().Role != sheet.YesOrNo || spreadsheet.IsTrue(c.Text(), c.Sheet.Site.Release) || c.IsUnread() {
		return nil
	}
	word := strings.ToLower(strings.TrimSpace(c.Text()))
	if slices.Contains(noWords, word) {
		return nil
	}
	effect := "it stays unpublished"
	if strings.HasPrefix(c.FieldCode, "restrictions") {
		effect = sheet.RowName(c.Row) + " is not marked as restricted"
	}
	f := c.Faultf("%s is read as no, so %s.", c, effect)
	text := "Does " + finding.Quote(c.Text()) + " as the " + c.Column().Name + " mean yes or no?"
	f.AskToChoose(text, []string{"yes", "no"}, func(i int) []sheet.Edit {
		return []sheet.Edit{c.Set([]string{"1", "0"}[i])}
	}).Shared(c.FieldCode, c.Text())
	switch {
	case slices.Contains(yesWords, word):
		f.Write(finding.Certain, "1").Suggest("yes")
	case slices.Contains(ticks, word):
		f.Write(finding.Inferred, "1").Suggest("yes")
	}
	return f
}

package check

import (
	"slices"
	"strings"
	"sync"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input"
	"github.com/aspace-preflight/preflight/internal/profile"
	"github.com/aspace-preflight/preflight/internal/rules"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
	"github.com/aspace-preflight/preflight/internal/rules/sheets"
	"github.com/aspace-preflight/preflight/internal/schematron"
	"github.com/aspace-preflight/preflight/mapping/accession"
	"github.com/aspace-preflight/preflight/toolkit"
)

const (
	toolkitProfile = "toolkit"
	schematronRule = "schematron" // explains every rule of a site's own file
)

// Profiles lists the names that [Options.Profiles] takes.
func Profiles() []string {
	return slices.Sorted(slices.Values(append(profile.Names(), toolkitProfile)))
}

// A RuleGroup is the rules of one kind of input or of one profile.
type RuleGroup struct {
	Title   string
	Profile string // the profile that turns them on, if they are not always on
	Rules   []*finding.Rule
}

var profileTitles = map[string]string{
	"ead2002": "Validity as EAD 2002", "eas": "TS-EAS codes, references and dates", "ehri": "EHRI's rules",
	"rlg": "RLG's guidelines, as Indiana applies them", "tac": "The TAC list of import gotchas",
}

// Rules lists every built-in rule.
func Rules() []RuleGroup {
	groups := append(importRules(),
		RuleGroup{Title: "Accession sheets", Rules: accession.Rules()},
		RuleGroup{Title: "Load via Spreadsheet", Rules: sheets.Rules()},
		RuleGroup{Title: "Archivists' Toolkit", Rules: toolkit.Rules()})
	for _, name := range profile.Names() {
		groups = append(groups, RuleGroup{Title: profileTitles[name], Profile: name, Rules: profile.Rules(name)})
	}
	return append(groups, RuleGroup{Title: "Schematron", Rules: schematron.Rules()})
}

func importRules() []RuleGroup {
	var ead []*finding.Rule
	for _, r := range rules.OfFile() {
		text := r.Rule
		if r.Repair != nil && r.Repair.Ask != nil && !strings.Contains(text.Doc+text.Remedy, "--questions") {
			text.Remedy += ` Where the file does not settle it, ` +
				`"preflight fix --questions FILE" asks you in a workbook.`
		}
		ead = append(ead, &text)
	}
	return []RuleGroup{
		{Title: "Finding aids", Rules: ead},
		{Title: "The whole job", Rules: []*finding.Rule{
			identifierExists, barcodeClash, barcodeExists, headingExists, headingNearlyExists, newListValue,
		}},
		{Title: "Files that were not checked", Rules: []*finding.Rule{
			input.OtherKind, unreadable, overLimit, internalError,
		}},
	}
}

var rulesByName = sync.OnceValue(func() map[string]*finding.Rule {
	byName := map[string]*finding.Rule{}
	for _, group := range Rules() {
		for _, r := range group.Rules {
			byName[r.Name] = r
		}
	}
	return byName
})

// Rule returns the rule of a finding of this checker, or nil.
func (c *Checker) Rule(name string) *finding.Rule {
	rule := rulesByName()[name]
	if rule == nil && strings.HasPrefix(name, schematronRule+"-") {
		return rulesByName()[schematronRule]
	}
	return rule
}

var (
	unreadable = &finding.Rule{Name: "unreadable", Severity: finding.Error,
		Summary: "A file could not be opened or read",
		Doc:     "Nothing is known of this file. The others are still checked.",
		Remedy:  "Check the name, that you may read the file, and that no other program holds it locked."}

	overLimit = &finding.Rule{Name: "over-limit", Severity: finding.Error,
		Summary: "A file passes one of preflight's limits",
		Doc: "The limits keep a damaged or hostile file from using up the computer's memory. " +
			"They lie far above what a real finding aid needs. The other files are still checked.",
		Remedy: "Check that the file is what it should be, and split it if it is really so large."}

	internalError = &finding.Rule{Name: "internal-error", Severity: finding.Error,
		Summary: "Preflight itself failed on a file",
		Doc: "This is a fault in preflight, not in the file. Nothing is known of whether the file would import. " +
			"The other files are still checked.",
		Remedy: "Please report it, with the message and, if you can, the file."}

	identifierExists = &finding.Rule{Name: "identifier-exists", Severity: finding.Blocker,
		Summary: "An identifier or EAD id is in the repository already",
		Doc: "The site given with --site has it, or it is on the list given with --existing. " +
			"The importer never updates a record: " +
			"it refuses the new one, and rolls back every file of the job.",
		Remedy: "Leave the file out, change its identifier, or delete the old record first."}

	barcodeClash = &finding.Rule{Name: "barcode-clash", Severity: finding.Loss,
		Summary: "Two files give one barcode to different boxes",
		Doc: "The importer links to the box that has the barcode already, " +
			"so the later file's box type and number are lost.",
		Remedy: "Correct one of the barcodes. If it is one box, give it the same type and number in both files."}

	newListValue = &lists.NewValue.Rule
)

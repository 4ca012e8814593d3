// Package fix repairs finding aids and sheets so that ArchivesSpace imports them, and keeps what they say.
//
// It never changes an input: a [Result] holds the repaired copy, and a log of every change.
//
// For the dump of an Archivists' Toolkit database, the result is an SQL script in place of a copy.
package fix

import (
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/input"
	"github.com/aspace-preflight/preflight/internal/rules"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// Options says how to repair. The zero value makes every repair that invents nothing, for a new installation.
type Options struct {
	// Check describes the site that the copies are to go into, as it does for a check. Its rule sets play no part.
	Check check.Options
	// Infer allows what the files only imply to be written out: levels, searchable dates, values of controlled lists.
	Infer bool
	// Answers holds what a person has answered, by the keys of the questions.
	Answers map[string]string
	// Placeholders allows stand-ins for what a file lacks and the importer demands.
	Placeholders bool
	// Only and Skip name the rules to mend, if not all, and those not to mend. [Rules] lists them.
	Only, Skip []string
	Settings   Settings
	// Edited, if set, returns the copy of that name from an earlier run if a person has edited it since. [Fixer.Run]
	// then keeps that copy, and judges it in the place of a new one. It is called on several goroutines.
	Edited func(name string) (content []byte, edited bool)
}

// Settings holds an archive's own values for the repairs. It is the [fix] table of preflight.toml.
type Settings struct {
	Placeholders Placeholders `toml:"placeholders"`
	// Values gives, for the name of a controlled list, the value to write in place of each value found.
	Values map[string]map[string]string `toml:"values"`
	Dates  DateSettings                 `toml:"dates"`
}

// DateSettings says how the text of a date becomes a searchable one.
type DateSettings struct {
	// CircaYears widens a year marked "circa" by so many years on each side: with 5, "circa 1950" is 1945 to 1955.
	CircaYears int `toml:"circa-years"`
}

const maxCircaYears = 100

// Placeholders holds the values to invent. An empty field means the default, which has the word "unspecified" in it.
type Placeholders struct {
	Level           string `toml:"level"`
	CollectionLevel string `toml:"collection-level"`
	ContainerType   string `toml:"container-type"`
	ContainerNumber string `toml:"container-number"`
	Extent          string `toml:"extent"`
	Date            string `toml:"date"`
	Title           string `toml:"title"`
	// Identifier has "{file}" where the file's name goes, since no two collections may have the same.
	Identifier string `toml:"identifier"`
}

// Rules lists the names of the rules that have a repair, for finding aids, "Load via Spreadsheet" and Toolkit dumps.
func Rules() (names []string) {
	for _, r := range rules.WithRepair() {
		names = append(names, r.Name)
	}
	return slices.Concat(names, sheets.WithRepair(), databaseRules)
}

// A Fixer repairs files under one set of options. It is safe for concurrent use.
type Fixer struct {
	options Options
	target  target.Target
	repairs rule.Options
	copies  *check.Checker
}

// New returns a fixer, or an error that names the option or setting that cannot be used.
func New(options Options) (*Fixer, error) {
	site := options.Check
	site.Profiles, site.Schematron, site.SchematronTexts, site.Phase, site.Ignore = nil, nil, nil, "", nil
	// of a copy, only the counts and clashes are used
	site.PerRule, site.ListDropped, site.KeepRecords = 1, false, false
	checker, err := check.New(site)
	if err != nil {
		return nil, err
	}
	x := &Fixer{options: options, copies: checker, target: checker.Target()}
	x.repairs = rule.Options{
		Infer: options.Infer, Invent: options.Placeholders,
		Placeholders: rule.Placeholders(options.Settings.Placeholders),
		CircaYears:   options.Settings.Dates.CircaYears,
	}
	if years := x.repairs.CircaYears; years < 0 || years > maxCircaYears {
		return nil, fmt.Errorf("circa-years in [fix.dates] is %d, and has to be from 0 to %d", years, maxCircaYears)
	}
	if x.repairs.Off, err = rulesLeftOut(options.Only, options.Skip); err != nil {
		return nil, err
	}
	if x.repairs.Values, err = lists.ReadTable(x.target.Lists, options.Settings.Values); err != nil {
		return nil, err
	}
	if err := x.repairs.Placeholders.Complete(); err != nil {
		return nil, err
	}
	return x, nil
}

func rulesLeftOut(only, skip []string) (map[string]bool, error) {
	names := Rules()
	for _, name := range slices.Concat(only, skip) {
		if !slices.Contains(names, name) {
			return nil, fmt.Errorf(`there is no repair for a rule named %q ("preflight fix --list" names those `+
				`that have one)`, name)
		}
	}
	off := map[string]bool{}
	for _, name := range names {
		off[name] = len(only) > 0 && !slices.Contains(only, name) || slices.Contains(skip, name)
	}
	return off, nil
}

// Fix repairs one input. Whatever goes wrong is reported in the result.
func (x *Fixer) Fix(in check.Input) *Result {
	content, err := input.Load(in)
	if err != nil {
		result := x.unchanged(in, nil)
		result.Err = fmt.Errorf("cannot read %s: %w", in.Path, err)
		return result
	}
	return x.fixContent(in, content)
}

func (x *Fixer) fixContent(in check.Input, content input.Content) (result *Result) {
	data := content.Data
	defer func() {
		if cause := recover(); cause != nil {
			result = x.unchanged(in, data)
			result.stop("internal-error", fmt.Sprintf("preflight failed on this file (%v), and left it as it is.",
				cause),
				"This is our fault, not the file's. Please report it, with the file if you can.")
		}
	}()
	result = x.fixKind(in, content)
	if result.input != "" && result.input != string(data) {
		result.original = string(data)
	}
	result.gatherQuestions()
	return result
}

func (x *Fixer) fixKind(in check.Input, content input.Content) *Result {
	data := content.Data
	switch content.Kind {
	case input.ToolkitDump:
		return x.fixDatabase(in)
	case input.Other:
		result := x.unchanged(in, data)
		result.Remaining = []Remainder{{content.Finding(), 1}}
		return result
	case input.XML:
		return x.fixXML(in, data)
	case input.Accessions:
		return x.fixSheet(in, data)
	case input.Components:
		return x.fixSpreadsheet(in, data, spreadsheet.Components)
	case input.DigitalObjects:
		return x.fixSpreadsheet(in, data, spreadsheet.DigitalObjects)
	}
	return x.unchanged(in, data)
}

package htmlreport

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report"
)

type checkView struct {
	*check.Summary
	Headline       string
	Tiles          []tile
	Clashes        int // blockers between files
	Creates        string
	Bars, MoreBars []bar // the latter start folded
	Rows           []*fileView
}

// Severities lists those that occur, the gravest first.
func (v checkView) Severities() (list []finding.Severity) {
	for _, rule := range v.Rules {
		list = append(list, rule.Severity)
	}
	return slices.Compact(list)
}

// RuleNames lists those that occur, each once.
func (v checkView) RuleNames() (names []string) {
	for _, rule := range v.Rules {
		if !slices.Contains(names, rule.Rule) {
			names = append(names, rule.Rule)
		}
	}
	return names
}

// An outcome is a verdict that also says whether a file that imports loses anything. The worst is the least.
type outcome int

const (
	wholeJob outcome = iota
	rejected
	notChecked
	invalid
	blocked // a Toolkit database that is valid, and yet has blockers
	losing
	imports
	valid
)

// outcomeWords has each outcome's class in the style sheet, its label, and what is said of a file.
var outcomeWords = [...][3]string{
	wholeJob:   {"job", "Whole job", ""},
	rejected:   {"bad", "Rejected", "will be rejected"},
	notChecked: {"unknown", "Not checked", "could not be checked"},
	invalid:    {"bad", "Invalid", "did not pass the rules"},
	blocked:    {"bad", "Migration blocked", "will not migrate whole"},
	losing:     {"lossy", "Imports with loss", "will import, but lose description"},
	imports:    {"good", "Imports", "will import with no loss found"},
	valid:      {"good", "Valid", "passed the rules"},
}

func (o outcome) Class() string  { return outcomeWords[o][0] }
func (o outcome) Label() string  { return outcomeWords[o][1] }
func (o outcome) Phrase() string { return outcomeWords[o][2] }

func outcomeOf(f *check.File) outcome {
	switch f.Verdict {
	case check.Rejected:
		return rejected
	case check.Invalid:
		return invalid
	case check.Valid:
		if f.Gravest() == finding.Blocker {
			return blocked
		}
		return valid
	case check.Imports:
		if slices.ContainsFunc(f.Totals, func(t check.Total) bool { return t.Severity == finding.Loss }) {
			return losing
		}
		return imports
	}
	return notChecked
}

type tile struct {
	Outcome outcome
	Files   int
}

func countOutcomes(files []*fileView) (counts [len(outcomeWords)]int) {
	for _, f := range files {
		counts[f.Outcome]++
	}
	return counts
}

// tiles counts the files by outcome. The three of an import are always there, unless nothing is to be imported.
func tiles(files []*fileView) (list []tile) {
	counts := countOutcomes(files)
	importing := counts[imports]+counts[losing]+counts[rejected] > 0
	for i, o := range []outcome{imports, losing, rejected, valid, blocked, invalid, notChecked} {
		if counts[o] > 0 || importing && i < 3 {
			list = append(list, tile{o, counts[o]})
		}
	}
	return list
}

// headline sums the job up. clash says that it has a blocker beyond those of its single files.
func headline(files []*fileView, clash bool) string {
	counts, all := countOutcomes(files), describe.Count(len(files), "file")
	importing := counts[imports] + counts[losing]
	if len(files) == 1 {
		name := files[0].Path[strings.LastIndexAny(files[0].Path, `/\`)+1:]
		if clash && importing == 1 {
			return name + " clashes with what ArchivesSpace already holds"
		}
		return name + " " + files[0].Outcome.Phrase()
	}
	switch {
	case importing+counts[rejected] == 0:
		return fmt.Sprintf("%s of %s passed the rules", describe.Number(counts[valid]), all)
	case clash && importing == len(files):
		return "The job of " + all + " will fail, because of a clash"
	case clash && importing > 0:
		return fmt.Sprintf("%s of %s will import, but the job has clashes too", describe.Number(importing), all)
	case importing == len(files):
		return "All " + all + " will import"
	}
	return fmt.Sprintf("%s of %s will import", describe.Number(importing), all)
}

// A bar is one rule in the chart. Its length is a percentage of the longest.
type bar struct {
	check.RuleSummary
	Length float64
	Mend   string
}

// bars draws the chart. Of a long one, only the commonest few rules of each severity start unfolded.
func bars(summary *check.Summary) (first, more []bar) {
	const unfolded, ofOneSeverity = 12, 6
	seen := map[finding.Severity]int{}
	for _, rule := range summary.Rules {
		b := bar{RuleSummary: rule, Mend: mendable(rule.Total)}
		seen[rule.Severity]++
		if len(summary.Rules) <= unfolded || len(first) < unfolded && seen[rule.Severity] <= ofOneSeverity {
			first = append(first, b)
		} else {
			more = append(more, b)
		}
	}
	scale(more, scale(first, 1))
	return first, more
}

// scale sets the lengths of bars, and returns the number of files that the full length stands for.
func scale(bars []bar, longest int) int {
	for _, b := range bars {
		longest = max(longest, b.Files)
	}
	for i, b := range bars {
		bars[i].Length = max(100*float64(b.Files)/float64(longest), 0.5)
	}
	return longest
}

// mendable says how many of a rule's findings the fix command mends, or "" if none.
func mendable(t check.Total) string {
	switch {
	case t.Automatic+t.Placeholder == 0:
		return ""
	case t.Automatic == t.Findings:
		return "Repairable"
	case t.Automatic+t.Placeholder == t.Findings:
		return "Repairable with your answers"
	}
	return "Partly repairable"
}

// creates returns "1 resource, 20 components (2 unpublished), 3 top containers".
func creates(c check.Counts) string {
	var parts []string
	for _, created := range report.Creations(&c) {
		part := describe.Count(created.Count, created.Noun)
		if created.Tally != nil && created.Tally.Unpublished > 0 {
			part += " (" + describe.Number(created.Tally.Unpublished) + " unpublished)"
		}
		if created.Noun != "note" { // the preview beside it shows them
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, ", ")
}

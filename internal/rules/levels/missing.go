// Package levels holds the rules of levels of description.
package levels

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/level"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Missing reports that a component or the collection has no level.
var Missing = &rule.Rule{
	Rule: rule.Blocker("level-missing", "A component or the collection has no level",
		`EAD lets a component go without @level. The importer then takes the level to be "otherlevel", `+
			`and refuses that unless @otherlevel names it.`,
		`Add a level, such as level="series", level="file" or level="item".`),
	Message: func(f *rule.Fault) string {
		if f.Node.Value("level") == "otherlevel" {
			return ead.SubjectName(f.Node) + ` has level="otherlevel", but no @otherlevel to say which.`
		}
		return ead.SubjectName(f.Node) + " has no level."
	},
	Advice: func(f *rule.Fault) string {
		if f.Node.Value("level") == "otherlevel" {
			return `Name the level, as in otherlevel="sub-subseries", or choose a standard @level.`
		}
		if !f.Node.IsComponent() {
			return `Add level="collection", or another level, to <archdesc>.`
		}
		return ""
	},
	Refusals: append(rule.Missing("level"), rule.Refused(model.NoOtherLevel)...),
	Repair:   &rule.Repair{Can: canSupplyLevel, Mend: supplyLevel, Infer: inferLevel, Ask: askForLevel},
}

func canSupplyLevel(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	if !ead.IsUnit(f.Node) {
		return ""
	}
	return rule.AutomaticOrPlaceholder(strings.TrimSpace(f.Node.Value("otherlevel")) != "" ||
		ead.IsEmptyComponent(f.Node))
}

func supplyLevel(m *rule.Mender, f *rule.Fault) {
	n, standIn := f.Node, m.Placeholders.Level
	if !n.IsComponent() {
		standIn = m.Placeholders.CollectionLevel
	}
	if ead.IsEmptyComponent(n) {
		return // it is removed for having no title
	}
	if strings.TrimSpace(n.Value("otherlevel")) != "" {
		m.SetAttr(n, "level", "otherlevel")
		m.Say("Had @level point to the @otherlevel that is there.")
		return
	}
	// A stand-in that is meant for the lowest components must not make files of series.
	guess, ok := planOf(m).guesses[n]
	if ok && n.IsComponent() && (standIn == level.File || standIn == level.Item) && !guess.Lowest &&
		guess.Level != standIn {
		inferLevel(m, f)
		return
	}
	m.SayInvented("Invented a level.")
	switch {
	case slices.Contains(ead.Levels, standIn):
		m.SetAttr(n, "level", standIn)
	case n.AttrCount() == 0:
		m.Insert(m.AttrsEnd(n), edit.Attribute("level", "otherlevel")+edit.Attribute("otherlevel", standIn))
	default:
		if n.Value("level") != "otherlevel" {
			m.SetAttr(n, "level", "otherlevel")
		}
		m.SetAttr(n, "otherlevel", standIn)
	}
}

func inferLevel(m *rule.Mender, f *rule.Fault) {
	if guess, ok := planOf(m).guesses[f.Node]; ok {
		m.SetAttr(f.Node, "level", guess.Level)
		m.SayInferred("Gave the level " + nameOf(guess.Level) + ", because " + guess.Reason + ".")
	}
}

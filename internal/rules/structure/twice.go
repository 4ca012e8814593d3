package structure

import (
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// SeriesTwice reports that a series is made twice, from an overview and from the container list. A fault's Node is a
// component of the overview, and its Other the same one in the full list.
var SeriesTwice = &rule.Rule{
	Rule: rule.Loss(seriesTwiceName, "A series is made twice, from an overview and from the container list",
		"Many finding aids describe the series in one <dsc>, and list their contents in another. The importer makes "+
			"components of both: one with the description and nothing in it, and one with the contents.",
		"Move each description into the series of the full list, and delete the overview."),
	Message: func(f *rule.Fault) string {
		if titleOf(f.Node) != titleOf(f.Other) {
			return fmt.Sprintf("%s will be made from this overview, beside %s (line %d), which seems to be the same.",
				ead.SubjectName(f.Node), ead.UnitName(f.Other), ead.Line(f.Other))
		}
		return fmt.Sprintf("%s will be made twice: from this overview, and from the list at line %d.",
			ead.SubjectName(f.Node), ead.Line(f.Other))
	},
	Find:   findSeriesTwice,
	Repair: &rule.Repair{Stage: rule.Structure, Can: canJoinSeries, Mend: joinSeries, Ask: askIfSameSeries},
}

const seriesTwiceName = "series-twice"

func componentsIn(n ead2002.Node) []ead2002.Node {
	return slices.DeleteFunc(slices.Collect(n.Elements()), func(c ead2002.Node) bool { return !c.IsComponent() })
}

func findSeriesTwice(p *rule.Prediction) (faults []rule.Fault) {
	for archdesc := range p.Doc.Node(0).Descendants() {
		if archdesc.Name() != "archdesc" {
			continue
		}
		var earlier ead2002.Node
		for dsc := range ead.Within(archdesc, ead2002.Node.IsComponent) {
			if dsc.Name() != "dsc" || len(componentsIn(dsc)) == 0 {
				continue
			}
			if earlier.Exists() {
				overview, full := earlier, dsc
				if full.Value("type") == "analyticover" {
					overview, full = full, overview
				}
				faults = pairSeries(faults, overview, full, overview.Value("type") == "analyticover")
			}
			earlier = dsc
		}
	}
	return faults
}

// titleOf returns a component's title, without any dates in it, folded for comparing.
func titleOf(c ead2002.Node) (title string) {
	for n := range ead.Within(c.Child("did").Child("unittitle"), ead.IsUnitDate) {
		if ead.IsText(n) {
			title += n.Text()
		}
	}
	return prose.Fold(title)
}

// pairSeries adds a fault for each component of an overview that the full list has too. Where the file does not call
// it an overview, all its titles have to be in the full list.
func pairSeries(faults []rule.Fault, overview, full ead2002.Node, declared bool) []rule.Fault {
	byTitle := map[string][]ead2002.Node{}
	for _, c := range componentsIn(full) {
		byTitle[titleOf(c)] = append(byTitle[titleOf(c)], c)
	}
	var pairs []rule.Fault
	var unmatched []ead2002.Node
	matched := map[ead2002.Node]bool{}
	for _, c := range componentsIn(overview) {
		if same := byTitle[titleOf(c)]; len(same) == 1 && titleOf(c) != "" {
			pairs, matched[same[0]] = append(pairs, rule.Fault{Node: c, Other: same[0]}), true
		} else {
			unmatched = append(unmatched, c)
		}
	}
	if !declared && unmatched != nil {
		return faults
	}
	// If the series that still lack a description are as many as the descriptions left, they pair up in their order.
	bare := slices.DeleteFunc(componentsIn(full), func(c ead2002.Node) bool { return matched[c] || hasNote(c) })
	for i := 0; i < len(bare) && len(bare) == len(unmatched); i++ {
		pairs = append(pairs, rule.Fault{Node: unmatched[i], Other: bare[i]})
	}
	for _, pair := range pairs {
		faults = pairSeries(append(faults, pair), pair.Node, pair.Other, declared)
	}
	return faults
}

func hasNote(c ead2002.Node) bool {
	return slices.ContainsFunc(slices.Collect(c.Elements()), ead.IsNote)
}

// isJoinable waits until the components inside have been joined. It leaves to a person what would be published or put
// into another container by the move.
func isJoinable(f *rule.Fault) bool {
	did := f.Other.Child("did")
	return len(componentsIn(f.Node)) == 0 && did.Exists() && !ead.HasLooseText(f.Node) &&
		!ead.HasLooseText(f.Node.Child("did")) && !f.Node.Child("head").Exists() && !f.Node.Child("dsc").Exists() &&
		!f.Node.Child("did").Child("head").Exists() && ead.VisibleFrom(f.Node, f.Other) &&
		ead.VisibleFrom(f.Other, f.Node) && (!f.Node.Find("container").Exists() || !did.Child("container").Exists())
}

func canJoinSeries(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticIf(isJoinable(f) && titleOf(f.Node) == titleOf(f.Other) && titleOf(f.Node) != "")
}

func joinSeries(m *rule.Mender, f *rule.Fault) {
	did := f.Other.Child("did")
	m.Reserve(f.Other, "series")
	for part := range f.Node.Child("did").Elements() {
		if !slices.ContainsFunc(slices.Collect(did.Descendants()), func(own ead2002.Node) bool {
			return own.Name() == part.Name() && ead.HasWords(part) && prose.SameWords(own.Text(), part.Text()) &&
				own.AttrCount() >= part.AttrCount()
		}) {
			m.AppendChild(did, m.Raw(m.SpanOf(part)))
		}
	}
	for part := range f.Node.Elements() {
		if part.Name() != "did" {
			m.InsertAfter(did, m.Raw(m.SpanOf(part)))
		}
	}
	m.Cut(f.Node, "")
	m.SayInferred("Moved the description of a series from the overview into the same series of the full list.")
}

func askIfSameSeries(m *rule.Mender, f *rule.Fault) {
	if canJoinSeries(m.Prediction, f) != "" || !isJoinable(f) {
		return
	}
	m.Ask(f.Node, finding.Question{
		Key: m.Asker.Key("series", titleOf(f.Node), titleOf(f.Other)), Rule: seriesTwiceName,
		Text: fmt.Sprintf("Is %s in the overview the same series as %s in the full list?",
			ead.UnitName(f.Node), ead.UnitName(f.Other)),
		Choices: []string{ask.Yes, ask.No},
	}, func(answer string) error {
		choice, err := ask.Choose(answer, ask.Yes, ask.No)
		if choice == ask.Yes {
			joinSeries(m, f)
		}
		return err
	})
}

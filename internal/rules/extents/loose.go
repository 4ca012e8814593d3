// Package extents holds the rules of extents and physical descriptions.
package extents

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/brackets"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// TextDropped reports that text beside an <extent> is dropped.
var TextDropped = &rule.Rule{
	Rule: rule.Loss("physdesc-text-dropped", "Text beside an <extent> is dropped",
		"If a <physdesc> holds any element, the importer drops the plain text around it. "+
			"Of an <extent> on several lines it keeps one line.",
		"Put the words in a second <extent> or a <physfacet>, or in a <physdesc> of their own."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("%s in the physical description of %s is dropped.",
			ead.Excerpt(f.Other), ead.UnitName(f.Node))
	},
	Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: rule.InPlace(keepPhysdescText)},
}

// keepPhysdescText puts each run of loose text into an element that the importer keeps.
func keepPhysdescText(m *rule.Mender, f *rule.Fault) {
	physdesc := f.Node
	if !m.Reserve(physdesc, "parts") || brackets.MendInside(m, physdesc) {
		return
	}
	if f.Other.Parent() != physdesc {
		for text := range ead.Within(ead.CountedExtent(physdesc), nil) {
			if s := m.Trimmed(m.SpanOf(text)); ead.IsText(text) && strings.ContainsAny(text.Text(), "\r\n") {
				m.Replace(s, edit.EscapeText(prose.OneLine(text.Text())))
			}
		}
		m.Say("Put the extent on one line, as the importer keeps only one.")
		return
	}
	var run []ead2002.Node
	counted := ead.CountedExtent(physdesc)
	for n := range physdesc.Children() {
		if name := n.Name(); name == "extent" || name == "physfacet" || name == "dimensions" || name == "lb" {
			wrapRun(m, run, counted)
			run = run[:0]
		} else if !ead.IsText(n) || !n.Blank() {
			run = append(run, n)
		}
		if n.Name() == "lb" { // of which the importer makes a note that says "lb:"
			m.Replace(m.SpanOf(n), " ")
		}
	}
	wrapRun(m, run, counted)
	m.Say("Put the loose text into an element that the importer keeps.")
}

// wrapRun makes a further <extent> of text, unless the importer would then count by it.
func wrapRun(m *rule.Mender, run []ead2002.Node, counted ead2002.Node) {
	if !slices.ContainsFunc(run, ead.IsWorded) {
		return
	}
	name, text := "extent", ""
	for _, n := range run {
		text += n.Text()
		if n.Kind() == ead2002.ElementNode && !grammar.AllowsChild("extent", n.Name()) {
			name = "physfacet"
		}
	}
	if _, _, counts := mapping.SplitExtent(text); counts && (!counted.Exists() || counted.Index() > run[0].Index()) {
		name = "physfacet"
	}
	s := m.Trimmed(finding.Span{Start: m.SpanOf(run[0]).Start, End: m.SpanOf(run[len(run)-1]).End})
	m.Replace(s, edit.Element(name, m.Raw(s)))
}

// Package titles holds the rules of titles.
package titles

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// Rules of dates inside titles.
var (
	Gap = &rule.Rule{
		Rule: rule.Loss("title-gap", "A date is cut out of the middle of a title",
			`The importer takes every <unitdate> out of a title and stores it as a date. `+
				`"Letters, 1910, copies" is left as "Letters, , copies".`,
			"Keep the date in the title as plain text, and put the <unitdate> after the <unittitle>."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The title %s will be stored as %s.", ead.Excerpt(f.Node), finding.Quote(f.Value))
		},
		Find:   onCutDate(leavesGap),
		Repair: &rule.Repair{Can: canCloseTitleGap, Mend: closeTitleGap},
	}

	TrailingComma = &rule.Rule{
		Rule: rule.Warning("title-trailing-comma", "A title is left ending in a comma",
			`The importer takes the <unitdate> out of a title but not the comma before it. `+
				`ArchivesSpace adds its own, and shows "Letters,, 1910".`,
			"Remove the comma."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The title %s will be stored as %s.", ead.Excerpt(f.Node), finding.Quote(f.Value))
		},
		Find:   onCutDate(leavesComma),
		Repair: &rule.Repair{Can: canDropComma, Mend: dropComma},
	}
)

// canCloseTitleGap does not copy an internal date into a title.
func canCloseTitleGap(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticIf(!ead.Holds(f.Node, ead.Internal) && grammar.AllowsChild(f.Node.Parent().Name(), "unitdate"))
}

func closeTitleGap(m *rule.Mender, f *rule.Fault) {
	title := f.Node
	for n := range ead.Within(title, func(n ead2002.Node) bool { return ead.IsUnitDate(n.Parent()) }) {
		if ead.IsUnitDate(n) {
			m.Replace(m.SpanOf(n), edit.EscapeText(n.Text()))
			m.InsertAfter(title, m.Raw(m.SpanOf(n)))
		}
	}
	m.Say("Kept the date in the title as plain text, and put the <unitdate> after the title.")
}

// trailingComma returns the text that holds the comma with which a title ends, once its dates are out of it.
func trailingComma(title ead2002.Node) (last ead2002.Node) {
	for n := range ead.Within(title, ead.IsUnitDate) {
		if ead.IsText(n) && !n.Blank() {
			last = n
		}
	}
	return last
}

func canDropComma(p *rule.Prediction, f *rule.Fault) finding.Fix {
	text := trailingComma(f.Node)
	if text.Borrowed() {
		return ""
	}
	source := strings.TrimRight(p.Doc.Source[:text.Span().End], edit.Space)
	return rule.AutomaticIf(strings.HasSuffix(source, ","))
}

func dropComma(m *rule.Mender, f *rule.Fault) {
	text := trailingComma(f.Node)
	whole := m.SpanOf(text)
	s := m.Trimmed(whole)
	s.Start += len(strings.TrimRight(m.Raw(s), ","+edit.Space))
	if s.End == whole.End {
		m.Replace(s, " ") // the comma was all that parted the title from its date
	} else {
		m.Replace(s, "")
	}
	// Between several dates stand further commas, and the title would end in the one before.
	for before := range ead.Within(f.Node, ead.IsUnitDate) {
		s := m.SpanOf(before)
		if before != text && ead.IsText(before) && strings.Contains(m.Raw(s), ",") && !wordsFollow(before, f.Node) {
			kept := strings.TrimRight(m.Raw(s), ","+edit.Space)
			if rest := m.Raw(s)[len(kept):]; strings.Contains(rest, ",") {
				m.Replace(finding.Span{Start: s.Start + len(kept), End: s.End},
					cmp.Or(strings.ReplaceAll(rest, ",", ""), " "))
			}
		}
	}
	m.Say("Removed the comma that would end the title once its date is out of it.")
}

// wordsFollow reports whether a title has anything after a text but dates and commas.
func wordsFollow(text, title ead2002.Node) bool {
	for i := text.Limit(); i < title.Limit(); i++ {
		if n := title.Document().Node(i); ead.IsUnitDate(n) {
			i = n.Limit() - 1
		} else if ead.IsText(n) && strings.Trim(n.Text(), ","+edit.Space) != "" {
			return true
		}
	}
	return false
}

// onCutDate returns a Find that judges what is left of each title without its dates: the text before the first, and the
// rest.
func onCutDate(faulty func(before, after string) bool) func(*rule.Prediction) []rule.Fault {
	return func(p *rule.Prediction) (faults []rule.Fault) {
		for _, f := range p.Incidents(mapping.DateCutFromTitle) {
			if before, after, cut := aroundDates(f.Node); cut && faulty(before, after) {
				f.Value = strings.TrimSpace(before + after)
				faults = append(faults, f)
			}
		}
		return faults
	}
}

func aroundDates(title ead2002.Node) (before, after string, cut bool) {
	for i := title.Index(); i < title.Limit(); i++ {
		switch n := title.Document().Node(i); {
		case ead.IsUnitDate(n) && !n.Blank():
			cut, i = true, n.Limit()-1
		case ead.IsText(n) && cut:
			after += n.Text()
		case ead.IsText(n):
			before += n.Text()
		}
	}
	return before, after, cut
}

func leavesGap(before, after string) bool {
	return prose.HasWords(before) && prose.HasWords(after) || strings.ContainsAny(after, ")]")
}

func leavesComma(before, after string) bool {
	left := strings.TrimSpace(before + after)
	return !leavesGap(before, after) && strings.HasSuffix(left, ",") && prose.HasWords(left)
}

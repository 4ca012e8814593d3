package extents

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/extent"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

func element(name, text string) string { return edit.Element(name, edit.EscapeText(text)) }

// physdescs returns a <physdesc> for each amount. The importer makes one extent of each, and reads its portion from
// @altrender.
func physdescs(amounts []extent.Amount) (markup []string) {
	start := "<physdesc>"
	if len(amounts) > 1 {
		start = `<physdesc altrender="part">`
	}
	for _, a := range amounts {
		markup = append(markup, start+element("extent", a.String())+"</physdesc>")
	}
	return markup
}

// Restate has the importer read the amounts of a statement from the <extent> or text that it stands in. The amounts
// may have been given other units. All the other words are kept.
func Restate(m *rule.Mender, source ead2002.Node, s extent.Statement) {
	physdesc := source.Parent()
	m.Reserve(physdesc, "parts")
	m.About(physdesc)
	switch {
	case len(s.Amounts) > 1:
		m.InsertBefore(physdesc, strings.Join(physdescs(s.Amounts), m.Indent(physdesc)))
		keepAsNote(m, source)
	case ead.IsText(source):
		m.Replace(m.Trimmed(m.SpanOf(source)), element("extent", s.Amounts[0].String())+remainder(s, " "))
	case source.Name() == "extent" && !ead.FirstElement(source).Exists():
		m.SetContent(source, edit.EscapeText(s.Amounts[0].String()))
		m.Insert(m.SpanOf(source).End, remainder(s, cmp.Or(m.Indent(source), " ")))
		unit := source.Value("unit")
		if prose.HasWords(unit) && !namesUnit(s.Amounts[0].String(), unit) && namesUnit(s.Text, unit) {
			m.RemoveAttr(source, "unit") // it goes with the words that repeat it
		}
	default:
		insertAmount(m, source, s.Amounts[0])
	}
	m.Say("Wrote the extent as a number and a unit, which is the form that the importer reads.")
	if len(s.Amounts) > 1 {
		m.Say("Wrote each part of the extent as an extent of its own, and kept the statement as a note.")
	}
}

// insertAmount puts an <extent> before a node. The importer makes the container summary of those that follow.
func insertAmount(m *rule.Mender, before ead2002.Node, a extent.Amount) {
	m.Insert(m.Trimmed(m.SpanOf(before)).Start, element("extent", a.String())+cmp.Or(m.Indent(before), " "))
}

func counts(n ead2002.Node) bool {
	_, _, ok := mapping.SplitExtent(n.Text())
	return ok && n.Name() == "extent"
}

// CanRestate reports whether Restate can rewrite an <extent>. It cannot make parts of one that another would then
// take the place of.
func CanRestate(n ead2002.Node, s extent.Statement) bool {
	others := slices.ContainsFunc(slices.Collect(n.Parent().Elements()), func(other ead2002.Node) bool {
		return other != n && counts(other)
	})
	return len(s.Amounts) == 1 || !others && !ead.FirstElement(n).Exists() && !ead.HasAttr(n, "id")
}

// keepAsNote has the importer make a note of an <extent> that it would count by.
func keepAsNote(m *rule.Mender, n ead2002.Node) {
	if !counts(n) {
		return
	}
	physdesc, text := n.Parent(), ead.PlainText(n)
	if ead.FirstElement(physdesc) == n && !ead.ElementBeside(n, ead2002.Node.Next).Exists() {
		m.Replace(m.SpanOf(n), edit.EscapeText(text)+m.Comments(n))
		return
	}
	m.Remove(n)
	m.InsertBefore(physdesc, element("physdesc", text))
}

// remainder returns the elements that keep what one amount leaves out of its statement. The punctuation of library
// catalogues tells the parts: "1 painting on canvas : oil ; 20 x 30 cm".
func remainder(s extent.Statement, before string) string {
	summary, details, dimensions := s.Text, "", ""
	if s.Verbatim && !strings.ContainsAny(s.Rest, "([") {
		if at := strings.LastIndexAny(s.Rest, ";:"); at >= 0 && extent.IsSize(s.Rest[at+1:]) {
			summary, dimensions = strings.TrimSuffix(summary, s.Rest[at:]), s.Rest[at+1:]
		}
		summary, details, _ = strings.Cut(summary, ":")
	}
	amount := s.Amounts[0].String()
	switch {
	case !s.Verbatim:
	case writesOut(amount, summary):
		summary = ""
	case strings.HasPrefix(s.Rest, "(") && writesOut(amount, strings.TrimSuffix(summary, s.Rest)):
		summary = s.Rest
	}

	markup := ""
	for _, part := range [][2]string{{"extent", summary}, {"physfacet", details}, {"dimensions", dimensions}} {
		if prose.HasWords(part[1]) {
			markup += before + element(part[0], strings.Trim(part[1], " ;:"))
		}
	}
	return markup
}

// writesOut reports whether a text has the same words as another, if only at greater length: "2 cubic feet" for
// "2 cu. ft.".
func writesOut(long, short string) bool {
	short = strings.ReplaceAll(strings.ToLower(short), "(s)", "")
	return slices.EqualFunc(slices.Collect(prose.Words(strings.ToLower(long))), slices.Collect(prose.Words(short)),
		func(word, shortened string) bool {
			return strings.HasPrefix(word, shortened) || word == "feet" && shortened == "ft"
		})
}

// sayHowSure grades a draft by the reading that it rests on.
func sayHowSure(m *rule.Mender, s extent.Statement) {
	if !s.Certain {
		m.Grade(finding.Inferred)
	}
}

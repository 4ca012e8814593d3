package dates

import (
	"cmp"
	"iter"
	"time"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Missing is the rule date-missing.
var Missing = &rule.Rule{
	Rule: rule.Blocker("date-missing", "The collection has no date",
		"A resource needs at least one date, from a <unitdate> of its own. Those of its components do not count.",
		`Give the collection's <did> a <unitdate>, if only "undated".`),
	Message:  func(*rule.Fault) string { return "The collection has no date." },
	Refusals: rule.Missing("dates"),
	Repair:   &rule.Repair{Can: rule.FromFile(someDate), Mend: supplyDate},
}

// dateInTitle returns the words of a <date> in the collection's title, or "".
func dateInTitle(archdesc ead2002.Node) string {
	return prose.Shorten(ead.PublicText(ead.FirstWorded(archdesc.Child("did").Child("unittitle"), "date", archdesc)),
		prose.MaxField)
}

// componentYears yields the years in the public dates of a collection's components, but for those in the future.
func componentYears(archdesc ead2002.Node) iter.Seq[string] {
	return func(yield func(string) bool) {
		thisYear := time.Now().Format("2006")
		for n := range ead.Within(archdesc, func(n ead2002.Node) bool {
			return n != archdesc && ead.Internal(n) || ead.IsNote(n)
		}) {
			if !ead.IsUnitDate(n) {
				continue
			}
			meant, _ := readNormal(n.Value("normal"))
			dates := []string{meant.begin, meant.end}
			if !meant.sound() {
				dates = yearInText.FindAllString(ead.PublicText(n), -1)
			}
			for _, date := range dates {
				if year := date[:min(len(date), 4)]; year >= "0100" && year <= thisYear && !yield(year) {
					return
				}
			}
		}
	}
}

// someDate returns one of the dates that the collection's own can be made of, or "".
func someDate(_ *rule.Prediction, archdesc ead2002.Node) string {
	for year := range componentYears(archdesc) {
		return year
	}
	return dateInTitle(archdesc)
}

func collectionDate(archdesc ead2002.Node) string {
	var first, last string
	for year := range componentYears(archdesc) {
		first, last = min(cmp.Or(first, year), year), max(last, year)
	}
	if first != last {
		first += "-" + last
	}
	return cmp.Or(dateInTitle(archdesc), first)
}

func supplyDate(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	text, attrs := collectionDate(archdesc), ""
	m.Say("Gave the collection the dates that its title or its components have.")
	if text == "" {
		text = m.Placeholders.Date
		m.SayInvented("Invented a date for the collection.")
	} else if said, ok := readExpression(text); ok && said.sound() {
		attrs = edit.Attribute("normal", said.String())
	}
	m.AddToDid(archdesc, "<unitdate"+attrs+">"+edit.EscapeText(text)+"</unitdate>")
}

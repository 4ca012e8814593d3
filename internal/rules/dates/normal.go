package dates

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of a @normal that the importer refuses or drops.
var (
	Invalid = &rule.Rule{
		Rule: rule.Blocker("date-invalid", "A date does not exist in the calendar",
			"ArchivesSpace checks the day in @normal against the length of its month, and leap years.",
			"Correct the day in @normal, or give only the year and month."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The date %s of %s does not exist.", f.Value, ead.UnitName(f.Node))
		},
		Refusals: rule.Refused(model.InvalidDate),
		Repair:   &rule.Repair{Can: rule.IfInTag, Mend: MendNormal},
	}

	Reversed = &rule.Rule{
		Rule: rule.Blocker("date-reversed", "A date range ends before it begins",
			"ArchivesSpace compares the two sides of @normal. "+
				"An end that has only a year or month counts as the first day of it.",
			"Put the earlier date first in @normal."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The date range %.40s of %s ends before it begins.",
				strings.TrimSpace(f.Node.Value("normal")), ead.UnitName(f.Node))
		},
		Advice: func(f *rule.Fault) string {
			begin, end, _ := strings.Cut(f.Node.Value("normal"), "/")
			if len(end) < len(begin) && len(end) >= 4 && begin[:4] == end[:4] {
				return "An end without a day counts as the first day. " +
					"Give the end in @normal as fully as the beginning."
			}
			return ""
		},
		Refusals: rule.Refused(model.ReversedDate),
		Repair:   &rule.Repair{Can: rule.IfInTag, Mend: MendNormal},
	}

	NormalDropped = &rule.Rule{
		Rule: rule.Loss("normal-dropped", "The importer cannot read a date's @normal, and drops it",
			`The importer reads only YYYY, YYYY-MM and YYYY-MM-DD, with a slash between two. It drops "19000101" and `+
				`"1900-1950" without a word, and the record then cannot be sorted or searched by date.`,
			`Write @normal as "1900-01-31" or "1900/1950".`),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The importer cannot read all of normal=%s in the date of %s, and drops what it cannot.",
				finding.Quote(f.Value), ead.UnitName(f.Node))
		},
		Find:   onNormal(droppedNormal),
		Repair: &rule.Repair{Can: rule.IfInTag, Mend: MendNormal},
	}
)

// MendNormal writes a @normal as the importer reads it. If the file does not settle it, it is taken off.
func MendNormal(m *rule.Mender, f *rule.Fault) {
	n := f.Node
	normal, text := prose.OneLine(n.Value("normal")), ead.PlainText(n)
	reader := readerOf(m.Prediction).Reader
	if !isOurCalendar(n) {
		text = "" // which would be misread
	}
	settled := settleNormal(reader, normal, text)
	if settled.normal == "" || settled.normal == n.Value("normal") {
		dropNormal(m, n, normal)
		return
	}
	m.SetAttr(n, "normal", settled.normal)
	m.Say("Wrote @normal in the form that the importer reads.")
	if settled.how != "" {
		qualify(m, n, settled.reading)
		if !ead.HasSubstance(n) { // the words may say more than the date does
			m.SetContent(n, edit.EscapeText(normal))
		}
		m.SayInferred(settled.how)
	}
}

// dropNormal takes a @normal off. It is known to be faulty, so it is shown to the public only if the date has no text.
func dropNormal(m *rule.Mender, n ead2002.Node, normal string) {
	m.RemoveAttr(n, "normal")
	switch text := ead.PlainText(n); {
	case RepeatsNormal(text, normal):
		m.Say("Took off a @normal that the text does not settle. The text says all that it did.")
	case text == "":
		m.SetContent(n, edit.EscapeText(normal))
		m.Say("Made a @normal that cannot be read the text of its date.")
	default:
		m.StaffNoteOn(n, "Faulty standard form of a date", text+": "+normal)
		m.Say("Moved a @normal that the text does not settle into an internal note.")
	}
}

// onNormal returns a Find that asks of each date with a @normal for the value at fault, which is "" if there is none.
func onNormal(
	atFault func(p *rule.Prediction, d *model.Date, normal string) string,
) func(*rule.Prediction) []rule.Fault {
	return func(p *rule.Prediction) (faults []rule.Fault) {
		for description := range p.Descriptions() {
			for _, d := range description.Dates {
				n := p.Node(d.Origin)
				if normal := n.Value("normal"); strings.Trim(normal, " /") != "" {
					if value := atFault(p, d, normal); value != "" {
						faults = append(faults, rule.Fault{Node: n, Attr: "normal", Value: value})
					}
				}
			}
		}
		return faults
	}
}

// readWhole reports whether the importer has kept all of a @normal.
func readWhole(d *model.Date, normal string) bool {
	return len(normal) == len(d.Begin)+len(d.End)+min(len(d.End), 1) ||
		strings.Trim(normal, " /") == strings.Trim(d.Begin+"/"+d.End, "/")
}

func droppedNormal(_ *rule.Prediction, d *model.Date, normal string) string {
	if readWhole(d, normal) || d.Begin+d.End+d.Expression == "" { // an empty date is a blocker
		return ""
	}
	return normal
}

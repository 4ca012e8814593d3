package values

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/extents"
	"github.com/aspace-preflight/preflight/internal/rules/identifiers"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of long values.
var (
	TooLong = &rule.Rule{
		Rule: rule.Blocker("value-too-long", "A value is longer than ArchivesSpace can hold",
			`Dates, names, subjects, containers and identifiers hold 255 characters, `+
				`a component's title 8,192 with its dates, and a note 65,000. Tags count, and "&" counts as five.`,
			"Shorten it, and move the rest to a note. Split a long note into several."),
		Message: func(f *rule.Fault) string {
			v := f.Violations[0]
			limit, _ := strconv.Atoi(v.Param)
			length, unit := utf8.RuneCountInString(f.Value), "characters"
			switch v.Fault {
			case model.TooManyBytes:
				length, unit = len(f.Value), "bytes"
			case model.DisplayStringTooLong:
				return fmt.Sprintf("The title and dates of %s together pass the limit of %s characters.",
					ead.UnitName(f.Node), describe.Number(limit))
			}
			return fmt.Sprintf("%s has %s %s, and ArchivesSpace holds %s. It begins %s.",
				ValueName(f), describe.Number(length), unit, describe.Number(limit), finding.Quote(f.Value))
		},
		Refusals: rule.Refused(model.TooLong, model.TooLongForColumn, model.TooManyBytes, model.DisplayStringTooLong),
		Repair:   &rule.Repair{Can: rule.IfPlaceForNote, Mend: mendLongValue},
	}

	ListValueTooLong = &rule.Rule{
		Rule: rule.Blocker("list-value-too-long", "A value for a controlled list is longer than 255 characters",
			"The importer adds all that follows the number in an <extent> to the list of extent types, "+
				"and the whole of <descrules> to the list of rules. A list's values hold 255 characters.",
			"Keep a short term there, and move the prose to a note."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s would become a value of a controlled list, but has %s characters where 255 fit. "+
				"It begins %s.",
				ValueName(f), describe.Number(utf8.RuneCountInString(f.Value)), finding.Quote(f.Value))
		},
		Refusals: rule.Refused(model.ListValueTooLong),
		Repair:   &rule.Repair{Can: rule.IfPlaceForNote, Mend: mendLongValue},
	}
)

func mendLongValue(m *rule.Mender, f *rule.Fault) {
	n, v := f.Node, f.Violations[0]
	limit, _ := strconv.Atoi(v.Param)
	if v.Fault == model.ListValueTooLong || limit <= 0 {
		limit = prose.MaxField
	} else if v.Fault == model.TooManyBytes {
		limit /= 4
	}
	if !m.Reserve(n, "length") {
		return
	}
	switch field := v.Name(); {
	case f.Attr == "id":
		identifiers.MendID(m, f)
	case ead.HasAttr(n, f.Attr):
		shortenAttr(m, n, f.Attr, limit)
	case v.Fault == model.DisplayStringTooLong:
		m.ShortenText(ead.UnitOf(n).Child("did").Child("unittitle"), limit/2)
	case field == "dimensions" || field == "physical_details" || field == "container_summary":
		detachParts(m, n.Parent(), map[string]string{"dimensions": "dimensions", "physical_details": "physfacet",
			"container_summary": "extent"}[field])
	case n.Name() == "extent" && n == ead.CountedExtent(n.Parent()):
		if s, ok := extents.Read(n); ok && extents.CanRestate(n, s) {
			extents.Restate(m, n, s)
			m.Grade(finding.Inferred)
		} else {
			m.ShortenText(n, prose.MaxField)
		}
	case n.Name() == "descrules":
		m.MoveToNote(n)
		m.Say("Moved description rules that are too long for a list of values into a note.")
	case n.Name() == "langusage":
		shortenLanguageNote(m, n)
	case n.Name() == "chronitem" && field == "event_date":
		m.ShortenText(n.Child("date"), limit)
	case n.Name() == "change":
		m.ShortenText(n.Child(map[bool]string{true: "date", false: "item"}[field == "date"]), limit)
	case grammar.AllowsText(n.Name()):
		m.ShortenText(n, min(limit, edit.NoteRoom))
	case ead.IsNote(n) && !n.Ancestor("notestmt").Exists():
		splitNote(m, n)
	default:
		for part := range ead.Within(n, func(inside ead2002.Node) bool {
			return grammar.AllowsText(inside.Parent().Name())
		}) {
			if grammar.AllowsText(part.Name()) && (prose.MostImported(m.Raw(part.Span())) > limit || n.Name() == "note") {
				moveToLongNote(m, part)
			}
		}
	}
}

func moveToLongNote(m *rule.Mender, n ead2002.Node) {
	m.NoteOn(n, edit.HeadFor(n), m.Paragraphs(n)...)
	m.Remove(n)
	m.Say("Moved a passage that is too long for its field into a note.")
}

func shortenAttr(m *rule.Mender, n ead2002.Node, name string, limit int) {
	value := prose.OneLine(n.Value(name))
	m.StaffNoteOn(n, "Value of @"+name, value)
	if strings.HasSuffix(name, "title") {
		m.SetAttr(n, name, prose.CutToFit(value, min(limit, prose.MaxField)))
	} else {
		m.RemoveAttr(n, name)
	}
	m.Say("Moved an attribute that ArchivesSpace cannot hold into an internal note.")
}

// detachParts gives some parts of an extent a <physdesc> of their own, where each becomes a note.
func detachParts(m *rule.Mender, physdesc ead2002.Node, name string) {
	counted := ead.CountedExtent(physdesc)
	for part := range ead.Named(physdesc, name) {
		switch {
		case part == counted:
		case name == "dimensions":
			m.InsertAfter(physdesc,
				"<physdesc"+m.AttrsFor(physdesc, "physdesc", "id")+">"+m.Raw(m.SpanOf(part))+"</physdesc>")
			m.Cut(part, "")
		default:
			moveToLongNote(m, part)
		}
	}
	m.Say("Made a note of details that are too long for an extent.")
}

// shortenLanguageNote keeps the languages themselves, whose codes the importer reads.
func shortenLanguageNote(m *rule.Mender, usage ead2002.Node) {
	var languages []string
	for n := range ead.Named(usage, "language") {
		if len(languages) < 4 {
			name := edit.EscapeText(prose.CutToFit(ead.PlainText(n), 50))
			languages = append(languages, "<language"+m.AttrsFor(n, "language", "")+">"+name+"</language>")
		}
	}
	m.KeepInNote(usage)
	m.SetContent(usage, strings.Join(languages, ", "))
	m.Say("Moved a statement of language that is too long for its field into a note.")
}

// splitNote makes several notes of one: between its blocks, or between the words of a paragraph that is too long by
// itself.
func splitNote(m *rule.Mender, n ead2002.Node) {
	const room = 60_000
	seam := m.Indent(n) + "</" + n.Name() + ">" + m.Indent(n) + "<" + n.Name() + m.AttrsFor(n, n.Name(), "id") + ">"
	head := ead.PlainText(n.Child("head"))
	if head != "" && !ead.Sensitive(n.Child("head")) && len(head) < prose.MaxField {
		seam += m.Indent(n.Child("head")) + edit.Element("head", edit.EscapeText(head))
	}
	m.Say("Split a note that is too long for ArchivesSpace into several.")
	used := 0
	for block := range n.Children() {
		s := m.SpanOf(block)
		size := prose.MostImported(m.Raw(s))
		switch {
		case block.Name() == "head" || ead.IsList(block) || ead.IsText(block) && block.Blank():
		case size > room && block.Name() == "p":
			used = splitText(m, block, used, room, "</p>"+seam+m.Indent(block)+"<p"+m.AttrsFor(block, "p", "id")+">")
		case size > room && ead.IsText(block):
			used = splitText(m, block, used, room, seam)
		case size > room && ead.Sensitive(block):
			m.MoveToNote(block)
		case size > room:
			m.Replace(s, strings.Join(m.Paragraphs(block), m.Indent(block))+m.Comments(block))
		case used+size > room:
			m.Insert(s.Start-len(m.Indent(block)), seam)
			used = size
		default:
			used += size
		}
	}
}

// splitText puts the seam into the text directly inside n whenever the room is used up, and returns how much is used
// after it.
func splitText(m *rule.Mender, n ead2002.Node, used, room int, seam string) int {
	for part := range ead.Within(n, func(inside ead2002.Node) bool { return inside != n && inside.Parent() != n }) {
		s := m.SpanOf(part)
		switch raw := m.Raw(s); {
		case part == n && !ead.IsText(n):
		case prose.MostImported(raw) > room && (!ead.IsText(part) || strings.Contains(raw, "<![CDATA[")):
			m.Replace(s, edit.EscapeText(part.Text())) // plain text can be split in the next round
		case !ead.IsText(part) || strings.Contains(raw, "<![CDATA["):
			used += prose.MostImported(raw)
			if used > room {
				m.Insert(s.Start, seam)
				used = prose.MostImported(raw)
			}
		default:
			inReference := false
			for i, r := range raw {
				if (r == ' ' && used > room-1000 || used > room) && !inReference {
					m.Insert(s.Start+i, seam)
					used = 0
				}
				inReference = r == '&' || inReference && r != ';'
				used += prose.MostImported(string(r))
			}
		}
	}
	return used
}

package notes

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/rules/brackets"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Rules of lists.
var (
	ListDropped = &rule.Rule{
		Rule: rule.Loss("list-dropped", "A list, or the text after one, is dropped",
			"The importer cuts lists out of a note by a pattern. "+
				"A list inside a list, a table or a quotation can cost the outer list or the rest of the note. "+
				`It also drops the pairs of a list without type="deflist", `+
				`and the date of a chronology's item if the event has a <date> in it.`,
			"Let each list stand directly in its note, with no list inside it."),
		Message: func(f *rule.Fault) string {
			cause := ""
			if f.Node.Name() == "list" && f.Node.Find("list").Exists() {
				cause = " It has another list inside it."
			}
			return fmt.Sprintf("Text of this %s in %s is dropped, beginning with %s.%s",
				ead.Tag(f.Node), ead.UnitName(f.Node), ead.Excerpt(f.Other), cause)
		},
		Advice: func(f *rule.Fault) string {
			switch list := f.Other.Ancestor("list"); {
			case f.Other.Ancestor("defitem").Exists() && list.Value("type") != "deflist":
				return `Give the list type="deflist".`
			case f.Other.Ancestor("date").Parent().Name() == "chronitem":
				return "Take the <date> tags off inside the events, and keep the words."
			}
			return ""
		},
		Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: flattenLists},
	}

	ListItemIncomplete = &rule.Rule{
		Rule: rule.Blocker("list-item-incomplete", "A pair in a definition list lacks its label or its text",
			"Each <defitem> needs both a <label> and an <item> with text in them.",
			"Fill in both, or join the text to the pair before."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The list entry %s has %s.",
				ead.Excerpt(f.Node), Lacking(f, map[string]string{"label": "<label>", "value": "<item>"}))
		},
		Refusals: rule.Missing("label", "value"),
		Repair:   &rule.Repair{Mend: completePair},
	}
)

// Lacking lists the missing fields in the given words: "no date and no description".
func Lacking(f *rule.Fault, words map[string]string) string {
	var parts []string
	for i := range f.Violations {
		parts = append(parts, "no "+words[f.Violations[i].Name()])
	}
	return strings.Join(parts, " and ")
}

// completePair fills the empty half of a pair.
func completePair(m *rule.Mender, f *rule.Fault) {
	label, item := f.Node.Child("label"), f.Node.Child("item")
	switch {
	case !label.Exists():
		m.Insert(m.StartTag(f.Node).End, edit.Element("label", edit.Dash))
	case !item.Exists():
		m.InsertAfter(label, edit.Element("item", edit.Dash))
	}
	for half := range f.Node.Elements() {
		if half.Blank() && !ead.HasSubstance(half) {
			m.SetContent(half, edit.Dash)
		}
	}
	m.Say("Put a dash in the empty half of the pair.")
}

// flattenLists leaves the lists of a note as the importer can cut them out: each directly in the note, with none inside
// it.
func flattenLists(m *rule.Mender, f *rule.Fault) {
	scope := ead.Outermost(f.Node, func(n ead2002.Node) bool { return ead.IsNote(n) || ead.IsList(n) })
	if !scope.Exists() {
		m.Salvage(f.Node)
		return
	}
	if !m.Reserve(scope, "lists") || awaitsUnnesting(m, scope) || moveInternalParts(m, scope) {
		return
	}
	m.Say("Put the lists of the note into a form that the importer keeps whole.")
	flattenInside(m, scope, scope, 0)
	switch {
	case len(m.Drafted()) == 0 && !brackets.MendInside(m, scope):
		m.Salvage(f.Node)
	case ead.Hidden(scope) && scope.Value("audience") != "internal":
		m.SetAttr(scope, "audience", "internal") // or the words that are now kept would be published
	}
}

// awaitsUnnesting reports whether a note has others in it that are about to be merged or moved. In a list, <note> is
// mere markup.
func awaitsUnnesting(m *rule.Mender, scope ead2002.Node) bool {
	return ead.IsNote(scope) && !m.Off[Nested.Name] && ead.Holds(scope, func(n ead2002.Node) bool {
		return n != scope && ead.IsNote(n) && ead.HasSubstance(n) &&
			(n.Name() != "note" || !ead.Outermost(n, ead.IsList).Exists())
	})
}

// moveInternalParts reports whether a public note has internal parts that would be published once its lists are one.
// It moves those into an internal note.
func moveInternalParts(m *rule.Mender, scope ead2002.Node) (found bool) {
	if ead.Hidden(scope) {
		return false
	}
	isPart := func(n ead2002.Node) bool { return ead.Internal(n) && (!ead.IsList(n) || n.Parent() != scope) }
	for n := range ead.Within(scope, func(n ead2002.Node) bool { return n != scope && isPart(n.Parent()) }) {
		if isPart(n) && ead.HasWords(n) {
			m.MoveToNote(n)
			m.Say("Moved an internal part of a note whose lists need repair into an internal note.")
			found = true
		}
	}
	return found
}

// flattenInside mends the lists in n. depth counts the plain lists around it whose items are being made into one list.
func flattenInside(m *rule.Mender, n, scope ead2002.Node, depth int) {
	parent := n.Parent()
	switch {
	case n.Name() == "date" && parent.Name() != "chronitem" && n.Ancestor("chronlist").Exists():
		m.Unwrap(n, "", "") // or it would replace the date of its item
	case n.Name() == "note" && parent.Name() == "item" && ead.IsList(ead.FirstElement(n)) &&
		ead.LastOf(n.Elements()) == ead.FirstElement(n) && !ead.Internal(n):
		m.DropTag(m.StartTag(n))
		m.DropTag(m.EndTag(n))
		return
	case !ead.IsList(n):
	case n == scope || parent == scope && ead.IsNote(scope), parent.Name() == "p" && parent.Parent() == scope:
		if parent.Name() == "p" {
			liftList(m, n)
		}
		if n.Child("defitem").Exists() && n.Value("type") != "deflist" {
			m.SetAttr(n, "type", "deflist")
		} else if n.Child("item").Exists() && n.Value("type") == "deflist" && !n.Child("defitem").Exists() {
			m.SetAttr(n, "type", "simple")
		}
		depth = 1
	case parent.Name() == "item" && parent.Parent().Name() == "list" && depth > 0 && n.Child("item").Exists():
		spliceList(m, n, depth)
		depth++
	default:
		listAsLines(m, n)
		return
	}
	for child := range n.Elements() {
		flattenInside(m, child, scope, depth)
	}
}

// liftList ends a paragraph before a list in it, and begins another after it.
func liftList(m *rule.Mender, list ead2002.Node) {
	p, s := list.Parent(), m.SpanOf(list)
	if ead.Hidden(p) && !ead.HasAttr(list, "audience") {
		m.SetAttr(list, "audience", "internal")
	}
	if start := m.StartTag(p); m.SpaceBefore(s.Start) == start.End {
		m.DropTag(start)
	} else {
		m.Insert(m.SpaceBefore(s.Start), "</p>")
	}
	if end := m.EndTag(p); m.SpaceBefore(end.Start) == s.End {
		m.DropTag(end)
	} else {
		m.Insert(s.End, "<p"+m.AttrsFor(p, "p", "id")+">")
	}
}

// spliceList makes the items of an inner list into items of the outer one, with a dash for each level.
func spliceList(m *rule.Mender, list ead2002.Node, depth int) {
	item, dashes := list.Parent(), strings.Repeat("– ", min(depth, 12))
	start, end := m.StartTag(list), m.EndTag(list)
	m.Replace(finding.Span{Start: m.SpaceBefore(start.Start), End: start.End}, "</item>")
	for child := range list.Elements() {
		if child.Name() == "head" {
			m.Unwrap(child, "<item"+m.AttrsFor(child, "item", "")+">"+dashes, "</item>")
		} else if !edit.SelfClosed(child) {
			m.Insert(m.StartTag(child).End, dashes)
		}
	}
	if outerEnd := m.EndTag(item); m.SpaceBefore(outerEnd.Start) == end.End {
		m.Replace(finding.Span{Start: m.SpaceBefore(end.Start), End: outerEnd.End}, "")
	} else {
		m.Replace(end, "<item>")
	}
}

// listAsLines makes plain lines of a list that stands where the importer cannot keep one.
func listAsLines(m *rule.Mender, list ead2002.Node) {
	if ead.Holds(list, ead.Internal) {
		m.MoveToNote(list)
		return
	}
	var lines []string
	for child := range list.Children() {
		if ead.HasSubstance(child) {
			lines = append(lines, strings.TrimSpace(m.Phrases(child)))
		}
	}
	markup := strings.Join(lines, " <lb/>") + m.Comments(list)
	if !grammar.AllowsText(list.Parent().Name()) {
		markup = edit.Element("p", markup)
	} else if list.Previous().Exists() {
		markup = " <lb/>" + markup + " "
	}
	m.Replace(m.SpanOf(list), markup)
}

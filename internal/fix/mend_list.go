package fix

import (
	"strings"

	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/predict"
)

// flattenLists leaves the lists of a note as the importer can cut them out: each directly in the note, with none inside it.
func flattenLists(e *editor, f *fault) {
	scope := outermost(f.Node, func(n node) bool { return isNote(n) || isList(n) })
	if !scope.Exists() {
		e.salvage(f.Node)
		return
	}
	if !e.claim(scope, "lists") || e.awaitsUnnesting(scope) || e.moveInternalParts(scope) {
		return
	}
	e.say("Put the lists of the note into a form that the importer keeps whole.")
	switch e.flattenInside(scope, scope, 0); {
	case len(e.draft.edits) == 0 && !e.mendBrackets(scope):
		e.salvage(f.Node)
	case hidden(scope) && scope.Value("audience") != "internal":
		e.setAttr(scope, "audience", "internal") // or the words that are now kept would be published
	}
}

// awaitsUnnesting reports whether a note has others in it that are about to be merged or moved. In a list, <note> is mere markup.
func (e *editor) awaitsUnnesting(scope node) bool {
	return isNote(scope) && !e.off[predict.NoteNested.Name] && holds(scope, func(n node) bool {
		return n != scope && isNote(n) && hasSubstance(n) && (n.Name() != "note" || !outermost(n, isList).Exists())
	})
}

// moveInternalParts reports whether a public note has internal parts that would be published once its lists are one.
// It moves those into an internal note.
func (e *editor) moveInternalParts(scope node) (found bool) {
	if hidden(scope) {
		return false
	}
	isPart := func(n node) bool { return predict.Internal(n) && (!isList(n) || n.Parent() != scope) }
	for n := range within(scope, func(n node) bool { return n != scope && isPart(n.Parent()) }) {
		if isPart(n) && hasWords(n) {
			e.moveToNote(n)
			e.say("Moved an internal part of a note whose lists need repair into an internal note.")
			found = true
		}
	}
	return found
}

// flattenInside mends the lists in n. depth counts the plain lists around it whose items are being made into one list.
func (e *editor) flattenInside(n, scope node, depth int) {
	parent := n.Parent()
	switch {
	case n.Name() == "date" && parent.Name() != "chronitem" && n.Ancestor("chronlist").Exists():
		e.unwrap(n, "", "") // or it would replace the date of its item
	case n.Name() == "note" && parent.Name() == "item" && isList(firstElement(n)) && lastOf(n.Elements()) == firstElement(n) && !predict.Internal(n):
		e.dropTag(e.startTag(n))
		e.dropTag(e.endTag(n))
		return
	case !isList(n):
	case n == scope || parent == scope && isNote(scope), parent.Name() == "p" && parent.Parent() == scope:
		if parent.Name() == "p" {
			e.liftList(n)
		}
		if n.Child("defitem").Exists() && n.Value("type") != "deflist" {
			e.setAttr(n, "type", "deflist")
		} else if n.Child("item").Exists() && n.Value("type") == "deflist" && !n.Child("defitem").Exists() {
			e.setAttr(n, "type", "simple")
		}
		depth = 1
	case parent.Name() == "item" && parent.Parent().Name() == "list" && depth > 0 && n.Child("item").Exists():
		e.spliceList(n, depth)
		depth++
	default:
		e.listAsLines(n)
		return
	}
	for child := range n.Elements() {
		e.flattenInside(child, scope, depth)
	}
}

// liftList ends a paragraph before a list in it, and begins another after it.
func (e *editor) liftList(list node) {
	p, s := list.Parent(), e.spanOf(list)
	if hidden(p) && !hasAttr(list, "audience") {
		e.setAttr(list, "audience", "internal")
	}
	if start := e.startTag(p); e.spaceBefore(s.Start) == start.End {
		e.dropTag(start)
	} else {
		e.insert(e.spaceBefore(s.Start), "</p>")
	}
	if end := e.endTag(p); e.spaceBefore(end.Start) == s.End {
		e.dropTag(end)
	} else {
		e.insert(s.End, "<p"+e.attrsFor(p, "p", "id")+">")
	}
}

// spliceList makes the items of an inner list into items of the outer one, with a dash for each level.
func (e *editor) spliceList(list node, depth int) {
	item, dashes := list.Parent(), strings.Repeat("– ", min(depth, 12))
	start, end := e.startTag(list), e.endTag(list)
	e.replace(span{Start: e.spaceBefore(start.Start), End: start.End}, "</item>")
	for child := range list.Elements() {
		if child.Name() == "head" {
			e.unwrap(child, "<item"+e.attrsFor(child, "item", "")+">"+dashes, "</item>")
		} else if !selfClosed(child) {
			e.insert(e.startTag(child).End, dashes)
		}
	}
	if outerEnd := e.endTag(item); e.spaceBefore(outerEnd.Start) == end.End {
		e.replace(span{Start: e.spaceBefore(end.Start), End: outerEnd.End}, "")
	} else {
		e.replace(end, "<item>")
	}
}

// listAsLines makes plain lines of a list that stands where the importer cannot keep one.
func (e *editor) listAsLines(list node) {
	if holds(list, predict.Internal) {
		e.moveToNote(list)
		return
	}
	var lines []string
	for child := range list.Children() {
		if hasSubstance(child) {
			lines = append(lines, strings.TrimSpace(e.phrases(child)))
		}
	}
	markup := strings.Join(lines, " <lb/>") + e.comments(list)
	if !grammar.AllowsText(list.Parent().Name()) {
		markup = element("p", markup)
	} else if list.Previous().Exists() {
		markup = " <lb/>" + markup + " "
	}
	e.replace(e.spanOf(list), markup)
}

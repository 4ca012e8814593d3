package fix

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/predict"
)

// canUnnestNote leaves <legalstatus> alone: EAD allows it nowhere else, and without it there is no note of that type.
func canUnnestNote(_ scene, f *fault) finding.Fix {
	return automaticIf(isNote(f.Node) && outermost(f.Node.Parent(), isNote).Exists() && hasPlaceForNote(f.Node))
}

// unnestNote merges a note into the one around it if both are of one kind, and otherwise moves it out.
func unnestNote(e *editor, f *fault) {
	inner, outer := f.Node, f.Node.Parent()
	sameKind := inner.Name() == outer.Name() || inner.Name() == "note" && isNote(outer)
	switch {
	case !hasSubstance(inner):
		e.removeEmpty(inner)
		e.say(removedEmpty)
	case predict.Internal(inner) && !hidden(outer) || e.isTarget(inner):
		e.moveOut(inner)
	case sameKind:
		e.merge(inner)
	case inner.Name() == "note" && grammar.AllowsText(outer.Name()) && holdsOnlyParagraphs(inner):
		e.bracket(inner)
	default:
		e.moveOut(inner)
	}
}

// merge takes a note's tags off. Its heading becomes that of the outer note if it is all there is, or else a line in bold.
func (e *editor) merge(inner node) {
	outer, head := inner.Parent(), inner.Child("head")
	e.dropTag(e.startTag(inner))
	e.dropTag(e.endTag(inner))
	e.say("Merged a note into the one of the same kind around it.")
	alone := firstElement(outer) == inner && !elementBeside(inner, node.Next).Exists() && !isNote(outer.Parent()) && outer.Name() != "note"
	switch {
	case !head.Exists() || alone:
	case !hasSubstance(head):
		e.replace(e.spanOf(head), e.comments(head))
	default:
		e.unwrap(head, "<p"+e.attrsFor(head, "p", "")+`><emph render="bold">`, "</emph></p>")
	}
}

func holdsOnlyParagraphs(n node) bool {
	for child := range n.Children() {
		if child.Kind() == ead2002.ElementNode && (child.Name() != "p" || predict.Internal(child)) {
			return false
		}
		for inner := range child.Elements() {
			if !grammar.AllowsChild(n.Parent().Name(), inner.Name()) {
				return false
			}
		}
	}
	return true
}

// bracket leaves a footnote where it stands, in square brackets.
func (e *editor) bracket(footnote node) {
	var parts []string
	for child := range footnote.Children() {
		s := e.spanOf(child)
		if child.Name() == "p" {
			s = child.Content()
		}
		if text := strings.Trim(e.raw(s), xmlSpace); text != "" {
			parts = append(parts, text)
		}
	}
	s, gap := e.spanOf(footnote), ""
	if e.spaceBefore(s.Start) == s.Start && footnote.Previous().Exists() {
		gap = " "
	}
	e.replace(s, gap+"["+strings.Join(parts, " ")+"]")
	e.say("Kept a note that stands in running text there, in square brackets.")
}

// moveOut puts a note after the outermost one around it.
func (e *editor) moveOut(inner node) {
	outer := outermost(inner.Parent(), isNote)
	if !grammar.AllowsChild(outer.Parent().Name(), inner.Name()) {
		outer = e.placeNear(inner).beside
	}
	markup := e.raw(e.spanOf(inner))
	if hidden(inner) && inner.Value("audience") != "internal" {
		markup = "<" + inner.Name() + e.attrsFor(inner, inner.Name(), "audience") + internalIf(true) + ">" + markup[len(e.raw(e.startTag(inner))):]
	}
	if from, to := e.lead(inner), e.lead(outer); from != "" && to != "" {
		markup = strings.ReplaceAll(markup, from, to)
	}
	if outer.Name() == "dsc" {
		e.insertBefore(outer, markup)
	} else {
		e.insertAfter(outer, markup)
	}
	e.cut(inner, "")
	e.say("Moved a note out of the one around it.")
}

package fix

import (
	"iter"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/predict"
	"github.com/aspace-preflight/preflight/internal/suggest"
)

// This file has the questions that repairs ask of a document.

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func oneLine(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r <= ' ' }), " ")
}

func firstElement(parent node) node {
	for n := range parent.Elements() {
		return n
	}
	return node{}
}

func lastOf(nodes iter.Seq[node]) (last node) {
	for n := range nodes {
		last = n
	}
	return last
}

// named yields the elements of one name directly inside parent.
func named(parent node, name string) iter.Seq[node] {
	return func(yield func(node) bool) {
		for n := range parent.Elements() {
			if n.Name() == name && !yield(n) {
				return
			}
		}
	}
}

// within yields n and the nodes inside it, but for the nodes that skip is true of and all inside those.
func within(n node, skip func(node) bool) iter.Seq[node] {
	return func(yield func(node) bool) {
		for i := n.Index(); n.Exists() && i < n.Limit(); i++ {
			if inside := n.Document().Node(i); skip != nil && skip(inside) {
				i = inside.Limit() - 1
			} else if !yield(inside) {
				return
			}
		}
	}
}

// holds reports whether the test is true of n or of a node inside it.
func holds(n node, test func(node) bool) bool {
	for inside := range within(n, nil) {
		if test(inside) {
			return true
		}
	}
	return false
}

func isText(n node) bool { return n.Kind() == ead2002.TextNode }

func isWorded(n node) bool { return isText(n) && !n.Blank() && predict.HasWords(n.Text()) }

func hasWords(n node) bool { return holds(n, isWorded) }

// hasSubstance reports whether a node holds any text or link.
func hasSubstance(n node) bool {
	return holds(n, func(inside node) bool {
		return isText(inside) && !inside.Blank() || inside.AttrCount() > 0 && linkValue(inside, "href")+inside.Value("entityref")+inside.Value("target") != ""
	})
}

func isUnit(n node) bool { return n.IsComponent() || n.Name() == "archdesc" }

func isList(n node) bool { return n.Name() == "list" || n.Name() == "chronlist" }

func isObject(n node) bool { return n.Name() == "dao" || n.Name() == "daogrp" }

// isTerm reports whether an element is a name or a subject.
func isTerm(n node) bool { return n.Name() != "note" && grammar.AllowsChild("namegrp", n.Name()) }

// isNote reports whether the importer makes a note with paragraphs of an element.
func isNote(n node) bool {
	switch n.Name() {
	case "accessrestrict", "accruals", "acqinfo", "altformavail", "appraisal", "arrangement", "bioghist", "custodhist", "fileplan",
		"note", "odd", "originalsloc", "otherfindaid", "phystech", "prefercite", "processinfo", "relatedmaterial", "scopecontent",
		"separatedmaterial", "userestrict":
		return true
	}
	return false
}

// outermost returns the outermost node that passes the test, among n and those around it inside its unit.
func outermost(n node, test func(node) bool) (found node) {
	for ; n.Exists() && !isUnit(n); n = n.Parent() {
		if test(n) {
			found = n
		}
	}
	return found
}

// unitOf returns the component or collection that n describes. For the header that is the collection.
func unitOf(n node) node {
	if unit := predict.Unit(n); unit.Exists() {
		return unit
	}
	return eadAround(n).Child("archdesc")
}

// hidden reports whether n is internal or lies in something internal, other than a whole record that stays unpublished anyway.
func hidden(n node) bool {
	for ; n.Exists(); n = n.Parent() {
		if predict.Internal(n) {
			return !isUnit(n) && n.Name() != "ead" || n.Value("audience") != "internal"
		}
	}
	return false
}

// sensitive reports whether any part of a node is not for the public.
func sensitive(n node) bool { return hidden(n) || holds(n, predict.Internal) }

// visibleFrom reports whether the words of n may be copied to a place: nothing internal lies around n alone.
func visibleFrom(n, place node) bool {
	for ; n.Exists() && !n.Contains(place); n = n.Parent() {
		if predict.Internal(n) {
			return false
		}
	}
	return true
}

// publicText returns the words of a node on one line, without those of the internal elements inside it.
func publicText(n node) string {
	return textWithout(n, func(inside node) bool { return inside != n && predict.Internal(inside) })
}

func plainText(n node) string { return textWithout(n, nil) }

func textWithout(n node, skip func(node) bool) string {
	var b strings.Builder
	for inside := range within(n, skip) {
		if isText(inside) {
			b.WriteString(inside.Text())
		} else if inside.Name() == "lb" || inside.Kind() == ead2002.ElementNode && startsApart(inside) {
			b.WriteByte(' ')
		}
	}
	return oneLine(b.String())
}

// startsApart reports whether an element's words are apart from those before it, even with no space between them.
func startsApart(n node) bool {
	parent := n.Parent().Name()
	return !grammar.AllowsText(parent) || !grammar.AllowsChild("extent", n.Name()) && n.Previous().Kind() == ead2002.ElementNode
}

// firstWorded returns the first element of that name in parent whose words may be copied to a place.
func firstWorded(parent node, name string, place node) node {
	for n := range named(parent, name) {
		if visibleFrom(n, place) && predict.HasWords(publicText(n)) {
			return n
		}
	}
	return node{}
}

// says reports whether text holds the words, whatever their letter case, spacing and punctuation.
func says(text, words string) bool {
	return strings.Contains(suggest.ValueKey(text), suggest.ValueKey(words))
}

// shorten cuts text at a space so that, with an ellipsis, it takes no more than limit characters once imported.
func shorten(text string, limit int) string {
	if importedLength(text) <= limit {
		return text
	}
	end, length := 0, 1
	for i, r := range text {
		if end, length = i, length+importedLength(string(r)); length > limit {
			break
		}
	}
	if space := strings.LastIndexByte(text[:end+1], ' '); space > end/2 {
		end = space
	}
	return strings.TrimRight(text[:end], " ,;:") + "…"
}

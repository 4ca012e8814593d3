package ead

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// PublicText returns the words of a node on one line, without those of the internal elements inside it.
func PublicText(n ead2002.Node) string {
	return textWithout(n, func(inside ead2002.Node) bool { return inside != n && Internal(inside) })
}

// PlainText returns the words of a node on one line.
func PlainText(n ead2002.Node) string { return textWithout(n, nil) }

func textWithout(n ead2002.Node, skip func(ead2002.Node) bool) string {
	var b strings.Builder
	for inside := range Within(n, skip) {
		if IsText(inside) {
			b.WriteString(inside.Text())
		} else if inside.Name() == "lb" || inside.Kind() == ead2002.ElementNode && StartsApart(inside) {
			b.WriteByte(' ')
		}
	}
	return prose.OneLine(b.String())
}

// StartsApart reports whether an element's words are apart from those before it, even with no space between them.
func StartsApart(n ead2002.Node) bool {
	parent := n.Parent().Name()
	return !grammar.AllowsText(parent) ||
		!grammar.AllowsChild("extent", n.Name()) && n.Previous().Kind() == ead2002.ElementNode
}

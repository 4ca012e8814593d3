package ead

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
)

// Internal reports whether an element is marked as not for the public, in any letter case.
func Internal(n ead2002.Node) bool {
	return n.AttrCount() > 0 && strings.EqualFold(strings.TrimSpace(n.Value("audience")), "internal")
}

// Hidden reports whether n is internal or lies in something internal, other than a whole record that stays unpublished
// anyway.
func Hidden(n ead2002.Node) bool {
	for ; n.Exists(); n = n.Parent() {
		if Internal(n) {
			return !IsUnit(n) && n.Name() != "ead" || n.Value("audience") != "internal"
		}
	}
	return false
}

// Sensitive reports whether any part of a node is not for the public.
func Sensitive(n ead2002.Node) bool { return Hidden(n) || Holds(n, Internal) }

// VisibleFrom reports whether the words of n may be copied to a place: nothing internal lies around n alone.
func VisibleFrom(n, place ead2002.Node) bool {
	for ; n.Exists() && !n.Contains(place); n = n.Parent() {
		if Internal(n) {
			return false
		}
	}
	return true
}

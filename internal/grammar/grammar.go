// Package grammar knows which elements, text and attributes EAD 2002 allows where, and validates documents by it.
//
// EAD 2002 has two forms. They share their content models, and differ in the attributes of links and in the
// @normal of dates. A finding aid without a namespace is held to the DTD form, any other to the schema form.
// The DTD's optional sections (deprecated elements, tabular layout, eadgrp) are off, as they are in the DTD itself.
package grammar

import "strings"

// An element is the compiled declaration of one element name.
type element struct {
	content *model
	attrs   [2]attrList // by form
}

// form is one of the two ways in which EAD 2002 is published.
type form uint8

const (
	dtdForm form = iota
	schemaForm
)

// elements holds the declaration of every element, by name.
var elements = declareElements()

func declareElements() map[string]*element {
	byName := map[string]*element{}
	for _, row := range contentTable() {
		content := compile(row.content)
		for name := range strings.FieldsSeq(row.elements) {
			byName[name] = &element{content: content}
		}
	}
	for _, row := range attrTable() {
		for name := range strings.FieldsSeq(row.elements) {
			byName[name].declare(row.attrs)
		}
	}
	return byName
}

// Declared reports whether EAD 2002 has an element of this name.
func Declared(name string) bool { return elements[name] != nil }

// AllowsChild reports whether parent may hold child directly, at some place in its content.
func AllowsChild(parent, child string) bool {
	return Declared(parent) && elements[parent].content.places[child] != 0
}

// AllowsText reports whether an element may hold text directly, white space aside.
func AllowsText(name string) bool { return Declared(name) && elements[name].content.text }

// AllowsAttr reports whether an element may have an attribute in either form of EAD 2002.
// An XLink attribute is named with the prefix "xlink".
func AllowsAttr(name, attribute string) bool {
	e := elements[name]
	return e != nil && (e.attrs[dtdForm].byName[attribute] != nil || e.attrs[schemaForm].byName[attribute] != nil)
}

// Accepts reports whether an element is complete and in order with just these child elements.
func Accepts(name string, children ...string) bool {
	if !Declared(name) {
		return false
	}
	content, state := elements[name].content, start
	for _, child := range children {
		state = content.after(state) & content.places[child]
	}
	return state&content.final != 0
}

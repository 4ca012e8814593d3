package grammar

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
)

// A Violation is one way in which a document departs from EAD 2002.
type Violation struct {
	Kind Kind
	Node ead2002.Node // an element, or the text node of a TextNotAllowed
	// Name is the attribute as written, or the child that is lacking. It is empty where Node itself is at fault.
	Name string
	// Message says what is wrong and what is allowed at that place, for the file's owner.
	Message string
}

// Kind classifies a Violation.
type Kind uint8

// The kinds of violation.
const (
	WrongNamespace    Kind = iota + 1 // an element is not in the namespace that it needs
	UnknownElement                    // EAD 2002 has no such element
	ElementNotAllowed                 // the parent never holds such an element
	ElementOutOfOrder                 // the parent holds such elements, but not at that place or not so many
	ElementMissing                    // Node lacks a child
	TextNotAllowed
	UnknownAttribute
	AttributeMissing
	BadValue
	DuplicateID
	DanglingReference // to an id or an entity
)

// list joins names as a sentence does, each between an opening and a closing string.
func list(names []string, opening, closing string) string {
	var b strings.Builder
	for i, name := range names {
		switch {
		case i > 0 && i == len(names)-1:
			b.WriteString(" or ")
		case i > 0:
			b.WriteString(", ")
		}
		b.WriteString(opening)
		b.WriteString(name)
		b.WriteString(closing)
	}
	return b.String()
}

func tags(names []string) string { return list(names, "<", ">") }

// holds completes the sentence "It can hold …".
func (m *model) holds() string {
	names := tags(m.namesAt(^start))
	switch {
	case m.text && names == "":
		return "only text"
	case m.text:
		return "text and " + names
	case names == "":
		return "nothing"
	}
	return names
}

// expects says what can come next in a state.
func (m *model) expects(state placeSet) string {
	names := tags(m.namesAt(m.after(state)))
	if names == "" {
		return "Nothing more is allowed at that place."
	}
	return "Allowed at that place: " + names + "."
}

// retired gives the way forward for elements of EAD 1.0 that EAD 2002 dropped.
var retired = map[string]string{
	"add":          "<descgrp>",
	"admininfo":    "<descgrp>",
	"dentry":       "<did> and its elements",
	"drow":         "<did>",
	"organization": "<arrangement>",
}

// hintFor returns a sentence, with a space before it, on what an unknown element most likely stands for.
func hintFor(name string) string {
	if lower := strings.ToLower(name); Declared(lower) {
		return " Names are in lower case: <" + lower + ">."
	}
	if successor, ok := retired[name]; ok {
		return " It belongs to EAD 1.0: use " + successor + "."
	}
	return ""
}

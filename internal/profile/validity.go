package profile

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/grammar"
)

// validity is the ead2002 profile: each kind of violation against the grammar is a rule.
type validity struct{}

func (validity) Rules() []*finding.Rule { return validityRules[grammar.WrongNamespace:] }

func (validity) Check(doc *ead2002.Document, report func(*finding.Rule, ead2002.Node, string)) {
	grammar.Report(doc, func(v grammar.Violation) { report(validityRules[v.Kind], v.Node, v.Message) })
}

var validityRules = []*finding.Rule{
	grammar.WrongNamespace: {
		Name: "ead2002-namespace", Severity: finding.Error,
		Summary: "An element or attribute is in the wrong namespace",
		Doc: "A finding aid is either wholly in the EAD 2002 namespace or wholly in none, and the attributes of " +
			"links need XLink's. Programs that go by the namespace pass over anything else.",
		Remedy: `Correct the xmlns attribute: EAD's is "` + ead2002.Namespace + `" and XLink's is "` +
			ead2002.XLinkNamespace + `".`,
	},
	grammar.UnknownElement: {
		Name: "ead2002-element-unknown", Severity: finding.Error,
		Summary: "EAD 2002 has no element of this name",
		Doc:     "The name is misspelt, has a capital letter, or comes from EAD 1.0, EAD3 or HTML.",
		Remedy:  "Use one of the elements that the message lists, or remove the tags and keep the text.",
	},
	grammar.ElementNotAllowed: {
		Name: "ead2002-element-not-allowed", Severity: finding.Error,
		Summary: "An element stands inside one that cannot hold it",
		Doc:     "Each element of EAD 2002 can hold only certain others: <did> cannot hold <p>, for example.",
		Remedy:  "Move the element to a place that allows it, or use one of those that the message lists.",
	},
	grammar.ElementOutOfOrder: {
		Name: "ead2002-element-order", Severity: finding.Error,
		Summary: "An element is out of order, or repeated where only one is allowed",
		Doc: "Some elements hold their parts in a fixed order and number: " +
			"a <head> comes first, and a component has one <did>.",
		Remedy: "Move the element to its place, or merge it with the earlier one.",
	},
	grammar.ElementMissing: {
		Name: "ead2002-element-missing", Severity: finding.Error,
		Summary: "A required element is missing",
		Doc: "Some elements are incomplete without certain others: " +
			"a component needs a <did>, and a note needs more than a <head>.",
		Remedy: "Add what is missing, or remove the incomplete element.",
	},
	grammar.TextNotAllowed: {
		Name: "ead2002-text-not-allowed", Severity: finding.Error,
		Summary: "Text stands in an element that holds only other elements, or nothing",
		Doc: "Notes, lists and wrappers such as <did> hold their text inside further elements, " +
			"and <lb> and <ptr> hold nothing.",
		Remedy: "Put the text inside an element that is allowed there, such as <p> in a note.",
	},
	grammar.UnknownAttribute: {
		Name: "ead2002-attribute-unknown", Severity: finding.Error,
		Summary: "An element has an attribute that EAD 2002 does not give it",
		Doc: "The attribute is misspelt, belongs to another element, or belongs to the other form of EAD 2002: " +
			"a link has @xlink:href in a file with the EAD namespace, and @href in a file without.",
		Remedy: "Rename the attribute or remove it.",
	},
	grammar.AttributeMissing: {
		Name: "ead2002-attribute-missing", Severity: finding.Error,
		Summary: "A required attribute is missing",
		Doc:     "EAD 2002 requires a few attributes, such as @level on <archdesc> and @cols on <tgroup>.",
		Remedy:  "Add the attribute.",
	},
	grammar.BadValue: {
		Name: "ead2002-attribute-value", Severity: finding.Error,
		Summary: "An attribute has a value that EAD 2002 does not allow",
		Doc: "Some attributes take a word from a fixed list, a single word, an id or an address. " +
			"In a file with the EAD namespace, the @normal of a date has a fixed form too.",
		Remedy: "Give the attribute a value of the kind that the message describes.",
	},
	grammar.DuplicateID: {
		Name: "ead2002-id-repeated", Severity: finding.Error,
		Summary: "Two elements have the same id",
		Doc: "An id names one element of the finding aid, so that links can point at it. " +
			"Repeats often come from copying a component.",
		Remedy: "Give one of the elements another id, and change the links that are meant for it.",
	},
	grammar.DanglingReference: {
		Name: "ead2002-reference-dangling", Severity: finding.Error,
		Summary: "An attribute points at an id or entity that does not exist",
		Doc: "@target and @parent name the id of an element in the same finding aid, " +
			"and @entityref names a file that the DOCTYPE declares.",
		Remedy: "Correct the attribute, or add the id or declaration that it needs.",
	},
}

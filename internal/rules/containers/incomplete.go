package containers

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/extent"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Incomplete reports that a container lacks its number, or a folder its type.
var Incomplete = &rule.Rule{
	Rule: rule.Blocker("container-incomplete", "A container lacks its number, or a folder its type",
		"Every container needs a number. One that lies inside another, as a folder does in a box, needs a @type too.",
		`Write it in full, as in <container type="folder">3</container>, or remove it if it is empty.`),
	Message: func(f *rule.Fault) string {
		if f.Node.Blank() {
			return fmt.Sprintf("A container of %s has no number.", ead.UnitName(f.Node))
		}
		return fmt.Sprintf("The container %s of %s has no @type, which it needs as it lies inside another.",
			ead.Excerpt(f.Node), ead.UnitName(f.Node))
	},
	Refusals: append(rule.Missing("indicator"), rule.Refused(model.IncompleteContainer)...),
	Repair:   &rule.Repair{Ask: askToComplete, Can: canCompleteContainer, Mend: completeContainer},
}

// isOtherContainerType knows the types of container that are no units of extent.
var isOtherContainerType = prose.OneOf("frame object")

// typeFromLabel returns the type that a container's @label names, as in label="Folder", or "".
func typeFromLabel(n ead2002.Node) string {
	label := strings.Trim(n.Value("label"), " :.")
	if prose.IsToken(label) && (extent.IsUnit(label) || isOtherContainerType(label)) {
		return label
	}
	return ""
}

// holdsOthers reports whether a container without a number still says something: it has a barcode, or others lie in it.
func holdsOthers(n ead2002.Node) bool {
	if strings.ContainsAny(n.Value("label"), "([") {
		return true
	}
	const reach = 8 // elements
	next := n
	for range reach {
		next = ead.ElementBeside(next, ead2002.Node.Next)
		if next.Name() != "container" || next.Blank() {
			continue
		}
		if ead.HasAttr(next, "parent") {
			return next.Value("parent") == n.Value("id")
		}
		sameType := strings.EqualFold(ead.ContainerType(next), ead.ContainerType(n))
		return !ead.HasAttr(next, "id") && !sameType && isOutermost(n)
	}
	return false
}

func isOutermost(n ead2002.Node) bool {
	return !ead.HasAttr(n, "parent") && (ead.HasAttr(n, "id") || n.Parent().Child("container") == n)
}

func canCompleteContainer(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	if f.Node.Name() != "container" {
		return ""
	}
	if ead.PlainText(f.Node) == "" {
		return rule.AutomaticOrPlaceholder(!holdsOthers(f.Node))
	}
	return rule.AutomaticOrPlaceholder(typeFromLabel(f.Node) != "")
}

func completeContainer(m *rule.Mender, f *rule.Fault) {
	n, placeholders := f.Node, &m.Placeholders
	switch blank := ead.PlainText(n) == ""; {
	case m.Reserved(n.Parent(), "containers"):
	case blank && holdsOthers(n):
		m.SetContent(n, edit.EscapeText(placeholders.ContainerNumber))
		m.SayInvented("Invented a number for the container.")
	case blank:
		m.Remove(n)
		m.Say("Removed a container with nothing in it.")
	case typeFromLabel(n) == "":
		m.SetAttr(n, "type", placeholders.ContainerType)
		m.SayInvented("Invented a type for the container.")
	default:
		m.SetAttr(n, "type", typeFromLabel(n))
		m.SayInferred("Gave the container the type that its label names.")
	}
}

package fix

import (
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
)

var barcodeInLabel = regexp.MustCompile(`\s+[(\[][^(\[]*[)\]]$`)

func hasAttr(n node, name string) bool {
	_, ok := n.Attr(name)
	return ok
}

func containerType(n node) string { return strings.TrimSpace(n.Value("type")) }

// typeFromLabel returns the type that a container's @label names, as in label="Folder", or "".
func typeFromLabel(n node) string {
	if label := strings.Trim(n.Value("label"), " :."); isToken(label) && (isUnitName(label) || words("frame object")(label)) {
		return label
	}
	return ""
}

// holdsOthers reports whether a container without a number still says something: it has a barcode, or others lie in it.
func holdsOthers(n node) bool {
	if strings.ContainsAny(n.Value("label"), "([") {
		return true
	}
	const reach = 8 // elements
	next := n
	for range reach {
		if next = elementBeside(next, node.Next); next.Name() == "container" && !next.Blank() {
			return hasAttr(next, "parent") && next.Value("parent") == n.Value("id") ||
				!hasAttr(next, "parent") && !hasAttr(next, "id") && !strings.EqualFold(containerType(next), containerType(n)) && isOutermost(n)
		}
	}
	return false
}

func isOutermost(n node) bool {
	return !hasAttr(n, "parent") && (hasAttr(n, "id") || n.Parent().Child("container") == n)
}

func canCompleteContainer(_ scene, f *fault) finding.Fix {
	if f.Node.Name() != "container" {
		return ""
	}
	if plainText(f.Node) == "" {
		return automaticOrPlaceholder(!holdsOthers(f.Node))
	}
	return automaticOrPlaceholder(typeFromLabel(f.Node) != "")
}

func completeContainer(e *editor, f *fault) {
	n, placeholders := f.Node, &e.options.Settings.Placeholders
	switch blank := plainText(n) == ""; {
	case e.claims[claim{n.Parent(), "containers"}]:
	case blank && e.draft.invented:
		e.setContent(n, escapeText(placeholders.ContainerNumber))
		e.say("Invented a number for the container.")
	case blank:
		e.remove(n)
		e.say("Removed a container with nothing in it.")
	case e.draft.invented:
		e.setAttr(n, "type", placeholders.ContainerType)
		e.say("Invented a type for the container.")
	default:
		e.setAttr(n, "type", typeFromLabel(n))
		e.say("Gave the container the type that its label names.")
	}
}

func (e *editor) keepLabel(n node) {
	if label := oneLine(n.Value("label")); label != "" {
		e.staffNoteOn(n, "Container label", oneLine(containerType(n)+" "+plainText(n))+": "+label)
	}
}

func dropContainerLabel(e *editor, f *fault) {
	if barcode := barcodeInLabel.FindString(f.Node.Value("label")); barcode != "" {
		e.setAttr(f.Node, "label", "mixed_materials"+barcode)
	} else {
		e.removeAttr(f.Node, "label")
	}
	e.keepLabel(f.Node)
	e.say("Took off a label that cannot be an instance type. Any words of it stay in an internal note.")
}

func dropBarcode(e *editor, f *fault) {
	label := f.Node.Value("label")
	if at := strings.LastIndexAny(label, "(["); at >= 0 {
		e.setAttr(f.Node, "label", strings.TrimSpace(label[:at]))
		e.keepLabel(f.Node)
		e.say("Moved a barcode that another box has too into an internal note, so that the boxes stay apart.")
	}
}

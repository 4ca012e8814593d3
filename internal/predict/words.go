package predict

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/suggest"
)

var quote = finding.Quote

// excerpt quotes the start of a node's text, without gathering all of a large element's.
func excerpt(n ead2002.Node) string {
	const enough = 400
	var b strings.Builder
	for i := n.Index(); i < n.Limit() && b.Len() < enough; i++ {
		if inside := n.Document().Node(i); inside.Kind() == ead2002.TextNode {
			b.WriteString(inside.Text())
		} else if name := inside.Name(); name == "lb" || name == "p" || name == "item" {
			b.WriteByte(' ')
		}
	}
	return quote(b.String())
}

func tag(n ead2002.Node) string { return "<" + n.QName() + ">" }

func lineOf(n ead2002.Node) int {
	if !n.Exists() {
		return 0
	}
	line, _ := n.Document().Position(n.Span().Start)
	return line
}

// Unit returns the component or <archdesc> that n is or lies in, or the zero Node.
func Unit(n ead2002.Node) ead2002.Node {
	for n.Exists() && !n.IsComponent() && n.Name() != "archdesc" {
		n = n.Parent()
	}
	return n
}

// unitName names the unit of description that n belongs to, as an archivist would know it.
func unitName(n ead2002.Node) string {
	unit := Unit(n)
	if !unit.Exists() {
		return "the finding aid"
	}
	if !unit.IsComponent() {
		return "the collection"
	}
	did := unit.Child("did")
	for _, name := range []string{"unittitle", "unitdate", "unitid"} {
		if part := did.Child(name); !part.Blank() {
			return excerpt(part)
		}
	}
	if head := unit.Child("head"); !head.Blank() {
		return excerpt(head)
	}
	return "an untitled component"
}

// subjectName is unitName for the start of a sentence.
func subjectName(n ead2002.Node) string {
	name := unitName(n)
	if strings.HasPrefix(name, `"`) {
		return "The component " + name
	}
	return capital(name)
}

func capital(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}

// boxName names a container as it is written: box "12".
func boxName(container ead2002.Node) string {
	if kind := strings.TrimSpace(container.Value("type")); kind != "" {
		return fmt.Sprintf("%.40s %s", kind, excerpt(container))
	}
	return "container " + excerpt(container)
}

// HasWords reports whether text holds a letter or a digit. Text without one is not worth reporting as lost.
func HasWords(text string) bool {
	return strings.IndexFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) >= 0
}

// containsWords reports whether text holds the same words, whatever the letter case, spacing and punctuation.
func containsWords(text, words string) bool { return strings.Contains(fold(text), fold(words)) }

// fold is [ValueKey] for text that may hold the importer's escaped ampersands.
func fold(text string) string { return suggest.ValueKey(strings.ReplaceAll(text, "&amp;", "")) }

package syntax

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Malformed reports that the file is not well-formed XML.
var Malformed = &rule.Rule{
	Rule: rule.Blocker("xml-malformed", "The file is not well-formed XML",
		"The tags do not pair up, the file is cut short or empty, or it is no XML at all. The importer stops at once. "+
			"Nothing after this place can be checked, so other faults may show once it is mended.",
		"Mend the place in an XML editor, or get a whole copy of the file, and check it again."),
	Message: problemMessage,
	Repair:  &rule.Repair{Stage: rule.Syntax, Can: canCloseTags, Mend: closeTags},
}

func problemMessage(f *rule.Fault) string { return f.Problem.Message }

// A tag is a start or end tag of a file that cannot be parsed.
type tag struct {
	finding.Span
	name    string
	closing bool
}

// tags yields the tags of a text from an offset on. It stops at one that does not end.
func tags(source string, at int) iter.Seq[tag] {
	return func(yield func(tag) bool) {
		skipPast := func(end string) bool {
			_, rest, found := strings.Cut(source[at:], end)
			at = len(source) - len(rest)
			return found
		}
		for skipPast("<") {
			switch rest := source[at:]; {
			case strings.HasPrefix(rest, "!--"):
				skipPast("-->")
			case strings.HasPrefix(rest, "![CDATA["):
				skipPast("]]>")
			case strings.HasPrefix(rest, "?"):
				skipPast("?>")
			default:
				name, closing := strings.CutPrefix(rest, "/")
				if first, _ := utf8.DecodeRuneInString(name); !unicode.IsLetter(first) {
					continue
				}
				t := tag{finding.Span{Start: at - 1}, name[:max(strings.IndexAny(name, edit.Space+"/>"), 0)], closing}
				for t.End == 0 {
					next := strings.IndexAny(source[at:], `>"'`)
					if next < 0 {
						return
					}
					at += next + 1
					if source[at-1] == '>' {
						t.End = at
					} else {
						skipPast(source[at-1 : at])
					}
				}
				if !yield(t) {
					return
				}
			}
		}
	}
}

// missingEnds returns the edits that close a file's open tags, or nil unless each has only one place to end and all
// tags then pair up. That is so for an element that is always empty, as SGML wrote <lb>, and for one that holds
// nothing but text and is followed by its parent's end tag, or by one of an element that is not open.
func missingEnds(doc *ead2002.Document) (edits []edit.Edit) {
	type opened struct {
		name   string
		parent bool
	}
	var open []opened
	source := doc.Source
	for t := range tags(source, doc.Doctype.Span.End) {
		start, end, name, closing, last := t.Start, t.End, t.name, t.closing, len(open)-1
		unpaired := closing && last > 0 && open[last].name != name && !open[last].parent &&
			grammar.AllowsText(open[last].name)
		hasName := func(o opened) bool { return o.name == name }
		switch {
		case unpaired && open[last-1].name == name:
			start = len(strings.TrimRight(source[:start], edit.Space))
			edits = append(edits, edit.Edit{
				Span: finding.Span{Start: start, End: start}, Text: "</" + open[last].name + ">",
			})
			last--
		case unpaired && prose.IsToken(name) && end-start == len(name)+3 && !slices.ContainsFunc(open, hasName):
			name = open[last].name
			edits = append(edits, edit.Edit{Span: finding.Span{Start: start, End: end}, Text: "</" + name + ">"})
		case !closing && last >= 0 && name != "emph" && name != "lb":
			open[last].parent = true
		}
		switch {
		case closing && (last < 0 || open[last].name != name):
			return nil
		case closing:
			open = open[:last]
		case len(open) > ead2002.MaxDepth:
			return nil
		case source[end-2] == '/':
		case alwaysEmpty(name) && !strings.HasPrefix(strings.TrimLeft(source[end:], edit.Space), "</"+name):
			edits = append(edits, edit.Edit{Span: finding.Span{Start: end - 1, End: end}, Text: "/>"})
		default:
			open = append(open, opened{name: name})
		}
	}
	if len(open) > 0 || edits == nil || !ead2002.Parse(edit.Apply(source, 0, edits)).Complete() {
		return nil
	}
	return edits
}

func alwaysEmpty(name string) bool {
	switch name {
	case "arc", "colspec", "extptr", "extptrloc", "lb", "ptr", "ptrloc":
		return true
	}
	return false
}

func canCloseTags(p *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticIf(f.Problem.Kind == ead2002.Malformed && missingEnds(p.Doc) != nil)
}

func closeTags(m *rule.Mender, f *rule.Fault) {
	if m.Doc.Encoding.Actual != "UTF-8" {
		declareUTF8(m, f)
		m.Commit(NotUTF8.Name, 0)
	}
	for _, ed := range missingEnds(m.Doc) {
		m.Replace(ed.Span, ed.Text)
		m.Say("Closed an element that was left open, at the one place where it can end.")
		m.Commit(f.Rule.Name, ed.Start)
	}
}

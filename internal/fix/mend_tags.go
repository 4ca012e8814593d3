package fix

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/predict"
)

// A tag is a start or end tag of a file that cannot be parsed.
type tag struct {
	span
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
				t := tag{span{Start: at - 1}, name[:max(strings.IndexAny(name, xmlSpace+"/>"), 0)], closing}
				for t.End == 0 {
					next := strings.IndexAny(source[at:], `>"'`)
					if next < 0 {
						return
					}
					if at += next + 1; source[at-1] == '>' {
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
func missingEnds(doc *ead2002.Document) (edits []edit) {
	type opened struct {
		name   string
		parent bool
	}
	var open []opened
	source := doc.Source
	for t := range tags(source, doc.Doctype.Span.End) {
		start, end, name, closing, last := t.Start, t.End, t.name, t.closing, len(open)-1
		switch unpaired := closing && last > 0 && open[last].name != name && !open[last].parent && grammar.AllowsText(open[last].name); {
		case unpaired && open[last-1].name == name:
			start = len(strings.TrimRight(source[:start], xmlSpace))
			edits = append(edits, edit{span{Start: start, End: start}, "</" + open[last].name + ">"})
			last--
		case unpaired && isToken(name) && end-start == len(name)+3 && !slices.ContainsFunc(open, func(o opened) bool { return o.name == name }):
			name = open[last].name
			edits = append(edits, edit{span{Start: start, End: end}, "</" + name + ">"})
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
		case alwaysEmpty(name) && !strings.HasPrefix(strings.TrimLeft(source[end:], xmlSpace), "</"+name):
			edits = append(edits, edit{span{Start: end - 1, End: end}, "/>"})
		default:
			open = append(open, opened{name: name})
		}
	}
	if len(open) > 0 || edits == nil || !ead2002.Parse(apply(source, 0, edits)).Complete() {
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

func canCloseTags(s scene, f *fault) finding.Fix {
	return automaticIf(f.Problem.Kind == ead2002.Malformed && missingEnds(s.p.Doc) != nil)
}

func closeTags(e *editor, f *fault) {
	if e.p.Doc.Encoding.Actual != "UTF-8" {
		declareUTF8(e, f)
		e.commit(predict.XMLEncoding.Name, 0)
	}
	for _, ed := range missingEnds(e.p.Doc) {
		e.replace(ed.span, ed.text)
		e.say("Closed an element that was left open, at the one place where it can end.")
		e.commit(f.Rule.Name, ed.Start)
	}
}

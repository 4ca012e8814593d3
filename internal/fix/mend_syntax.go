package fix

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/predict"
)

const declaration = `<?xml version="1.0" encoding="UTF-8"?>`

// encodingClaim is made by the repair that has the file declare UTF-8.
var encodingClaim = claim{what: "encoding"}

// declareUTF8 edits the declaration. The text itself was converted when it was read, and is written out as it is.
func declareUTF8(e *editor, _ *fault) {
	encoding := e.p.Doc.Encoding
	e.claim(encodingClaim.node, encodingClaim.what)
	if e.say("Declared the file as UTF-8, which it is."); encoding.Actual != "UTF-8" {
		e.say("Converted the file from " + encoding.Actual + " to UTF-8.")
	}
	if encoding.DeclaredSpan.End > 0 && !strings.EqualFold(encoding.Declared, "UTF-8") {
		e.replace(encoding.DeclaredSpan, "UTF-8")
	} else {
		e.draft.edits = append(e.draft.edits, edit{}) // so that the round counts as a change
	}
}

func mendProlog(e *editor, f *fault) {
	s := f.Problem.Span
	text, rest := e.raw(s), e.source[s.End:]
	switch late := strings.EqualFold(rest[:min(len(rest), 5)], "<?xml") && strings.TrimPrefix(e.source[:s.Start], "\uFEFF") == ""; {
	case f.Problem.Kind == ead2002.BadDeclaration:
		e.claim(encodingClaim.node, encodingClaim.what)
		e.replace(s, declaration)
		e.say("Wrote the XML declaration in its standard form.")
	case late && lateDeclaration.MatchString(rest):
		own := lateDeclaration.FindString(rest)
		if text = strings.Trim(text, xmlSpace); text != "" {
			text = e.lineEnd() + text
		}
		e.replace(span{Start: s.Start, End: s.End + len(own)}, own+text)
		e.say("Put the XML declaration at the very start.")
	case predict.HasWords(text) && !strings.HasPrefix(text, "ï»¿"):
		e.replace(s, comment(text))
		e.say("Made a comment of the text before the first element.")
	default:
		e.replace(s, "")
		e.say("Removed stray characters before the first element.")
	}
}

var lateDeclaration = regexp.MustCompile(`^<\?(?i:xml)(?:[\s?][^>]*)?>`)

func (e *editor) lineEnd() string {
	if at := strings.IndexAny(e.source, "\r\n"); at >= 0 && strings.HasPrefix(e.source[at:], "\r\n") {
		return "\r\n"
	} else if at >= 0 {
		return e.source[at : at+1]
	}
	return ""
}

func comment(text string) string {
	return "<!-- " + strings.ReplaceAll(strings.ReplaceAll(oneLine(text), "--", "- -"), "--", "- -") + " -->"
}

// canDropTrailer leaves words after the last end tag to a person: they may be description, or a second finding aid.
func canDropTrailer(s scene, f *fault) finding.Fix {
	return automaticIf(!predict.HasWords(s.p.Doc.Source[f.Problem.Span.Start:]))
}

func dropTrailer(e *editor, f *fault) {
	e.replace(e.trimmed(f.Problem.Span), "")
	e.say("Removed stray characters after the last end tag.")
}

func addSystemID(e *editor, f *fault) {
	e.insert(f.Problem.Span.End, ` "ead.dtd"`)
	e.say("Added the name of the DTD to the doctype.")
}

func escapeCharacter(e *editor, f *fault) {
	e.replace(f.Problem.Span, escapeText(e.raw(f.Problem.Span)))
	e.say("Escaped the character.")
}

// dropControlCharacter leaves a space where the character may have parted two words.
func dropControlCharacter(e *editor, f *fault) {
	s := f.Problem.Span
	before, _ := utf8.DecodeLastRuneInString(e.source[:min(s.Start, len(e.source))])
	after, _ := utf8.DecodeRuneInString(e.source[min(s.End, len(e.source)):])
	isBreak := strings.ContainsAny(e.raw(s), "\v\f\x1c\x1d\x1e\x1f&")
	if inWord := unicode.IsLetter(before) && unicode.IsLetter(after); (isBreak || !inWord) && before > ' ' && before != '>' && after > ' ' && after != '<' {
		e.replace(s, " ")
		e.say("Put a space in the place of a control character.")
		return
	}
	e.replace(s, "")
	e.say("Removed a control character.")
}

func dropRepeatedAttribute(e *editor, f *fault) {
	s := f.Problem.Span
	text := e.raw(s)
	owner := e.elementAt(s.Start)
	name, value, _ := strings.Cut(text, "=")
	name, value = strings.TrimSpace(name), strings.Trim(value, xmlSpace+`"'`)
	if first, ok := written(owner, name); ok && first.Span() != s && first.Value() != value {
		if name == "audience" && value == "internal" || strings.TrimSpace(first.Value()) == "" {
			e.replace(first.Span(), text)
		} else {
			e.insert(owner.Span().Start, comment(text))
		}
	}
	e.replace(span{Start: e.spaceBefore(min(s.Start, len(e.source))), End: s.End}, "")
	e.say("Removed the repeat of an attribute. If its value differs, it stays in a comment.")
}

// elementAt returns the element whose start tag holds an offset, or the zero node.
func (e *editor) elementAt(offset int) node {
	doc := e.p.Doc
	for low, high := 1, doc.Len(); low < high; {
		middle := (low + high) / 2
		probe := middle
		for probe < high-1 && doc.Node(probe).Borrowed() {
			probe++
		}
		switch n := doc.Node(probe); {
		case n.Borrowed() || offset < n.StartTag().Start:
			high = middle
		case offset >= n.StartTag().End:
			low = probe + 1
		default:
			return n
		}
	}
	return node{}
}

func partHyphens(e *editor, f *fault) {
	e.replace(span{Start: f.Problem.Span.Start, End: f.Problem.Span.Start + 1}, "- ")
	e.say("Put a space between two hyphens in a comment.")
}

var usualNamespaces = map[string]string{
	"xlink": ead2002.XLinkNamespace, "ns2": ead2002.XLinkNamespace, "ead": ead2002.Namespace, "xsi": "http://www.w3.org/2001/XMLSchema-instance",
}

func canBindPrefix(_ scene, f *fault) finding.Fix {
	return automaticIf(usualNamespaces[f.Problem.Name] != "")
}

func bindPrefix(e *editor, f *fault) {
	_, owner := e.p.Doc.Format()
	if s := owner.Span(); f.Problem.Span.Start < s.Start || f.Problem.Span.Start >= s.End {
		owner = e.p.Doc.Root()
	}
	e.setAttr(owner, "xmlns:"+f.Problem.Name, usualNamespaces[f.Problem.Name])
	e.say("Declared the prefix.")
}

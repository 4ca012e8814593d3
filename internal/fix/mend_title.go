package fix

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/predict"
)

func isUnitDate(n node) bool { return n.Name() == "unitdate" }

// canCloseTitleGap does not copy an internal date into a title.
func canCloseTitleGap(_ scene, f *fault) finding.Fix {
	return automaticIf(!holds(f.Node, predict.Internal) && grammar.AllowsChild(f.Node.Parent().Name(), "unitdate"))
}

func closeTitleGap(e *editor, f *fault) {
	title := f.Node
	for n := range within(title, func(n node) bool { return isUnitDate(n.Parent()) }) {
		if isUnitDate(n) {
			e.replace(e.spanOf(n), escapeText(n.Text()))
			e.insertAfter(title, e.raw(e.spanOf(n)))
		}
	}
	e.say("Kept the date in the title as plain text, and put the <unitdate> after the title.")
}

// trailingComma returns the text that holds the comma with which a title ends, once its dates are out of it.
func trailingComma(title node) (last node) {
	for n := range within(title, isUnitDate) {
		if isText(n) && !n.Blank() {
			last = n
		}
	}
	return last
}

func canDropComma(s scene, f *fault) finding.Fix {
	text := trailingComma(f.Node)
	return automaticIf(!text.Borrowed() && strings.HasSuffix(strings.TrimRight(s.p.Doc.Source[:text.Span().End], xmlSpace), ","))
}

func dropComma(e *editor, f *fault) {
	text := trailingComma(f.Node)
	whole := e.spanOf(text)
	s := e.trimmed(whole)
	s.Start += len(strings.TrimRight(e.raw(s), ","+xmlSpace))
	if s.End == whole.End {
		e.replace(s, " ") // the comma was all that parted the title from its date
	} else {
		e.replace(s, "")
	}
	// Between several dates stand further commas, and the title would end in the one before.
	for before := range within(f.Node, isUnitDate) {
		if s := e.spanOf(before); before != text && isText(before) && strings.Contains(e.raw(s), ",") && !wordsFollow(before, f.Node) {
			kept := strings.TrimRight(e.raw(s), ","+xmlSpace)
			if rest := e.raw(s)[len(kept):]; strings.Contains(rest, ",") {
				e.replace(span{Start: s.Start + len(kept), End: s.End}, cmp.Or(strings.ReplaceAll(rest, ",", ""), " "))
			}
		}
	}
	e.say("Removed the comma that would end the title once its date is out of it.")
}

// wordsFollow reports whether a title has anything after a text but dates and commas.
func wordsFollow(text, title node) bool {
	for i := text.Limit(); i < title.Limit(); i++ {
		if n := title.Document().Node(i); isUnitDate(n) {
			i = n.Limit() - 1
		} else if isText(n) && strings.Trim(n.Text(), ","+xmlSpace) != "" {
			return true
		}
	}
	return false
}

func keepTitle(e *editor, f *fault) {
	if f.Node == firstWorded(f.Node.Parent(), "unittitle", f.Node) && e.mendBrackets(f.Node) {
		return
	}
	if first := f.Node.Parent().Child("unittitle"); predict.Internal(first) && !sensitive(f.Node) && e.isPublic(first) && !e.off[predict.InternalPublished.Name] {
		return // this one becomes the title once the first is hidden
	}
	for n := range within(f.Node, func(n node) bool { return isUnitDate(n.Parent()) }) {
		if isUnitDate(n) && f.Node.Parent().Name() == "did" { // which the importer keeps as a date of the record
			e.insertAfter(f.Node, "<unitdate"+e.attrsFor(n, "unitdate", "")+internalIf(sensitive(f.Node) && !hasAttr(n, "audience"))+">"+escapeText(n.Text())+"</unitdate>")
		}
	}
	e.moveToNote(f.Node)
	e.say("Moved a further title into a note.")
}

func internalIf(internal bool) string {
	if internal {
		return attribute("audience", "internal")
	}
	return ""
}

// typeIdentifier has the importer keep a further <unitid> as an external id, which the public does not see.
func typeIdentifier(e *editor, f *fault) {
	kind := cmp.Or(strings.TrimRight(oneLine(f.Node.Value("label")), ": "), "other")
	if hasAttr(f.Node, "type") || f.Node.Parent().Name() != "did" || strings.HasPrefix(kind, "ark") {
		e.salvage(f.Node)
		return
	}
	e.setAttr(f.Node, "type", shorten(kind, maxField))
	e.say("Gave a further identifier a type, so that it is kept as an external id.")
}

func dropTitleMarkup(e *editor, f *fault) {
	e.say("Took out of the title the markup that ArchivesSpace refuses, and kept its words.")
	title := f.Node
	if isObject(title) {
		name := f.Attr
		e.setAttr(title, name, visibleBrackets(title.Value(name)))
		return
	}
	if title.Name() != "unittitle" {
		title = unitOf(title).Child("did").Child("unittitle")
	}
	for n := range within(title, isUnitDate) {
		switch {
		case hasLiteralBracket(n):
			e.showBrackets(n)
		case n == title || n.Kind() != ead2002.ElementNode:
		case !grammar.AllowsChild("unittitle", n.Name()):
			e.unwrap(n, "", "")
		default:
			for a := range n.Attrs() {
				if value := plainAttribute.Replace(a.Value()); value != a.Value() && !a.Borrowed() {
					e.replaceAttr(a, a.QName(), value)
				}
			}
		}
	}
}

// plainAttribute replaces the characters that ArchivesSpace's test of a tag stumbles over.
var plainAttribute = strings.NewReplacer("‘", "'", "’", "'", "“", "'", "”", "'", `"`, "'", `\`, "/", "<", "‹", ">", "›")

func hasLiteralBracket(n node) bool { return isText(n) && strings.Contains(n.Text(), "<") }

var (
	bracketed = regexp.MustCompile(`<([^<>]*)>`)
	// Escaped end tags and line breaks are meant as markup, and the importer makes markup of them.
	meantAsTag = regexp.MustCompile(`(?i)</[a-z][a-z\d]*>|<(?:br|lb) ?/?>`)
)

// visibleBrackets replaces "<" by a character that looks like it, and that no program takes for markup.
func visibleBrackets(text string) string {
	if !strings.Contains(text, "<") {
		return text
	}
	return strings.ReplaceAll(bracketed.ReplaceAllString(text, "‹$1›"), "<", "＜")
}

func (e *editor) showBrackets(text node) {
	s := e.spanOf(text)
	if raw := e.raw(s); strings.Count(raw, "&lt;") == strings.Count(text.Text(), "<") && !strings.Contains(raw, "<") {
		e.replace(s, strings.ReplaceAll(visibleBrackets(strings.NewReplacer("&lt;", "<", "&gt;", ">").Replace(raw)), ">", "&gt;"))
		return
	}
	e.replace(s, escapeText(visibleBrackets(text.Text())))
}

// mendBrackets reports whether an element has a "<" in its text, and mends that. It may be why the importer drops words there.
func (e *editor) mendBrackets(n node) (found bool) {
	for text := range within(n, nil) {
		if hasLiteralBracket(text) {
			keepBrackets(e, &fault{Node: text})
			found = true
		}
	}
	return found
}

// canKeepBrackets leaves escaped markup in a note alone, unless the importer loses text by it.
func canKeepBrackets(s scene, f *fault) finding.Fix {
	switch f.Other.Name() {
	case "unittitle", "physdesc", "langmaterial", "indexentry":
		return finding.FixAutomatic
	}
	return automaticIf(!meantAsTag.MatchString(f.Node.Text()) || !s.p.Mapped.Kept(f.Node))
}

func keepBrackets(e *editor, f *fault) {
	if hidden(f.Node) && f.Node.Ancestor("eadheader").Exists() && !e.p.Mapped.Kept(f.Node) {
		e.salvage(f.Node) // or the words would be published with the header
		return
	}
	e.showBrackets(f.Node)
	e.say("Replaced angle brackets in the text by ones that are not taken for a tag.")
}

package describe

import (
	"html"
	"strings"

	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/model"
)

// NoteType returns a note's type as EAD names it: "scopecontent", "index".
func NoteType(note model.Note) string {
	switch n := note.(type) {
	case *model.MultipartNote:
		return n.NoteType
	case *model.SinglepartNote:
		return n.NoteType
	case *model.LangMaterialNote:
		return n.NoteType
	case *model.DigitalObjectNote:
		return n.NoteType
	}
	return strings.TrimPrefix(note.RecordType(), "note_")
}

// Note returns a note's text without its label. It keeps markup, and puts each part and list item on a new line.
func Note(note model.Note) string {
	switch n := note.(type) {
	case *model.MultipartNote:
		return joinEach("\n", n.Subnotes, Subnote)
	case *model.BioghistNote:
		return joinEach("\n", n.Subnotes, Subnote)
	case *model.SinglepartNote:
		return lines(n.Content)
	case *model.LangMaterialNote:
		return lines(n.Content)
	case *model.DigitalObjectNote:
		return lines(n.Content)
	case *model.BibliographyNote:
		return join("\n", lines(n.Content), lines(n.Items))
	case *model.IndexNote:
		return join("\n", lines(n.Content), joinEach("\n", n.Items, func(item *model.IndexItem) string {
			return join(": ", item.Value, item.ReferenceText)
		}))
	}
	return ""
}

// Subnote is [Note] for one part of a note.
func Subnote(subnote model.Subnote) string {
	switch s := subnote.(type) {
	case *model.TextSubnote:
		return s.Content
	case *model.Citation:
		return lines(s.Content)
	case *model.OrderedList:
		return join("\n", s.Title, lines(s.Items))
	case *model.DefinedList:
		return join("\n", s.Title, joinEach("\n", s.Items, func(item *model.DefinedItem) string {
			return join(": ", item.Label, item.Value)
		}))
	case *model.Chronology:
		return join("\n", s.Title, joinEach("\n", s.Items, func(item *model.ChronologyItem) string {
			return join(": ", item.EventDate, strings.Join(item.Events, "; "))
		}))
	}
	return ""
}

func lines(texts []string) string {
	return joinEach("\n", texts, func(text string) string { return text })
}

// Plain returns a title or note as it reads: without the tags of EAD, with entities spelled out, and on one line.
func Plain(markup string) string {
	if !strings.ContainsAny(markup, "<&") {
		return OneLine(markup)
	}
	var text strings.Builder
	for markup != "" {
		before, rest, _ := strings.Cut(markup, "<")
		text.WriteString(before)
		end := strings.IndexAny(rest, "<>")
		switch name := tagName(rest[:max(end, 0)]); {
		case len(before) == len(markup):
		case !grammar.Declared(name) || rest[end] == '<':
			text.WriteByte('<')
		case name == "lb" || name == "p" || name == "item":
			text.WriteByte(' ')
			fallthrough
		default:
			rest = rest[end+1:]
		}
		markup = rest
	}
	return OneLine(html.UnescapeString(text.String()))
}

// tagName returns the name in what stands between angle brackets, without a prefix.
func tagName(tag string) string {
	tag = strings.TrimPrefix(tag, "/")
	if end := strings.IndexAny(tag, " \t\r\n/"); end >= 0 {
		tag = tag[:end]
	}
	return tag[strings.IndexByte(tag, ':')+1:]
}

// OneLine trims text, and makes one space of every run of spaces, tabs and line ends.
// Unlike prose.OneLine it keeps other control characters, so that a comparison still sees them.
func OneLine(text string) string {
	if !strings.ContainsAny(text, "\t\r\n") && !strings.Contains(text, "  ") {
		return strings.Trim(text, " ")
	}
	isSpace := func(r rune) bool { return r == ' ' || r == '\t' || r == '\r' || r == '\n' }
	return strings.Join(strings.FieldsFunc(text, isSpace), " ")
}

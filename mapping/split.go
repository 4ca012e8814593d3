package mapping

import (
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/mapping/internal/fragment"
	"github.com/aspace-preflight/preflight/model"
)

// A note is first stored whole, as text. Each list in it then cuts the note's last subnote in two around the first
// list that it finds there, and goes between the halves.

// noteText is the state of a multipart note.
type noteText struct {
	whole bool           // the text was made of the whole element
	head  ead2002.Node   // less this
	lists []ead2002.Node // and less these

	damaged  bool   // a half was not well-formed, so more than the lists may have gone
	reparsed string // a text that parsing again would not change
	lastList *listUsage
}

// listUsage remembers the text that a list uses, since the importer may yet drop the list.
type listUsage struct {
	changes []change
	dropped bool
}

type change struct {
	use   textUse
	count int16
}

// split takes the first element of that name out of a note's last subnote, and returns the text after it.
//
// If the last subnote is a list, as when the current one lies inside it, the importer drops it.
func (m *mapper) split(f *frame, name string) *model.TextSubnote {
	note, state := f.part.(*model.MultipartNote), f.text
	last := len(note.Subnotes) - 1
	text, isText := note.Subnotes[last].(*model.TextSubnote)
	note.Subnotes = note.Subnotes[:last]
	if n := len(state.lists); n == 0 || !state.lists[n-1].Contains(m.element) {
		state.lists = append(state.lists, m.element)
	}
	if !isText {
		state.lastList.dropped = true
		for _, c := range state.lastList.changes {
			m.usage.add(c.use, -c.count)
		}
		return nil
	}

	content := text.Content
	reparsed := content == state.reparsed
	if !reparsed {
		content = strings.ReplaceAll(content, "ead:"+name, name)
	}
	before, list, after := cutList(content, name)
	before, soundBefore := m.tidy(before)
	_, soundList := m.parse(list)
	soundAfter := true
	if after = rubytext.Strip(after); !reparsed || !soundBefore || !soundList {
		after, soundAfter = m.tidy(after)
	}
	state.damaged = state.damaged || !soundBefore || !soundList || !soundAfter
	state.reparsed = after

	if text.Content = before; before != "" {
		note.Subnotes = append(note.Subnotes, text)
	}
	if after == "" {
		return nil
	}
	return &model.TextSubnote{Publish: text.Publish, Content: after}
}

// cutList cuts from the first tag that starts with the name, <listhead> too, to the first end tag,
// even an inner list's.
func cutList(content, name string) (before, list, after string) {
	start := strings.Index(content, "<"+name)
	if start < 0 {
		return content, "", ""
	}
	_, inside, _ := strings.Cut(content[start:], ">")
	_, after, found := strings.Cut(inside, "</"+name+">")
	if !found {
		return content, "", ""
	}
	return content[:start], content[start : len(content)-len(after)], after
}

// endTagAtLineStart is what the importer means for </p>. It takes </persname> too.
var endTagAtLineStart = regexp.MustCompile(`(?m)^</p[^>]*>`)

func (m *mapper) tidy(half string) (markup string, sound bool) {
	if half = rubytext.Strip(half); strings.HasPrefix(half, "</p") || strings.Contains(half, "\n</p") {
		half = endTagAtLineStart.ReplaceAllString(half, "")
	}
	pieces, sound := m.parse(half)
	return pieces.Markup(fragment.Style{}), sound
}

// keepNoteText notes the text that a finished note has outside its lists.
func (m *mapper) keepNoteText(f *frame) {
	state := f.text
	if !state.whole {
		return
	}
	if state.damaged {
		var stored strings.Builder
		for _, subnote := range f.part.(*model.MultipartNote).Subnotes {
			if text, ok := subnote.(*model.TextSubnote); ok {
				stored.WriteString(text.Content)
			}
		}
		lists := state.lists
		m.keepFound(f.element, stored.String(), f, func(n ead2002.Node) bool {
			if len(lists) > 0 && n == lists[0] {
				lists = lists[1:]
				return true
			}
			return n == state.head
		})
		return
	}
	m.keep(f.element, f)
	head := state.head
	for _, list := range state.lists {
		if m.except(list, f); list.Contains(head) {
			head = ead2002.Node{}
		}
	}
	m.except(head, f)
}

package diff

import (
	"cmp"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// pairItems pairs the items of two versions of a list: notes, dates, links, the entries of an index.
func pairItems(before, after []part) *pairing[part] {
	p := newPairing(before, after)
	sum := func(item part) uint64 { return item.sum }
	p.byUnique(sum)
	p.byPlace(sum)
	p.byTurn(sum)
	p.byUnique(func(item part) uint64 { return hashText(describe.OneLine(item.String())) })
	byLikeness(p, sketchItem, scoreItems)
	p.byUnique(func(item part) uint64 { return hashText(item.role()) })
	return p
}

type itemSketch struct {
	goType reflect.Type
	role   string
	words  wordSet
}

func sketchItem(item part) itemSketch {
	return itemSketch{deref(item.value).Type(), item.role(), newWordSet(item.String())}
}

func scoreItems(a, b itemSketch) float32 {
	switch likeness := a.words.likeness(b.words); {
	case a.goType != b.goType:
		return 0
	case a.role == b.role && a.role != "":
		return 1 + likeness
	case likeness >= alike:
		return likeness
	}
	return 0
}

// role says what an item is for, if another with the same role in its place is a new version of it whatever it says.
// It is "" for an item that is known by its words alone, such as a subject or an entry of a list.
func (p part) role() string {
	switch item := p.value.Interface().(type) {
	case model.Note:
		return describe.NoteType(item)
	case *model.Date:
		return "date " + item.Label
	case *model.Instance:
		if item.DigitalObject.To != nil {
			return "digital object"
		}
		return "container"
	case *model.ExternalID:
		return "id " + item.Source
	case *model.LangMaterial:
		if item.LanguageAndScript == nil {
			return "note"
		}
		return "language"
	case model.Name:
		return "name"
	case *model.Extent, *model.Term, *model.FileVersion, *model.TextSubnote, *model.OrderedList, *model.DefinedList, *model.Chronology:
		return p.value.Elem().Type().String()
	case string:
		if p.field.name == "content" {
			return "text"
		}
	}
	return ""
}

// name tells an item from the others of its list, in a few words.
func (p part) name() string {
	if note, ok := p.value.Interface().(model.Note); ok {
		return describe.NoteType(note)
	}
	if extent, ok := p.value.Interface().(*model.Extent); ok && extent.ExtentType != "" {
		return extent.Number + " " + extent.ExtentType
	}
	return describe.Shorten(describe.Plain(p.String()), 40)
}

// String returns what an item says.
func (p part) String() string {
	var text string
	switch item := p.value.Interface().(type) {
	case string:
		text = item
	case *model.Date:
		text = item.String()
	case *model.Extent:
		text = describe.Extent(item)
	case *model.Instance:
		text = describe.Instance(item)
	case *model.LinkedAgent:
		text = describe.LinkedAgent(item)
	case model.LinkedSubject:
		if item.To != nil {
			text = describe.Record(item.To)
		}
	case model.Note:
		text = describe.NoteType(item) + ": " + cmp.Or(describe.Note(item), item.Common().Label)
	case model.Subnote:
		text = describe.Subnote(item)
	}
	if text != "" {
		return text
	}
	return p.open().String()
}

// String spells out the content of a part that has no wording of its own.
func (c content) String() string {
	var texts []string
	for _, path := range slices.Sorted(maps.Keys(c.values)) {
		if text, ok := c.values[path].(string); ok && !strings.HasSuffix(path, "vocabulary") {
			texts = append(texts, text)
		}
	}
	for _, path := range slices.Sorted(maps.Keys(c.lists)) {
		for _, item := range c.lists[path] {
			texts = append(texts, item.String())
		}
	}
	return strings.Join(texts, "; ")
}

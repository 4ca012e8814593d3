package diff

import (
	"cmp"
	"reflect"
	"strings"

	"github.com/aspace-preflight/preflight/internal/align"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// An item is one of a list in a record: a note, a date, a link, an entry of an index.
type item struct {
	value  any
	at     place
	origin model.Origin
	key    string
	text   string // what it says
}

// items returns those of a list that are not empty.
func (c *fieldComparer) items(list reflect.Value, at place, holder model.Origin) (items []*item) {
	for _, v := range list.Seq2() {
		it := &item{value: v.Interface(), at: at, origin: originOf(v, holder), key: jsonKey(v.Interface())}
		if it.text = wording(it.value); it.text == "" {
			content := c.differences(reflect.Zero(v.Type()), v, at)
			if it.text = c.spellOut(content); it.text == "" && len(content.values) == 0 {
				continue
			}
		}
		items = append(items, it)
	}
	return items
}

// pairItems pairs the items of two versions of a list.
func pairItems(before, after []*item) *align.Pairing[*item] {
	p := align.NewPairing(before, after)
	key := func(it *item) string { return it.key }
	p.ByUnique(key)
	p.ByPlace(key)
	p.ByTurn(key)
	p.ByUnique(func(it *item) string { return describe.OneLine(it.text) })
	align.ByLikeness(p, (*item).traits, scoreItems)
	p.ByUnique((*item).role)
	return p
}

type itemTraits struct {
	goType reflect.Type
	role   string
	words  align.WordSet
}

func (it *item) traits() itemTraits {
	return itemTraits{reflect.TypeOf(it.value), it.role(), align.NewWordSet(it.text)}
}

func scoreItems(a, b itemTraits) float32 {
	switch likeness := a.words.Likeness(b.words); {
	case a.goType != b.goType:
		return 0
	case a.role == b.role && a.role != "":
		return 1 + likeness
	case likeness >= align.Alike:
		return likeness
	}
	return 0
}

// role says what an item is for, if another with the same role in its place is a new version of it whatever it says.
// It is "" for an item that is known by its words alone, such as a subject or an entry of a list.
func (it *item) role() string {
	switch item := it.value.(type) {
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
	case *model.Extent, *model.Term, *model.FileVersion,
		*model.TextSubnote, *model.OrderedList, *model.DefinedList, *model.Chronology:
		return reflect.TypeOf(item).String()
	case string:
		if it.at.name() == "content" {
			return "text"
		}
	}
	return ""
}

// name tells an item from the others of its list, in a few words.
func (it *item) name() string {
	if note, ok := it.value.(model.Note); ok {
		return describe.NoteType(note)
	}
	if extent, ok := it.value.(*model.Extent); ok && extent.ExtentType != "" {
		return extent.Number + " " + extent.ExtentType
	}
	return describe.Shorten(describe.Plain(it.text), 40)
}

// wording returns what an item says, if its type has a usual wording.
func wording(value any) string {
	switch item := value.(type) {
	case string:
		return item
	case *model.Date:
		return item.String()
	case *model.Extent:
		return describe.Extent(item)
	case *model.Instance:
		return describe.Instance(item)
	case *model.LinkedAgent:
		return describe.LinkedAgent(item)
	case model.LinkedSubject:
		if item.To != nil {
			return describe.Record(item.To)
		}
	case model.Note:
		return describe.NoteType(item) + ": " + cmp.Or(describe.Note(item), item.Common().Label)
	case model.Subnote:
		return describe.Subnote(item)
	}
	return ""
}

// spellOut lists the texts by which an item differs from an empty one.
func (c *fieldComparer) spellOut(content *differences) string {
	var texts []string
	for _, value := range content.values {
		if !value.isFlag && !strings.HasSuffix(value.path, "vocabulary") {
			texts = append(texts, value.after)
		}
	}
	for _, list := range content.lists {
		for _, it := range c.items(list.after, list.at, 0) {
			texts = append(texts, it.text)
		}
	}
	return strings.Join(texts, "; ")
}

// originOf returns where an item came from, or else the fallback.
func originOf(v reflect.Value, fallback model.Origin) model.Origin {
	if v = deref(v); v.Kind() == reflect.Struct {
		if origin := v.FieldByName("Origin"); origin.IsValid() && !origin.IsZero() {
			return model.Origin(origin.Int())
		}
	}
	return fallback
}

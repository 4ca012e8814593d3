package fix

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/predict"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

// ListValueRule is the name under which a check reports a value that the import would add to a controlled list.
const ListValueRule = "new-list-value"

// A valueMap gives the value of a controlled list to write in place of another. It is safe for concurrent use.
type valueMap struct {
	lists *model.Lists
	table map[string]map[string]string // the user's, by list and by key
	known sync.Map                     // for each list that was asked about, its values by their keys
}

func newValueMap(lists *model.Lists, table map[string]map[string]string) (*valueMap, error) {
	m := &valueMap{lists: cmp.Or(lists, model.DefaultLists()), table: map[string]map[string]string{}}
	for _, list := range slices.Sorted(maps.Keys(table)) {
		values := m.lists.Values(list)
		if len(values) == 0 {
			return nil, fmt.Errorf("[fix.values.%s]: there is no controlled list of that name; use ArchivesSpace's own, such as extent_extent_type or container_type", list)
		}
		m.table[list] = map[string]string{}
		for _, from := range slices.Sorted(maps.Keys(table[list])) {
			to := table[list][from]
			if !slices.Contains(values, to) {
				return nil, fmt.Errorf("[fix.values.%s]: %q is not a value of that list; choose one that is, or give your site's lists with --lists", list, to)
			}
			m.table[list][valueKey(from)] = to
		}
	}
	return m, nil
}

// valueKey leaves out letter case, spacing and a final full stop.
func valueKey(value string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '_' || r == '-' {
			return -1
		}
		return unicode.ToLower(r)
	}, strings.TrimRight(value, ". "))
}

func (m *valueMap) lookUp(list, value string) string {
	known, ok := m.known.Load(list)
	if !ok {
		byKey := map[string]string{}
		for _, member := range slices.Backward(m.lists.Values(list)) {
			byKey[valueKey(member)] = member
		}
		known, _ = m.known.LoadOrStore(list, byKey)
	}
	key := valueKey(value)
	return cmp.Or(m.table[list][key], known.(map[string]string)[key])
}

// replacement returns the existing value to write for a use of a new one, and what stays after it. It returns "" if there is none.
func (m *valueMap) replacement(use *predict.ValueUse) (value, rest string) {
	n := use.Node
	switch _, inTag := written(n, use.Attr); {
	case use.Attr == "" && n.Name() != "extent" && n.Name() != "descrules", use.Attr != "" && !inTag, n.Borrowed():
		return "", ""
	case use.Attr == "" && (n.Limit() != n.Index()+2 || n.FirstChild().Borrowed()):
		return "", ""
	case use.Attr == "actuate" || use.Attr == "show": // the DTD has its own spelling of these
		return "", ""
	}
	value = m.lookUp(use.List, use.Value)
	if at := strings.IndexByte(use.Value, '('); value == "" && at > 0 && n.Name() == "extent" {
		value, rest = m.lookUp(use.List, use.Value[:at]), use.Value[at:]
	}
	if use.Attr == "label" && (value == "digital_object" || value != strings.ToLower(value)) || use.Attr != "" && use.Attr != "label" && !isToken(value) {
		return "", ""
	}
	return value, rest
}

// A ValueJudge says which new values of controlled lists can be mended. It is safe for concurrent use.
type ValueJudge struct{ values *valueMap }

// NewValueJudge returns a judge for a site's lists, or for those of a new installation if lists is nil.
// It does not know the user's own table of values.
func NewValueJudge(lists *model.Lists) ValueJudge {
	return ValueJudge{&valueMap{lists: cmp.Or(lists, model.DefaultLists())}}
}

// Mends says whether a use of a new value can be changed to an existing one.
func (j ValueJudge) Mends(use *predict.ValueUse) finding.Fix {
	value, _ := j.values.replacement(use)
	return automaticIf(value != "")
}

func (e *editor) mapListValues() {
	if e.off[ListValueRule] {
		return
	}
	for i := range e.p.NewValues {
		use := &e.p.NewValues[i]
		value, rest := e.values.replacement(use)
		if value == "" || e.gone(use.Node) {
			continue
		}
		e.draft.about = use.Node
		switch n := use.Node; {
		case use.Attr == "label":
			e.setAttr(n, "label", value+barcodeInLabel.FindString(n.Value("label")))
		case use.Attr != "":
			e.setAttr(n, use.Attr, value)
		case n.Name() == "extent":
			e.mapExtentType(n, value, rest)
		default:
			if !sameWords(plainText(n), value) {
				e.keepInNote(n)
			}
			e.replace(e.trimmed(n.Content()), escapeText(value))
		}
		e.say("Wrote the value as its controlled list has it.")
		e.commit(ListValueRule, use.Node.Span().Start)
	}
}

// mapExtentType keeps what it takes out of an extent, as the container summary.
func (e *editor) mapExtentType(n node, unit, remark string) {
	text := plainText(n)
	number, _, _ := mapping.SplitExtent(text)
	if number == "" || e.claims[claim{n.Parent(), "parts"}] {
		return
	}
	e.replace(e.trimmed(n.Content()), escapeText(number+" "+unit))
	if at := strings.IndexByte(text, '('); remark != "" && at > 0 && sameWords(text[:at], number+" "+unit) {
		text = text[at:]
	} else if sameWords(text, number+" "+unit) {
		return
	}
	if says(text, n.Value("unit")) && !says(unit, n.Value("unit")) { // the attribute goes with the words that repeat it
		e.removeAttr(n, "unit")
	}
	e.insert(n.Span().End, " <extent"+internalIf(predict.Internal(n))+">"+escapeText(text)+"</extent>")
}

func sameWords(a, b string) bool {
	split := func(text string) []string {
		return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !isAlphanumeric(r) })
	}
	return slices.Equal(split(a), split(b))
}

package diff

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/model"
)

// The two words that [Options.Ignore] takes beside the names of fields.
const (
	ignoreOrder   = "order"   // of the items in a record's lists
	ignoreSpacing = "spacing" // runs of spaces, tabs and line ends in text
)

// An ignoreList is [Options.Ignore], checked.
type ignoreList struct {
	paths          []string // each between dots
	order, spacing bool
	roundTrip      bool // what an installation adds to an export
}

func newIgnoreList(paths []string) (*ignoreList, error) {
	list := &ignoreList{}
	for _, path := range paths {
		switch path = strings.ToLower(strings.TrimSpace(path)); path {
		case ignoreOrder:
			list.order = true
		case ignoreSpacing:
			list.spacing = true
		default:
			for name := range strings.SplitSeq(path, ".") {
				if !slices.Contains(FieldNames(), name) {
					return nil, fmt.Errorf("no record has a field %q to ignore: %s", name, didYouMean(name))
				}
			}
			list.paths = append(list.paths, "."+path+".")
		}
	}
	return list, nil
}

func didYouMean(name string) string {
	if near := suggest.Name(name, FieldNames()); near != "" {
		return "did you mean " + near + "?"
	}
	return "name it as the comparison does, such as title, publish or dates.expression"
}

// covers reports whether a field's path has one of the list's in it.
func (l *ignoreList) covers(path string) bool {
	return slices.ContainsFunc(l.paths, func(ignored string) bool { return strings.Contains("."+path+".", ignored) })
}

// FieldNames lists the names that the paths in [Options.Ignore] are made of.
func FieldNames() []string {
	names := []string{ignoreOrder, ignoreSpacing}
	seen := map[reflect.Type]bool{}
	var visit func(reflect.Type)
	visit = func(t reflect.Type) {
		switch {
		case t.Kind() == reflect.Pointer, t.Kind() == reflect.Slice:
			visit(t.Elem())
		case isLink(t):
			visit(t.Field(0).Type)
		case t.Kind() == reflect.Struct && !seen[t]:
			seen[t] = true
			for field := range t.Fields() {
				if name, ok := jsonName(t, field); ok {
					names = append(names, name)
					visit(field.Type)
				}
			}
		}
	}
	for _, example := range unreachableTypes {
		visit(reflect.TypeOf(example))
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return name == "" })
}

// unreachableTypes has the model's types that no struct field names: records, and what stands behind an interface.
var unreachableTypes = []any{
	model.Resource{}, model.Component{}, model.Accession{}, model.DigitalObjectComponent{}, model.Event{},
	model.PersonName{}, model.FamilyName{}, model.CorporateName{},
	model.MultipartNote{}, model.BibliographyNote{}, model.IndexNote{},
	model.OrderedList{}, model.DefinedList{}, model.Chronology{},
}

package diff

import (
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// A part is a record, or an item of a list in one.
type part struct {
	value  reflect.Value
	field  *field
	origin model.Origin
	sum    uint64
}

// content is what a part holds, by the paths of its fields. Linked records and nested structs are merged into it.
type content struct {
	values map[string]any // a string or a bool
	lists  map[string][]part
}

func (p part) open() content {
	c := content{values: map[string]any{}, lists: map[string][]part{}}
	c.add(p.value, p.field, p.origin)
	return c
}

func (c content) add(v reflect.Value, f *field, origin model.Origin) {
	if v = deref(v); !v.IsValid() || f.ignored {
		return
	}
	switch v.Kind() {
	case reflect.String:
		if text := f.text(v.String()); text != "" {
			c.values[f.path] = text
		}
	case reflect.Bool:
		c.values[f.path] = v.Bool()
	case reflect.Slice:
		for i := range v.Len() {
			if sum := (summer{}).sum(v.Index(i), f); sum != 0 {
				c.lists[f.path] = append(c.lists[f.path], part{v.Index(i), f, originOf(v.Index(i), origin), sum})
			}
		}
	case reflect.Struct:
		shape := f.shapeOf(v.Type())
		if shape.link && !v.IsZero() {
			if target := v.Field(0).Interface().(model.Record); f.byNameOnly(target) {
				c.values[f.path] = linkName(target)
				return
			}
		}
		for _, member := range shape.fields {
			c.add(member.of(v), member, origin)
		}
	default:
		if !v.IsZero() {
			c.values[f.path] = fmt.Sprint(v.Interface())
		}
	}
}

// A fieldComparer lists the differences between two versions of a record.
type fieldComparer struct {
	oldLine, newLine func(model.Origin) int
	changes          []FieldChange
}

// compareParts compares two versions of a part. item names the item of the record's list that they are, or lie in.
func (c *fieldComparer) compareParts(before, after part, item string) {
	a, b := before.open(), after.open()
	cmp.Equal(a.values, b.values, cmp.Reporter(&valueReporter{report: func(path, oldText, newText string) {
		change := FieldChange{
			Kind: Changed, Field: path, Item: item, Old: oldText, New: newText,
			OldLine: c.oldLine(before.origin), NewLine: c.newLine(after.origin),
		}
		if item == oldText || item == newText {
			change.Item = "" // it would only repeat the value
		}
		change.SpacingOnly = describe.OneLine(oldText) == describe.OneLine(newText)
		c.changes = append(c.changes, change)
	}}))
	paths := slices.AppendSeq(slices.Collect(maps.Keys(a.lists)), maps.Keys(b.lists))
	slices.Sort(paths)
	for _, path := range slices.Compact(paths) {
		c.compareLists(a.lists[path], b.lists[path], item)
	}
}

// compareLists pairs the items itself: go-cmp's own search gives up on long lists, and knows nothing of moves.
func (c *fieldComparer) compareLists(before, after []part, holder string) {
	p := pairItems(before, after)
	named := func(p part) string {
		if holder != "" {
			return holder
		}
		return p.name()
	}
	p.merge(func(i, j int, moved bool) {
		switch {
		case j == none:
			item := before[i]
			c.changes = append(c.changes, FieldChange{Kind: Removed, Field: item.field.path, Item: holder, Old: item.String(), OldLine: c.oldLine(item.origin)})
		case i == none:
			item := after[j]
			c.changes = append(c.changes, FieldChange{Kind: Added, Field: item.field.path, Item: holder, New: item.String(), NewLine: c.newLine(item.origin)})
		default:
			if item := after[j]; moved && !item.field.ignore.order {
				c.changes = append(c.changes, FieldChange{
					Kind: Moved, Field: item.field.path, Item: named(item), Old: position(i, len(before)), New: position(j, len(after)),
					OldLine: c.oldLine(before[i].origin), NewLine: c.newLine(item.origin),
				})
			}
			if before[i].sum != after[j].sum {
				c.compareParts(before[i], after[j], named(after[j]))
			}
		}
	})
}

func position(index, of int) string { return fmt.Sprintf("position %d of %d", index+1, of) }

// A valueReporter hears from go-cmp of each entry of two maps of values.
type valueReporter struct {
	step   cmp.PathStep
	path   string
	report func(path, oldText, newText string)
}

func (r *valueReporter) PushStep(step cmp.PathStep) {
	r.step = step
	if entry, ok := step.(cmp.MapIndex); ok {
		r.path = entry.Key().String()
	}
}

func (r *valueReporter) PopStep() {}

func (r *valueReporter) Report(result cmp.Result) {
	if result.Equal() {
		return
	}
	before, after := r.step.Values()
	before, after = deref(before), deref(after)
	if isUnset(before) && isUnset(after) {
		return // a flag that is missing is false
	}
	r.report(r.path, valueText(before), valueText(after))
}

func isUnset(v reflect.Value) bool { return !v.IsValid() || v.IsZero() }

func valueText(v reflect.Value) string {
	if !v.IsValid() {
		return ""
	}
	return fmt.Sprint(v.Interface())
}

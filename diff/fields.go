package diff

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"

	"github.com/aspace-preflight/preflight/internal/align"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// A fieldComparer lists the differences between two versions of a record.
type fieldComparer struct {
	ignore           *ignoreList
	oldLine, newLine func(model.Origin) int
}

func (c *fieldComparer) compareRecords(before, after model.Record) []FieldChange {
	whole := func(record model.Record) *item {
		return &item{value: record, at: place{linked: !standsAlone(record)}, origin: record.Identity().Origin}
	}
	changes := c.compareItems(whole(before), whole(after), "")
	return slices.DeleteFunc(changes, func(f FieldChange) bool {
		return madeByExport(before, after, f) || c.ignore.roundTrip && isARK(f)
	})
}

// compareItems compares two versions of an item. The holder is the item of the record's list that they are, or lie in.
func (c *fieldComparer) compareItems(before, after *item, holder string) (changes []FieldChange) {
	found := c.differences(reflect.ValueOf(before.value), reflect.ValueOf(after.value), after.at)
	for _, value := range found.values {
		change := FieldChange{
			Kind: Changed, Field: value.path, Item: holder, Old: value.before, New: value.after,
			OldLine: c.oldLine(before.origin), NewLine: c.newLine(after.origin),
			SpacingOnly: describe.OneLine(value.before) == describe.OneLine(value.after),
		}
		if holder == value.before || holder == value.after {
			change.Item = "" // it would only repeat the value
		}
		changes = append(changes, change)
	}
	for _, list := range found.lists {
		oldItems, newItems := c.items(list.before, list.at, before.origin), c.items(list.after, list.at, after.origin)
		changes = append(changes, c.compareLists(oldItems, newItems, list.at.path, holder)...)
	}
	return changes
}

// compareLists pairs the items itself: go-cmp's own search gives up on long lists, and knows nothing of moves.
func (c *fieldComparer) compareLists(before, after []*item, path, holder string) (changes []FieldChange) {
	pairItems(before, after).Merge(func(i, j int, moved bool) {
		change := FieldChange{Field: path, Item: holder}
		if i != align.None {
			change.Kind, change.Old, change.OldLine = Removed, before[i].text, c.oldLine(before[i].origin)
		}
		if j != align.None {
			change.Kind, change.New, change.NewLine = Added, after[j].text, c.newLine(after[j].origin)
		}
		if i == align.None || j == align.None {
			changes = append(changes, change)
			return
		}
		if moved && !c.ignore.order {
			change.Kind, change.Item = Moved, cmp.Or(holder, after[j].name())
			change.Old, change.New = position(i, len(before)), position(j, len(after))
			changes = append(changes, change)
		}
		if before[i].key != after[j].key {
			changes = append(changes, c.compareItems(before[i], after[j], cmp.Or(holder, after[j].name()))...)
		}
	})
	return changes
}

func position(index, of int) string { return fmt.Sprintf("position %d of %d", index+1, of) }

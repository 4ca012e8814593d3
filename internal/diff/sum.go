package diff

import (
	"fmt"
	"hash/maphash"
	"math/bits"
	"reflect"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// A sum is a 64-bit hash of what is compared in a value, and zero for a value that is empty. Values with equal sums are
// taken as equal, which spares nearly all records the comparison field by field. The seed is drawn for each run, so no
// file can be made to collide.
var seed = maphash.MakeSeed()

func hashText(text string) uint64 {
	if text == "" {
		return 0
	}
	return maphash.String(seed, text)
}

// mix hashes two hashes, in order.
func mix(a, b uint64) uint64 {
	high, low := bits.Mul64(a^0x9e3779b97f4a7c15, b^0xc2b2ae3d27d4eb4f)
	return high ^ low
}

// A summer makes sums.
type summer struct {
	// linked, unless nil, collects the sums of the records that are compared as parts of those that link to them.
	linked map[model.Record]uint64
}

func (s summer) sum(v reflect.Value, f *field) uint64 {
	switch v.Kind() {
	case reflect.String:
		return hashText(f.text(v.String()))
	case reflect.Bool:
		if v.Bool() {
			return 1
		}
		return 0
	case reflect.Pointer, reflect.Interface:
		if v.IsNil() || f.name == "external_ids" && isExportURI(v.Interface()) {
			return 0
		}
		return s.sum(v.Elem(), f)
	case reflect.Slice:
		return s.sumList(v, f)
	case reflect.Struct:
		return s.sumStruct(v, f)
	}
	if v.IsZero() {
		return 0
	}
	return hashText(fmt.Sprint(v.Interface()))
}

func (s summer) sumList(list reflect.Value, f *field) (total uint64) {
	for i := range list.Len() {
		switch item := s.sum(list.Index(i), f); {
		case item == 0:
		case f.ignore.order:
			total += mix(0, item)
		default:
			total = mix(total, item)
		}
	}
	return total
}

func (s summer) sumStruct(v reflect.Value, f *field) (total uint64) {
	shape := f.shapeOf(v.Type())
	if shape.link {
		if v.Field(0).IsNil() {
			return 0
		}
		target := v.Field(0).Interface().(model.Record)
		if f.byNameOnly(target) {
			return hashText(linkName(target))
		}
		total = s.sum(v.Field(0), shape.fields[0])
		if s.linked != nil {
			s.linked[target] = total
		}
		return total
	}
	for _, member := range shape.fields {
		total += s.term(v, member)
	}
	if total == 0 {
		return 0
	}
	return total + shape.typeKey
}

// term is what one field adds to the sum of a struct. An ignored field is walked too, for the records that it links to.
func (s summer) term(holder reflect.Value, f *field) uint64 {
	if value := s.sum(f.of(holder), f); value != 0 && !f.ignored {
		return mix(f.key, value)
	}
	return 0
}

// linkName stands for a record that is not compared as a part of the one that links to it.
func linkName(record model.Record) string {
	if id := describe.Identifier(record); id != "" {
		return id
	}
	return describe.Record(record)
}

package toolkit

import (
	"bytes"
	"encoding/binary"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"
)

// The types of columns, besides string, where NULL is "", and int64, a foreign key where NULL is 0.
type (
	// An integer is an int column. Zero is a value; NULL is not.
	integer struct {
		n   int32
		set bool
	}
	// A number is a double column.
	number struct {
		n   float64
		set bool
	}
	// A flag is a bit column.
	flag uint8
	// A day is a date or datetime column as YYYY-MM-DD, or "".
	day string
	// A withheld column is one whose content is not kept: only whether it had any.
	withheld bool
	// notNull tells NULL from "", for the one text column where the migrator does.
	notNull bool
)

const (
	null flag = iota
	no
	yes
)

// nonZero is how the Toolkit tests a number or a year for "filled in".
func (i integer) nonZero() bool { return i.n != 0 }
func (n number) nonZero() bool  { return n.n != 0 }

func (i integer) String() string { return strconv.Itoa(int(i.n)) }

// optional is nil for NULL.
func (i integer) optional() *int {
	if !i.set {
		return nil
	}
	return new(int(i.n))
}

// optional is nil for NULL.
func (f flag) optional() *bool {
	if f == null {
		return nil
	}
	return new(f == yes)
}

type columnKind uint8

const (
	textColumn columnKind = iota
	keyColumn
	integerColumn
	numberColumn
	flagColumn
	dayColumn
	withheldColumn
	notNullColumn
)

var columnKinds = map[reflect.Type]columnKind{
	reflect.TypeFor[string](): textColumn, reflect.TypeFor[int64](): keyColumn, reflect.TypeFor[integer](): integerColumn,
	reflect.TypeFor[number](): numberColumn, reflect.TypeFor[flag](): flagColumn, reflect.TypeFor[day](): dayColumn,
	reflect.TypeFor[withheld](): withheldColumn, reflect.TypeFor[notNull](): notNullColumn,
}

// A column ties an exported field of a record to the Toolkit's column.
type column struct {
	name  string
	index []int
	kind  columnKind
	limit int // from the field's length tag, or 0
}

// columnName is the field's col tag, or else its name as the Toolkit would spell it.
func columnName(field reflect.StructField) string {
	if name := field.Tag.Get("col"); name != "" {
		return name
	}
	name := strings.ToLower(field.Name[:1]) + field.Name[1:]
	if stem, ok := strings.CutSuffix(name, "ID"); ok {
		return stem + "Id"
	}
	return name
}

func columnsOf(record reflect.Type) []column {
	var columns []column
	for _, field := range reflect.VisibleFields(record) {
		if !field.IsExported() {
			continue
		}
		c := column{name: columnName(field), index: field.Index, kind: columnKinds[field.Type]}
		if _, limit, ok := strings.Cut(field.Tag.Get("validate"), "length="); ok {
			c.limit, _ = strconv.Atoi(limit)
		}
		columns = append(columns, c)
	}
	return columns
}

// pack appends the column's value, given as MySQL writes it, in the form that unpack reads. It appends nothing for
// a value that means the same as NULL, and reports whether the value suits the column.
func (c *column) pack(dst, value []byte) ([]byte, bool) {
	switch c.kind {
	case keyColumn, integerColumn:
		n, err := strconv.ParseInt(string(value), 10, 64)
		return binary.AppendVarint(dst, n), err == nil && (c.kind == keyColumn || n == int64(int32(n)))
	case numberColumn:
		n, err := strconv.ParseFloat(string(value), 64)
		return binary.BigEndian.AppendUint64(dst, math.Float64bits(n)), err == nil
	case flagColumn:
		if len(bytes.Trim(value, "\x000")) == 0 {
			return append(dst, byte(no)), true
		}
		return append(dst, byte(yes)), true
	case withheldColumn:
		if len(bytes.TrimSpace(value)) == 0 {
			return dst, true
		}
		return append(dst, 1), true
	case notNullColumn:
		return append(dst, 1), true
	case dayColumn:
		value = value[:min(len(value), len(time.DateOnly))]
		if string(value) == "0000-00-00" {
			return dst, true
		}
	}
	if len(value) == 0 {
		return dst, true
	}
	return append(binary.AppendVarint(dst, int64(len(value))), value...), true
}

// unpack sets the field from the start of data, and returns the rest. Text shares data's memory.
func (c *column) unpack(field reflect.Value, data string) string {
	switch c.kind {
	case flagColumn:
		field.SetUint(uint64(data[0]))
		return data[1:]
	case withheldColumn, notNullColumn:
		field.SetBool(true)
		return data[1:]
	case numberColumn:
		*field.Addr().Interface().(*number) = number{math.Float64frombits(binary.BigEndian.Uint64([]byte(data[:8]))), true}
		return data[8:]
	}
	n, size := binary.Varint([]byte(data[:min(len(data), binary.MaxVarintLen64)]))
	data = data[size:]
	switch c.kind {
	case keyColumn:
		field.SetInt(n)
	case integerColumn:
		*field.Addr().Interface().(*integer) = integer{int32(n), true}
	default:
		field.SetString(data[:n])
		return data[n:]
	}
	return data
}

package records

import (
	"bytes"
	"encoding/binary"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// The types of columns, besides string, where NULL is "", and int64, a foreign key where NULL is 0.
type (
	// An Integer is an int column. Zero is a value; NULL is not.
	Integer struct {
		N   int32
		Set bool
	}
	// A Number is a double column.
	Number struct {
		N   float64
		Set bool
	}
	// A Flag is a bit column.
	Flag uint8
	// A Day is a date or datetime column as YYYY-MM-DD, or "".
	Day string
	// A withheld column is one whose content is not kept: only whether it had any.
	withheld bool
	// notNull tells NULL from "", for the text columns where the migrator does.
	notNull bool
)

// The values of a Flag.
const (
	Null Flag = iota
	No
	Yes
)

// NonZero is how the Toolkit tests a year for "filled in".
func (i Integer) NonZero() bool { return i.N != 0 }

// NonZero is how the Toolkit tests a number for "filled in".
func (n Number) NonZero() bool { return n.N != 0 }

func (i Integer) String() string { return strconv.Itoa(int(i.N)) }

// Optional is nil for NULL.
func (i Integer) Optional() *int {
	if !i.Set {
		return nil
	}
	return new(int(i.N))
}

// Optional is nil for NULL.
func (f Flag) Optional() *bool {
	if f == Null {
		return nil
	}
	return new(f == Yes)
}

// A ColumnKind is the type of a column.
type ColumnKind uint8

// The kinds of column.
const (
	TextColumn ColumnKind = iota
	KeyColumn
	IntegerColumn
	NumberColumn
	FlagColumn
	DayColumn
	WithheldColumn
	notNullColumn
)

var columnKinds = map[reflect.Type]ColumnKind{
	reflect.TypeFor[string]():   TextColumn,
	reflect.TypeFor[int64]():    KeyColumn,
	reflect.TypeFor[Integer]():  IntegerColumn,
	reflect.TypeFor[Number]():   NumberColumn,
	reflect.TypeFor[Flag]():     FlagColumn,
	reflect.TypeFor[Day]():      DayColumn,
	reflect.TypeFor[withheld](): WithheldColumn,
	reflect.TypeFor[notNull]():  notNullColumn,
}

// A Column ties an exported field of a record to the Toolkit's column.
type Column struct {
	Name  string
	index []int
	Kind  ColumnKind
	Limit int // from the field's length tag, or 0

	refers string // the table in the field's refers tag
	Target *Store // that table, or nil
}

// ColumnName is the field's col tag, or else its name as the Toolkit would spell it.
func ColumnName(field reflect.StructField) string {
	if name := field.Tag.Get("col"); name != "" {
		return name
	}
	name := strings.ToLower(field.Name[:1]) + field.Name[1:]
	if stem, ok := strings.CutSuffix(name, "ID"); ok {
		return stem + "Id"
	}
	return name
}

func columnsOf(record reflect.Type) []Column {
	var columns []Column
	for _, field := range reflect.VisibleFields(record) {
		if !field.IsExported() || field.Anonymous || field.Tag.Get("col") == "-" {
			continue
		}
		c := Column{Name: ColumnName(field), index: field.Index, Kind: columnKinds[field.Type]}
		if _, limit, ok := strings.Cut(field.Tag.Get("validate"), "length="); ok {
			c.Limit, _ = strconv.Atoi(limit)
		}
		_, c.refers, _ = strings.Cut(field.Tag.Get("validate"), "refers=")
		columns = append(columns, c)
	}
	return columns
}

// pack appends the column's value, given as MySQL writes it, in the form that unpack reads. It appends nothing for
// a value that means the same as NULL, and reports whether the value suits the column.
func (c *Column) pack(dst, value []byte) ([]byte, bool) {
	switch c.Kind {
	case KeyColumn, IntegerColumn:
		n, err := strconv.ParseInt(string(value), 10, 64)
		return binary.AppendVarint(dst, n), err == nil && (c.Kind == KeyColumn || n == int64(int32(n)))
	case NumberColumn:
		n, err := strconv.ParseFloat(string(value), 64)
		return binary.BigEndian.AppendUint64(dst, math.Float64bits(n)), err == nil
	case FlagColumn:
		if len(bytes.Trim(value, "\x000")) == 0 {
			return append(dst, byte(No)), true
		}
		return append(dst, byte(Yes)), true
	case WithheldColumn:
		if len(bytes.TrimSpace(value)) == 0 {
			return dst, true
		}
		return append(dst, 1), true
	case notNullColumn:
		return append(dst, 1), true
	case DayColumn:
		value = value[:min(len(value), len(time.DateOnly))]
		if IsZeroDate(value) {
			return dst, true
		}
	}
	if len(value) == 0 {
		return dst, true
	}
	return append(binary.AppendVarint(dst, int64(len(value))), value...), true
}

// next reads what pack wrote at the start of data: a number or a text, which shares data's memory.
func (c *Column) next(data string) (n int64, content, rest string) {
	switch c.Kind {
	case FlagColumn, WithheldColumn, notNullColumn:
		return int64(data[0]), "", data[1:]
	case NumberColumn:
		return int64(binary.BigEndian.Uint64([]byte(data[:8]))), "", data[8:]
	}
	n, size := binary.Varint([]byte(data[:min(len(data), binary.MaxVarintLen64)]))
	if data = data[size:]; c.Kind == KeyColumn || c.Kind == IntegerColumn {
		return n, "", data
	}
	return 0, data[:n], data[n:]
}

// unpack sets the field from the start of data, and returns the rest.
func (c *Column) unpack(field reflect.Value, data string) string {
	n, content, rest := c.next(data)
	switch c.Kind {
	case FlagColumn:
		field.SetUint(uint64(n))
	case WithheldColumn, notNullColumn:
		field.SetBool(true)
	case NumberColumn:
		*field.Addr().Interface().(*Number) = Number{math.Float64frombits(uint64(n)), true}
	case KeyColumn:
		field.SetInt(n)
	case IntegerColumn:
		*field.Addr().Interface().(*Integer) = Integer{int32(n), true}
	default:
		field.SetString(content)
	}
	return rest
}

// String writes the number as Java does, but without ".0".
func (n Number) String() string { return strings.TrimSuffix(text.JavaDouble(n.N), ".0") }

// Plain writes the number without an exponent. It is "" for 0 and NULL.
func (n Number) Plain() string {
	if !n.NonZero() {
		return ""
	}
	return strconv.FormatFloat(n.N, 'f', -1, 64)
}

// screenNames are the fields whose names on the Toolkit's screens are not their column's name in words.
var screenNames = map[string]string{
	"resourceLevel":         "level",
	"languageCode":          "language",
	"subdivisionIdentifier": "component unique identifier",
	"eadFaUniqueIdentifier": "EAD FA unique identifier",
	"eadFaLocation":         "EAD FA location",
	"nameLinkFunction":      "function",
	"primaryNameId":         "name",
	"repositoryId":          "repository",
	"uri":                   "URI",
	"metsIdentifier":        "digital object ID",
	"ncesId":                "NCES ID",
}

// FieldName turns a column's name into words: "container1Type" is "container 1 type".
func FieldName(column string) string {
	if name, ok := screenNames[column]; ok {
		return name
	}
	var b strings.Builder
	for _, r := range strings.TrimSuffix(column, "Id") {
		if unicode.IsUpper(r) || unicode.IsDigit(r) {
			b.WriteByte(' ')
		}
		b.WriteRune(unicode.ToLower(r))
	}
	return b.String()
}

// A ZeroDate is a column of a row that holds 0000-00-00, which MySQL allows. The record has "" there.
type ZeroDate struct {
	Row    Row
	Column string
}

// IsZeroDate reports whether a date or a time, as MySQL writes it, is on 0000-00-00.
func IsZeroDate(value []byte) bool { return bytes.HasPrefix(value, []byte("0000-00-00")) }

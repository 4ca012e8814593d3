package toolkit

import (
	"cmp"
	"iter"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// A row says which row of which table a record is. Every record type embeds one.
type row struct {
	store *store
	id    int64
	line  int32 // 0 for a live database
}

func (r *row) place() *row { return r }

// key is the table and primary key, as a finding gives them.
func (r row) key() string { return r.store.name + "/" + strconv.FormatInt(r.id, 10) }

// A record is a pointer to a struct whose exported fields are columns.
type record interface {
	place() *row
	// label gives the identifier and title by which staff find the record in the Toolkit.
	label(db *Database) string
}

// A store keeps a table's rows packed, because most columns of most rows are NULL: a million components take a
// quarter of the memory that their structs would.
type store struct {
	name, primaryKey string
	rank             int // its place in Database.tables
	columns          []column
	present          bool // the input has this table
	packed           []packedRow
	scratch          []byte
}

type packedRow struct {
	id   int64
	line int32
	data string // for each column that has a value: its number in a byte, then what column.pack wrote
}

func (s *store) rows() *store { return s }

// column finds a column's number by its name in any letter case, or returns -1.
func (s *store) column(name string) int {
	return slices.IndexFunc(s.columns, func(c column) bool { return strings.EqualFold(c.name, name) })
}

// add appends a row. values[i] belongs to column numbers[i], or to none if that is -1; nil is NULL.
// It returns a column whose value is not of its type, or nil.
func (s *store) add(id int64, line int, numbers []int, values [][]byte) *column {
	data := s.scratch[:0]
	for i, n := range numbers {
		if n < 0 || values[i] == nil {
			continue
		}
		packed, ok := s.columns[n].pack(append(data, byte(n)), values[i])
		if !ok {
			return &s.columns[n]
		}
		if len(packed) > len(data)+1 {
			data = packed
		}
	}
	s.scratch = data
	s.packed = append(s.packed, packedRow{id, int32(line), string(data)})
	return nil
}

// sort orders the rows by primary key. If two share one, it returns the later and false.
func (s *store) sort() (packedRow, bool) {
	slices.SortFunc(s.packed, func(a, b packedRow) int { return cmp.Or(cmp.Compare(a.id, b.id), cmp.Compare(a.line, b.line)) })
	for i := 1; i < len(s.packed); i++ {
		if s.packed[i].id == s.packed[i-1].id {
			return s.packed[i], false
		}
	}
	return packedRow{}, true
}

// find gives the position of the row with this primary key.
func (s *store) find(id int64) (int, bool) {
	if id == 0 {
		return 0, false
	}
	return slices.BinarySearchFunc(s.packed, id, func(r packedRow, id int64) int { return cmp.Compare(r.id, id) })
}

func (s *store) rowAt(position int) row {
	return row{s, s.packed[position].id, s.packed[position].line}
}

// A table is a store whose rows unpack to T. *T is a record.
type table[T any] struct{ store }

// anyTable is a table of any record type.
type anyTable interface {
	rows() *store
	records() iter.Seq[record]
	labelOf(db *Database, id int64) string
}

func (t *table[T]) named(name, primaryKey string) anyTable {
	t.name, t.primaryKey, t.columns = name, primaryKey, columnsOf(reflect.TypeFor[T]())
	return t
}

func (t *table[T]) unpack(position int, into *T) *T {
	*any(into).(record).place() = t.rowAt(position)
	fields := reflect.ValueOf(into).Elem()
	for data := t.packed[position].data; data != ""; {
		c := &t.columns[data[0]]
		data = c.unpack(fields.FieldByIndex(c.index), data[1:])
	}
	return into
}

func (t *table[T]) at(position int) *T { return t.unpack(position, new(T)) }

// get returns the record with this primary key, or nil.
func (t *table[T]) get(id int64) *T {
	if position, ok := t.find(id); ok {
		return t.at(position)
	}
	return nil
}

// all yields each record with its position, by primary key. The pointer is good until the next one is yielded.
func (t *table[T]) all() iter.Seq2[int, *T] {
	return func(yield func(int, *T) bool) {
		var current, zero T
		for position := range t.packed {
			current = zero
			if !yield(position, t.unpack(position, &current)) {
				return
			}
		}
	}
}

func (t *table[T]) records() iter.Seq[record] {
	return func(yield func(record) bool) {
		for _, r := range t.all() {
			if !yield(any(r).(record)) {
				return
			}
		}
	}
}

func (t *table[T]) labelOf(db *Database, id int64) string {
	if r := t.get(id); r != nil {
		return any(r).(record).label(db)
	}
	return "a missing record, " + row{store: &t.store, id: id}.key()
}

package records

import (
	"cmp"
	"iter"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/model"
)

// A Row says which row of which table a record is. Every record type embeds one.
type Row struct {
	Store *Store `col:"-" validate:"-"`
	ID    int64  `col:"-"`
	Line  int32  `col:"-"` // 0 for a live database
}

// Place returns the Row of the record that embeds it.
func (r *Row) Place() *Row { return r }

// Key is the table and primary key, as a finding gives them.
func (r Row) Key() string { return r.Store.Name + "/" + strconv.FormatInt(r.ID, 10) }

// A Record is a pointer to a struct whose exported fields are columns.
type Record interface {
	Place() *Row
	// label gives the identifier and title by which staff find the record in the Toolkit.
	label(db *Database) string
}

// A Store keeps a table's rows packed, because most columns of most rows are NULL: a million components take a
// quarter of the memory that their structs would.
type Store struct {
	Name, PrimaryKey string
	rank             int       // its place in Database.tables
	kind             OwnerKind // of its rows as owners
	Spelling         string    // the name as the input has it
	Columns          []Column
	Present          bool // the input has this table
	packed           []packedRow
	scratch          []byte
}

type packedRow struct {
	id   int64
	line int32
	data string // for each column that has a value: its number in a byte, then what column.pack wrote
}

// Rows returns the Store of the table that embeds it.
func (s *Store) Rows() *Store { return s }

// Column finds a column's number by its name in any letter case, or returns -1.
func (s *Store) Column(name string) int {
	return slices.IndexFunc(s.Columns, func(c Column) bool { return strings.EqualFold(c.Name, name) })
}

// Add appends a row. values[i] belongs to column numbers[i], or to none if that is -1; nil is NULL.
// It returns a column whose value is not of its type, or nil.
func (s *Store) Add(id int64, line int, numbers []int, values [][]byte) *Column {
	data := s.scratch[:0]
	for i, n := range numbers {
		if n < 0 || values[i] == nil {
			continue
		}
		packed, ok := s.Columns[n].pack(append(data, byte(n)), values[i])
		if !ok {
			return &s.Columns[n]
		}
		if len(packed) > len(data)+1 {
			data = packed
		}
	}
	s.scratch = data
	s.packed = append(s.packed, packedRow{id, int32(line), string(data)})
	return nil
}

// Sort orders the rows by primary key. If two share one, it returns the later and false.
func (s *Store) Sort() (Row, bool) {
	slices.SortFunc(s.packed, func(a, b packedRow) int {
		return cmp.Or(cmp.Compare(a.id, b.id), cmp.Compare(a.line, b.line))
	})
	for i := 1; i < len(s.packed); i++ {
		if s.packed[i].id == s.packed[i-1].id {
			return s.RowAt(i), false
		}
	}
	return Row{}, true
}

// Find gives the position of the row with this primary key.
func (s *Store) Find(id int64) (int, bool) {
	if id == 0 {
		return 0, false
	}
	return slices.BinarySearchFunc(s.packed, id, func(r packedRow, id int64) int { return cmp.Compare(r.id, id) })
}

// Len is the number of rows.
func (s *Store) Len() int { return len(s.packed) }

// RemoveLast takes back the row that was added last.
func (s *Store) RemoveLast() { s.packed = s.packed[:len(s.packed)-1] }

// Row identifies the row with this primary key, which may not exist.
func (s *Store) Row(id int64) Row { return Row{Store: s, ID: id} }

// RowAt identifies the row at a position.
func (s *Store) RowAt(position int) Row {
	return Row{s, s.packed[position].id, s.packed[position].line}
}

// A Table is a store whose rows unpack to T. *T is a record.
type Table[T any] struct{ Store }

// AnyTable is a table of any record type.
type AnyTable interface {
	Rows() *Store
	Records() iter.Seq[Record]
	labelOf(db *Database, id int64) string
}

func (t *Table[T]) named(name, primaryKey string) AnyTable {
	t.Name, t.PrimaryKey, t.Columns = name, primaryKey, columnsOf(reflect.TypeFor[T]())
	return t
}

// Unpack fills a zero record from the row at a position.
func (t *Table[T]) Unpack(position int, into *T) *T {
	*any(into).(Record).Place() = t.RowAt(position)
	fields := reflect.ValueOf(into).Elem()
	for data := t.packed[position].data; data != ""; {
		c := &t.Columns[data[0]]
		data = c.unpack(fields.FieldByIndex(c.index), data[1:])
	}
	return into
}

// At returns the record at a position.
func (t *Table[T]) At(position int) *T { return t.Unpack(position, new(T)) }

// Get returns the record with this primary key, or nil.
func (t *Table[T]) Get(id int64) *T {
	if position, ok := t.Find(id); ok {
		return t.At(position)
	}
	return nil
}

// All yields each record with its position, by primary key. The pointer is good until the next one is yielded.
func (t *Table[T]) All() iter.Seq2[int, *T] {
	return func(yield func(int, *T) bool) {
		var current, zero T
		for position := range t.packed {
			current = zero
			if !yield(position, t.Unpack(position, &current)) {
				return
			}
		}
	}
}

// Records is All for a caller that does not know T.
func (t *Table[T]) Records() iter.Seq[Record] {
	return func(yield func(Record) bool) {
		for _, r := range t.All() {
			if !yield(any(r).(Record)) {
				return
			}
		}
	}
}

func (t *Table[T]) labelOf(db *Database, id int64) string {
	if r := t.Get(id); r != nil {
		return any(r).(Record).label(db)
	}
	return "a missing record, " + t.Row(id).Key()
}

// Origin is the row's line, as a mapped record holds it.
func (r Row) Origin() model.Origin { return model.Origin(r.Line) }

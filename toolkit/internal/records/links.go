package records

import "iter"

// A Value is the content of one column of a row: a key or a text.
type Value struct {
	Column *Column
	Key    int64
	Text   string
}

// Values yields the keys or the texts of the row at a position, without unpacking it. kind is KeyColumn or TextColumn.
func (s *Store) Values(position int, kind ColumnKind) iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for data := s.packed[position].data; data != ""; {
			v := Value{Column: &s.Columns[data[0]]}
			v.Key, v.Text, data = v.Column.next(data[1:])
			if v.Column.Kind == kind && !yield(v) {
				return
			}
		}
	}
}

// Broken reports whether a key refers to a row that is not there. A table that the input lacks cannot show that.
func (v Value) Broken() bool {
	target := v.Column.Target
	if target == nil || !target.Present {
		return false
	}
	_, found := target.Find(v.Key)
	return !found
}

// Keys yields the keys by which the row refers to others.
func (r Row) Keys() iter.Seq[Value] {
	position, _ := r.Store.Find(r.ID)
	return r.Store.Values(position, KeyColumn)
}

// Missing reports whether the row is known not to exist.
func (r Row) Missing() bool {
	_, found := r.Store.Find(r.ID)
	return r.Store.Present && !found
}

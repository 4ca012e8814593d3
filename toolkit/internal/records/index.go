package records

import (
	"cmp"
	"slices"
	"sort"
	"strings"
)

// An Owner is a record that rows of another table belong to.
type Owner struct {
	ID   int64
	Kind OwnerKind
}

// An OwnerKind says which table an owner is in.
type OwnerKind uint8

// The kinds of owner.
const (
	onlyKind OwnerKind = iota // for a table whose owners are all of one kind
	ResourceKind
	ComponentKind
	AccessionKind
	ObjectKind
	NoteKind
)

// AsOwner returns the row as the owner of others.
func (r Row) AsOwner() Owner { return Owner{r.ID, r.Store.kind} }

// Owners are the columns by which a row hangs from the four main kinds of record. A table may lack some.
type Owners struct {
	ResourceID          int64 `validate:"refers=Resources"`
	ResourceComponentID int64 `validate:"refers=ResourcesComponents"`
	AccessionID         int64 `validate:"refers=Accessions"`
	DigitalObjectID     int64 `validate:"refers=DigitalObjects"`
}

func (o *Owners) list() [4]Owner {
	return [4]Owner{
		{o.ResourceID, ResourceKind}, {o.ResourceComponentID, ComponentKind}, {o.AccessionID, AccessionKind},
		{o.DigitalObjectID, ObjectKind},
	}
}

// A Group finds the rows of a table by their owner.
type Group[T any] struct {
	table   *Table[T]
	entries []groupEntry
}

type groupEntry struct {
	ownerID  int64
	position int32
	kind     OwnerKind
}

func (e groupEntry) compare(o Owner) int {
	return cmp.Or(cmp.Compare(e.kind, o.Kind), cmp.Compare(e.ownerID, o.ID))
}

// groupBy indexes t, calling ownersOf for each row in turn. Owners whose id is 0 are left out.
func groupBy[T any](t *Table[T], ownersOf func(*T) [4]Owner) Group[T] {
	entries := make([]groupEntry, 0, len(t.packed))
	for position, r := range t.All() {
		for _, o := range ownersOf(r) {
			if o.ID != 0 {
				entries = append(entries, groupEntry{o.ID, int32(position), o.Kind})
			}
		}
	}
	slices.SortFunc(entries, func(a, b groupEntry) int {
		return cmp.Or(a.compare(Owner{b.ownerID, b.kind}), cmp.Compare(a.position, b.position))
	})
	return Group[T]{t, entries}
}

func groupByID[T any](t *Table[T], id func(*T) int64) Group[T] {
	return groupBy(t, func(r *T) [4]Owner { return [4]Owner{{ID: id(r)}} })
}

func (g Group[T]) span(o Owner) []groupEntry {
	rest := g.entries[sort.Search(len(g.entries), func(i int) bool { return g.entries[i].compare(o) >= 0 }):]
	n := 0
	for n < len(rest) && rest[n].compare(o) == 0 {
		n++
	}
	return rest[:n]
}

// Of returns the owner's rows, by primary key.
func (g Group[T]) Of(o Owner) []*T {
	span := g.span(o)
	records := make([]*T, len(span))
	for i, e := range span {
		records[i] = g.table.At(int(e.position))
	}
	return records
}

// Positions returns the places of the owner's rows in their table.
func (g Group[T]) Positions(o Owner) []int {
	span := g.span(o)
	positions := make([]int, len(span))
	for i, e := range span {
		positions[i] = int(e.position)
	}
	return positions
}

// Has reports whether the owner has any rows.
func (g Group[T]) Has(o Owner) bool { return len(g.span(o)) > 0 }

// OfID is Of for a table whose owners are all of one kind.
func (g Group[T]) OfID(id int64) []*T { return g.Of(Owner{ID: id}) }

// HasID is Has for a table whose owners are all of one kind.
func (g Group[T]) HasID(id int64) bool { return g.Has(Owner{ID: id}) }

// index is what is worked out once from the tables.
type index struct {
	ComponentsOf   Group[Component]
	InstancesOf    Group[Instance]
	NotesOf        Group[Note]
	DatesOf        Group[DateRow]
	PhysicalsOf    Group[PhysicalDescription]
	DeaccessionsOf Group[deaccession]
	NamesOf        Group[NameLink]
	SubjectsOf     Group[subjectLink]

	ChildObjectsOf Group[DigitalObject]
	ObjectsOf      Group[DigitalObject] // by digital instance
	FilesOf        Group[FileVersion]
	OtherNamesOf   Group[NonPreferredName]
	AccessionsOf   Group[AccessionResource]
	LocationsOf    Group[accessionLocation]
	ListItemsOf    Group[LookupListItem]

	BibItemsOf        Group[ListItem]
	OrderedItemsOf    Group[ListItem]
	DefinitionItemsOf Group[definitionItem]
	IndexItemsOf      Group[indexItem]
	ChronologyItemsOf Group[ChronologyItem]
	EventsOf          Group[chronologyEvent]

	ResourceOf []int64        // by a component's position; 0 if no resource leads to it
	SequenceOf []Integer      // likewise; siblings are sorted without being unpacked
	Assessed   map[int64]bool // assessments that have a linked record
	Limits     map[string]int // the database's own length limits, by lower-case "class.field"
	NoteTypeOf map[int64]*noteType
}

// BuildIndex readies the database once its tables are full and sorted.
func (db *Database) BuildIndex() {
	db.ComponentsOf = groupBy(&db.Components, func(c *Component) [4]Owner {
		db.SequenceOf = append(db.SequenceOf, c.SequenceNumber)
		return [4]Owner{c.parent()}
	})
	db.InstancesOf = groupBy(&db.Instances, (*Instance).list)
	db.NotesOf = groupBy(&db.Notes, (*Note).holders)
	db.DatesOf = groupBy(&db.dates, (*DateRow).list)
	db.PhysicalsOf = groupBy(&db.Physicals, (*PhysicalDescription).list)
	db.DeaccessionsOf = groupBy(&db.deaccessions, (*deaccession).list)
	db.NamesOf = groupBy(&db.NameLinks, (*NameLink).list)
	db.SubjectsOf = groupBy(&db.SubjectLinks, (*subjectLink).list)

	db.ChildObjectsOf = groupByID(&db.DigitalObjects, func(d *DigitalObject) int64 { return d.ParentID })
	db.ObjectsOf = groupByID(&db.DigitalObjects, func(d *DigitalObject) int64 { return d.InstanceID })
	db.FilesOf = groupByID(&db.FileVersions, func(f *FileVersion) int64 { return f.DigitalObjectID })
	db.OtherNamesOf = groupByID(&db.otherNames, func(n *NonPreferredName) int64 { return n.PrimaryNameID })
	db.AccessionsOf = groupByID(&db.AccessionResources, func(l *AccessionResource) int64 { return l.ResourceID })
	db.LocationsOf = groupByID(&db.AccessionLocations, func(l *accessionLocation) int64 { return l.AccessionID })
	db.ListItemsOf = groupByID(&db.ListItems, func(i *LookupListItem) int64 { return i.LookupListID })

	db.BibItemsOf = groupByID(&db.bibItems, (*ListItem).parent)
	db.OrderedItemsOf = groupByID(&db.orderedItems, (*ListItem).parent)
	db.DefinitionItemsOf = groupByID(&db.definitionItems, (*definitionItem).parent)
	db.IndexItemsOf = groupByID(&db.indexItems, (*indexItem).parent)
	db.ChronologyItemsOf = groupByID(&db.chronologyItems, (*ChronologyItem).parent)
	db.EventsOf = groupByID(&db.events, func(e *chronologyEvent) int64 { return e.ItemID })

	db.traceComponents()
	db.indexSupportTables()
}

// traceComponents finds each component's resource. A component has one parent, so a walk from a resource meets no
// cycle.
func (db *Database) traceComponents() {
	db.ResourceOf = make([]int64, len(db.Components.packed))
	for _, r := range db.Resources.packed {
		for todo := []Owner{{r.id, ResourceKind}}; len(todo) > 0; {
			children := db.ComponentsOf.span(todo[len(todo)-1])
			todo = todo[:len(todo)-1]
			for _, child := range children {
				db.ResourceOf[child.position] = r.id
				todo = append(todo, Owner{db.Components.packed[child.position].id, ComponentKind})
			}
		}
	}
}

func (db *Database) indexSupportTables() {
	db.Assessed, db.Limits, db.NoteTypeOf = map[int64]bool{}, map[string]int{}, map[int64]*noteType{}
	for _, links := range []*Table[AssessmentLink]{&db.AssessedAccessions, &db.AssessedResources, &db.AssessedObjects} {
		for _, link := range links.All() {
			if link.Owners != (Owners{}) {
				db.Assessed[link.AssessmentID] = true
			}
		}
	}
	for _, f := range db.fieldLimits.All() {
		if t := db.fieldTables.Get(f.TableID); t != nil {
			db.Limits[strings.ToLower(t.TableName+"."+f.FieldName)] = int(f.StringLengthLimit.N)
		}
	}
	for position, t := range db.NoteTypes.All() {
		db.NoteTypeOf[t.ID] = db.NoteTypes.At(position)
	}
}

// ItemsOf returns the items of the lookup list with this name.
func (db *Database) ItemsOf(listName string) []*LookupListItem {
	for _, l := range db.Lists.All() {
		if strings.EqualFold(l.ListName, listName) {
			return db.ListItemsOf.OfID(l.ID)
		}
	}
	return nil
}

// Descendants counts the components below one that a resource leads to.
func (db *Database) Descendants(id int64) (n int) {
	for todo := []int64{id}; len(todo) > 0; todo = todo[1:] {
		for _, child := range db.ComponentsOf.span(Owner{todo[0], ComponentKind}) {
			n++
			todo = append(todo, db.Components.packed[child.position].id)
		}
	}
	return n
}

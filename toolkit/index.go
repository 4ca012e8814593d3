package toolkit

import (
	"cmp"
	"slices"
	"sort"
	"strings"
)

// An owner is a record that rows of another table belong to.
type owner struct {
	id   int64
	kind ownerKind
}

type ownerKind uint8

const (
	onlyKind ownerKind = iota // for a table whose owners are all of one kind
	resourceKind
	componentKind
	accessionKind
	objectKind
	noteKind
)

// owners are the columns by which a row hangs from the four main kinds of record. A table may lack some.
type owners struct {
	ResourceID          int64 `validate:"refers=Resources"`
	ResourceComponentID int64 `validate:"refers=ResourcesComponents"`
	AccessionID         int64 `validate:"refers=Accessions"`
	DigitalObjectID     int64 `validate:"refers=DigitalObjects"`
}

func (o *owners) list() [4]owner {
	return [4]owner{{o.ResourceID, resourceKind}, {o.ResourceComponentID, componentKind}, {o.AccessionID, accessionKind}, {o.DigitalObjectID, objectKind}}
}

// A group finds the rows of a table by their owner.
type group[T any] struct {
	table   *table[T]
	entries []groupEntry
}

type groupEntry struct {
	ownerID  int64
	position int32
	kind     ownerKind
}

func (e groupEntry) compare(o owner) int {
	return cmp.Or(cmp.Compare(e.kind, o.kind), cmp.Compare(e.ownerID, o.id))
}

// groupBy indexes t, calling ownersOf for each row in turn. Owners whose id is 0 are left out.
func groupBy[T any](t *table[T], ownersOf func(*T) [4]owner) group[T] {
	entries := make([]groupEntry, 0, len(t.packed))
	for position, r := range t.all() {
		for _, o := range ownersOf(r) {
			if o.id != 0 {
				entries = append(entries, groupEntry{o.id, int32(position), o.kind})
			}
		}
	}
	slices.SortFunc(entries, func(a, b groupEntry) int {
		return cmp.Or(a.compare(owner{b.ownerID, b.kind}), cmp.Compare(a.position, b.position))
	})
	return group[T]{t, entries}
}

func groupByID[T any](t *table[T], id func(*T) int64) group[T] {
	return groupBy(t, func(r *T) [4]owner { return [4]owner{{id: id(r)}} })
}

func (g group[T]) span(o owner) []groupEntry {
	rest := g.entries[sort.Search(len(g.entries), func(i int) bool { return g.entries[i].compare(o) >= 0 }):]
	n := 0
	for n < len(rest) && rest[n].compare(o) == 0 {
		n++
	}
	return rest[:n]
}

// of returns the owner's rows, by primary key.
func (g group[T]) of(o owner) []*T {
	span := g.span(o)
	records := make([]*T, len(span))
	for i, e := range span {
		records[i] = g.table.at(int(e.position))
	}
	return records
}

func (g group[T]) ofID(id int64) []*T  { return g.of(owner{id: id}) }
func (g group[T]) hasID(id int64) bool { return len(g.span(owner{id: id})) > 0 }

// index is what is worked out once from the tables.
type index struct {
	componentsOf   group[component]
	instancesOf    group[instance]
	notesOf        group[note]
	datesOf        group[dateRow]
	physicalsOf    group[physicalDescription]
	deaccessionsOf group[deaccession]
	namesOf        group[nameLink]
	subjectsOf     group[subjectLink]

	childObjectsOf group[digitalObject]
	objectsOf      group[digitalObject] // by digital instance
	filesOf        group[fileVersion]
	otherNamesOf   group[nonPreferredName]
	accessionsOf   group[accessionResource]
	locationsOf    group[accessionLocation]
	listItemsOf    group[lookupListItem]

	bibItemsOf        group[listItem]
	orderedItemsOf    group[listItem]
	definitionItemsOf group[definitionItem]
	indexItemsOf      group[indexItem]
	chronologyItemsOf group[chronologyItem]
	eventsOf          group[chronologyEvent]

	resourceOf []int64        // by a component's position; 0 if no resource leads to it
	sequenceOf []integer      // likewise; siblings are sorted without being unpacked
	assessed   map[int64]bool // assessments that have a linked record
	limits     map[string]int // the database's own length limits, by lower-case "class.field"
	noteTypeOf map[int64]*noteType
}

func (db *Database) buildIndex() {
	db.componentsOf = groupBy(&db.components, func(c *component) [4]owner {
		db.sequenceOf = append(db.sequenceOf, c.SequenceNumber)
		return [4]owner{c.parent()}
	})
	db.instancesOf = groupBy(&db.instances, (*instance).list)
	db.notesOf = groupBy(&db.notes, (*note).holders)
	db.datesOf = groupBy(&db.dates, (*dateRow).list)
	db.physicalsOf = groupBy(&db.physicals, (*physicalDescription).list)
	db.deaccessionsOf = groupBy(&db.deaccessions, (*deaccession).list)
	db.namesOf = groupBy(&db.nameLinks, (*nameLink).list)
	db.subjectsOf = groupBy(&db.subjectLinks, (*subjectLink).list)

	db.childObjectsOf = groupByID(&db.digitalObjects, func(d *digitalObject) int64 { return d.ParentID })
	db.objectsOf = groupByID(&db.digitalObjects, func(d *digitalObject) int64 { return d.InstanceID })
	db.filesOf = groupByID(&db.fileVersions, func(f *fileVersion) int64 { return f.DigitalObjectID })
	db.otherNamesOf = groupByID(&db.otherNames, func(n *nonPreferredName) int64 { return n.PrimaryNameID })
	db.accessionsOf = groupByID(&db.accessionResources, func(l *accessionResource) int64 { return l.ResourceID })
	db.locationsOf = groupByID(&db.accessionLocations, func(l *accessionLocation) int64 { return l.AccessionID })
	db.listItemsOf = groupByID(&db.listItems, func(i *lookupListItem) int64 { return i.LookupListID })

	db.bibItemsOf = groupByID(&db.bibItems, (*listItem).parent)
	db.orderedItemsOf = groupByID(&db.orderedItems, (*listItem).parent)
	db.definitionItemsOf = groupByID(&db.definitionItems, (*definitionItem).parent)
	db.indexItemsOf = groupByID(&db.indexItems, (*indexItem).parent)
	db.chronologyItemsOf = groupByID(&db.chronologyItems, (*chronologyItem).parent)
	db.eventsOf = groupByID(&db.events, func(e *chronologyEvent) int64 { return e.ItemID })

	db.traceComponents()
	db.indexSupportTables()
}

// traceComponents finds each component's resource. A component has one parent, so a walk from a resource meets no cycle.
func (db *Database) traceComponents() {
	db.resourceOf = make([]int64, len(db.components.packed))
	for _, r := range db.resources.packed {
		for todo := []owner{{r.id, resourceKind}}; len(todo) > 0; {
			children := db.componentsOf.span(todo[len(todo)-1])
			todo = todo[:len(todo)-1]
			for _, child := range children {
				db.resourceOf[child.position] = r.id
				todo = append(todo, owner{db.components.packed[child.position].id, componentKind})
			}
		}
	}
}

func (db *Database) indexSupportTables() {
	db.assessed, db.limits, db.noteTypeOf = map[int64]bool{}, map[string]int{}, map[int64]*noteType{}
	for _, links := range []*table[assessmentLink]{&db.assessedAccessions, &db.assessedResources, &db.assessedObjects} {
		for _, link := range links.all() {
			if link.owners != (owners{}) {
				db.assessed[link.AssessmentID] = true
			}
		}
	}
	for _, f := range db.fieldLimits.all() {
		if t := db.fieldTables.get(f.TableID); t != nil {
			db.limits[strings.ToLower(t.TableName+"."+f.FieldName)] = int(f.StringLengthLimit.n)
		}
	}
	for position, t := range db.noteTypes.all() {
		db.noteTypeOf[t.id] = db.noteTypes.at(position)
	}
}

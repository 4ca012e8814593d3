package spreadsheet

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/internal/labels"
	"github.com/aspace-preflight/preflight/model"
)

// A store is the part of the database that a load reads and writes.
type store struct {
	batch model.Batch
	site  *model.Lists
	lists map[string]*list
	// firstRow gives the row that took a value which only one record may have. It is zero for one that the site has.
	firstRow map[uniqueValue]int

	boxes map[string]*model.TopContainer
	// unseenTypes holds the container types that were added for a child container since the importer last read that
	// list for top containers.
	unseenTypes map[string]bool

	agents   map[string]*model.Agent
	subjects map[string]*model.Subject
	terms    map[string]string // the first spelling of each
}

type uniqueValue struct{ kind, key string }

func newStore(lists *model.Lists) *store {
	return &store{
		site:        lists,
		lists:       map[string]*list{},
		firstRow:    map[uniqueValue]int{},
		boxes:       map[string]*model.TopContainer{},
		unseenTypes: map[string]bool{},
		agents:      map[string]*model.Agent{},
		subjects:    map[string]*model.Subject{},
		terms:       map[string]string{},
	}
}

func (s *store) add(record model.Record) { s.batch.Records = append(s.batch.Records, record) }

// repeats returns the fault of a record that wants a value which is taken, or nil.
func (s *store) repeats(value uniqueValue, code, message string) []Fault {
	if row, taken := s.firstRow[value]; taken && value.key != "" {
		return []Fault{{Cause: Repeated, Code: code, Other: row, Message: message}}
	}
	return nil
}

// A list is a controlled list, in which the importer looks a cell up by label first and then by value.
type list struct {
	name    string
	values  []string
	meaning map[string]string
	added   map[string]bool
}

func (s *store) list(name string) *list {
	l := s.lists[name]
	if l == nil {
		l = &list{name: name, meaning: map[string]string{}, added: map[string]bool{}}
		for _, value := range s.site.Values(name) {
			l.offer(value)
		}
		s.lists[name] = l
	}
	return l
}

// offer makes a value one that a cell can name. The importer passes over a value whose label is taken already.
func (l *list) offer(value string) {
	label := labels.Of(l.name, value)
	if earlier, taken := l.meaning[label]; taken && labels.Of(l.name, earlier) == label {
		return
	}
	l.meaning[label] = value
	l.meaning[value] = cmp.Or(l.meaning[value], value)
	l.values = append(l.values, value)
}

// lookUp returns the value that a cell names, or else a fault. An empty cell stands for ifEmpty.
func (d *draft) lookUp(listName, code, ifEmpty string) (string, []Fault) {
	l, text := d.store.list(listName), cmp.Or(d.take(code), ifEmpty)
	if value := l.meaning[text]; value != "" {
		return value, nil
	}
	message := fmt.Sprintf("INVALID: %s: '%s'. Must be one of: %s", listName, text, strings.Join(l.values, ", "))
	return "", []Fault{{Cause: NotInList, Code: code, List: listName, Message: message}}
}

// addIfNew puts a value that the importer stores as it is typed into its list.
func (d *draft) addIfNew(listName, code string) {
	value := d.Cell(code)
	if value == "" || d.store.site.Has(listName, value) {
		return
	}
	if l := d.store.list(listName); !l.added[value] {
		l.added[value] = true
		l.offer(value)
	}
	d.fault(Fault{Cause: NewValue, Code: code, List: listName})
}

// lookUpOrAdd is lookUp for the two lists that the importer lets grow: container types and instance types.
func (d *draft) lookUpOrAdd(listName, code string) (string, []Fault) {
	text := d.take(code)
	l := d.store.list(listName)
	value := l.meaning[text]
	switch {
	case d.store.site.Has(listName, value):
		return value, nil
	case value == "" && (l.added[text] || d.store.site.Has(listName, text)):
		return "", addedTwice(listName, code)
	}
	// The validators judge a value of any list alike, so that a record with nothing else can stand in for it.
	probe := &model.TopContainer{ContainerType: text, Indicator: "1"}
	d.source[&probe.ContainerType] = code
	if faults := d.violations(probe); faults != nil {
		return "", faults
	}
	if value != "" && value != text { // the label of a value that an earlier row added
		return value, nil
	}
	d.addIfNew(listName, code)
	return text, nil
}

func addedTwice(listName, code string) []Fault {
	const message = "Java::JavaSql::SQLIntegrityConstraintViolationException: Duplicate entry"
	return []Fault{{Cause: AddedTwice, Code: code, List: listName, Message: message}}
}

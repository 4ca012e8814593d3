// Package migration does to a Toolkit database what the official migrator does, and says what goes wrong.
package migration

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
	"github.com/aspace-preflight/preflight/toolkit/internal/vocabulary"
)

// A migrator does to a database what the official migrator does with its default settings. The forecast and the mapped
// records come from this one walk, so they cannot disagree.
type migrator struct {
	db    *records.Database
	out   *records.Report // nil if only the records are wanted
	batch *model.Batch    // nil if only the forecast is wanted; records are then let go at once

	// belowChildless says to go on below a component that is wrongly marked as having no children.
	belowChildless bool
	// inBatch says that a resource is in hand. ArchivesSpace adds a batch's unknown values to its lists, where it
	// rejects any other record that has one.
	inBatch bool

	// alsoLost says what else is lost if ArchivesSpace rejects the record in hand, and rejected that it would.
	alsoLost string
	rejected bool

	// The records copied so far, by primary key. Links to any other are dropped.
	locations  map[int64]*model.Location
	subjects   map[int64]*model.Subject
	agents     map[int64]*model.Agent
	accessions map[int64]copied[model.Accession]
	objects    map[int64]copied[model.DigitalObject]
	resources  map[int64]bool

	languages, relators, itemCodes map[string]string // codes by the text of a list item
	noteCodes                      map[int64]vocabulary.NoteTypeCodes
	lists                          map[*vocabulary.Field]valueList
	widespread                     map[string]*widespreadFault // by message
	takenIDs
	shelves
}

// A copied record is one that ArchivesSpace has accepted into a repository.
type copied[T any] struct {
	record     *T
	repository int64
}

// Map returns the records that the migrator would send, if ArchivesSpace accepted every one.
func Map(db *records.Database) *model.Batch {
	m := &migrator{db: db, batch: &model.Batch{}}
	m.run()
	return m.batch
}

// Forecast reports what the migrator will stop at, lose or alter.
func Forecast(db *records.Database, out *records.Report) {
	(&migrator{db: db, out: out}).forecast()
}

// ForecastForRepair is Forecast, but also looks at the components that the repairs bring within the migrator's reach.
func ForecastForRepair(db *records.Database, out *records.Report) {
	(&migrator{db: db, out: out, belowChildless: true}).forecast()
}

func (m *migrator) forecast() {
	m.run()
	for _, field := range vocabulary.Fields {
		m.reviewLookupList(field)
	}
	m.reviewLoading()
	m.reviewEncoding()
	m.reviewUnreachable()
	m.reviewAssessments()
	m.reviewUnused()
	m.reviewVersion()
	m.reportWidespread()
}

func (m *migrator) run() {
	m.widespread = map[string]*widespreadFault{}
	m.takenIDs, m.shelves, m.noteCodes = newTakenIDs(), newShelves(), map[int64]vocabulary.NoteTypeCodes{}
	m.languages = vocabulary.LanguageCodes(m.db)
	m.relators = relatorCodes(m.db)

	m.copyLookupLists()
	m.copyRepositories()
	m.copyLocations()
	m.copyUsers()
	m.copySubjects()
	m.copyNames()
	m.copyAccessions()
	m.copyDigitalObjects()
	m.copyResources()
}

func (m *migrator) report(at records.Row, rule *finding.Rule, format string, args ...any) {
	if m.out != nil {
		m.out.Add(at, rule, fmt.Sprintf(format, args...), nil)
	}
}

// reportRepair reports a fault together with its remedy, which may be nil.
func (m *migrator) reportRepair(at records.Row, rule *finding.Rule, repair *records.Repair, message string) {
	if m.out != nil {
		m.out.Add(at, rule, message, repair)
	}
}

// invent returns the value, or else reports that the stand-in takes its place.
func (m *migrator) invent(at records.Row, field, value, standIn string) string {
	if text.Trim(value) != "" {
		return value
	}
	m.report(at, ruleInvented, "The %s is empty, and becomes %s.", field, finding.Quote(standIn))
	return standIn
}

// inventIfEmpty is invent for the fields in which the migrator lets spaces alone pass.
func (m *migrator) inventIfEmpty(at records.Row, field, value, standIn string) string {
	if value != "" {
		return value
	}
	return m.invent(at, field, value, standIn)
}

// drop reports a value that is not copied, if there is one. why, if given, begins with a space or a comma.
func (m *migrator) drop(at records.Row, field, value, why string) {
	if !text.Blank(value) {
		m.report(at, ruleDropped, "The %s, %s, is not copied%s.", field, text.Quote(value), why)
	}
}

// unspecified is the migrator's usual stand-in.
const unspecified = "unspecified"

// A widespreadFault is one that tends to run through a whole database, and is mended in one go.
type widespreadFault struct {
	first records.Row
	rule  *finding.Rule
	more  int
}

// reportOnce reports a fault at the first record that has it, and counts the others.
func (m *migrator) reportOnce(at records.Row, rule *finding.Rule, message string) {
	if w := m.widespread[message]; w != nil {
		w.more++
	} else {
		m.widespread[message] = &widespreadFault{first: at, rule: rule}
	}
}

func (m *migrator) reportWidespread() {
	for _, message := range slices.Sorted(maps.Keys(m.widespread)) {
		w := m.widespread[message]
		if w.more > 0 {
			message += " The same goes for " + describe.Count(w.more, "more record") + "."
		}
		m.out.Add(w.first, w.rule, message, nil)
	}
}

// externalID is how the migrator marks a record with its primary key in the Toolkit.
func externalID(at records.Row, kind string) []*model.ExternalID {
	return []*model.ExternalID{{
		Origin: at.Origin(), Source: "Archivists Toolkit Database::" + kind, ExternalID: strconv.FormatInt(at.ID, 10),
	}}
}

// begin starts a record that ArchivesSpace takes or rejects as a whole. alsoLost is a sentence, or "".
func (m *migrator) begin(alsoLost string) { m.alsoLost, m.rejected = alsoLost, false }

// reject reports why ArchivesSpace would refuse the record in hand.
func (m *migrator) reject(at records.Row, format string, args ...any) {
	m.rejectWithRepair(at, nil, format, args...)
}

func (m *migrator) rejectWithRepair(at records.Row, repair *records.Repair, format string, args ...any) {
	m.rejected = true
	m.reportRepair(at, ruleRejected, repair, text.Join(" ", fmt.Sprintf(format, args...), m.alsoLost))
}

// send holds a record to ArchivesSpace's rules, and reports whether all since begin has passed.
// Where only the records are wanted, everything passes.
func (m *migrator) send(at records.Row, record model.Record) bool {
	if m.batch != nil {
		m.keep(record)
		return true
	}
	for _, v := range model.Validate(record) {
		if reason := objection(&v); reason != "" {
			m.reject(at, "ArchivesSpace rejects this record: %s.", reason)
		}
	}
	return !m.rejected
}

func (m *migrator) keep(record model.Record) {
	if m.batch != nil {
		m.batch.Records = append(m.batch.Records, record)
	}
}

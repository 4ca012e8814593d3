// Package migration does to a Toolkit database what the official migrator does, and says what goes wrong.
package migration

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// A migrator does to a database what the official migrator does with its default settings. The forecast and the mapped
// records come from this one walk, so they cannot disagree.
type migrator struct {
	db    *records.Database
	out   *records.Report // nil if only the records are wanted
	batch *model.Batch    // nil if only the forecast is wanted; records are then let go at once

	// alsoLost says what else is lost if ArchivesSpace rejects the record in hand, and rejected that it would.
	alsoLost string
	rejected bool

	// The records copied so far, by primary key. Links to any other are dropped.
	locations  map[int64]*model.Location
	subjects   map[int64]*model.Subject
	agents     map[int64]*model.Agent
	accessions map[int64]copied[model.Accession]
	objects    map[int64]copied[model.DigitalObject]

	languages, relators, sourceCodes map[string]string // codes by the text of a list item
	noteCodes                        map[int64]noteTypeCodes
	usages                           map[*controlledField]map[string]*usage
	widespread                       map[string]*widespreadFault // by message
	takenIDs
	shelves
}

// A copied record is one that ArchivesSpace has accepted into a repository.
type copied[T any] struct {
	record     *T
	repository int64
}

// Map returns the records that the migrator would send.
func Map(db *records.Database) *model.Batch {
	m := &migrator{db: db, batch: &model.Batch{}}
	m.run()
	return m.batch
}

// Forecast reports what the migrator will stop at, lose or alter.
func Forecast(db *records.Database, out *records.Report) {
	m := &migrator{db: db, out: out}
	m.run()
	m.reviewLookupLists()
	m.reviewUnreachable()
	m.reviewAssessments()
	m.reviewUnused()
	m.reviewVersion()
	m.reportWidespread()
}

func (m *migrator) run() {
	m.usages, m.widespread = map[*controlledField]map[string]*usage{}, map[string]*widespreadFault{}
	m.takenIDs, m.shelves, m.noteCodes = newTakenIDs(), newShelves(), map[int64]noteTypeCodes{}
	m.languages = languageCodes(m.db)
	m.relators = relatorCodes(m.db)
	m.sourceCodes = codesOf(m.db, subjectSourceField.list)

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
		m.out.Add(at, rule, fmt.Sprintf(format, args...))
	}
}

// stop reports a row that the migrator crashes on. The forecast goes on, so that one check finds them all.
func (m *migrator) stop(at records.Row, reason string) {
	m.report(at, ruleStops, "The migrator stops here. %s", reason)
}

// invent returns the value, or else reports that the stand-in takes its place.
func (m *migrator) invent(at records.Row, field, value, standIn string) string {
	if text.Trim(value) != "" {
		return value
	}
	m.report(at, ruleInvented, "The %s is empty, and becomes %s.", field, finding.Quote(standIn))
	return standIn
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
			message += " The same goes for " + text.Count(w.more, "more record") + "."
		}
		m.out.Add(w.first, w.rule, message)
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
	m.rejected = true
	m.report(at, ruleRejected, "%s", text.Join(" ", fmt.Sprintf(format, args...), m.alsoLost))
}

// send holds a record to ArchivesSpace's rules, and reports whether all since begin has passed.
func (m *migrator) send(at records.Row, record model.Record) bool {
	for _, v := range model.Validate(record) {
		if reason := objection(&v); reason != "" {
			m.reject(at, "ArchivesSpace rejects this record: %s.", reason)
		}
	}
	m.keep(record)
	return !m.rejected
}

func (m *migrator) keep(record model.Record) {
	if m.batch != nil {
		m.batch.Records = append(m.batch.Records, record)
	}
}

// objection puts a violation in words. It is "" for one that is reported elsewhere, or that the releases of
// ArchivesSpace which the migrator works with do not have.
func objection(v *model.Violation) string {
	field := strings.ReplaceAll(v.Name(), "_", " ")
	field = cmp.Or(map[string]string{"id 0": "identifier", "ref id": "persistent ID", "file uri": "URI"}[field], field)
	if part, _, nested := strings.Cut(v.Field, "/"); nested && part != "terms" {
		field += " in its " + strings.ReplaceAll(part, "_", " ")
	}
	switch v.Fault {
	case model.Missing, model.NoItems:
		if v.Name() != "role" && v.Name() != "description" { // of a name link and a deaccession
			return "the " + field + " is empty"
		}
	case model.TooLong, model.TooLongForColumn, model.IdentifierTooLong:
		return fmt.Sprintf("the %s, %s, is longer than %s characters", field, text.Quote(v.Value), v.Param)
	case model.NotDecimal:
		return fmt.Sprintf("the %s, %s, is not a number of at most nine digits and five decimal places",
			field, text.Quote(v.Value))
	case model.InvalidDate:
		return fmt.Sprintf("the %s, %s, is not a day of the calendar", field, text.Quote(v.Value))
	case model.BadRefID:
		return fmt.Sprintf("the %s, %s, may hold only the letters A to Z, digits and - _ : .",
			field, text.Quote(strings.TrimSuffix(v.Value, refIDSuffix)))
	case model.FourByteCharacter:
		return fmt.Sprintf("the %s, %s, has an emoji or other character that its database cannot store",
			field, text.Quote(v.Value))
	}
	return ""
}

package toolkit

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

// A migrator does to a database what the official migrator does with its default settings. The forecast and the mapped
// records come from this one walk, so they cannot disagree.
type migrator struct {
	db    *Database
	out   *report      // nil if only the records are wanted
	batch *model.Batch // nil if only the forecast is wanted; records are then let go at once

	// stake says what else is lost if ArchivesSpace rejects the record in hand, and rejected that it would.
	stake    string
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

// Map returns the records that the migrator would send to ArchivesSpace with its default settings, were it not to stop.
// Those that ArchivesSpace would reject are among them. Each x after "##" or "_" in an identifier stands for a random
// character. Agents lack their contact details, and an origin is a line of the input.
func (db *Database) Map() *model.Batch {
	m := &migrator{db: db, batch: &model.Batch{}}
	if !db.unreadable {
		m.run()
	}
	return m.batch
}

func (db *Database) forecast(out *report) {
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
	m.languages, m.relators, m.sourceCodes = m.db.languageCodes(), m.db.relatorCodes(), m.db.codesOf(subjectSourceField.list)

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

func (m *migrator) report(at row, rule *finding.Rule, format string, args ...any) {
	if m.out != nil {
		m.out.add(at, rule, fmt.Sprintf(format, args...))
	}
}

// stop reports a row that the migrator crashes on. The forecast goes on, so that one check finds them all.
func (m *migrator) stop(at row, reason string) {
	m.report(at, ruleStops, "The migrator stops here. %s", reason)
}

// invent returns the value, or else reports that the stand-in takes its place.
func (m *migrator) invent(at row, field, value, standIn string) string {
	if trim(value) != "" {
		return value
	}
	m.report(at, ruleInvented, "The %s is empty, and becomes %s.", field, finding.Quote(standIn))
	return standIn
}

// drop reports a value that is not copied, if there is one. why, if given, begins with a space or a comma.
func (m *migrator) drop(at row, field, value, why string) {
	if !blank(value) {
		m.report(at, ruleDropped, "The %s, %s, is not copied%s.", field, quote(value), why)
	}
}

// unspecified is the migrator's usual stand-in.
const unspecified = "unspecified"

// A widespreadFault is one that tends to run through a whole database, and is mended in one go.
type widespreadFault struct {
	first row
	rule  *finding.Rule
	more  int
}

// reportOnce reports a fault at the first record that has it, and counts the others.
func (m *migrator) reportOnce(at row, rule *finding.Rule, message string) {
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
			message += " The same goes for " + count(w.more, "more record") + "."
		}
		m.out.add(w.first, w.rule, message)
	}
}

func (r row) origin() model.Origin { return model.Origin(r.line) }

// externalID is how the migrator marks a record with its primary key in the Toolkit.
func externalID(at row, kind string) []*model.ExternalID {
	return []*model.ExternalID{{Origin: at.origin(), Source: "Archivists Toolkit Database::" + kind, ExternalID: strconv.FormatInt(at.id, 10)}}
}

// begin starts a record that ArchivesSpace takes or rejects as a whole. stake is a sentence, or "".
func (m *migrator) begin(stake string) { m.stake, m.rejected = stake, false }

// reject reports why ArchivesSpace would refuse the record in hand.
func (m *migrator) reject(at row, format string, args ...any) {
	m.rejected = true
	m.report(at, ruleRejected, "%s", join(" ", fmt.Sprintf(format, args...), m.stake))
}

// send holds a record to ArchivesSpace's rules, and reports whether all since begin has passed.
func (m *migrator) send(at row, record model.Record) bool {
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
		return fmt.Sprintf("the %s, %s, is longer than %s characters", field, quote(v.Value), v.Param)
	case model.NotDecimal:
		return fmt.Sprintf("the %s, %s, is not a number of at most nine digits and five decimal places", field, quote(v.Value))
	case model.InvalidDate:
		return fmt.Sprintf("the %s, %s, is not a day of the calendar", field, quote(v.Value))
	case model.BadRefID:
		return fmt.Sprintf("the %s, %s, may hold only the letters A to Z, digits and - _ : .", field, quote(strings.TrimSuffix(v.Value, refIDSuffix)))
	case model.FourByteCharacter:
		return fmt.Sprintf("the %s, %s, has an emoji or other character that its database cannot store", field, quote(v.Value))
	}
	return ""
}

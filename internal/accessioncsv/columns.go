package accessioncsv

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/internal/table"
)

// A part is one of the records or subrecords that a row can make.
type part uint8

const (
	accessionPart part = iota
	managementPart
	languagePart
	date1Part
	date2Part
	extentPart
	userDefinedPart
	agentPart
	contactPart
	faxPart
	telephonePart
	namePart
	notePart
	citationPart
	subjectPart
	firstEventPart // the others follow, in the order of eventTypes
	partCount      = firstEventPart + part(len(eventTypes))
)

var eventTypes = [...]string{"acknowledgement_sent", "agreement_received", "agreement_sent", "cataloged", "processed"}

// A kind says how the importer reads a column's cells.
type kind uint8

const (
	trimmed  kind = iota // each line loses the spaces around it
	verbatim             // as it stands
	listed               // as it stands, as a value of a controlled list
	digit                // 1 or 0; anything else is no value
	yesWord              // 1, T, Y, YES or TRUE; anything else is an empty cell
	swapped              // as it stands, but with day and month changing places in a date like 5/4/2001
)

// A Column is one that the importer knows. Its name is a prefix and then its field.
type Column struct {
	Name, Field string
	part        part
	kind        kind
}

// Private reports whether the column holds a donor's contact details, which no message quotes.
func (c *Column) Private() bool {
	return c != nil && c.kind != listed && strings.HasPrefix(c.Name, "agent_contact_")
}

// HoldsDay reports whether ArchivesSpace stores the column's cells as one day each.
func (c *Column) HoldsDay() bool {
	return c.Field == "accession_date" || c.part == userDefinedPart && strings.HasPrefix(c.Field, "date")
}

// HoldsDate reports whether the column is for a day, for a begin or an end, or for the date of an event.
func (c *Column) HoldsDate() bool {
	return c.HoldsDay() || c.Field == "begin" || c.Field == "end" || c.Field == "date"
}

// HoldsNumber reports whether the column is for a quantity or a flag.
func (c *Column) HoldsNumber() bool {
	return c.HoldsFlag() || c.Name == "extent_number" ||
		c.Field == "processing_hours_total" || c.Field == "processing_total_extent" ||
		strings.HasPrefix(c.Field, "integer_") || strings.HasPrefix(c.Field, "real_")
}

// HoldsFlag reports whether the column is for yes or no.
func (c *Column) HoldsFlag() bool { return c.kind == digit || c.kind == yesWord }

// TakesYesWords reports whether the importer reads T, Y, YES and TRUE as yes in the column, and not only 1.
func (c *Column) TakesYesWords() bool { return c.kind == yesWord }

// Sibling returns another column of the same record or subrecord, or nil.
func (c *Column) Sibling(field string) *Column { return columnOf(c.part, field) }

// Lead returns the column without which the importer makes nothing of an event's or a telephone's other cells.
func (c *Column) Lead() *Column {
	if c.part >= firstEventPart {
		return c.Sibling(eventTypes[c.part-firstEventPart])
	}
	return c.Sibling(strings.TrimSuffix(c.Field, "_ext"))
}

type columnTable struct {
	all     []*Column
	byName  map[string]*Column
	byLoose map[string]*Column // by their letters and digits
	byField [partCount]map[string]*Column
}

var columns = sync.OnceValue(func() *columnTable {
	t := &columnTable{byName: map[string]*Column{}, byLoose: map[string]*Column{}}
	add := func(p part, k kind, prefix, fields string) {
		if t.byField[p] == nil {
			t.byField[p] = map[string]*Column{}
		}
		for field := range strings.FieldsSeq(fields) {
			c := &Column{prefix + field, field, p, k}
			t.all = append(t.all, c)
			t.byName[c.Name], t.byLoose[suggest.ValueKey(c.Name)], t.byField[p][field] = c, c, c
		}
	}
	add(accessionPart, trimmed, "accession_", `title number_1 number_2 number_3 number_4 access_restrictions_note
		condition_description content_description disposition general_note inventory provenance retention_rule
		use_restrictions_note`)
	add(accessionPart, swapped, "accession_", "accession_date")
	add(accessionPart, listed, "accession_", "acquisition_type resource_type language script")
	add(accessionPart, digit, "accession_", "access_restrictions restrictions_apply use_restrictions")
	add(accessionPart, yesWord, "accession_", "publish")
	add(accessionPart, listed, "agent_", "role relator")

	add(managementPart, trimmed, "accession_",
		"processing_hours_total processing_plan processing_total_extent processors")
	add(managementPart, listed, "accession_", "processing_priority processing_total_extent_type processing_status")
	add(managementPart, digit, "accession_", "rights_determined")
	add(languagePart, listed, "lang_material_", "language script")
	for i, p := range []part{date1Part, date2Part} {
		add(p, trimmed, "date_"+strconv.Itoa(i+1)+"_", "expression begin end")
		add(p, listed, "date_"+strconv.Itoa(i+1)+"_", "label type")
	}
	add(extentPart, trimmed, "extent_", "container_summary number")
	add(extentPart, listed, "extent_", "type")
	for i, event := range eventTypes {
		add(firstEventPart+part(i), yesWord, "accession_", event)
		add(firstEventPart+part(i), swapped, "accession_"+event+"_", "date")
		if event == "cataloged" {
			add(firstEventPart+part(i), trimmed, "accession_cataloged_", "note")
		}
	}
	add(userDefinedPart, digit, "user_defined_", "boolean_1 boolean_2 boolean_3")
	add(userDefinedPart, trimmed, "user_defined_", `integer_1 integer_2 integer_3 real_1 real_2 real_3
		string_1 string_2 string_3 string_4 text_1 text_2 text_3 text_4 text_5 date_1 date_2 date_3`)
	add(userDefinedPart, listed, "user_defined_", "enum_1 enum_2 enum_3 enum_4")

	add(agentPart, listed, "agent_", "type")
	add(contactPart, trimmed, "agent_contact_", "name address_1 address_2 address_3 city country email post_code "+
		"region")
	add(contactPart, listed, "agent_contact_", "salutation")
	add(faxPart, trimmed, "agent_contact_", "fax")
	add(telephonePart, trimmed, "agent_contact_", "telephone telephone_ext")
	add(namePart, trimmed, "agent_name_", `authority_id dates fuller_form number prefix title primary_name qualifier
		rest_of_name sort_name subordinate_name_1 subordinate_name_2 suffix`)
	add(namePart, listed, "agent_name_", "name_order rules source")
	add(notePart, verbatim, "agent_name_description_", "note")
	add(citationPart, trimmed, "agent_name_description_", "citation")
	add(subjectPart, verbatim, "subject_", "term")
	add(subjectPart, listed, "subject_", "source term_type")
	return t
})

func columnOf(p part, field string) *Column { return columns().byField[p][field] }

func numberColumn() *Column { return columnOf(accessionPart, "number_1") }

func typeColumn() *Column { return columnOf(agentPart, "type") }

// ColumnNames lists the names that the importer knows.
func ColumnNames() (names []string) {
	for _, c := range columns().all {
		names = append(names, c.Name)
	}
	return names
}

// ColumnNamed returns the column of exactly this name, or nil.
func ColumnNamed(name string) *Column { return columns().byName[name] }

const longestName = 80

// MeantColumn returns the column that a header cell names, whatever its letter case and spacing, or nil.
func MeantColumn(header string) *Column {
	if len(header) > longestName || strings.ContainsAny(header, "<>=") { // XML that mentions a column is no sheet
		return nil
	}
	return columns().byLoose[suggest.ValueKey(header)]
}

// IsColumn reports whether a header cell names a column, as [MeantColumn] has it.
func IsColumn(header string) bool { return MeantColumn(header) != nil }

var namePattern = regexp.MustCompile(`(?m)^[a-z]*_[a-z0-9_]*$`)

// HeaderError returns the importer's refusal of cells as column names, or "" if it accepts them.
func HeaderError(cells ...table.Cell) string {
	var bad []string
	for _, c := range cells {
		if name := rubytext.Strip(c.Text); name != "" && !namePattern.MatchString(name) {
			bad = append(bad, strconv.Quote(name))
		}
	}
	if bad == nil {
		return ""
	}
	return "#<:CSVSyntaxException: bad_headers => [" + strings.Join(bad, ", ") + "]"
}

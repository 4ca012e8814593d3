package accessioncsv

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/aspace-preflight/preflight/internal/suggest"
)

// commonNames holds the names that archives give the template's columns in sheets of their own.
var commonNames = map[string]string{
	"accession_number_1": "accession, accession number, accession id, accession identifier, number, identifier, id, " +
		"zugangsnummer, akzessionsnummer, aanwinstnummer",
	"accession_title": "title, collection, collection title, collection name, name of collection, accession name, " +
		"titel, titre, titulo, título",
	"accession_accession_date": "accession date, date received, received, date accessioned, date acquired, " +
		"acquisition date, date of accession, date of acquisition, date of receipt, receipt date, received date, " +
		"received on, date donated, date of gift, zugangsdatum",
	"accession_acquisition_type": "acquisition type, acquisition method, method of acquisition, " +
		"type of acquisition, how acquired",
	"accession_resource_type": "resource type, collection type",
	"accession_content_description": "description, content description, contents, content, scope and content, " +
		"scope content, summary, abstract",
	"accession_condition_description": "condition, physical condition, condition description, condition note",
	"accession_general_note":          "note, notes, general note, general notes, comment, comments, remarks",
	"accession_provenance":            "provenance, custodial history, source of acquisition",
	"accession_inventory":             "inventory, box list, container list",
	"accession_disposition":           "disposition",
	"accession_retention_rule":        "retention, retention rule, retention schedule",
	"accession_restrictions_apply":    "restricted, restrictions apply",
	"accession_access_restrictions_note": "restrictions, access, access restrictions, access conditions, " +
		"conditions of access, restriction note",
	"accession_use_restrictions_note": "use restrictions, copyright, rights, conditions of use",
	"accession_publish":               "publish, public",
	"accession_processing_status":     "processing status",
	"accession_processing_priority":   "priority, processing priority",
	"accession_processors":            "processor, processors, processed by",
	"lang_material_language":          "language, language of materials",
	"date_1_expression": "dates, date range, inclusive dates, date span, span dates, dates of materials, " +
		"collection dates, dates covered, covering dates, date of creation, creation dates, laufzeit",
	"date_1_begin":             "begin date, start date, date from, earliest date, start year, begin year",
	"date_1_end":               "end date, date to, latest date, end year",
	"extent_number":            "extent, size, quantity, amount, umfang",
	"extent_type":              "unit, units, extent unit, extent units, unit of measure",
	"extent_container_summary": "containers, container summary",
	"agent_name_primary_name":  "donor, donor name, donated by, received from, source, creator, creator name",
	"agent_type":               "donor type",
	"agent_contact_name":       "contact, contact name, contact person",
	"agent_contact_address_1":  "address, donor address, street",
	"agent_contact_city":       "city, town, donor city",
	"agent_contact_region":     "state, province, donor state",
	"agent_contact_post_code":  "zip, zip code, postcode, postal code",
	"agent_contact_email":      "email, donor email, email address",
	"agent_contact_telephone":  "phone, telephone, phone number, donor phone",
	"subject_term":             "subject",
}

var shortWords = map[string]string{
	"no": "number", "nr": "number", "num": "number", "acc": "accession", "accn": "accession", "acq": "acquisition",
	"rec": "received", "recd": "received", "rcvd": "received", "desc": "description", "coll": "collection",
	"qty": "quantity", "tel": "telephone",
}

var byCommonName = sync.OnceValue(func() map[string]*Column {
	columns := map[string]*Column{}
	for column, names := range commonNames {
		for name := range strings.SplitSeq(names, ",") {
			columns[suggest.ValueKey(name)] = ColumnNamed(column)
		}
	}
	return columns
})

// LikelyColumn returns the template's column for a name that archives commonly give it, such as "Acc. No.", or nil.
func LikelyColumn(header string) *Column {
	if len(header) > longestName {
		return nil
	}
	words := suggest.Words(strings.NewReplacer("#", " number", "'", "", "’", "").Replace(header))
	words = slices.DeleteFunc(words, func(word string) bool { return word == "column" }) // as a repair names it
	for i, word := range words {
		if long := shortWords[word]; long != "" {
			words[i] = long
		}
	}
	return byCommonName()[strings.Join(words, "")]
}

// IsLikelyColumn reports whether [LikelyColumn] knows a name.
func IsLikelyColumn(header string) bool { return LikelyColumn(header) != nil }

// CheckOwnNames returns an error if a site's table of its own column names cannot be used.
func CheckOwnNames(columns map[string]string) error {
	for _, own := range slices.Sorted(maps.Keys(columns)) {
		switch name := columns[own]; {
		case IsColumn(own):
			return fmt.Errorf("[columns]: %q is a column of the accession template, and needs no other name", own)
		case name != "" && ColumnNamed(name) == nil:
			return fmt.Errorf("[columns] %q: %w", own, NoSuchColumn(name))
		}
	}
	return nil
}

// NoSuchColumn returns the error for a name that is not the template's.
func NoSuchColumn(name string) error {
	if near := NearestColumn(name); near != "" {
		return fmt.Errorf("the accession template has no column %q; did you mean %s?", name, near)
	}
	return fmt.Errorf("the accession template has no column %q", name)
}

// NearestColumn returns the template's column that another name most likely means, or "".
func NearestColumn(name string) string {
	if likely := LikelyColumn(name); likely != nil {
		return likely.Name
	}
	return suggest.Name(name, ColumnNames())
}

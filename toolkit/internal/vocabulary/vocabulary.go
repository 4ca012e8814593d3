// Package vocabulary turns the Toolkit's display texts into ArchivesSpace's codes, as the migrator does.
package vocabulary

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// Code is the general case: trimmed, in lower case, with underscores for spaces.
func Code(value string) string {
	return strings.ReplaceAll(strings.ToLower(text.Trim(value)), " ", "_")
}

// phrases pairs a phrase with the code of any text that contains it. The first that fits wins.
type phrases [][2]string

// Find returns the code of the first phrase that a value contains, or "".
func (p phrases) Find(value string) string {
	value = strings.ToLower(value)
	for _, pair := range p {
		if strings.Contains(value, pair[0]) {
			return pair[1]
		}
	}
	return ""
}

func (p phrases) code(value string) string { return cmp.Or(p.Find(value), Code(value)) }

// A closedList is a list of ArchivesSpace that the migrator cannot add to.
type closedList []string

// Match returns the value's own code, or else the first that contains it or is contained in it, or else "".
func (list closedList) Match(value string) string {
	if slices.Contains(list, value) {
		return value
	}
	value = Code(value)
	if value == "" || slices.Contains(list, value) {
		return value
	}
	for _, candidate := range list {
		if strings.Contains(value, candidate) || strings.Contains(candidate, value) {
			return candidate
		}
	}
	return ""
}

// The closed lists.
var (
	Levels = closedList(strings.Fields("class collection file fonds item otherlevel recordgrp series subfonds subgrp " +
		"subseries"))
	LinkRoles = closedList(strings.Fields("creator source subject"))
	TermTypes = closedList(strings.Fields("cultural_context function genre_form geographic occupation style_period " +
		"technique temporal topical uniform_title"))
	IndexTypes = closedList(strings.Fields("corporate_entity family function genre_form geographic_name name occupation " +
		"person subject title"))

	singlePartTypes = closedList(strings.Fields("abstract materialspec physdesc physfacet physloc"))
	multiPartTypes  = closedList(strings.Fields(`
		accessrestrict accruals acqinfo altformavail appraisal arrangement bioghist custodhist dimensions fileplan
		legalstatus odd originalsloc otherfindaid phystech prefercite processinfo relatedmaterial scopecontent
		separatedmaterial userestrict`))
	objectNoteTypes = closedList(strings.Fields(`
		accessrestrict acqinfo altformavail bioghist custodhist dimensions edition extent inscription
		legalstatus note originalsloc physdesc prefercite processinfo relatedmaterial summary userestrict`))
)

// The phrases by which the migrator knows the values of a field.
var (
	notePhrases = phrases{
		{"biographical/historical", "bioghist"},
		{"conditions governing access", "accessrestrict"},
		{"conditions governing use", "userestrict"},
		{"custodial history", "custodhist"},
		{"existence and location of copies", "altformavail"},
		{"existence and location of originals", "originalsloc"},
		{"file plan", "fileplan"},
		{"general physical description", "physdesc"},
		{"immediate source of acquisition", "acqinfo"},
		{"legal status", "legalstatus"},
		{"location note", "physloc"},
		{"material specific details", "materialspec"},
		{"other finding aids", "otherfindaid"},
		{"physical characteristics and technical requirements", "phystech"},
		{"physical facet", "physfacet"},
		{"preferred citation", "prefercite"},
		{"processing information", "processinfo"},
		{"related archival materials", "relatedmaterial"},
		{"scope and contents", "scopecontent"},
		{"separated materials", "separatedmaterial"},
	}
	SubjectSources = phrases{
		{"art & architecture thesaurus", "aat"},
		{"genre terms: a thesaurus for use in rare book", "rbgenr"},
		{"getty thesaurus of geographic names", "tgn"},
		{"library of congress subject headings", "lcsh"},
		{"local sources", "local"},
		{"medical subject headings", "mesh"},
		{"thesaurus for graphic materials", "gmgpc"},
	}
	nameSources      = phrases{{"naco", "naf"}, {"nad", "nad"}, {"union", "ulan"}, {"local sources", "local"}}
	nameRules        = phrases{{"anglo", "aacr"}, {"describing", "dacs"}}
	descriptionRules = phrases{
		{"anglo-american", "aacr"},
		{"cataloging cultural", "cco"},
		{"describing archives", "dacs"},
		{"rules for archival description", "rad"},
	}
	IndexPhrases = phrases{
		{"corporate name", "corporate_entity"},
		{"genre form", "subject"},
		{"personal name", "person"},
		{"family name", "family"},
	}
	objectTypes = phrases{
		{"mixed material", "mixed_materials"},
		{"software, multimedia", "software_multimedia"},
		{"sound recording-musical", "sound_recording_musical"},
		{"sound recording-nonmusical", "sound_recording_nonmusical"},
	}
)

// NoteTypeCodes are what a note type becomes in each kind of ArchivesSpace note, or "" where that kind lacks it.
type NoteTypeCodes struct{ Single, Multi, Object string }

// NoteCodes returns the codes for one of the Toolkit's types of note.
func NoteCodes(typeName string) NoteTypeCodes {
	in := func(list closedList) string {
		if known := notePhrases.Find(typeName); slices.Contains(list, known) {
			return known
		}
		return list.Match(typeName)
	}
	return NoteTypeCodes{in(singlePartTypes), in(multiPartTypes), in(objectNoteTypes)}
}

func processingStatus(value string) string {
	if strings.EqualFold(value, "processed") {
		return "completed"
	}
	return Code(value)
}

// objectType knows its phrases only in lower case.
func objectType(value string) string {
	for _, pair := range objectTypes {
		if strings.Contains(value, pair[0]) {
			return pair[1]
		}
	}
	return Code(value)
}

package migration

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// How the migrator turns the Toolkit's display texts into ArchivesSpace's codes.

// code is the general case: trimmed, in lower case, with underscores for spaces.
func code(value string) string {
	return strings.ReplaceAll(strings.ToLower(text.Trim(value)), " ", "_")
}

// phrases pairs a phrase with the code of any text that contains it. The first that fits wins.
type phrases [][2]string

func (p phrases) find(value string) string {
	value = strings.ToLower(value)
	for _, pair := range p {
		if strings.Contains(value, pair[0]) {
			return pair[1]
		}
	}
	return ""
}

func (p phrases) code(value string) string { return cmp.Or(p.find(value), code(value)) }

// A closedList is a list of ArchivesSpace that the migrator cannot add to.
type closedList []string

// match returns the value's own code, or else the first that contains it or is contained in it, or else "".
func (list closedList) match(value string) string {
	if slices.Contains(list, value) {
		return value
	}
	value = code(value)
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

func words(list string) []string { return strings.Fields(list) }

var (
	levels = closedList(words("class collection file fonds item otherlevel recordgrp series subfonds subgrp " +
		"subseries"))
	linkRoles = closedList(words("creator source subject"))
	termTypes = closedList(words("cultural_context function genre_form geographic occupation style_period technique " +
		"temporal topical uniform_title"))
	indexTypes = closedList(words("corporate_entity family function genre_form geographic_name name occupation " +
		"person subject title"))

	singlePartTypes = closedList(words("abstract materialspec physdesc physfacet physloc"))
	multiPartTypes  = closedList(words(`
		accessrestrict accruals acqinfo altformavail appraisal arrangement bioghist custodhist dimensions fileplan
		legalstatus odd originalsloc otherfindaid phystech prefercite processinfo relatedmaterial scopecontent
		separatedmaterial userestrict`))
	objectNoteTypes = closedList(words(`
		accessrestrict acqinfo altformavail bioghist custodhist dimensions edition extent inscription
		legalstatus note originalsloc physdesc prefercite processinfo relatedmaterial summary userestrict`))
)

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
	subjectSources = phrases{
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
	indexPhrases = phrases{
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

// noteTypeCodes are what a note type becomes in each kind of ArchivesSpace note, or "" where that kind lacks it.
type noteTypeCodes struct{ single, multi, object string }

func noteCodes(typeName string) noteTypeCodes {
	in := func(list closedList) string {
		if known := notePhrases.find(typeName); slices.Contains(list, known) {
			return known
		}
		return list.match(typeName)
	}
	return noteTypeCodes{in(singlePartTypes), in(multiPartTypes), in(objectNoteTypes)}
}

func processingStatus(value string) string {
	if strings.EqualFold(value, "processed") {
		return "completed"
	}
	return code(value)
}

// objectType knows its phrases only in lower case.
func objectType(value string) string {
	for _, pair := range objectTypes {
		if strings.Contains(value, pair[0]) {
			return pair[1]
		}
	}
	return code(value)
}

package migration

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// A controlledField is one whose values come from a lookup list that the migrator copies to ArchivesSpace.
type controlledField struct {
	list    string              // the Toolkit's name for it
	code    func(string) string // nil for a subject's source, whose code depends on the database
	columns []script.Field
	stock   []string // the codes that ArchivesSpace 2.7.1 has, or that the migrator always adds
}

// columns reads a list of Table.column.
func columns(list string) []script.Field {
	var fields []script.Field
	for _, field := range words(list) {
		table, column, _ := strings.Cut(field, ".")
		fields = append(fields, script.Field{Table: table, Column: column})
	}
	return fields
}

var (
	extentTypes = &controlledField{
		list: "Extent type", code: code,
		columns: columns(`Accessions.extentType Resources.extentType ResourcesComponents.extentType
			ArchDescPhysicalDescriptions.extentType Deaccessions.extentType`),
		stock: words(`cassettes cubic_feet gigabytes leaves linear_feet megabytes photographic_prints
			photographic_slides reels sheets terabytes volumes unknown`),
	}
	containerTypes = &controlledField{
		list: "Container types", code: code,
		columns: columns(`ArchDescriptionInstances.container1Type ArchDescriptionInstances.container2Type
			ArchDescriptionInstances.container3Type`),
		stock: words("box carton case folder frame object reel unknown_item"),
	}
	instanceTypes = &controlledField{
		list: "Instance types", code: code, columns: columns("ArchDescriptionInstances.instanceType"),
		stock: words(`accession audio books computer_disks digital_object graphic_materials maps microform
			mixed_materials moving_images realia text`),
	}
	acquisitionTypes = &controlledField{
		list: "Acquisition type", code: code, columns: columns("Accessions.acquisitionType"),
		stock: words("deposit gift purchase transfer"),
	}
	resourceTypes = &controlledField{
		list: "Resource type", code: code, columns: columns("Accessions.resourceType"),
		stock: words("collection papers publications records"),
	}
	priorities = &controlledField{
		list: "Processing Priorities", code: code, columns: columns("Accessions.processingPriority"),
		stock: words("high medium low"),
	}
	statuses = &controlledField{
		list: "Processing Statuses", code: processingStatus, columns: columns("Accessions.processingStatus"),
		stock: words("completed in_progress new"),
	}
	aidStatuses = &controlledField{
		list: "Finding aid status", code: code, columns: columns("Resources.findingAidStatus"),
		stock: words("completed in_progress under_revision unprocessed"),
	}
	aidRules = &controlledField{
		list: "Description rules", code: descriptionRules.code, columns: columns("Resources.descriptionRules"),
		stock: words("aacr cco dacs isadg rad"),
	}
	eras = &controlledField{list: "Era", code: code, columns: columns("ArchDescriptionDates.era"), stock: words("ce")}

	nameSourceField = &controlledField{
		list: "Name source", code: nameSources.code, columns: columns("Names.nameSource"),
		stock: words("local nad naf ulan unknown"),
	}
	nameRuleField = &controlledField{
		list: "Name rules", code: nameRules.code, columns: columns("Names.nameRule"),
		stock: words("aacr dacs local rda"),
	}
	subjectSourceField = &controlledField{
		list: "Subject term source", columns: columns("Subjects.subjectSource"),
		stock: words("aat gmgpc lcsh local mesh rbgenr tgn"),
	}
	objectTypeField = &controlledField{
		list: "Digital object types", code: objectType, columns: columns("DigitalObjects.objectType"),
		stock: words(`cartographic mixed_materials moving_image notated_music software_multimedia sound_recording
			sound_recording_musical sound_recording_nonmusical still_image text`),
	}
	useStatements = &controlledField{
		list: "File use attributes", code: code, columns: columns("FileVersions.useStatement"),
		stock: words(`application application-pdf audio-clip audio-master audio-master-edited audio-service
			image-master image-master-edited image-service image-service-edited image-thumbnail test-data text-codebook
			text-data_definition text-georeference text-ocr-edited text-ocr-unedited text-tei-transcripted
			text-tei-translated video-clip video-master video-master-edited video-service video-streaming`),
	}

	controlledFields = []*controlledField{
		extentTypes, containerTypes, instanceTypes, acquisitionTypes, resourceTypes, priorities, statuses, aidStatuses,
		aidRules, eras, nameSourceField, nameRuleField, subjectSourceField, objectTypeField, useStatements,
	}
)

// A valueList is what is known of one controlled field in a database.
type valueList struct {
	usages   map[string]*usage // by the Toolkit's text
	accepted map[string]bool   // the codes that ArchivesSpace has once the lookup lists are copied
}

// A usage counts the records that have one value of a controlled field.
type usage struct {
	value, code string
	at          records.Row   // the list's item, or else the first record
	items       []records.Row // the list's items that have this text
	listed      bool          // the migrator adds it to ArchivesSpace's list
	refused     bool          // a record has been rejected for it
	records     int
}

func (m *migrator) usageOf(field *controlledField, value string, at records.Row) *usage {
	u := m.lists[field].usages[value]
	if u == nil {
		toCode := field.code
		if field == subjectSourceField {
			toCode = m.sourceCode
		}
		u = &usage{value: value, code: toCode(value), at: at}
		m.lists[field].usages[value] = u
	}
	return u
}

// copyLookupLists notes which values the migrator adds to ArchivesSpace's lists.
func (m *migrator) copyLookupLists() {
	m.lists, m.itemCodes = map[*controlledField]valueList{}, itemCodes(m.db)
	add := func(field *controlledField, value string, at records.Row) *usage {
		u := m.usageOf(field, value, at)
		u.listed, m.lists[field].accepted[u.code] = true, true
		return u
	}
	for _, field := range controlledFields {
		m.lists[field] = valueList{map[string]*usage{}, map[string]bool{}}
		for _, code := range field.stock {
			m.lists[field].accepted[code] = true
		}
		for _, item := range m.db.ItemsOf(field.list) {
			if !text.Blank(item.ListItem) {
				u := add(field, item.ListItem, item.Row)
				u.items = append(u.items, item.Row)
			}
		}
	}
	for _, p := range m.db.Physicals.All() {
		if !p.HasExtentType {
			m.stop(p.Row, script.FillEmpty(p.Row, "extentType"),
				"The physical description has no extent type to add to the lookup lists: column extentType is NULL.")
		} else if !text.Blank(p.ExtentType) {
			add(extentTypes, p.ExtentType, p.Row)
		}
	}
}

// itemCodes gives the code for the text of an item. The migrator has one such table for all the lists that it copies,
// so a subject's source can get the code of a name's.
func itemCodes(db *records.Database) map[string]string {
	codes := map[string]string{}
	for _, list := range db.Lists.All() {
		isList := func(field *controlledField) bool { return strings.EqualFold(field.list, list.ListName) }
		if !slices.ContainsFunc(controlledFields, isList) {
			continue
		}
		for _, item := range db.ListItemsOf.OfID(list.ID) {
			codes[item.ListItem] = cmp.Or(item.Code, codes[item.ListItem])
		}
	}
	return codes
}

// controlled gives the code for a value, and counts the use. It is "" for a blank value.
func (m *migrator) controlled(at records.Row, field *controlledField, value string) string {
	if text.Blank(value) {
		return ""
	}
	u := m.usageOf(field, value, at)
	u.records++
	if !m.inBatch {
		m.requireListed(at, field, value)
	}
	return u.code
}

// requireListed rejects the record in hand if ArchivesSpace lacks a value that has been counted.
func (m *migrator) requireListed(at records.Row, field *controlledField, value string) {
	if u := m.lists[field].usages[value]; u != nil && !m.lists[field].accepted[u.code] {
		u.refused = true
		m.reject(at, "ArchivesSpace rejects the value %s, because it is not on the Toolkit's lookup list %s.",
			text.Quote(value), text.Quote(field.list))
	}
}

// uncopied checks a code against a list of ArchivesSpace that the migrator does not add to, and returns it.
func (m *migrator) uncopied(at records.Row, field, list, code string) string {
	switch {
	case code == "" || model.DefaultLists().Has(list, code):
	case m.inBatch:
		m.reportOnce(at, ruleUnlisted, fmt.Sprintf(
			"ArchivesSpace does not know the %s %s, and adds it to its list as it is.", field, text.Quote(code)))
	default:
		m.reject(at, "ArchivesSpace rejects the %s %s, which is not among those that it knows.",
			field, text.Quote(code))
	}
	return code
}

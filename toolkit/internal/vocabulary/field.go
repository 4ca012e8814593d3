package vocabulary

import (
	"strings"

	"github.com/aspace-preflight/preflight/toolkit/internal/script"
)

// A Field is a controlled one: its values come from a lookup list that the migrator copies to ArchivesSpace.
type Field struct {
	List    string              // the Toolkit's name for it
	Code    func(string) string // nil for a subject's source, whose code depends on the database
	Columns []script.Field
	Stock   []string // the codes that ArchivesSpace 2.7.1 has, or that the migrator always adds
}

// columns reads a list of Table.column.
func columns(list string) []script.Field {
	var fields []script.Field
	for _, field := range strings.Fields(list) {
		table, column, _ := strings.Cut(field, ".")
		fields = append(fields, script.Field{Table: table, Column: column})
	}
	return fields
}

// The controlled fields. Fields lists them all.
var (
	ExtentTypes = &Field{
		List: "Extent type", Code: Code,
		Columns: columns(`Accessions.extentType Resources.extentType ResourcesComponents.extentType
			ArchDescPhysicalDescriptions.extentType Deaccessions.extentType`),
		Stock: strings.Fields(`cassettes cubic_feet gigabytes leaves linear_feet megabytes photographic_prints
			photographic_slides reels sheets terabytes volumes unknown`),
	}
	ContainerTypes = &Field{
		List: "Container types", Code: Code,
		Columns: columns(`ArchDescriptionInstances.container1Type ArchDescriptionInstances.container2Type
			ArchDescriptionInstances.container3Type`),
		Stock: strings.Fields("box carton case folder frame object reel unknown_item"),
	}
	InstanceTypes = &Field{
		List: "Instance types", Code: Code, Columns: columns("ArchDescriptionInstances.instanceType"),
		Stock: strings.Fields(`accession audio books computer_disks digital_object graphic_materials maps microform
			mixed_materials moving_images realia text`),
	}
	AcquisitionTypes = &Field{
		List: "Acquisition type", Code: Code, Columns: columns("Accessions.acquisitionType"),
		Stock: strings.Fields("deposit gift purchase transfer"),
	}
	ResourceTypes = &Field{
		List: "Resource type", Code: Code, Columns: columns("Accessions.resourceType"),
		Stock: strings.Fields("collection papers publications records"),
	}
	Priorities = &Field{
		List: "Processing Priorities", Code: Code, Columns: columns("Accessions.processingPriority"),
		Stock: strings.Fields("high medium low"),
	}
	Statuses = &Field{
		List: "Processing Statuses", Code: processingStatus, Columns: columns("Accessions.processingStatus"),
		Stock: strings.Fields("completed in_progress new"),
	}
	AidStatuses = &Field{
		List: "Finding aid status", Code: Code, Columns: columns("Resources.findingAidStatus"),
		Stock: strings.Fields("completed in_progress under_revision unprocessed"),
	}
	AidRules = &Field{
		List: "Description rules", Code: descriptionRules.code, Columns: columns("Resources.descriptionRules"),
		Stock: strings.Fields("aacr cco dacs isadg rad"),
	}
	Eras = &Field{List: "Era", Code: Code, Columns: columns("ArchDescriptionDates.era"), Stock: strings.Fields("ce")}

	NameSourceField = &Field{
		List: "Name source", Code: nameSources.code, Columns: columns("Names.nameSource"),
		Stock: strings.Fields("local nad naf ulan unknown"),
	}
	NameRuleField = &Field{
		List: "Name rules", Code: nameRules.code, Columns: columns("Names.nameRule"),
		Stock: strings.Fields("aacr dacs local rda"),
	}
	SubjectSourceField = &Field{
		List: "Subject term source", Columns: columns("Subjects.subjectSource"),
		Stock: strings.Fields("aat gmgpc lcsh local mesh rbgenr tgn"),
	}
	ObjectTypeField = &Field{
		List: "Digital object types", Code: objectType, Columns: columns("DigitalObjects.objectType"),
		Stock: strings.Fields(`cartographic mixed_materials moving_image notated_music software_multimedia sound_recording
			sound_recording_musical sound_recording_nonmusical still_image text`),
	}
	UseStatements = &Field{
		List: "File use attributes", Code: Code, Columns: columns("FileVersions.useStatement"),
		Stock: strings.Fields(`application application-pdf audio-clip audio-master audio-master-edited audio-service
			image-master image-master-edited image-service image-service-edited image-thumbnail test-data text-codebook
			text-data_definition text-georeference text-ocr-edited text-ocr-unedited text-tei-transcripted
			text-tei-translated video-clip video-master video-master-edited video-service video-streaming`),
	}

	Fields = []*Field{
		ExtentTypes, ContainerTypes, InstanceTypes, AcquisitionTypes, ResourceTypes, Priorities, Statuses, AidStatuses,
		AidRules, Eras, NameSourceField, NameRuleField, SubjectSourceField, ObjectTypeField, UseStatements,
	}
)

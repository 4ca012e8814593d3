package records

import (
	"reflect"
	"strconv"

	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// An Assessment is a survey of records.
type Assessment struct {
	Row
	checklist
	WhoDidSurvey  string
	DateOfSurvey  Day
	MonetaryValue Number
	CreatedBy     string
	Created       Day
}

// A checklist holds the boxes for the formats and the conservation issues that a survey found.
type checklist struct {
	ArchitecturalMaterials, ArtOriginals, Artifacts, AudioMaterials, BiologicalSpecimens Flag
	BotanicalSpecimens, ComputerStorageUnits, Film, Glass, Photographs, Scrapbooks       Flag
	TechnicalDrawingsAndSchematics, Textiles, VellumAndParchment, VideoMaterials         Flag
	Other, SpecialFormat1, SpecialFormat2                                                Flag

	PotentialMoldOrMoldDamage, RecentPestDamage, DeterioratingFilmBase              Flag
	SpecialConservationIssue1, SpecialConservationIssue2, SpecialConservationIssue3 Flag
	BrittlePaper, MetalFasteners, Newspaper, Tape, ThermofaxPaper                   Flag
	OtherConservationIssue1, OtherConservationIssue2, OtherConservationIssue3       Flag
}

// NullBoxes names the columns of the checklist that are NULL.
func (a *Assessment) NullBoxes() []string {
	var columns []string
	for field, box := range reflect.ValueOf(a.checklist).Fields() {
		if Flag(box.Uint()) == Null {
			columns = append(columns, ColumnName(field))
		}
	}
	return columns
}

func (a *Assessment) label(*Database) string {
	return text.Join(" ", "assessment", strconv.FormatInt(a.ID, 10), string(a.DateOfSurvey))
}

// An AssessmentLink ties an assessment to an accession, a resource or a digital object.
type AssessmentLink struct {
	Row
	Owners
	AssessmentID int64 `validate:"refers=Assessments"`
}

func (l *AssessmentLink) label(db *Database) string { return l.within(db, "assessment") }

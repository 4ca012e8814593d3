package records

import (
	"cmp"

	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// The four main kinds of record. Each exported field is a column, and its validate tag holds the Toolkit's rules for
// that column alone (see package validate).

// Described is what the four have in common.
type Described struct {
	Row
	Years
	Title             string
	DateExpression    string `validate:"length=255"`
	RestrictionsApply Flag
	Created           Day
}

// Dated is the Toolkit's test for a date: an expression, or a first year other than 0.
func (d *Described) Dated() bool { return !text.Blank(d.DateExpression) || d.DateBegin.NonZero() }

// heading is the title, or else the date, which the Toolkit shows in its place.
func (d *Described) heading() string {
	if title := cmp.Or(text.Quote(d.Title), text.Quote(d.DateExpression)); title != "" || !d.DateBegin.Set {
		return title
	}
	return text.Quote(d.DateBegin.String())
}

// Years are the inclusive and bulk ranges of a record. A digital object has no bulk range.
type Years struct {
	DateBegin, DateEnd, BulkDateBegin, BulkDateEnd Integer
}

// An Identifier is the four parts of an accession number or resource identifier.
type Identifier [4]string

func (id Identifier) String() string { return text.Join(".", id[:]...) }

// An Accession is material that a repository has taken in.
type Accession struct {
	Described
	RepositoryID     int64  `validate:"required,refers=Repositories"`
	AccessionNumber1 string `validate:"filled,length=10"`
	AccessionNumber2 string `validate:"length=10"`
	AccessionNumber3 string `validate:"length=10"`
	AccessionNumber4 string `validate:"length=10"`
	AccessionDate    Day    `validate:"filled,past"`
	CreatedBy        string

	ExtentNumber     Number
	ContainerSummary string

	ExtentType, ResourceType, AcquisitionType                  string `validate:"length=255"`
	ProcessingPriority, ProcessingStatus, Processors           string `validate:"length=255"`
	UserDefinedString1, UserDefinedString2, UserDefinedString3 string `validate:"length=255"`

	Description, Inventory, ConditionNote, ProcessingPlan, AccessionDispositionNote, RetentionRule          string
	CatalogedNote, AccessRestrictionsNote, UseRestrictionsNote, GeneralAccessionNote, RightsTransferredNote string
	UserDefinedText1, UserDefinedText2, UserDefinedText3, UserDefinedText4                                  string

	AccessionProcessedDate, AcknowledgementDate Day `validate:"past"`
	AgreementSentDate, AgreementReceivedDate    Day `validate:"past"`

	CatalogedDate, RightsTransferredDate, ProcessingStartedDate, UserDefinedDate1, UserDefinedDate2 Day

	AccessionProcessed, AcknowledgementSent, AgreementSent, AgreementReceived, Cataloged, RightsTransferred Flag
	AccessRestrictions, UseRestrictions, UserDefinedBoolean1, UserDefinedBoolean2                           Flag

	UserDefinedInteger1, UserDefinedInteger2 Integer
	UserDefinedReal1, UserDefinedReal2       Number
}

// Identifier returns the accession number.
func (a *Accession) Identifier() Identifier {
	return Identifier{a.AccessionNumber1, a.AccessionNumber2, a.AccessionNumber3, a.AccessionNumber4}
}

func (a *Accession) label(*Database) string {
	return text.Join(" ", "accession", a.Identifier().String(), a.heading())
}

// A Resource is a collection.
type Resource struct {
	Described
	RepositoryID        int64  `validate:"required,refers=Repositories"`
	ResourceIdentifier1 string `validate:"filled,length=20"`
	ResourceIdentifier2 string `validate:"length=20"`
	ResourceIdentifier3 string `validate:"length=20"`
	ResourceIdentifier4 string `validate:"length=20"`
	ResourceLevel       string `validate:"filled,length=30"`
	OtherLevel          string `validate:"length=30"`
	ExtentType          string `validate:"filled,length=255"`
	LanguageCode        string `validate:"filled,length=255"`
	ExtentNumber        Number
	InternalOnly        Flag

	EadFaUniqueIdentifier, EadFaLocation, FindingAidDate, RevisionDate, FindingAidStatus string `validate:"length=255"`
	UserDefinedString1, UserDefinedString2                                               string `validate:"length=255"`

	ContainerSummary, RepositoryProcessingNote, SponsorNote, Author, DescriptionRules, LanguageOfFindingAid string
	FindingAidTitle, FindingAidSubtitle, FindingAidFilingTitle, FindingAidNote                              string
	EditionStatement, Series, RevisionDescription                                                           string
}

// Identifier returns the resource identifier.
func (r *Resource) Identifier() Identifier {
	return Identifier{r.ResourceIdentifier1, r.ResourceIdentifier2, r.ResourceIdentifier3, r.ResourceIdentifier4}
}

func (r *Resource) label(*Database) string {
	return text.Join(" ", "resource", r.Identifier().String(), r.heading())
}

// A Component is a series, file or other part of a resource.
type Component struct {
	Described
	ResourceID     int64
	ParentID       int64  `col:"parentResourceComponentId"`
	ResourceLevel  string `validate:"filled,length=30"`
	OtherLevel     string `validate:"length=30"`
	PersistentID   string
	SequenceNumber Integer
	ExtentNumber   Number

	ExtentType, LanguageCode, SubdivisionIdentifier string `validate:"length=255"`
	ContainerSummary, RepositoryProcessingNote      string
	InternalOnly, HasChild                          Flag
}

// parent is the component above, or for a top-level component its resource.
func (c *Component) parent() Owner {
	if c.ParentID != 0 {
		return Owner{c.ParentID, ComponentKind}
	}
	return Owner{c.ResourceID, ResourceKind}
}

func (c *Component) label(db *Database) string {
	label := text.Join(" ", "component", c.SubdivisionIdentifier, c.heading())
	if !text.Blank(c.PersistentID) {
		label += " (" + c.PersistentID + ")"
	}
	if position, ok := db.Components.Find(c.ID); ok && db.ResourceOf[position] != 0 {
		label += " of " + db.Resources.labelOf(db, db.ResourceOf[position])
	}
	return label
}

// A DigitalObject is one, or a component of one if it has a parent.
type DigitalObject struct {
	Described
	RepositoryID int64 `validate:"refers=Repositories"`
	ParentID     int64 `col:"parentDigitalObjectId"`
	InstanceID   int64 `col:"archDescriptionInstancesId"`
	ObjectType   string
	ObjectOrder  Integer

	MetsIdentifier, Label, ComponentID, LanguageCode string `validate:"length=255"`
}

func (d *DigitalObject) label(db *Database) string {
	if d.ParentID == 0 {
		return text.Join(" ", "digital object", d.MetsIdentifier, d.heading())
	}
	label := text.Join(" ", "digital object component", d.ComponentID, cmp.Or(d.heading(), text.Quote(d.Label)))
	const deepest = 100 // or the parents go round in a circle
	for above, n := db.DigitalObjects.Get(d.ParentID), 0; above != nil &&
		n < deepest; above, n = db.DigitalObjects.Get(above.ParentID), n+1 {
		if above.ParentID == 0 {
			return label + " of " + above.label(db)
		}
	}
	return label
}

// UnreadDay stands for an accession date that has been reported as unreadable, so that it is not reported as empty too.
const UnreadDay = "-"

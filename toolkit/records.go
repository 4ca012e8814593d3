package toolkit

import (
	"cmp"

	"github.com/aspace-preflight/preflight/finding"
)

// The four main kinds of record. Each exported field is a column, and its validate tag holds the Toolkit's rules for
// that column alone (see newValidator). A record's check method holds the rules that span columns.

// described is what the four have in common.
type described struct {
	row
	years
	Title             string
	DateExpression    string `validate:"length=255"`
	RestrictionsApply flag
	Created           day
}

// dated is the Toolkit's test for a date: an expression, or a first year other than 0.
func (d *described) dated() bool { return !blank(d.DateExpression) || d.DateBegin.nonZero() }

// heading is the title, or else the date, which the Toolkit shows in its place.
func (d *described) heading() string {
	if title := cmp.Or(quote(d.Title), quote(d.DateExpression)); title != "" || !d.DateBegin.set {
		return title
	}
	return quote(d.DateBegin.String())
}

// years are the inclusive and bulk ranges of a record. A digital object has no bulk range.
type years struct {
	DateBegin, DateEnd, BulkDateBegin, BulkDateEnd integer
}

func (y years) checkYears(c checker) {
	checkRange(c, "date", y.DateBegin, y.DateEnd)
	checkRange(c, "bulk date", y.BulkDateBegin, y.BulkDateEnd)
	switch {
	case (y.BulkDateBegin.set || y.BulkDateEnd.set) && !y.DateBegin.set && !y.DateEnd.set:
		c.fault(ruleBulkDates, "There are bulk dates but no inclusive dates: date begin and date end are empty.")
	case !y.DateBegin.set || !y.DateEnd.set || !y.BulkDateBegin.set || !y.BulkDateEnd.set:
	case y.BulkDateBegin.n < y.DateBegin.n || y.BulkDateEnd.n > y.DateEnd.n:
		c.fault(ruleBulkDates, "The bulk dates %v-%v are not within the inclusive dates %v-%v.", y.BulkDateBegin, y.BulkDateEnd, y.DateBegin, y.DateEnd)
	}
}

func checkRange(c checker, field string, begin, end integer) {
	switch {
	case begin.set && !end.set:
		c.fault(ruleRangeIncomplete, "The %s begin is %v, but the %[1]s end is empty.", field, begin)
	case end.set && !begin.set:
		c.fault(ruleRangeIncomplete, "The %s end is %v, but the %[1]s begin is empty.", field, end)
	case begin.n > end.n:
		c.fault(ruleRangeReversed, "The %s begin, %v, is after the %[1]s end, %[3]v.", field, begin, end)
	}
	if latest := max(begin.n, end.n); int(latest) > c.year {
		c.fault(ruleFuture, "The %s range has the year %d, which is in the future.", field, latest)
	}
}

// An identifier is the four parts of an accession number or resource identifier.
type identifier [4]string

func (id identifier) String() string { return join(".", id[:]...) }

type accession struct {
	described
	RepositoryID     int64  `validate:"required,refers=Repositories"`
	AccessionNumber1 string `validate:"filled,length=10"`
	AccessionNumber2 string `validate:"length=10"`
	AccessionNumber3 string `validate:"length=10"`
	AccessionNumber4 string `validate:"length=10"`
	AccessionDate    day    `validate:"filled,past"`
	CreatedBy        string

	ExtentNumber     number
	ContainerSummary string

	ExtentType, ResourceType, AcquisitionType                  string `validate:"length=255"`
	ProcessingPriority, ProcessingStatus, Processors           string `validate:"length=255"`
	UserDefinedString1, UserDefinedString2, UserDefinedString3 string `validate:"length=255"`

	Description, Inventory, ConditionNote, ProcessingPlan, AccessionDispositionNote, RetentionRule          string
	CatalogedNote, AccessRestrictionsNote, UseRestrictionsNote, GeneralAccessionNote, RightsTransferredNote string
	UserDefinedText1, UserDefinedText2, UserDefinedText3, UserDefinedText4                                  string

	AccessionProcessedDate, AcknowledgementDate, AgreementSentDate, AgreementReceivedDate           day `validate:"past"`
	CatalogedDate, RightsTransferredDate, ProcessingStartedDate, UserDefinedDate1, UserDefinedDate2 day

	AccessionProcessed, AcknowledgementSent, AgreementSent, AgreementReceived, Cataloged, RightsTransferred flag
	AccessRestrictions, UseRestrictions, UserDefinedBoolean1, UserDefinedBoolean2                           flag

	UserDefinedInteger1, UserDefinedInteger2 integer
	UserDefinedReal1, UserDefinedReal2       number
}

func (a *accession) identifier() identifier {
	return identifier{a.AccessionNumber1, a.AccessionNumber2, a.AccessionNumber3, a.AccessionNumber4}
}

func (a *accession) label(*Database) string {
	return join(" ", "accession", a.identifier().String(), a.heading())
}

func (a *accession) check(c checker) { a.checkYears(c) }

type resource struct {
	described
	RepositoryID        int64  `validate:"required,refers=Repositories"`
	ResourceIdentifier1 string `validate:"filled,length=20"`
	ResourceIdentifier2 string `validate:"length=20"`
	ResourceIdentifier3 string `validate:"length=20"`
	ResourceIdentifier4 string `validate:"length=20"`
	ResourceLevel       string `validate:"filled,length=30"`
	OtherLevel          string `validate:"length=30"`
	ExtentType          string `validate:"filled,length=255"`
	LanguageCode        string `validate:"filled,length=255"`
	ExtentNumber        number
	InternalOnly        flag

	EadFaUniqueIdentifier, EadFaLocation, FindingAidDate, RevisionDate, FindingAidStatus string `validate:"length=255"`
	UserDefinedString1, UserDefinedString2                                               string `validate:"length=255"`

	ContainerSummary, RepositoryProcessingNote, SponsorNote, Author, DescriptionRules, LanguageOfFindingAid string
	FindingAidTitle, FindingAidSubtitle, FindingAidFilingTitle, FindingAidNote                              string
	EditionStatement, Series, RevisionDescription                                                           string
}

func (r *resource) identifier() identifier {
	return identifier{r.ResourceIdentifier1, r.ResourceIdentifier2, r.ResourceIdentifier3, r.ResourceIdentifier4}
}

func (r *resource) label(*Database) string {
	return join(" ", "resource", r.identifier().String(), r.heading())
}

// manualNotes are the notes that the manual requires of a resource: ArchivesSpace's type, and the Toolkit's name.
var manualNotes = [][2]string{
	{"accessrestrict", "Conditions Governing Access"}, {"scopecontent", "Scope and Contents"}, {"langmaterial", "Language of Materials"},
}

func (r *resource) check(c checker) {
	c.require(!blank(r.Title), "The title is empty.")
	c.require(r.ExtentNumber.nonZero(), "The extent number is empty or 0.")
	c.require(r.dated(), "There is no date: it needs a date expression or a date begin other than 0.")
	r.checkYears(c)

	var missing []string
	has := c.noteTypes(r)
	for _, note := range manualNotes {
		if !has[note[0]] {
			missing = append(missing, finding.Quote(note[1]))
		}
	}
	if missing != nil {
		c.fault(ruleManual, "The Toolkit's manual requires notes that this resource lacks: %s. The Toolkit itself does not insist.", join(", ", missing...))
	}
}

type component struct {
	described
	ResourceID     int64
	ParentID       int64  `col:"parentResourceComponentId"`
	ResourceLevel  string `validate:"filled,length=30"`
	OtherLevel     string `validate:"length=30"`
	PersistentID   string
	SequenceNumber integer
	ExtentNumber   number

	ExtentType, LanguageCode, SubdivisionIdentifier string `validate:"length=255"`
	ContainerSummary, RepositoryProcessingNote      string
	InternalOnly, HasChild                          flag
}

// parent is the component above, or for a top-level component its resource.
func (c *component) parent() owner {
	if c.ParentID != 0 {
		return owner{c.ParentID, componentKind}
	}
	return owner{c.ResourceID, resourceKind}
}

func (c *component) label(db *Database) string {
	label := join(" ", "component", c.SubdivisionIdentifier, c.heading())
	if !blank(c.PersistentID) {
		label += " (" + c.PersistentID + ")"
	}
	if position, ok := db.components.find(c.id); ok && db.resourceOf[position] != 0 {
		label += " of " + db.resources.labelOf(db, db.resourceOf[position])
	}
	return label
}

func (c *component) check(v checker) {
	v.require(!blank(c.Title) || c.dated(), "There is neither a title nor a date.")
	c.checkYears(v)
}

type digitalObject struct {
	described
	RepositoryID int64 `validate:"refers=Repositories"`
	ParentID     int64 `col:"parentDigitalObjectId"`
	InstanceID   int64 `col:"archDescriptionInstancesId"`
	ObjectType   string
	ObjectOrder  integer

	MetsIdentifier, Label, ComponentID, LanguageCode string `validate:"length=255"`
}

func (d *digitalObject) label(db *Database) string {
	if d.ParentID == 0 {
		return join(" ", "digital object", d.MetsIdentifier, d.heading())
	}
	label := join(" ", "digital object component", d.ComponentID, cmp.Or(d.heading(), quote(d.Label)))
	const deepest = 100 // or the parents go round in a circle
	for above, n := db.digitalObjects.get(d.ParentID), 0; above != nil && n < deepest; above, n = db.digitalObjects.get(above.ParentID), n+1 {
		if above.ParentID == 0 {
			return label + " of " + above.label(db)
		}
	}
	return label
}

func (d *digitalObject) check(c checker) {
	d.checkYears(c)
	if d.ParentID != 0 {
		c.require(!blank(d.Title) || !blank(d.Label) || d.dated(), "There is no title, label or date.")
		return
	}
	c.require(!blank(d.MetsIdentifier), "The digital object ID is empty.")
	c.require(!blank(d.Title) || d.dated(), "There is neither a title nor a date.")
	if blank(d.ObjectType) {
		c.fault(ruleManual, "The object type is empty. The Toolkit's manual requires it, but the Toolkit itself does not insist.")
	}
}

type assessment struct {
	row
	WhoDidSurvey string
	DateOfSurvey day
	CreatedBy    string
	Created      day
}

func (a *assessment) label(*Database) string {
	return join(" ", "assessment", integer{n: int32(a.id)}.String(), string(a.DateOfSurvey))
}

func (a *assessment) check(c checker) {
	if !c.db.assessed[a.id] {
		c.fault(ruleUnlinked, "The assessment is linked to no accession, resource or digital object.")
	}
}

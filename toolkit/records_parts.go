package toolkit

import "strings"

// The rows that belong to one of the main records, and the links between records.

// within labels a part by the record that it belongs to.
func (o *owners) within(db *Database, part ...string) string {
	label := join(" ", part...)
	switch {
	case o.ResourceComponentID != 0:
		return label + " of " + db.components.labelOf(db, o.ResourceComponentID)
	case o.ResourceID != 0:
		return label + " of " + db.resources.labelOf(db, o.ResourceID)
	case o.AccessionID != 0:
		return label + " of " + db.accessions.labelOf(db, o.AccessionID)
	case o.DigitalObjectID != 0:
		return label + " of " + db.digitalObjects.labelOf(db, o.DigitalObjectID)
	}
	return label + " of no record"
}

type instance struct {
	row
	owners
	Kind         string `col:"instanceDescriminator"`
	InstanceType string `validate:"length=30"`
	Barcode      string `validate:"length=80"`
	LocationID   int64  `validate:"refers=LocationsTable"`

	Container1Type, Container2Type, Container3Type, ContainerLabel                        string `validate:"length=20"`
	Container1AlphaNumIndicator, Container2AlphaNumIndicator, Container3AlphaNumIndicator string `validate:"length=255"`
	Container1NumericIndicator, Container2NumericIndicator, Container3NumericIndicator    number

	UserDefinedString1, UserDefinedString2   string `validate:"length=255"`
	UserDefinedBoolean1, UserDefinedBoolean2 flag
}

// A container is one of an analog instance's three.
type container struct{ kind, indicator string }

func newContainer(kind string, numeric number, text string) container {
	if numeric.nonZero() {
		return container{kind, numeric.String()}
	}
	if blank(text) {
		text = ""
	}
	return container{kind, text}
}

func (i *instance) containers() [3]container {
	return [3]container{
		newContainer(i.Container1Type, i.Container1NumericIndicator, i.Container1AlphaNumIndicator),
		newContainer(i.Container2Type, i.Container2NumericIndicator, i.Container2AlphaNumIndicator),
		newContainer(i.Container3Type, i.Container3NumericIndicator, i.Container3AlphaNumIndicator),
	}
}

func (i *instance) digital() bool { return i.Kind == "digital" }

func (i *instance) label(db *Database) string {
	c := i.containers()
	return i.within(db, "instance", quote(join(" ", c[0].kind, c[0].indicator, c[1].kind, c[1].indicator)))
}

func (i *instance) check(c checker) {
	if i.digital() {
		return
	}
	c.require(!blank(i.InstanceType), "The instance type is empty.")
	c.require(!blank(i.Container1Type), "The container 1 type is empty.")
	c.require(i.Container1NumericIndicator.nonZero() || !blank(i.Container1AlphaNumIndicator), "The container 1 indicator is empty or 0.")
}

// A dateRow is a date besides the years on a record itself. The Toolkit applies no rules to it.
type dateRow struct {
	row
	owners
	years
	DateExpression, DateType, Era, Calendar                    string
	IsoDateBegin, IsoDateEnd, IsoBulkDateBegin, IsoBulkDateEnd string
	Certainty                                                  flag
}

func (d *dateRow) label(db *Database) string { return d.within(db, "date", quote(d.DateExpression)) }

type physicalDescription struct {
	row
	owners
	ExtentType    string  `validate:"filled,length=255"`
	HasExtentType notNull `col:"extentType"`
	ExtentNumber  number

	ContainerSummary, PhysicalDetail, Dimensions string
}

func (p *physicalDescription) label(db *Database) string {
	return p.within(db, "physical description", quote(p.ExtentType))
}

func (p *physicalDescription) check(c checker) {
	c.require(p.ExtentNumber.nonZero(), "The extent number is empty or 0.")
}

type deaccession struct {
	row
	owners
	Description     string `validate:"filled"`
	DeaccessionDate day    `validate:"filled,past"`
	Reason          string
	Extent          number
	Notification    flag

	ExtentType, Disposition string `validate:"length=255"`
}

func (d *deaccession) label(db *Database) string {
	return d.within(db, "deaccession", quote(d.Description))
}

type fileVersion struct {
	row
	owners
	URI            string `col:"uri" validate:"filled"`
	UseStatement   string `validate:"filled"`
	SequenceNumber integer

	EadDaoActuate, EadDaoShow string `validate:"length=255"`
}

func (f *fileVersion) label(db *Database) string { return f.within(db, "file version", quote(f.URI)) }

type nameLink struct {
	row
	owners
	PrimaryNameID    int64  `validate:"required,refers=Names"`
	NameLinkFunction string `validate:"filled,length=255"`
	Role, Form       string `validate:"length=255"`
}

func (l *nameLink) label(db *Database) string {
	return l.within(db, "link to", db.names.labelOf(db, l.PrimaryNameID))
}

func (l *nameLink) check(c checker) {
	if l.owners == (owners{}) {
		c.fault(ruleUnlinked, "The name link belongs to no accession, resource, component or digital object.")
	}
	if strings.EqualFold(l.NameLinkFunction, "source") && (l.ResourceComponentID != 0 || l.DigitalObjectID != 0) {
		c.fault(ruleSourceLink, "The name is linked as a source, which only an accession or a resource can have.")
	}
}

type subjectLink struct {
	row
	owners
	SubjectID int64 `validate:"refers=Subjects"`
}

func (l *subjectLink) label(db *Database) string {
	return l.within(db, "link to", db.subjects.labelOf(db, l.SubjectID))
}

type accessionResource struct {
	row
	owners
}

func (l *accessionResource) label(db *Database) string {
	return l.within(db, "link to", db.accessions.labelOf(db, l.AccessionID))
}

type accessionLocation struct {
	row
	owners
	LocationID int64 `validate:"refers=LocationsTable"`
	Note       string
}

func (l *accessionLocation) label(db *Database) string { return l.within(db, "location") }

type assessmentLink struct {
	row
	owners
	AssessmentID int64
}

func (l *assessmentLink) label(db *Database) string { return l.within(db, "assessment") }

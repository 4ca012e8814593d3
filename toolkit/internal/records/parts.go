package records

import (
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// The rows that belong to one of the main records, and the links between records.

// within labels a part by the record that it belongs to.
func (o *Owners) within(db *Database, part ...string) string {
	label := text.Join(" ", part...)
	switch {
	case o.ResourceComponentID != 0:
		return label + " of " + db.Components.labelOf(db, o.ResourceComponentID)
	case o.ResourceID != 0:
		return label + " of " + db.Resources.labelOf(db, o.ResourceID)
	case o.AccessionID != 0:
		return label + " of " + db.Accessions.labelOf(db, o.AccessionID)
	case o.DigitalObjectID != 0:
		return label + " of " + db.DigitalObjects.labelOf(db, o.DigitalObjectID)
	}
	return label + " of no record"
}

// An Instance is a set of containers, or a link to a digital object.
type Instance struct {
	Row
	Owners
	Kind         string `col:"instanceDescriminator"`
	InstanceType string `validate:"length=30"`
	Barcode      string `validate:"length=80"`
	LocationID   int64  `validate:"refers=LocationsTable"`

	ParentResourceID int64 `validate:"refers=Resources"` // of a digital instance

	Container1Type, Container2Type, Container3Type, ContainerLabel                        string `validate:"length=20"`
	Container1AlphaNumIndicator, Container2AlphaNumIndicator, Container3AlphaNumIndicator string `validate:"length=255"`
	Container1NumericIndicator, Container2NumericIndicator, Container3NumericIndicator    Number

	UserDefinedString1, UserDefinedString2   string `validate:"length=255"`
	UserDefinedBoolean1, UserDefinedBoolean2 Flag
}

// A Container is one of an analog instance's three.
type Container struct{ Kind, Indicator string }

func newContainer(kind string, numeric Number, indicator string) Container {
	if numeric.NonZero() {
		return Container{kind, numeric.String()}
	}
	return Container{kind, indicator}
}

// Containers returns the three containers, the outermost first.
func (i *Instance) Containers() [3]Container {
	return [3]Container{
		newContainer(i.Container1Type, i.Container1NumericIndicator, i.Container1AlphaNumIndicator),
		newContainer(i.Container2Type, i.Container2NumericIndicator, i.Container2AlphaNumIndicator),
		newContainer(i.Container3Type, i.Container3NumericIndicator, i.Container3AlphaNumIndicator),
	}
}

// Digital reports whether the instance is a link to a digital object.
func (i *Instance) Digital() bool { return i.Kind == "digital" }

func (i *Instance) label(db *Database) string {
	c := i.Containers()
	return i.within(db, "instance", text.Quote(text.Join(" ", c[0].Kind, c[0].Indicator, c[1].Kind, c[1].Indicator)))
}

// A DateRow is a date besides the years on a record itself. The Toolkit applies no rules to it.
type DateRow struct {
	Row
	Owners
	Years
	DateExpression, DateType, Era, Calendar                    string
	IsoDateBegin, IsoDateEnd, IsoBulkDateBegin, IsoBulkDateEnd string
	Certainty                                                  Flag

	HasBegin     notNull `col:"isoDateBegin"`
	HasEnd       notNull `col:"isoDateEnd"`
	HasBulkBegin notNull `col:"isoBulkDateBegin"`
	HasBulkEnd   notNull `col:"isoBulkDateEnd"`
}

// NullColumns names those of the four ISO dates that are NULL.
func (d *DateRow) NullColumns() []string {
	var columns []string
	for i, has := range []notNull{d.HasBegin, d.HasEnd, d.HasBulkBegin, d.HasBulkEnd} {
		if !has {
			columns = append(columns, []string{"isoDateBegin", "isoDateEnd", "isoBulkDateBegin", "isoBulkDateEnd"}[i])
		}
	}
	return columns
}

func (d *DateRow) label(db *Database) string {
	return d.within(db, "date", text.Quote(d.DateExpression))
}

// A PhysicalDescription is an extent besides the one on a record itself.
type PhysicalDescription struct {
	Row
	Owners
	ExtentType    string  `validate:"filled,length=255"`
	HasExtentType notNull `col:"extentType"`
	ExtentNumber  Number

	ContainerSummary, PhysicalDetail, Dimensions string
}

func (p *PhysicalDescription) label(db *Database) string {
	return p.within(db, "physical description", text.Quote(p.ExtentType))
}

type deaccession struct {
	Row
	Owners
	Description     string `validate:"filled"`
	DeaccessionDate Day    `validate:"filled,past"`
	Reason          string
	Extent          Number
	Notification    Flag

	ExtentType, Disposition string `validate:"length=255"`
}

func (d *deaccession) label(db *Database) string {
	return d.within(db, "deaccession", text.Quote(d.Description))
}

// A FileVersion is an address of a digital object.
type FileVersion struct {
	Sequenced
	Owners
	URI          string `col:"uri" validate:"filled"`
	UseStatement string `validate:"filled"`

	EadDaoActuate, EadDaoShow string `validate:"length=255"`
}

func (f *FileVersion) label(db *Database) string {
	return f.within(db, "file version", text.Quote(f.URI))
}

// A NameLink ties a name to a record.
type NameLink struct {
	Row
	Owners
	PrimaryNameID    int64  `validate:"required,refers=Names"`
	NameLinkFunction string `validate:"filled,length=255"`
	Role, Form       string `validate:"length=255"`
}

func (l *NameLink) label(db *Database) string {
	return l.within(db, "link to", db.Names.labelOf(db, l.PrimaryNameID))
}

type subjectLink struct {
	Row
	Owners
	SubjectID int64 `validate:"refers=Subjects"`
}

func (l *subjectLink) label(db *Database) string {
	return l.within(db, "link to", db.Subjects.labelOf(db, l.SubjectID))
}

// An AccessionResource ties an accession to a resource.
type AccessionResource struct {
	Row
	Owners
}

func (l *AccessionResource) label(db *Database) string {
	return l.within(db, "link to", db.Accessions.labelOf(db, l.AccessionID))
}

type accessionLocation struct {
	Row
	Owners
	LocationID int64 `validate:"refers=LocationsTable"`
	Note       string
}

func (l *accessionLocation) label(db *Database) string { return l.within(db, "location") }

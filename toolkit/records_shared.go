package toolkit

import (
	"cmp"
	"strconv"
	"strings"
)

// Names, subjects, locations and the records that set up a database.

// The name types, as the migrator spells them.
const (
	personType    = "Person"
	familyType    = "Family"
	corporateType = "Corporate Body"
)

// nameForm is what names and non-preferred names have in common.
type nameForm struct {
	row
	nameParts
	PersonalDirectOrder flag
}

// nameParts are the sixteen values that make a name unique.
type nameParts struct {
	NameType, SortName string `validate:"filled,length=255"`

	NameNumber, Qualifier, FamilyName, FamilyNamePrefix                     string `validate:"length=255"`
	CorporatePrimaryName, CorporateSubordinate1, CorporateSubordinate2      string `validate:"length=255"`
	PersonalPrimaryName, PersonalRestOfName, PersonalPrefix, PersonalSuffix string `validate:"length=255"`
	PersonalDates, PersonalFullerForm, PersonalTitle                        string `validate:"length=255"`
}

func (n *nameParts) is(nameType string) bool { return strings.EqualFold(n.NameType, nameType) }

func (n *nameParts) heading() string {
	return cmp.Or(quote(n.SortName), quote(join(" ", n.PersonalPrimaryName, n.CorporatePrimaryName, n.FamilyName)))
}

func (n *nameForm) check(c checker) {
	switch {
	case n.is(personType):
		c.require(!blank(n.PersonalPrimaryName), "The primary name of this person is empty.")
	case n.is(corporateType):
		c.require(!blank(n.CorporatePrimaryName), "The primary name of this corporate body is empty.")
	case n.is(familyType):
		c.require(!blank(n.FamilyName), "The family name is empty.")
	}
}

// A name has no contact columns here, so that they cannot reach any output.
type name struct {
	nameForm
	NameSource, NameRule      string `validate:"length=50"`
	DescriptionType           string `validate:"length=255"`
	DescriptionNote, Citation string
	ContactName               withheld
}

func (n *name) label(*Database) string { return join(" ", "name", n.heading()) }

func (n *name) check(c checker) {
	n.nameForm.check(c)
	c.require(!blank(n.NameSource) || !blank(n.NameRule), "The name has neither a source nor rules.")
	c.require(blank(n.DescriptionNote) || !blank(n.DescriptionType), "There is a description note, but the description type is empty.")
}

type nonPreferredName struct {
	nameForm
	PrimaryNameID int64 `validate:"refers=Names"`
}

func (n *nonPreferredName) label(db *Database) string {
	return join(" ", "non-preferred name", n.heading(), "of", db.names.labelOf(db, n.PrimaryNameID))
}

// A contactNote is a note on a name or on a repository. Its text is private.
type contactNote struct {
	sequenced
	Kind                 string   `col:"descriminator"`
	NoteText             withheld `validate:"required"`
	Label                withheld
	NameID, RepositoryID int64
}

func (n *contactNote) label(db *Database) string {
	if n.Kind == "repository" {
		return "note of " + db.repositories.labelOf(db, n.RepositoryID)
	}
	return "contact note of " + db.names.labelOf(db, n.NameID)
}

func (n *contactNote) check(c checker) {
	c.require(n.SequenceNumber.set, "The sequence number is empty.")
	c.require(n.Kind != "repository" || bool(n.Label), "The label is empty.")
}

type subject struct {
	row
	SubjectTerm      string `validate:"filled,length=150"`
	SubjectTermType  string `validate:"filled,length=50"`
	SubjectSource    string `validate:"filled,length=100"`
	SubjectScopeNote string
}

func (s *subject) label(*Database) string {
	return join(" ", "subject", cmp.Or(quote(s.SubjectTerm), "with no term"))
}

type location struct {
	row
	RepositoryID int64 `validate:"required,refers=Repositories"`

	Building, Floor, Room, Area, ClassificationNumber, Barcode                               string `validate:"length=50"`
	Coordinate1Label, Coordinate2Label, Coordinate3Label                                     string `validate:"length=50"`
	Coordinate1AlphaNumIndicator, Coordinate2AlphaNumIndicator, Coordinate3AlphaNumIndicator string `validate:"length=20"`
	Coordinate1NumericIndicator, Coordinate2NumericIndicator, Coordinate3NumericIndicator    number
}

// A coordinate is one of a location's three.
type coordinate struct {
	label, text string
	numeric     number
}

func (l *location) coordinates() [3]coordinate {
	return [3]coordinate{
		{l.Coordinate1Label, l.Coordinate1AlphaNumIndicator, l.Coordinate1NumericIndicator},
		{l.Coordinate2Label, l.Coordinate2AlphaNumIndicator, l.Coordinate2NumericIndicator},
		{l.Coordinate3Label, l.Coordinate3AlphaNumIndicator, l.Coordinate3NumericIndicator},
	}
}

// indicator prefers the text to the number, where a container prefers the number.
func (c coordinate) indicator() string {
	if c.text == "" && c.numeric.nonZero() {
		return strconv.FormatFloat(c.numeric.n, 'f', -1, 64)
	}
	return c.text
}

func (c coordinate) String() string { return join(" ", c.label, c.indicator()) }

func (l *location) label(*Database) string {
	c := l.coordinates()
	return join(" ", "location", quote(join(", ",
		l.Building, l.Floor, l.Room, l.Area, c[0].String(), c[1].String(), c[2].String(), l.ClassificationNumber, l.Barcode)))
}

func (l *location) check(c checker) {
	c.require(!blank(l.Barcode) || !blank(l.ClassificationNumber) || !blank(l.Building) && !blank(l.Coordinate1Label),
		"The location needs a barcode, a classification number, or a building together with a coordinate 1 label.")
	if blank(l.Area) {
		c.fault(ruleManual, "The area is empty. The Toolkit's manual requires it, but the Toolkit itself does not insist.")
	}
}

type repository struct {
	row
	RepositoryName, ShortName string `validate:"filled,length=255"`
	NcesID                    string `validate:"length=20"`
	URL                       string `col:"url" validate:"length=255"`

	InstitutionName, CountryCode, AgencyCode string `validate:"length=255"`
}

func (r *repository) label(*Database) string {
	return join(" ", "repository", cmp.Or(quote(r.ShortName), quote(r.RepositoryName)))
}

const superuserClass = 5

type user struct {
	row
	RepositoryID int64    `validate:"required,refers=Repositories"`
	UserName     string   `validate:"filled,length=255"`
	Password     withheld `validate:"required"`
	AccessClass  integer

	FullName, Title, Department string `validate:"length=255"`
}

func (u *user) label(*Database) string {
	return join(" ", "user", cmp.Or(quote(u.UserName), quote(u.FullName)))
}

type lookupList struct {
	row
	ListName string `validate:"filled,length=255"`
}

func (l *lookupList) label(*Database) string { return join(" ", "lookup list", quote(l.ListName)) }

type lookupListItem struct {
	row
	LookupListID int64
	ListItem     string `validate:"filled,length=255"`
	Code         string `validate:"length=255"`
}

func (i *lookupListItem) label(db *Database) string {
	return join(" ", "item", quote(i.ListItem), "of", db.lists.labelOf(db, i.LookupListID))
}

// setting is a row that staff do not see as a record.
type setting struct{ row }

func (*setting) label(*Database) string { return "the Toolkit's settings" }

type constants struct {
	setting
	MajorVersion, MinorVersion, UpdateVersion integer
}

type fieldTable struct {
	setting
	TableName string
}

type fieldLimit struct {
	setting
	TableID           int64
	FieldName         string
	StringLengthLimit integer
}

package records

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// Names, subjects, locations and the records that set up a database.

// The name types, as the migrator spells them.
const (
	PersonType    = "Person"
	FamilyType    = "Family"
	CorporateType = "Corporate Body"
)

// NameForm is what names and non-preferred names have in common.
type NameForm struct {
	Row
	NameParts
	PersonalDirectOrder Flag
}

// NameParts are the sixteen values that make a name unique.
type NameParts struct {
	NameType, SortName string `validate:"filled,length=255"`

	NameNumber, Qualifier, FamilyName, FamilyNamePrefix                     string `validate:"length=255"`
	CorporatePrimaryName, CorporateSubordinate1, CorporateSubordinate2      string `validate:"length=255"`
	PersonalPrimaryName, PersonalRestOfName, PersonalPrefix, PersonalSuffix string `validate:"length=255"`
	PersonalDates, PersonalFullerForm, PersonalTitle                        string `validate:"length=255"`
}

// Is compares the name type in any letter case.
func (n *NameParts) Is(nameType string) bool { return strings.EqualFold(n.NameType, nameType) }

func (n *NameParts) heading() string {
	return cmp.Or(text.Quote(n.SortName),
		text.Quote(text.Join(" ", n.PersonalPrimaryName, n.CorporatePrimaryName, n.FamilyName)))
}

// A Name has no contact columns here, so that they cannot reach any output.
type Name struct {
	NameForm
	NameSource, NameRule      string `validate:"length=50"`
	DescriptionType           string `validate:"length=255"`
	DescriptionNote, Citation string
	ContactName               withheld
}

func (n *Name) label(*Database) string { return text.Join(" ", "name", n.heading()) }

// A NonPreferredName is another form of a name.
type NonPreferredName struct {
	NameForm
	PrimaryNameID int64 `validate:"refers=Names"`
}

func (n *NonPreferredName) label(db *Database) string {
	return text.Join(" ", "non-preferred name", n.heading(), "of", db.Names.labelOf(db, n.PrimaryNameID))
}

// A ContactNote is a note on a name or on a repository. Its text is private.
type ContactNote struct {
	Sequenced
	Kind                 string   `col:"descriminator"`
	NoteText             withheld `validate:"required"`
	Label                withheld
	NameID, RepositoryID int64
}

func (n *ContactNote) label(db *Database) string {
	if n.Kind == "repository" {
		return "note of " + db.Repositories.labelOf(db, n.RepositoryID)
	}
	return "contact note of " + db.Names.labelOf(db, n.NameID)
}

// A Subject is a subject heading.
type Subject struct {
	Row
	SubjectTerm      string `validate:"filled,length=150"`
	SubjectTermType  string `validate:"filled,length=50"`
	SubjectSource    string `validate:"filled,length=100"`
	SubjectScopeNote string
}

func (s *Subject) label(*Database) string {
	return text.Join(" ", "subject", cmp.Or(text.Quote(s.SubjectTerm), "with no term"))
}

// A Location is a shelf or other place.
type Location struct {
	Row
	RepositoryID int64 `validate:"required,refers=Repositories"`

	Building, Floor, Room, Area, ClassificationNumber, Barcode string `validate:"length=50"`
	Coordinate1Label, Coordinate2Label, Coordinate3Label       string `validate:"length=50"`

	Coordinate1AlphaNumIndicator string `validate:"length=20"`
	Coordinate2AlphaNumIndicator string `validate:"length=20"`
	Coordinate3AlphaNumIndicator string `validate:"length=20"`

	Coordinate1NumericIndicator, Coordinate2NumericIndicator, Coordinate3NumericIndicator Number
}

// A Coordinate is one of a location's three.
type Coordinate struct {
	Label, Text string
	Numeric     Number
}

// Coordinates returns the three coordinates.
func (l *Location) Coordinates() [3]Coordinate {
	return [3]Coordinate{
		{l.Coordinate1Label, l.Coordinate1AlphaNumIndicator, l.Coordinate1NumericIndicator},
		{l.Coordinate2Label, l.Coordinate2AlphaNumIndicator, l.Coordinate2NumericIndicator},
		{l.Coordinate3Label, l.Coordinate3AlphaNumIndicator, l.Coordinate3NumericIndicator},
	}
}

// Indicator prefers the text to the number, where a container prefers the number.
func (c Coordinate) Indicator() string { return cmp.Or(c.Text, c.Numeric.Plain()) }

func (c Coordinate) String() string { return text.Join(" ", c.Label, c.Indicator()) }

func (l *Location) label(*Database) string {
	c := l.Coordinates()
	return text.Join(" ", "location", text.Quote(text.Join(", ",
		l.Building, l.Floor, l.Room, l.Area, c[0].String(), c[1].String(), c[2].String(), l.ClassificationNumber,
		l.Barcode)))
}

// A Repository is one of the archives that share the database.
type Repository struct {
	Row
	RepositoryName, ShortName string `validate:"filled,length=255"`
	NcesID                    string `validate:"length=20"`
	URL                       string `col:"url" validate:"length=255"`

	InstitutionName, CountryCode, AgencyCode string `validate:"length=255"`
}

func (r *Repository) label(*Database) string {
	return text.Join(" ", "repository", cmp.Or(text.Quote(r.ShortName), text.Quote(r.RepositoryName)))
}

// A User is an account in the Toolkit.
type User struct {
	Row
	RepositoryID int64    `validate:"required,refers=Repositories"`
	UserName     string   `validate:"filled,length=255"`
	Password     withheld `validate:"required"`
	AccessClass  Integer

	FullName, Title, Department string `validate:"length=255"`
}

func (u *User) label(*Database) string {
	return text.Join(" ", "user", cmp.Or(text.Quote(u.UserName), text.Quote(u.FullName)))
}

// A LookupList is the set of values that a field offers.
type LookupList struct {
	Row
	ListName string `validate:"filled,length=255"`
}

func (l *LookupList) label(*Database) string {
	return text.Join(" ", "lookup list", text.Quote(l.ListName))
}

// A LookupListItem is a value of one of the Toolkit's lists.
type LookupListItem struct {
	Row
	LookupListID int64
	ListItem     string `validate:"filled,length=255"`
	Code         string `validate:"length=255"`
}

func (i *LookupListItem) label(db *Database) string {
	return text.Join(" ", "item", text.Quote(i.ListItem), "of", db.Lists.labelOf(db, i.LookupListID))
}

// setting is a row that staff do not see as a record.
type setting struct{ Row }

func (*setting) label(*Database) string { return "the Toolkit's settings" }

type constants struct {
	setting
	MajorVersion, MinorVersion, UpdateVersion Integer
}

type fieldTable struct {
	setting
	TableName string
}

type fieldLimit struct {
	setting
	TableID           int64
	FieldName         string
	StringLengthLimit Integer
}

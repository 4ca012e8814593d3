package model

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
)

// ViolationKind is a way in which a record breaks ArchivesSpace's rules. Its value is the validator tag that finds it.
type ViolationKind string

// Fault is another name for [ViolationKind].
//
// Deprecated: Use [ViolationKind].
type Fault = ViolationKind

// Violations that ArchivesSpace finds in a field as it converts a file.
const (
	Missing          ViolationKind = "required"
	NoItems          ViolationKind = "min"
	TooLong          ViolationKind = "max"
	BadRefID         ViolationKind = "ref_id"
	ListValueTooLong ViolationKind = "list"
)

// Violations that it finds between fields as it converts. It looks for these only where nothing is [Missing].
const (
	NoTitleOrDate       ViolationKind = "title_or_date"
	NoOtherLevel        ViolationKind = "other_level"
	NoLanguage          ViolationKind = "some_language"
	NoSubnote           ViolationKind = "some_subnote"
	EmptyDate           ViolationKind = "some_date"
	InvalidDate         ViolationKind = "calendar"
	ReversedDate        ViolationKind = "range"
	IncompleteContainer ViolationKind = "container_pair"
	EmptyInstance       ViolationKind = "instance"
	IdentifierGap       ViolationKind = "identifier_gap"
)

// Violations that show only when it saves the records.
const (
	IdentifierTooLong    ViolationKind = "identifier_length"
	TooLongForColumn     ViolationKind = "column"
	TooManyBytes         ViolationKind = "bytes"
	DisplayStringTooLong ViolationKind = "display_string"
	FourByteCharacter    ViolationKind = "utf8mb3"
	BadMarkup            ViolationKind = "markup"
	RepeatedRefID        ViolationKind = "unique_ref_id"
	RepeatedBarcode      ViolationKind = "unique_barcode"
	RepeatedIdentifier   ViolationKind = "unique_identifier"
	RepeatedEADID        ViolationKind = "unique_ead_id"
	SharedAuthorityID    ViolationKind = "authority_kind"
	ListValueClash       ViolationKind = "list_padding"
	// JulianLeapDay is a 29 February that ArchivesSpace's calendar has, and its database's has not, as in 1500.
	JulianLeapDay ViolationKind = "leap_day"
)

// OnSaving reports whether ArchivesSpace meets the violation only after it has converted the whole file.
func (k ViolationKind) OnSaving() bool {
	switch k {
	case IdentifierTooLong, TooLongForColumn, TooManyBytes, DisplayStringTooLong, FourByteCharacter, BadMarkup,
		RepeatedRefID, RepeatedBarcode, RepeatedIdentifier, RepeatedEADID, SharedAuthorityID, ListValueClash,
		JulianLeapDay:
		return true
	}
	return false
}

// A Violation is one broken rule in one record.
type Violation struct {
	Fault  ViolationKind
	Record Record
	Field  string // the path in the record's JSON, such as "dates/0/end"
	Value  string
	Param  string // the limit that was passed, or the name of the controlled list
	// Message is the importer's own wording.
	Message string

	// Target is the field itself, if it is a string. Origin is that of the innermost part that holds it.
	Target *string
	Origin Origin
	// Other is the origin of the first use, where the fault is a second use.
	Other Origin
	// Masked is set where the importer says nothing of this fault until another has been mended.
	Masked bool
}

// ImporterError returns the violation as the importer's log has it.
func (v *Violation) ImporterError() finding.ImporterError {
	switch v.Fault {
	case ListValueTooLong, TooLongForColumn, TooManyBytes, FourByteCharacter, SharedAuthorityID, ListValueClash,
		JulianLeapDay:
		return finding.ImporterError{Message: v.Message} // the database's refusals name no field
	}
	return finding.ImporterError{RecordType: v.Record.RecordType(), Field: v.Field, Message: v.Message}
}

// tagKinds lists the tags that find the same kind of violation as another.
var tagKinds = map[string]ViolationKind{"required_with": Missing, "some_text": NoItems}

func newViolation(kind ViolationKind, record Record, field foundField, param string) Violation {
	v := Violation{Fault: kind, Record: record, Param: param, Field: field.jsonPath, Origin: field.origin}
	if field.text != nil {
		v.Target, v.Value = field.text, *field.text
	}
	v.word()
	return v
}

// Name returns the last step of Field that is no list index.
func (v *Violation) Name() string {
	field := v.Field
	for {
		slash := strings.LastIndexByte(field, '/')
		if name := field[slash+1:]; slash < 0 || name[0] > '9' {
			return name
		}
		field = field[:slash]
	}
}

// word sets Message. Rules between fields pass theirs as the parameter.
func (v *Violation) word() {
	const database = "Java::JavaSql::SQLSyntaxErrorException: "
	switch v.Fault {
	case Missing:
		v.Message = "Property is required but was missing"
	case NoItems:
		v.Message = "At least 1 item(s) is required"
	case TooLong:
		v.Message = "Must be " + v.Param + " characters or fewer"
	case DisplayStringTooLong:
		v.Field, v.Message = "display_string", "Must be "+v.Param+" characters or fewer"
	case BadRefID:
		v.Message = fmt.Sprintf(`Value '%s' did not match regular expression: \A[a-zA-Z0-9\-_:\.]*\z`, v.Value)
	case NoSubnote:
		v.Message = "Must contain at least one subnote"
	case NoLanguage:
		v.Field, v.Message = "coded_errors", "must_contain_at_least_one_language"
	case IdentifierGap:
		v.Field, v.Message = "identifier", "must not contain blank entries"
	case IdentifierTooLong:
		v.Message = "Max length is " + v.Param + " characters"
	case ListValueTooLong:
		v.Message = database + "Data too long for column 'value' at row 1"
	case TooLongForColumn, TooManyBytes:
		v.Message = database + "Data too long for column '" + v.Name() + "' at row 1"
	case FourByteCharacter:
		v.Message = database + "Incorrect string value"
	case JulianLeapDay:
		v.Message = database + "Incorrect date value: '" + v.Value + "'"
	case BadMarkup:
		v.Message = markupError(v.Value)
	default:
		v.Message, v.Param = v.Param, ""
	}
}

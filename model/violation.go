package model

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"sync"

	"github.com/aspace-preflight/preflight/finding"
)

// Fault is a way in which a record breaks ArchivesSpace's rules. Its value is the validator tag that detects it.
type Fault string

// Faults that ArchivesSpace finds in a field as it converts a file.
const (
	Missing          Fault = "required"
	NoItems          Fault = "min"
	TooLong          Fault = "max"
	BadRefID         Fault = "ref_id"
	ListValueTooLong Fault = "list"
)

// Faults that it finds between fields as it converts. It looks for these only where nothing is [Missing].
const (
	NoTitleOrDate       Fault = "title_or_date"
	NoOtherLevel        Fault = "other_level"
	NoLanguage          Fault = "some_language"
	NoSubnote           Fault = "some_subnote"
	EmptyDate           Fault = "some_date"
	InvalidDate         Fault = "calendar"
	ReversedDate        Fault = "range"
	IncompleteContainer Fault = "container_pair"
	EmptyInstance       Fault = "instance"
	IdentifierGap       Fault = "identifier_gap"
)

// Faults that show only when it saves the records.
const (
	IdentifierTooLong    Fault = "identifier_length"
	TooLongForColumn     Fault = "column"
	TooManyBytes         Fault = "bytes"
	DisplayStringTooLong Fault = "display_string"
	FourByteCharacter    Fault = "utf8mb3"
	BadMarkup            Fault = "markup"
	RepeatedRefID        Fault = "unique_ref_id"
	RepeatedBarcode      Fault = "unique_barcode"
	RepeatedIdentifier   Fault = "unique_identifier"
	RepeatedEADID        Fault = "unique_ead_id"
	SharedAuthorityID    Fault = "authority_kind"
	ListValueClash       Fault = "list_padding"
)

// OnSaving reports whether ArchivesSpace meets the fault only after it has converted the whole file.
func (f Fault) OnSaving() bool {
	switch f {
	case IdentifierTooLong, TooLongForColumn, TooManyBytes, DisplayStringTooLong, FourByteCharacter, BadMarkup,
		RepeatedRefID, RepeatedBarcode, RepeatedIdentifier, RepeatedEADID, SharedAuthorityID, ListValueClash:
		return true
	}
	return false
}

// A Violation is one fault of one record.
type Violation struct {
	Fault  Fault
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
	case ListValueTooLong, TooLongForColumn, TooManyBytes, FourByteCharacter, SharedAuthorityID, ListValueClash:
		return finding.ImporterError{Message: v.Message} // the database's refusals name no field
	case DisplayStringTooLong, BadMarkup, RepeatedBarcode:
		return finding.ImporterError{Message: v.Field + ": " + v.Message} // logged as text, on saving
	}
	return finding.ImporterError{RecordType: v.Record.RecordType(), Field: v.Field, Message: v.Message}
}

// tagFaults lists the tags that find the same fault as another.
var tagFaults = map[string]Fault{"required_with": Missing, "some_text": NoItems, "notelist": ListValueTooLong}

func newViolation(record Record, f failure) Violation {
	v := Violation{Fault: f.fault, Record: record, Param: f.param}
	v.follow(f.path)
	if v.Target != nil {
		v.Value = *v.Target
	}
	v.word()
	return v
}

// follow walks a path of Go names such as "Description.Dates[0].End", and sets Field, Origin and Target.
func (v *Violation) follow(path string) {
	value := reflect.ValueOf(v.Record)
	var field strings.Builder
	for step := range strings.SplitSeq(path, ".") {
		for value.Kind() != reflect.Struct {
			value = value.Elem()
		}
		name, index, indexed := strings.Cut(strings.TrimSuffix(step, "]"), "[")
		layout := layoutOf(value.Type(), name)
		if layout.origin != nil {
			if origin := Origin(value.FieldByIndex(layout.origin).Int()); origin != 0 {
				v.Origin = origin
			}
		}
		if value = value.FieldByIndex(layout.index); layout.json != "" {
			field.WriteString("/" + layout.json)
		}
		if indexed {
			position, _ := strconv.Atoi(index)
			value = value.Index(position)
			field.WriteString("/" + index)
		}
	}
	v.Field = field.String()[1:]
	v.Target, _ = value.Addr().Interface().(*string)
}

type fieldLayout struct {
	index, origin []int
	json          string
}

type fieldKey struct {
	holder reflect.Type
	name   string
}

var layouts sync.Map // fieldKey to *fieldLayout

// layoutOf finds a field, and the Origin that goes with it: the one that its origin tag names, or else its struct's.
func layoutOf(holder reflect.Type, name string) *fieldLayout {
	if known, ok := layouts.Load(fieldKey{holder, name}); ok {
		return known.(*fieldLayout)
	}
	field, _ := holder.FieldByName(name)
	layout := &fieldLayout{index: field.Index}
	layout.json, _, _ = strings.Cut(field.Tag.Get("json"), ",")
	originName, named := field.Tag.Lookup("origin")
	if !named {
		originName = "Origin"
	}
	if origin, ok := holder.FieldByName(originName); ok {
		layout.origin = origin.Index
	}
	layouts.Store(fieldKey{holder, name}, layout)
	return layout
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
	case BadMarkup:
		v.Message = markupError(v.Value)
	default:
		v.Message, v.Param = v.Param, ""
	}
}

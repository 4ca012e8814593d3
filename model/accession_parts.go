package model

import (
	"strconv"
	"strings"
)

// Violations in the parts of an accession. Like the others between fields, they are found on converting.
const (
	NotInteger   ViolationKind = "whole_number"
	NotDecimal   ViolationKind = "decimal_number"
	NoExtentType ViolationKind = "extent_type"
)

// CollectionManagement holds the plans for processing the material.
type CollectionManagement struct {
	Type TypeName[*CollectionManagement] `json:"jsonmodel_type" validate:"-"`

	HoursTotal      string `json:"processing_hours_total,omitempty" validate:"varchar"`
	TotalExtent     string `json:"processing_total_extent,omitempty" validate:"varchar"`
	TotalExtentType string `json:"processing_total_extent_type,omitempty" validate:"list=extent_extent_type"`
	Plan            string `json:"processing_plan,omitempty" validate:"text"`

	Priority string `json:"processing_priority,omitempty" validate:"list=collection_management_processing_priority"`
	Status   string `json:"processing_status,omitempty" validate:"list=collection_management_processing_status"`

	Processors       string `json:"processors,omitempty" validate:"text"`
	RightsDetermined *bool  `json:"rights_determined,omitempty"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*CollectionManagement) RecordType() string { return "collection_management" }

func (c *CollectionManagement) crossCheck(report reporter) {
	if c.TotalExtent != "" && c.TotalExtentType == "" {
		report("TotalExtentType", NoExtentType, "is required if total extent is specified")
	}
	checkDecimal(report, "TotalExtent", c.TotalExtent)
	checkDecimal(report, "HoursTotal", c.HoursTotal)
}

// UserDefined holds the fields whose meaning each repository chooses for itself.
type UserDefined struct {
	Type     TypeName[*UserDefined] `json:"jsonmodel_type" validate:"-"`
	Boolean1 *bool                  `json:"boolean_1,omitempty"`
	Boolean2 *bool                  `json:"boolean_2,omitempty"`
	Boolean3 *bool                  `json:"boolean_3,omitempty"`
	Integer1 string                 `json:"integer_1,omitempty" validate:"column=255,utf8mb3"`
	Integer2 string                 `json:"integer_2,omitempty" validate:"column=255,utf8mb3"`
	Integer3 string                 `json:"integer_3,omitempty" validate:"column=255,utf8mb3"`
	Real1    string                 `json:"real_1,omitempty" validate:"column=255,utf8mb3"`
	Real2    string                 `json:"real_2,omitempty" validate:"column=255,utf8mb3"`
	Real3    string                 `json:"real_3,omitempty" validate:"column=255,utf8mb3"`
	String1  string                 `json:"string_1,omitempty" validate:"varchar"`
	String2  string                 `json:"string_2,omitempty" validate:"varchar"`
	String3  string                 `json:"string_3,omitempty" validate:"varchar"`
	String4  string                 `json:"string_4,omitempty" validate:"varchar"`
	Text1    string                 `json:"text_1,omitempty" validate:"text"`
	Text2    string                 `json:"text_2,omitempty" validate:"text"`
	Text3    string                 `json:"text_3,omitempty" validate:"text"`
	Text4    string                 `json:"text_4,omitempty" validate:"text"`
	Text5    string                 `json:"text_5,omitempty" validate:"text"`
	Date1    string                 `json:"date_1,omitempty"`
	Date2    string                 `json:"date_2,omitempty"`
	Date3    string                 `json:"date_3,omitempty"`
	Enum1    string                 `json:"enum_1,omitempty" validate:"list=user_defined_enum_1"`
	Enum2    string                 `json:"enum_2,omitempty" validate:"list=user_defined_enum_2"`
	Enum3    string                 `json:"enum_3,omitempty" validate:"list=user_defined_enum_3"`
	Enum4    string                 `json:"enum_4,omitempty" validate:"list=user_defined_enum_4"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*UserDefined) RecordType() string { return "user_defined" }

func (u *UserDefined) crossCheck(report reporter) {
	for i, value := range [...]string{u.Integer1, u.Integer2, u.Integer3} {
		if value != "" && !someLine(value, isInteger) {
			report("Integer"+strconv.Itoa(i+1), NotInteger, "must be an integer")
		}
	}
	checkDecimal(report, "Real1", u.Real1)
	checkDecimal(report, "Real2", u.Real2)
	checkDecimal(report, "Real3", u.Real3)
	checkDateColumn(report, "Date1", u.Date1)
	checkDateColumn(report, "Date2", u.Date2)
	checkDateColumn(report, "Date3", u.Date3)
}

func checkDecimal(report reporter, field, value string) {
	if value != "" && !someLine(value, isShortDecimal) {
		report(field, NotDecimal, "must be a number with no more than nine digits and five decimal places")
	}
}

// someLine tests a number as ArchivesSpace does: it is content if any one line of the value passes.
func someLine(value string, test func(string) bool) bool {
	for line := range strings.Lines(value) {
		if test(strings.TrimPrefix(strings.TrimSuffix(line, "\n"), "-")) {
			return true
		}
	}
	return false
}

func isInteger(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func isShortDecimal(text string) bool {
	whole, fraction, hasPoint := strings.Cut(text, ".")
	return (whole == "" || isInteger(whole)) && len(whole) <= 9 &&
		(!hasPoint || isInteger(fraction) && len(fraction) <= 5)
}

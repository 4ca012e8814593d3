package model

import (
	"cmp"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/go-playground/validator/v10"
)

// Aliases for the kinds of database column.
var aliases = map[string]string{
	"varchar":      "max=255,utf8mb3",
	"text":         "max=65000,bytes=65535,utf8mb3",
	"title_column": "column=8704,utf8mb3,markup",
	"identifier":   "max=255,identifier_length=50,utf8mb3",
}

// textRules are the tags that judge a string. Each gets the tag's parameter, and returns the test.
var textRules = map[string]func(param string) func(string) bool{
	"column":            atMostCharacters,
	"identifier_length": atMostCharacters,
	"bytes": func(param string) func(string) bool {
		limit := atoi(param)
		return func(s string) bool { return len(s) <= limit }
	},
	"utf8mb3": always(func(s string) bool { return FirstFourByteCharacter(s) < 0 }),
	"markup":  always(func(s string) bool { return markupError(s) == "" }),
	"ref_id":  always(func(s string) bool { return strings.IndexFunc(s, RefusedInRefID) < 0 }),
	// A value of a controlled list. An import adds any new one to the list, if the list's table can hold it.
	"list": always(fitsList),
	// The same inside a note, which is stored as JSON and so does not refer to the list's rows.
	"notelist": always(fitsList),
}

func always(test func(string) bool) func(string) func(string) bool {
	return func(string) func(string) bool { return test }
}

func atMostCharacters(param string) func(string) bool {
	limit := atoi(param)
	return func(s string) bool { return len(s) <= limit || utf8.RuneCountInString(s) <= limit }
}

func atoi(param string) int {
	n, _ := strconv.Atoi(param)
	return n
}

func fitsList(s string) bool {
	return (len(s) <= 255 || utf8.RuneCountInString(s) <= 255) && FirstFourByteCharacter(s) < 0
}

// FirstFourByteCharacter returns the offset of the first character that MySQL's 3-byte UTF-8 cannot store, or -1.
func FirstFourByteCharacter(s string) int {
	i := 0
	for i+8 <= len(s) && s[i]|s[i+1]|s[i+2]|s[i+3]|s[i+4]|s[i+5]|s[i+6]|s[i+7] < 0xF0 {
		i += 8
	}
	for ; i < len(s); i++ {
		if s[i] >= 0xF0 {
			return i
		}
	}
	return -1
}

// RefusedInRefID reports whether a component's ref id may not hold the character.
func RefusedInRefID(r rune) bool {
	return (r|0x20 < 'a' || r|0x20 > 'z') && (r < '0' || r > ':') && r != '-' && r != '_' && r != '.'
}

var validate = sync.OnceValue(func() *validator.Validate {
	v := validator.New()
	register := func(tag string, test validator.Func) {
		if err := v.RegisterValidation(tag, test); err != nil {
			panic(err) // only for an empty or reserved name
		}
	}
	for tag, rule := range textRules {
		register(tag, func(f validator.FieldLevel) bool { return rule(f.Param())(f.Field().String()) })
	}
	register("some_text", func(f validator.FieldLevel) bool { return hasText(f.Field()) })
	register("some_subnote", func(f validator.FieldLevel) bool { return f.Field().Len() > 0 })
	for alias, tags := range aliases {
		v.RegisterAlias(alias, tags)
	}
	for _, part := range crossChecked {
		v.RegisterStructValidation(func(s validator.StructLevel) {
			s.Current().Addr().Interface().(crossChecker).crossCheck(func(field string, fault Fault, param string) {
				s.ReportError(nil, field, field, string(fault), param)
			})
		}, part)
	}
	return v
})

func hasText(list reflect.Value) bool {
	for i := range list.Len() {
		if list.Index(i).Len() > 0 {
			return true
		}
	}
	return false
}

// Validate returns the faults of one record. [Batch.Clashes] finds those that lie between records.
func Validate(record Record) []Violation {
	return new(walker).validate(record)
}

func (w *walker) validate(record Record) []Violation {
	if w.record(record); w.brokeTag {
		return violationsOf(record, judge(nil, record, ""))
	}
	return violationsOf(record, w.failures)
}

// A failure is a broken rule, at a path of Go names such as "Description.Dates[0].End".
type failure struct {
	path, param string
	fault       Fault
}

// judge appends what the validator has against a record, or against the part of one that lies at a path.
func judge(failures []failure, part any, path string) []failure {
	var fieldErrors validator.ValidationErrors
	errors.As(validate().Struct(part), &fieldErrors)
	for _, e := range fieldErrors {
		_, field, _ := strings.Cut(e.StructNamespace(), ".")
		failures = append(failures, failure{path + field, e.Param(), cmp.Or(tagFaults[e.ActualTag()], Fault(e.ActualTag()))})
	}
	return failures
}

func violationsOf(record Record, failures []failure) []Violation {
	if len(failures) == 0 {
		return nil
	}
	violations := make([]Violation, len(failures))
	for i, f := range failures {
		v := &violations[i]
		if *v = newViolation(record, f); v.Fault == ListValueTooLong && utf8.RuneCountInString(v.Value) <= 255 {
			v.Fault = FourByteCharacter
			v.word()
		}
	}
	mask(violations)
	return violations
}

// mask marks the faults that the importer does not look for: those between the fields of a part that lacks one.
func mask(violations []Violation) {
	var incomplete []string
	for _, v := range violations {
		if v.Fault == Missing {
			incomplete = append(incomplete, holder(v.Field))
		}
	}
	slices.Sort(incomplete)
	for i := range violations {
		switch v := &violations[i]; v.Fault {
		case Missing, NoItems, TooLong, BadRefID, ListValueTooLong:
		default:
			_, found := slices.BinarySearch(incomplete, holder(v.Field))
			v.Masked = found && !v.Fault.OnSaving()
		}
	}
}

func holder(field string) string { return field[:strings.LastIndexByte(field, '/')+1] }

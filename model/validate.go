package model

import (
	"cmp"
	"context"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/go-playground/validator/v10"

	"github.com/aspace-preflight/preflight/internal/chars"
)

// Aliases for the kinds of database column.
var aliases = map[string]string{
	"varchar":      "max=255,utf8mb3",
	"text":         "max=65000,bytes=65535,utf8mb3",
	"title_column": "column=8704,utf8mb3,markup",
	"identifier":   "max=255,identifier_length=50,utf8mb3",
}

// textRules are the tags that judge a string. Each gets the tag's parameter too.
var textRules = map[string]func(text, param string) bool{
	"column":            atMostCharacters,
	"identifier_length": atMostCharacters,
	"bytes":             func(text, limit string) bool { return len(text) <= atoi(limit) },
	"utf8mb3":           func(text, _ string) bool { return chars.FirstFourByte(text) < 0 },
	"markup":            func(text, _ string) bool { return markupError(text) == "" },
	"ref_id":            func(text, _ string) bool { return !strings.ContainsFunc(text, chars.RefusedInRefID) },
}

// The tags of a value of a controlled list. They fail for a value that the list lacks. That is no violation, since an
// import adds the value to the list, unless the list's table cannot hold it.
const (
	listTag     = "list"
	noteListTag = "notelist" // inside a note, which is stored as JSON and so does not refer to the list's rows
)

// listsKey is the key of the [*Lists] in the context of a validation.
type listsKey struct{}

func inList(ctx context.Context, f validator.FieldLevel) bool {
	value := f.Field().String()
	return value == "" || ctx.Value(listsKey{}).(*Lists).Has(f.Param(), value)
}

func atMostCharacters(text, limit string) bool {
	most := atoi(limit)
	return len(text) <= most || utf8.RuneCountInString(text) <= most
}

func atoi(param string) int {
	n, _ := strconv.Atoi(param)
	return n
}

var validate = sync.OnceValue(func() *validator.Validate {
	v := validator.New()
	register := func(tag string, test validator.FuncCtx) {
		if err := v.RegisterValidationCtx(tag, test); err != nil {
			panic(err) // only for an empty or reserved name
		}
	}
	for tag, rule := range textRules {
		register(tag, func(_ context.Context, f validator.FieldLevel) bool {
			return rule(f.Field().String(), f.Param())
		})
	}
	register(listTag, inList)
	register(noteListTag, inList)
	register("some_text", func(_ context.Context, f validator.FieldLevel) bool { return hasText(f.Field()) })
	register("some_subnote", func(_ context.Context, f validator.FieldLevel) bool { return f.Field().Len() > 0 })
	for alias, tags := range aliases {
		v.RegisterAlias(alias, tags)
	}
	for _, part := range crossChecked {
		v.RegisterStructValidation(func(s validator.StructLevel) {
			checker := s.Current().Addr().Interface().(crossChecker)
			checker.crossCheck(func(field string, kind ViolationKind, param string) {
				s.ReportError(nil, field, field, string(kind), param)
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

// Validate returns the violations of one record. [Batch.Clashes] finds those that lie between records.
func Validate(record Record) []Violation {
	violations, _ := judge(withLists(DefaultLists()), record)
	return violations
}

// A ListUse is a field that holds a value of a controlled list.
type ListUse struct {
	List   string
	Value  *string
	Origin Origin
	InNote bool
}

// EachListValue visits every value of a controlled list that a record holds.
func EachListValue(record Record, visit func(ListUse)) {
	_, uses := judge(withLists(new(Lists)), record) // to empty lists, every value is new
	for _, use := range uses {
		visit(use)
	}
}

func withLists(lists *Lists) context.Context {
	return context.WithValue(context.Background(), listsKey{}, lists)
}

// judge runs the validator on a record. The context comes from withLists.
func judge(ctx context.Context, record Record) (violations []Violation, newValues []ListUse) {
	failures, _ := errors.AsType[validator.ValidationErrors](validate().StructCtx(ctx, record))
	for _, failure := range failures {
		_, path, _ := strings.Cut(failure.StructNamespace(), ".")
		field, tag := findField(record, path), failure.ActualTag()
		kind := cmp.Or(tagKinds[tag], ViolationKind(tag))
		if tag == listTag || tag == noteListTag {
			use := ListUse{List: failure.Param(), Value: field.text, Origin: field.origin, InNote: tag == noteListTag}
			newValues = append(newValues, use)
			if kind = refusalOfListValue(*field.text); kind == "" {
				continue
			}
		}
		violations = append(violations, newViolation(kind, record, field, failure.Param()))
	}
	mask(violations)
	return violations, newValues
}

// refusalOfListValue says why the table of list values cannot take a new one, or returns "".
func refusalOfListValue(value string) ViolationKind {
	switch {
	case utf8.RuneCountInString(value) > 255:
		return ListValueTooLong
	case chars.FirstFourByte(value) >= 0:
		return FourByteCharacter
	}
	return ""
}

// mask marks the violations that the importer does not look for: those between the fields of a part that lacks one.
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

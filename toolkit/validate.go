package toolkit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/go-playground/validator/v10"

	"github.com/aspace-preflight/preflight/finding"
)

// A validation is what the rules need to know besides the record. It reaches them through a context.
type validation struct {
	db    *Database
	today day
	year  int
	// noteTypes gives the ArchivesSpace types of a resource's notes.
	noteTypes func(*resource) map[string]bool
	ctx       context.Context
}

type validationKey struct{}

func newValidation(db *Database, today time.Time) *validation {
	v := &validation{db: db, today: day(today.Format(time.DateOnly)), year: today.Year()}
	v.noteTypes = func(r *resource) map[string]bool {
		types := map[string]bool{}
		for _, n := range db.notesOf.of(owner{r.id, resourceKind}) {
			types[noteCodes(n.typeName(db)).ead()] = true
		}
		return types
	}
	v.ctx = context.WithValue(context.Background(), validationKey{}, v)
	return v
}

func validationOf(ctx context.Context) *validation { return ctx.Value(validationKey{}).(*validation) }

// A checker is handed to a record's check method.
type checker struct {
	*validation
	level validator.StructLevel
}

// brokenRule keeps a rule's address, which the validator would follow.
type brokenRule struct{ rule *finding.Rule }

// fault reports through the validator, with the rule as the value and the message as the parameter.
func (c checker) fault(rule *finding.Rule, format string, args ...any) {
	c.level.ReportError(brokenRule{rule}, "", "", rule.Name, fmt.Sprintf(format, args...))
}

func (c checker) require(ok bool, message string) {
	if !ok {
		c.fault(ruleRequired, "%s", message)
	}
}

var sharedValidator = sync.OnceValue(newValidator)

// newValidator adds the Toolkit's tags to the validator's own:
//
//	filled        not blank
//	length=N      at most N UTF-16 code units once trimmed; it stands last in a tag
//	past          not after today
//	refers=Table  NULL, or the key of a row there
func newValidator() *validator.Validate {
	v := validator.New()
	v.RegisterTagNameFunc(columnName)
	err := errors.Join(
		v.RegisterValidation("filled", func(f validator.FieldLevel) bool { return !blank(f.Field().String()) }),
		v.RegisterValidation("length", withinLength),
		v.RegisterValidationCtx("past", func(ctx context.Context, f validator.FieldLevel) bool {
			return day(f.Field().String()) <= validationOf(ctx).today
		}),
		v.RegisterValidationCtx("refers", refersToRow),
	)
	if err != nil {
		panic(err) // only a malformed tag name gets here
	}
	v.RegisterStructValidationCtx(func(ctx context.Context, level validator.StructLevel) {
		level.Current().Addr().Interface().(interface{ check(checker) }).check(checker{validationOf(ctx), level})
	}, accession{}, resource{}, component{}, digitalObject{}, assessment{}, instance{}, physicalDescription{}, nameLink{},
		note{}, chronologyItem{}, name{}, nonPreferredName{}, contactNote{}, location{})
	for _, busiest := range []any{component{}, instance{}, note{}, described{}} {
		v.RegisterStructValidationMapRules(skipUntagged(reflect.TypeOf(busiest)), busiest)
	}
	return v
}

// skipUntagged tells the validator to pass over fields that hold no rule. It would otherwise copy each one.
func skipUntagged(record reflect.Type) map[string]string {
	rules := map[string]string{}
	for field := range record.Fields() {
		if !hasRule(field) {
			rules[field.Name] = "-"
		}
	}
	return rules
}

func hasRule(field reflect.StructField) bool {
	return field.Tag.Get("validate") != "" || field.Anonymous && slices.ContainsFunc(slices.Collect(field.Type.Fields()), hasRule)
}

func withinLength(f validator.FieldLevel) bool {
	text := f.Field().String()
	if text == "" {
		return true
	}
	limit, _ := strconv.Atoi(f.Param())
	return len(text) <= limit || length(trim(text)) <= limit
}

func refersToRow(ctx context.Context, f validator.FieldLevel) bool {
	id := f.Field().Int()
	if id == 0 {
		return true
	}
	target := validationOf(ctx).db.table(f.Param())
	_, found := target.find(id)
	return found || !target.present
}

// faults calls report for each rule that the record breaks.
func (v *validation) faults(r record, report func(rule *finding.Rule, message string)) {
	err := sharedValidator().StructCtx(v.ctx, r)
	if err == nil {
		return
	}
	var faults validator.ValidationErrors
	if !errors.As(err, &faults) {
		panic(err) // only a record that is not a struct gets here
	}
	for _, f := range faults {
		field, value := fieldName(f.Field()), fmt.Sprint(f.Value())
		switch f.Tag() {
		case "required", "filled":
			report(ruleRequired, fmt.Sprintf("The %s is empty.", field))
		case "past":
			report(ruleFuture, fmt.Sprintf("The %s, %s, is in the future.", field, value))
		case "refers":
			report(ruleBrokenLink, fmt.Sprintf("It refers to %s/%s, which is not in the database.", f.Param(), value))
		case "length":
			stock, _ := strconv.Atoi(f.Param())
			if n, limit := length(trim(value)), max(stock, v.db.ownLimit(r.place().store, f.Field())); n > limit {
				report(ruleTooLong, fmt.Sprintf("The %s, %s, has %d characters, and the Toolkit allows %d.", field, finding.Quote(value), n, limit))
			}
		default:
			report(f.Value().(brokenRule).rule, f.Param())
		}
	}
}

// javaNames are the tables and columns that the Toolkit's list of fields knows by another name.
var javaNames = map[string]string{
	"LocationsTable": "Locations", "ArchDescriptionInstances": "ArchDescriptionAnalogInstances",
	"ArchDescriptionRepeatingData": "ArchDescriptionNotes", "ArchDescPhysicalDescriptions": "ArchDescriptionPhysicalDescriptions",
	"resourceLevel": "level", "subdivisionIdentifier": "componentUniqueIdentifier", "nameNumber": "number",
}

// ownLimit is the length limit that this database sets for a column, as a site does that has widened it, or 0.
func (db *Database) ownLimit(table *store, column string) int {
	if table == nil {
		return 0
	}
	return db.limits[strings.ToLower(cmp.Or(javaNames[table.name], table.name)+"."+cmp.Or(javaNames[column], column))]
}

func (db *Database) validate(out *report, today time.Time) {
	v := newValidation(db, today)
	for _, t := range db.tables {
		for r := range t.records() {
			v.faults(r, func(rule *finding.Rule, message string) { out.add(*r.place(), rule, message) })
		}
	}
	db.checkUniqueKeys(out)
	db.checkSuperuser(out)
}

func (db *Database) checkSuperuser(out *report) {
	for _, u := range db.users.all() {
		if u.AccessClass.n == superuserClass {
			return
		}
	}
	if len(db.users.packed) > 0 {
		out.findings = append(out.findings, ruleNoSuperuser.Findingf("No user has access class %d (superuser).", superuserClass))
	}
}

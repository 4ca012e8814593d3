// Package validate applies the rules by which the Toolkit itself accepts a record.
package validate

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
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// A validation is what the rules need to know besides the record. It reaches them through a context.
type validation struct {
	db    *records.Database
	today records.Day
	year  int
	// noteTypes gives the ArchivesSpace types of a resource's notes.
	noteTypes func(*records.Resource) map[string]bool
	ctx       context.Context
}

type validationKey struct{}

func newValidation(db *records.Database, today time.Time) *validation {
	v := &validation{db: db, today: records.Day(today.Format(time.DateOnly)), year: today.Year()}
	v.noteTypes = func(r *records.Resource) map[string]bool {
		types := map[string]bool{}
		for _, n := range db.NotesOf.Of(r.AsOwner()) {
			for _, required := range manualNotes {
				if strings.Contains(strings.ToLower(n.TypeName(db)), strings.ToLower(required[1])) {
					types[required[0]] = true
				}
			}
		}
		return types
	}
	v.ctx = context.WithValue(context.Background(), validationKey{}, v)
	return v
}

func validationOf(ctx context.Context) *validation { return ctx.Value(validationKey{}).(*validation) }

// A checker applies the rules that span the columns of one record.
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
	v.RegisterTagNameFunc(records.ColumnName)
	err := errors.Join(
		v.RegisterValidation("filled", func(f validator.FieldLevel) bool { return !text.Blank(f.Field().String()) }),
		v.RegisterValidation("length", withinLength),
		v.RegisterValidationCtx("past", func(ctx context.Context, f validator.FieldLevel) bool {
			return records.Day(f.Field().String()) <= validationOf(ctx).today
		}),
		v.RegisterValidationCtx("refers", refersToRow),
	)
	if err != nil {
		panic(err) // only a malformed tag name gets here
	}
	v.RegisterStructValidationCtx(func(ctx context.Context, level validator.StructLevel) {
		checker{validationOf(ctx), level}.record(level.Current().Addr().Interface())
	}, records.Accession{}, records.Resource{}, records.Component{}, records.DigitalObject{}, records.Assessment{},
		records.Instance{}, records.PhysicalDescription{}, records.NameLink{},
		records.Note{}, records.ChronologyItem{}, records.Name{}, records.NonPreferredName{}, records.ContactNote{},
		records.Location{})
	for _, busiest := range []any{records.Component{}, records.Instance{}, records.Note{}, records.Described{}} {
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
	return !slices.Contains([]string{"", "-"}, field.Tag.Get("validate")) ||
		field.Anonymous && slices.ContainsFunc(slices.Collect(field.Type.Fields()), hasRule)
}

func withinLength(f validator.FieldLevel) bool {
	value := f.Field().String()
	if value == "" {
		return true
	}
	limit, _ := strconv.Atoi(f.Param())
	return len(value) <= limit || text.Length(text.Trim(value)) <= limit
}

func refersToRow(ctx context.Context, f validator.FieldLevel) bool {
	id := f.Field().Int()
	if id == 0 {
		return true
	}
	target := validationOf(ctx).db.Table(f.Param())
	_, found := target.Find(id)
	return found || !target.Present
}

// faults calls report for each rule that the record breaks.
func (v *validation) faults(r records.Record, report func(rule *finding.Rule, message string)) {
	err := sharedValidator().StructCtx(v.ctx, r)
	if err == nil {
		return
	}
	var faults validator.ValidationErrors
	if !errors.As(err, &faults) {
		panic(err) // only a record that is not a struct gets here
	}
	for _, f := range faults {
		field, value := records.FieldName(f.Field()), fmt.Sprint(f.Value())
		switch f.Tag() {
		case "required", "filled":
			report(ruleRequired, fmt.Sprintf("The %s is empty.", field))
		case "past":
			report(ruleFuture, fmt.Sprintf("The %s, %s, is in the future.", field, value))
		case "refers":
			report(ruleBrokenLink, fmt.Sprintf("It refers to %s/%s, which is not in the database.", f.Param(), value))
		case "length":
			stock, _ := strconv.Atoi(f.Param())
			if n, limit := text.Length(text.Trim(value)), max(stock,
				ownLimit(v.db, r.Place().Store, f.Field())); n > limit {
				report(ruleTooLong, fmt.Sprintf("The %s, %s, has %d characters, and the Toolkit allows %d.",
					field, finding.Quote(value), n, limit))
			}
		default:
			report(f.Value().(brokenRule).rule, f.Param())
		}
	}
}

// javaNames are the tables and columns that the Toolkit's list of fields knows by another name.
var javaNames = map[string]string{
	"LocationsTable": "Locations", "ArchDescriptionInstances": "ArchDescriptionAnalogInstances",
	"ArchDescriptionRepeatingData": "ArchDescriptionNotes",
	"ArchDescPhysicalDescriptions": "ArchDescriptionPhysicalDescriptions",
	"resourceLevel":                "level", "subdivisionIdentifier": "componentUniqueIdentifier",
	"nameNumber": "number",
}

// ownLimit is the length limit that this database sets for a column, as a site does that has widened it, or 0.
func ownLimit(db *records.Database, table *records.Store, column string) int {
	if table == nil {
		return 0
	}
	return db.Limits[strings.ToLower(cmp.Or(javaNames[table.Name], table.Name)+"."+cmp.Or(javaNames[column], column))]
}

// Database reports what the Toolkit would refuse in the database on the given day.
func Database(db *records.Database, out *records.Report, today time.Time) {
	v := newValidation(db, today)
	for _, t := range db.Tables {
		for r := range t.Records() {
			v.faults(r, func(rule *finding.Rule, message string) {
				var repair *records.Repair
				if rule == ruleBrokenLink {
					repair = script.Unlink(db, *r.Place())
				}
				out.Add(*r.Place(), rule, message, repair)
			})
		}
	}
	checkUniqueKeys(db, out)
	checkGarbled(db, out)
	checkSuperuser(db, out)
}

func checkSuperuser(db *records.Database, out *records.Report) {
	for _, u := range db.Users.All() {
		if u.AccessClass.N == superuserClass {
			return
		}
	}
	if db.Users.Len() > 0 {
		out.General = append(out.General, ruleNoSuperuser.Findingf("No user has access class %d (superuser).",
			superuserClass))
	}
}

const superuserClass = 5

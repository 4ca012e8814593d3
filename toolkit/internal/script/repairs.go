package script

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
)

// FillNumber puts a number in those of a row's columns that are NULL.
func FillNumber(at records.Row, number int64, summary string, columns ...string) *records.Repair {
	return fill(at, strconv.FormatInt(number, 10), summary, columns)
}

// FillEmpty puts empty text in those of a row's columns that are NULL.
func FillEmpty(at records.Row, columns ...string) *records.Repair {
	return fill(at, literal(""), "Empty text takes the place of NULL. The Toolkit shows both alike.", columns)
}

func fill(at records.Row, value, summary string, columns []string) *records.Repair {
	repair := &records.Repair{Summary: summary}
	for _, column := range columns {
		repair.SQL = append(repair.SQL, update(at, column, value, name(column)+" IS NULL"))
	}
	return repair
}

// MarkAsParent sets the mark of a component that has children.
func MarkAsParent(component records.Row) *records.Repair {
	return &records.Repair{
		Summary: "The component is marked as having children, so that they are migrated.",
		SQL:     []string{update(component, "hasChild", "1", name("hasChild")+" = 0")},
	}
}

// ReplaceZeroDate replaces 0000-00-00 by a day, or by NULL if the day is "".
func ReplaceZeroDate(at records.Row, column, day string) *records.Repair {
	value, summary := "NULL", "The date, which is no real day, is emptied."
	if day != "" {
		value, summary = literal(day), "The date cannot be empty, so it becomes "+day+", the migrator's own stand-in."
	}
	// A strict server refuses to compare a date with 0000-00-00.
	isZero := fmt.Sprintf("CAST(%s AS CHAR) LIKE '0000-00-00%%'", name(column))
	return &records.Repair{Summary: summary, SQL: []string{update(at, column, value, isZero)}}
}

// Respell changes the text in a column of one row.
func Respell(at records.Row, column, old, right string) *records.Repair {
	return &records.Repair{
		Summary: fmt.Sprintf("%s becomes %s.", finding.Quote(old), finding.Quote(right)),
		SQL:     []string{update(at, column, literal(right), equals(column, old))},
	}
}

// A Field is a column that takes its values from a lookup list.
type Field struct{ Table, Column string }

// MergeValues changes one spelling to another in all the fields, and deletes the items of a list that have the first.
func MergeValues(db *records.Database, fields []Field, items []records.Row, old, right string) *records.Repair {
	repair := &records.Repair{
		Summary: fmt.Sprintf("%q becomes %q in all records, and only that stays on the list.", old, right),
	}
	for _, f := range fields {
		if s := db.Table(f.Table); s.Len() > 0 {
			repair.SQL = append(repair.SQL, fmt.Sprintf("UPDATE %s SET %s = %s WHERE %s;",
				table(s), name(f.Column), literal(right), equals(f.Column, old)))
		}
	}
	for _, item := range items {
		repair.SQL = append(repair.SQL, remove(item, equals("listItem", old)))
	}
	return repair
}

// DeleteEmptyLink deletes a row that ties two records together, where the column for one of them is NULL.
func DeleteEmptyLink(db *records.Database, link records.Row, column string) *records.Repair {
	return deleteLink(db, link, name(column)+" IS NULL")
}

func deleteLink(db *records.Database, link records.Row, condition string) *records.Repair {
	summary := "The link, which leads nowhere, is deleted."
	if link.Store == &db.AccessionLocations.Store {
		if note := db.AccessionLocations.Get(link.ID).Note; note != "" {
			summary += fmt.Sprintf(" Its note was %q.", note)
		}
	}
	return &records.Repair{Summary: summary, SQL: []string{remove(link, condition)}}
}

var (
	// linkTables hold rows that mean nothing without both of the records that they tie together.
	linkTables = []string{
		"ArchDescriptionNames", "ArchDescriptionSubjects", "AccessionsResources", "AccessionsLocations",
		"AssessmentsAccessions", "AssessmentsResources", "AssessmentsDigitalObjects", "RepositoryNotesDefaultValues",
	}
	// optionalLinks are the columns of other tables that a row can do without.
	optionalLinks = []string{"locationId", "notesEtcTypeId", "parentResourceId"}
)

// Unlink removes a row's links to records that do not exist. It returns nil where that would lose more than a link,
// as for a note whose resource is gone.
func Unlink(db *records.Database, at records.Row) *records.Repair {
	keys := slices.Collect(at.Keys())
	broken := slices.DeleteFunc(slices.Clone(keys), func(key records.Value) bool { return !key.Broken() })
	if slices.Contains(linkTables, at.Store.Name) {
		if len(keys)-len(broken) > 1 { // it still ties two records together
			return nil
		}
		return deleteLink(db, at, stillBroken(broken[0]))
	}
	repair := &records.Repair{}
	var targets []string
	for _, key := range broken {
		if !slices.Contains(optionalLinks, key.Column.Name) {
			return nil
		}
		targets = append(targets, key.Column.Target.Row(key.Key).Key())
		repair.SQL = append(repair.SQL, update(at, key.Column.Name, "NULL", stillBroken(key)))
	}
	repair.Summary = "The link to the missing " + strings.Join(targets, " and ") + " is removed."
	return repair
}

// stillBroken is the condition that nobody has since changed a key, or restored the record that it refers to.
func stillBroken(key records.Value) string {
	target := key.Column.Target
	return fmt.Sprintf("%s = %d\n  AND NOT EXISTS (SELECT 1 FROM %s WHERE %s)",
		name(key.Column.Name), key.Key, table(target), isRow(target.Row(key.Key)))
}

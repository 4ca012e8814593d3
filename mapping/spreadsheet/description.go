package spreadsheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/model"
)

// dateCells are those of which a date needs one.
var dateCells = []string{"begin", "end", "expression"}

func (d *draft) dates() (dates []*model.Date) {
	d.eachGroup(dateCells, func(_ int, suffix string) {
		if date := d.date(suffix); date != nil {
			dates = append(dates, date)
		}
	})
	return dates
}

// date returns nil for a date that the importer refuses. A bad begin or end takes the expression with it.
func (d *draft) date(suffix string) *model.Date {
	const dropped = "The date will not be processed."
	date := &model.Date{Origin: d.origin()}
	d.set(&date.Begin, "begin"+suffix)
	d.set(&date.End, "end"+suffix)
	d.set(&date.Expression, "expression"+suffix)
	dateType, label, certainty := d.take("date_type"+suffix), d.take("dates_label"+
		suffix), d.take("date_certainty"+suffix)
	shown := fmt.Sprintf("(Date: type:%s, label: %s, begin: %s, end: %s, expression: %s)",
		dateType, label, date.Begin, date.End, date.Expression)

	// The importer reports only the first fault that loses the date.
	sound := true
	refuse := func(faults []Fault, lost Part, message string) {
		for _, f := range faults {
			f.Lost, f.Message, f.Masked = lost, message, d.masked || !sound
			d.Faults = append(d.Faults, f)
		}
		if faults != nil && sound {
			d.report(message)
			sound = lost != Date
		}
	}
	var bad []Fault
	date.DateType, bad = d.lookUp("date_type", "date_type"+suffix, "inclusive")
	refuse(bad, Date, fmt.Sprintf("Date type [%s] invalid for %s. %s", dateType, shown, dropped))
	date.Label, bad = d.lookUp("date_label", "dates_label"+suffix, "creation")
	refuse(bad, Date, fmt.Sprintf("Date label [%s] invalid for %s. %s", label, shown, dropped))
	if certainty != "" {
		if date.Certainty, bad = d.lookUp("date_certainty", "date_certainty"+suffix, ""); bad != nil {
			bad[0].Takes = []string{bad[0].Code}
			refuse(bad, Certainty, fmt.Sprintf("Invalid 'date certainty' ignored for %s: (%s)", shown, bad[0].Message))
		}
	}
	bad = d.checkDays(date)
	refuse(bad, Date, fmt.Sprintf("Invalid date definition (%s) for %s. %s", joined(bad, ""), shown, dropped))
	if !sound {
		return nil
	}
	if dateType == "single" && date.End != "" {
		message := fmt.Sprintf("Single date %s has end date that will be ignored.", shown)
		d.refuse(Fault{Cause: SingleWithEnd, Code: "end" + suffix, Message: message})
	}
	return date
}

// checkDays returns the faults of a date's begin and end.
func (d *draft) checkDays(date *model.Date) (faults []Fault) {
	add := func(name string, field *string, fault model.ViolationKind, message string) {
		v := &model.Violation{Fault: fault, Field: name, Value: *field, Message: message, Origin: d.origin()}
		faults = append(faults, Fault{
			Cause: Invalid, Code: d.source[field], Violation: v, Message: " " + name + ": " + message,
		})
	}
	badBegin, badEnd, reversed := model.DateFaults(date.Begin, date.End)
	if badBegin {
		add("begin", &date.Begin, model.InvalidDate, "not a valid date")
	}
	if badEnd {
		add("end", &date.End, model.InvalidDate, "not a valid date")
	}
	if reversed {
		add("end", &date.End, model.ReversedDate, "must not be before begin")
	}
	return faults
}

// extents leaves out those with a bad portion or type. One without a number stays, and the save then fails.
func (d *draft) extents() (extents []*model.Extent) {
	d.eachGroup([]string{"number", "extent_type"}, func(_ int, suffix string) {
		e := &model.Extent{Origin: d.origin()}
		d.set(&e.Number, "number"+suffix)
		d.set(&e.ContainerSummary, "container_summary"+suffix)
		d.set(&e.PhysicalDetails, "physical_details"+suffix)
		d.set(&e.Dimensions, "dimensions"+suffix)
		var badPortion, badType []Fault
		e.Portion, badPortion = d.lookUp("extent_portion", "portion"+suffix, "whole")
		e.ExtentType, badType = d.lookUp("extent_extent_type", "extent_type"+suffix, "")
		faults := slices.Concat(badPortion, badType)
		if len(faults) == 0 {
			extents = append(extents, e)
			return
		}
		shown := strings.Join([]string{
			cmp.Or(d.Cell("portion"+suffix), "whole"), e.Number, d.Cell("extent_type" + suffix),
			e.ContainerSummary, e.PhysicalDetails, e.Dimensions,
		}, " ")
		d.refuseAll(faults, Extent, fmt.Sprintf("Unable to validate Extent (Extent: %s): %s",
			shown, joined(faults, " ,")))
	})
	return extents
}

const languageList = "language_iso639_2"

func (d *draft) languages(publish bool) (materials []*model.LangMaterial) {
	d.eachGroup([]string{"l_lang", "l_langscript", "n_langmaterial"}, func(_ int, suffix string) {
		code, note := "l_lang"+suffix, "n_langmaterial"+suffix
		if d.Cell(code) == "" && d.store.list(languageList).meaning[d.Cell(note)] != "" {
			code, note = note, "" // a note that only names a language becomes that language
		}
		d.part(func() { materials = append(materials, d.language(code, "l_langscript"+suffix)...) })
		d.part(func() { materials = append(materials, d.languageNote(note, "p_langmaterial"+suffix, publish)...) })
	})
	return materials
}

func (d *draft) language(code, scriptCode string) []*model.LangMaterial {
	if d.Cell(code) == "" {
		return nil
	}
	script := d.take(scriptCode)
	language, bad := d.lookUp(languageList, code, "")
	if bad != nil {
		d.refuseAll(bad, Language, fmt.Sprintf("Cannot validate language (%s)", d.Cell(code)))
		return nil
	}
	both := &model.LanguageAndScript{Language: language}
	if script != "" {
		if both.Script, bad = d.lookUp("script_iso15924", scriptCode, ""); bad != nil {
			bad[0].Takes = []string{scriptCode}
			d.refuseAll(bad, Script, fmt.Sprintf("Cannot validate a language script (%s)", script))
		}
	}
	return []*model.LangMaterial{{Origin: d.origin(), LanguageAndScript: both}}
}

func (d *draft) languageNote(code, publishCode string, publish bool) []*model.LangMaterial {
	if d.Cell(code) == "" {
		return nil
	}
	note := &model.LangMaterialNote{NoteType: "langmaterial", Content: d.content(code)}
	note.Origin, note.Publish = d.origin(), d.flag(publishCode, publish)
	if !d.checkMarkup(code, note.NoteType, Note) {
		return nil
	}
	return []*model.LangMaterial{{Origin: d.origin(), Notes: []*model.LangMaterialNote{note}}}
}

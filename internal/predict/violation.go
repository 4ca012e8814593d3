package predict

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/model"
)

// addViolations turns the faults of a record into faults of the file. Those of one rule at one element are one.
func (p *Prediction) addViolations(violations []model.Violation) {
	first := len(p.Faults)
	for i := range violations {
		v := &violations[i]
		if v.Fault == model.FourByteCharacter && p.options.UTF8MB4 {
			continue
		}
		f := Fault{Other: p.node(v.Other), Value: v.Value}
		f.Node, f.Attr = p.place(v.Record, v.Origin, v.Target, v.Name())
		if f.Rule = ruleOf(v, &f); f.Rule == IDRepeated && f.Node.Index() < f.Other.Index() {
			// A component is finished after those inside it, but the reader meets it first.
			f.Node, f.Other, f.Value = f.Other, f.Node, f.Other.Value("id")
		}
		if v.Name() == "date_type" {
			p.seen.dateTypes[f.Node] = p.share(nil, v) // the importer's crash on it is the finding
		} else if earlier := sameFault(p.Faults[max(first, len(p.Faults)-8):], &f); earlier != nil {
			earlier.Violations = p.share(earlier.Violations, v)
		} else {
			f.Violations = p.share(nil, v)
			p.add(f)
		}
	}
}

func sameFault(faults []Fault, f *Fault) *Fault {
	for i := range faults {
		if earlier := &faults[i]; earlier.Rule == f.Rule && earlier.Node == f.Node && (earlier.Attr == f.Attr || f.Rule != AttributeEmpty) {
			return earlier
		}
	}
	return nil
}

type violationKey struct {
	before                     *model.Violation
	recordType, field, message string
	masked                     bool
}

// recordName stands in for a record, so that a fault does not keep it in memory.
type recordName string

func (r recordName) RecordType() string    { return string(r) }
func (recordName) Identity() *model.Header { return new(model.Header) }

// share returns a list of violations with one more. Equal lists are made once, since a fault tends to run through a file.
func (p *Prediction) share(before []model.Violation, v *model.Violation) []model.Violation {
	key := violationKey{recordType: v.Record.RecordType(), field: v.Field, message: v.Message, masked: v.Masked}
	if before != nil {
		key.before = &before[0]
	}
	list := p.seen.violations[key]
	if list == nil {
		list = append(slices.Clip(before), model.Violation{
			Fault: v.Fault, Record: recordName(key.recordType), Field: v.Field, Param: v.Param, Message: v.Message, Masked: v.Masked})
		p.seen.violations[key] = list
	}
	return list
}

var faultRules = map[model.Fault]*Rule{
	model.NoOtherLevel: LevelMissing, model.NoTitleOrDate: ComponentUntitled, model.BadRefID: IDInvalid,
	model.RepeatedRefID: IDRepeated, model.IdentifierTooLong: IdentifierTooLong, model.BadMarkup: TitleMarkup,
	model.RepeatedIdentifier: IdentifierRepeated, model.RepeatedEADID: IdentifierRepeated,
	model.EmptyDate: ElementEmpty, model.InvalidDate: DateInvalid, model.ReversedDate: DateReversed,
	model.IncompleteContainer: ContainerIncomplete, model.EmptyInstance: ContainerLabel, model.RepeatedBarcode: BarcodeRepeated,
	model.SharedAuthorityID: AuthorityIDShared, model.NoLanguage: LanguageMissing, model.NoSubnote: ElementEmpty,
	model.TooLong: ValueTooLong, model.TooLongForColumn: ValueTooLong, model.TooManyBytes: ValueTooLong,
	model.DisplayStringTooLong: ValueTooLong, model.ListValueTooLong: ListValueTooLong, model.ListValueClash: ListValuePadded,
	model.FourByteCharacter: FourByteCharacter,
}

// missingRules says, by the name of a field, what it means that the field is empty.
var missingRules = map[string]*Rule{
	"level": LevelMissing, "title": TitleMissing, "id_0": IdentifierMissing, "dates": DateMissing, "extents": ExtentMissing, "lang_materials": LanguageMissing,
	"resource": ElementMisplaced, "indicator": ContainerIncomplete, "instance_type": ContainerLabel, "file_uri": DaoAddressMissing,
	"content": ElementEmpty, "term": ElementEmpty, "external_id": ElementEmpty,
	"source": AttributeEmpty, "language": AttributeEmpty, "finding_aid_language": AttributeEmpty, "finding_aid_script": AttributeEmpty,
	"date": RevisionIncomplete, "description": RevisionIncomplete, "label": ListItemIncomplete, "value": ListItemIncomplete,
}

func ruleOf(v *model.Violation, f *Fault) *Rule {
	name := v.Name()
	switch {
	case name == "id_0" && v.Fault == model.TooLong:
		return IdentifierTooLong
	case v.Fault == model.Missing && f.Node.Name() == "indexentry":
		return IndexEntryIncomplete
	case v.Fault == model.Missing && name == "title" && v.Record.RecordType() == "digital_object":
		return DaoTitleMissing
	case v.Fault == model.Missing, v.Fault == model.NoItems:
		return cmp.Or(missingRules[name], RecordInvalid)
	}
	return cmp.Or(faultRules[v.Fault], RecordInvalid)
}

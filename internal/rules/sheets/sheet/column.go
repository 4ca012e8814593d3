package sheet

import (
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/internal/labels"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// A Group is the columns that make one part of a record, such as a date.
type Group struct {
	Name string
	// layout gives a column's field code. {f} stands for the field, {n} for the group's number, and {_n} for "_2",
	// "_3" and so on, or for nothing in the first. A group without a number occurs once.
	layout string
	Fields []Field
}

// A Field is one column of a group.
type Field struct {
	Code, Name string
	Role       Role
}

// Role says what a field is to its part of the record.
type Role uint8

// The roles of fields.
const (
	Detail  Role = iota // it says something, and is lost if its part is not made
	Leading             // the importer makes the part if one of these has text
	Setting             // it says nothing by itself, and is often filled down a whole column
	YesOrNo             // a setting that is true or false
)

// Numbered reports whether a row can have several of the group.
func (g *Group) Numbered() bool { return strings.Contains(g.layout, "n}") }

// Code returns the field code of a field in the group with a number.
func (g *Group) Code(field string, number int) string {
	suffix := ""
	if number > 1 {
		suffix = "_" + strconv.Itoa(number)
	}
	code := strings.Replace(g.layout, "{f}", field, 1)
	return strings.Replace(strings.Replace(code, "{_n}", suffix, 1), "{n}", strconv.Itoa(number), 1)
}

// The groups that the templates have.
var (
	collectionGroup = &Group{"collection", "{f}", []Field{
		{"collection_id", "resource identifier", Setting}, {"ead", "EAD id", Setting},
		{"res_uri", "resource URI", Setting},
	}}
	ComponentGroup = &Group{"component", "{f}", []Field{
		{"ref_id", "ref id", Detail}, {"title", "title", Detail}, {"unit_id", "component identifier", Detail},
		{"hierarchy", "depth", Setting}, {"level", "level", Setting}, {"other_level", "other level", Detail},
		{"publish", "publish flag", YesOrNo}, {"restrictions_flag", "restrictions flag", YesOrNo},
		{"processing_note", "processing note", Detail},
	}}
	AttachmentGroup = &Group{"digital object", "{f}", []Field{
		{"ao_ref_id", "component's ref id", Detail}, {"ao_uri", "component's URI", Detail},
		{"ref_id", "ref id", Detail},
		{"level", "level", Setting}, {"digital_object_type", "digital object type", Setting},
		{"restrictions", "restrictions flag", YesOrNo},
	}}
	ObjectGroup = &Group{"digital object", "digital_object_{f}", []Field{
		{"id", "digital object id", Leading}, {"title", "digital object title", Leading},
		{"publish", "publish flag of the digital object", YesOrNo},
	}}
	LanguageGroup = &Group{"language", "{f}{_n}", []Field{
		{"l_lang", "language", Leading}, {"l_langscript", "script", Leading},
		{"n_langmaterial", "language note", Leading}, {"p_langmaterial", "publish flag of the language note", YesOrNo},
	}}
	DateGroup = &Group{"date", "{f}{_n}", []Field{
		{"dates_label", "date label", Setting}, {"begin", "begin date", Leading}, {"end", "end date", Leading},
		{"date_type", "date type", Setting}, {"expression", "date expression", Leading},
		{"date_certainty", "date certainty", Setting},
	}}
	ExtentGroup = &Group{"extent", "{f}{_n}", []Field{
		{"portion", "extent portion", Setting}, {"number", "extent number", Leading},
		{"extent_type", "extent type", Leading}, {"container_summary", "container summary", Detail},
		{"physical_details", "physical details", Detail}, {"dimensions", "dimensions", Detail},
	}}
	ContainerGroup = &Group{"container", "{f}{_n}", []Field{
		{"cont_instance_type", "instance type", Leading}, {"type_1", "top container type", Leading},
		{"indicator_1", "top container number", Detail}, {"barcode", "barcode", Leading},
		{"type_2", "child container type", Setting}, {"indicator_2", "child container number", Detail},
		{"type_3", "grandchild container type", Setting}, {"indicator_3", "grandchild container number", Detail},
	}}
	SubjectGroup = &Group{"subject", "subject_{n}_{f}", []Field{
		{"record_id", "subject's record id", Leading}, {"term", "subject", Leading},
		{"type", "subject type", Setting}, {"source", "subject source", Setting},
	}}
	ObjectNoteGroup = &Group{"note", "note_{f}{_n}", []Field{
		{"type", "note type", Leading}, {"label", "note label", Leading},
		{"content", "note", Detail}, {"publish", "publish flag of the note", YesOrNo},
	}}
)

func agentGroup(prefix, name string) *Group {
	return &Group{name, prefix + "_agent_{f}_{n}", []Field{
		{"record_id", name + "'s record id", Leading}, {"header", "name", Leading},
		{"role", "role", Setting}, {"relator", "relator", Setting},
	}}
}

func fileGroup(prefix, name string) *Group {
	g := &Group{name, prefix + "_{f}", []Field{
		{"file_uri", "address of the " + name, Leading}, {"use_statement", "use statement", Setting},
		{"xlink_actuate_attribute", "XLink actuate value", Setting},
		{"xlink_show_attribute", "XLink show value", Setting},
		{"file_format", "file format", Setting}, {"file_format_version", "file format version", Setting},
		{"file_size", "file size", Detail}, {"checksum", "checksum", Detail},
		{"checksum_method", "checksum method", Setting}, {"caption", "caption", Detail},
	}}
	if prefix == "nonrep" {
		g.Fields = append(g.Fields, Field{"publish", "publish flag of the file", YesOrNo})
	}
	return g
}

func noteGroup(list, noteType string) *Group {
	name := labels.Of(list, noteType) + " note"
	g := &Group{name, "{f}_" + noteType, []Field{
		{"n", name, Leading}, {"p", "publish flag of the " + name, YesOrNo}, {"l", "label of the " + name, Detail},
	}}
	if noteType == "accessrestrict" {
		g.Fields = append(g.Fields, Field{"b", "restriction's begin date", Detail},
			Field{"e", "restriction's end date", Detail}, Field{"t", "restriction type", Detail})
	}
	return g
}

// NoteLists names the lists of a component's types of note.
var NoteLists = []string{"note_singlepart_type", "note_multipart_type", "note_bibliography_type"}

// A Column is a field of one of the groups.
type Column struct {
	Field
	Group  *Group
	Number int
}

// MostGroups is the highest number of a group that is looked for.
const MostGroups = 50

// columnsOf returns the columns that the importer reads in a template, by their field codes.
func columnsOf(template spreadsheet.Template, lists *model.Lists) map[string]Column {
	groups := []*Group{
		collectionGroup, ObjectGroup, DateGroup, ExtentGroup, SubjectGroup,
		fileGroup("rep", "representative file"), fileGroup("nonrep", "other file"),
		agentGroup("people", "person"), agentGroup("families", "family"),
		agentGroup("corporate_entities", "corporate body"),
	}
	if template == spreadsheet.DigitalObjects {
		groups = append(groups, AttachmentGroup, ObjectNoteGroup)
	} else {
		groups = append(groups, ComponentGroup, LanguageGroup, ContainerGroup)
		for _, list := range NoteLists {
			for _, noteType := range lists.Values(list) {
				groups = append(groups, noteGroup(list, noteType))
			}
		}
	}
	columns := map[string]Column{}
	for _, g := range groups {
		for number := 1; number == 1 || g.Numbered() && number <= MostGroups; number++ {
			for _, f := range g.Fields {
				columns[g.Code(f.Code, number)] = Column{f, g, number}
			}
		}
	}
	return columns
}

// Is reports whether the column is one of some fields of a group.
func (c Column) Is(g *Group, fields ...string) bool {
	return c.Group == g && slices.Contains(fields, c.Code)
}

// IsDay reports whether the column is the begin or the end of a date.
func (c Column) IsDay() bool { return c.Is(DateGroup, "begin", "end") }

// IsRestrictionDay reports whether the column is the begin or the end of a restriction.
func (c Column) IsRestrictionDay() bool { return c.Code == "b" || c.Code == "e" }

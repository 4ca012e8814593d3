package sheets

import (
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/internal/labels"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// A group is the columns that make one part of a record, such as a date.
type group struct {
	name string
	// layout gives a column's field code. {f} stands for the field, {n} for the group's number, and {_n} for "_2",
	// "_3" and so on, or for nothing in the first. A group without a number occurs once.
	layout string
	fields []field
}

// A field is one column of a group.
type field struct {
	code, name string
	role       role
}

type role uint8

const (
	detail  role = iota // it says something, and is lost if its part is not made
	leading             // the importer makes the part if one of these has text
	setting             // it says nothing by itself, and is often filled down a whole column
	yesOrNo             // a setting that is true or false
)

func (g *group) numbered() bool { return strings.Contains(g.layout, "n}") }

func (g *group) code(field string, number int) string {
	suffix := ""
	if number > 1 {
		suffix = "_" + strconv.Itoa(number)
	}
	code := strings.Replace(g.layout, "{f}", field, 1)
	return strings.Replace(strings.Replace(code, "{_n}", suffix, 1), "{n}", strconv.Itoa(number), 1)
}

var (
	collectionGroup = &group{"collection", "{f}", []field{
		{"collection_id", "resource identifier", setting}, {"ead", "EAD id", setting},
		{"res_uri", "resource URI", setting},
	}}
	componentGroup = &group{"component", "{f}", []field{
		{"ref_id", "ref id", detail}, {"title", "title", detail}, {"unit_id", "component identifier", detail},
		{"hierarchy", "depth", setting}, {"level", "level", setting}, {"other_level", "other level", detail},
		{"publish", "publish flag", yesOrNo}, {"restrictions_flag", "restrictions flag", yesOrNo},
		{"processing_note", "processing note", detail},
	}}
	attachmentGroup = &group{"digital object", "{f}", []field{
		{"ao_ref_id", "component's ref id", detail}, {"ao_uri", "component's URI", detail},
		{"ref_id", "ref id", detail},
		{"level", "level", setting}, {"digital_object_type", "digital object type", setting},
		{"restrictions", "restrictions flag", yesOrNo},
	}}
	objectGroup = &group{"digital object", "digital_object_{f}", []field{
		{"id", "digital object id", leading}, {"title", "digital object title", leading},
		{"publish", "publish flag of the digital object", yesOrNo},
	}}
	languageGroup = &group{"language", "{f}{_n}", []field{
		{"l_lang", "language", leading}, {"l_langscript", "script", leading},
		{"n_langmaterial", "language note", leading}, {"p_langmaterial", "publish flag of the language note", yesOrNo},
	}}
	dateGroup = &group{"date", "{f}{_n}", []field{
		{"dates_label", "date label", setting}, {"begin", "begin date", leading}, {"end", "end date", leading},
		{"date_type", "date type", setting}, {"expression", "date expression", leading},
		{"date_certainty", "date certainty", setting},
	}}
	extentGroup = &group{"extent", "{f}{_n}", []field{
		{"portion", "extent portion", setting}, {"number", "extent number", leading},
		{"extent_type", "extent type", leading}, {"container_summary", "container summary", detail},
		{"physical_details", "physical details", detail}, {"dimensions", "dimensions", detail},
	}}
	containerGroup = &group{"container", "{f}{_n}", []field{
		{"cont_instance_type", "instance type", leading}, {"type_1", "top container type", leading},
		{"indicator_1", "top container number", detail}, {"barcode", "barcode", leading},
		{"type_2", "child container type", setting}, {"indicator_2", "child container number", detail},
		{"type_3", "grandchild container type", setting}, {"indicator_3", "grandchild container number", detail},
	}}
	subjectGroup = &group{"subject", "subject_{n}_{f}", []field{
		{"record_id", "subject's record id", leading}, {"term", "subject", leading},
		{"type", "subject type", setting}, {"source", "subject source", setting},
	}}
	objectNoteGroup = &group{"note", "note_{f}{_n}", []field{
		{"type", "note type", leading}, {"label", "note label", leading},
		{"content", "note", detail}, {"publish", "publish flag of the note", yesOrNo},
	}}
)

func agentGroup(prefix, name string) *group {
	return &group{name, prefix + "_agent_{f}_{n}", []field{
		{"record_id", name + "'s record id", leading}, {"header", "name", leading},
		{"role", "role", setting}, {"relator", "relator", setting},
	}}
}

func fileGroup(prefix, name string) *group {
	g := &group{name, prefix + "_{f}", []field{
		{"file_uri", "address of the " + name, leading}, {"use_statement", "use statement", setting},
		{"xlink_actuate_attribute", "XLink actuate value", setting},
		{"xlink_show_attribute", "XLink show value", setting},
		{"file_format", "file format", setting}, {"file_format_version", "file format version", setting},
		{"file_size", "file size", detail}, {"checksum", "checksum", detail},
		{"checksum_method", "checksum method", setting}, {"caption", "caption", detail},
	}}
	if prefix == "nonrep" {
		g.fields = append(g.fields, field{"publish", "publish flag of the file", yesOrNo})
	}
	return g
}

func noteGroup(list, noteType string) *group {
	name := labels.Of(list, noteType) + " note"
	g := &group{name, "{f}_" + noteType, []field{
		{"n", name, leading}, {"p", "publish flag of the " + name, yesOrNo}, {"l", "label of the " + name, detail},
	}}
	if noteType == "accessrestrict" {
		g.fields = append(g.fields, field{"b", "restriction's begin date", detail},
			field{"e", "restriction's end date", detail}, field{"t", "restriction type", detail})
	}
	return g
}

var noteLists = []string{"note_singlepart_type", "note_multipart_type", "note_bibliography_type"}

// A column is a field of one of the groups.
type column struct {
	field
	group  *group
	number int
}

// mostGroups is the highest number of a group that is looked for.
const mostGroups = 50

// columnsOf returns the columns that the importer reads in a template, by their field codes.
func columnsOf(template spreadsheet.Template, lists *model.Lists) map[string]column {
	groups := []*group{
		collectionGroup, objectGroup, dateGroup, extentGroup, subjectGroup,
		fileGroup("rep", "representative file"), fileGroup("nonrep", "other file"),
		agentGroup("people", "person"), agentGroup("families", "family"),
		agentGroup("corporate_entities", "corporate body"),
	}
	if template == spreadsheet.DigitalObjects {
		groups = append(groups, attachmentGroup, objectNoteGroup)
	} else {
		groups = append(groups, componentGroup, languageGroup, containerGroup)
		for _, list := range noteLists {
			for _, noteType := range lists.Values(list) {
				groups = append(groups, noteGroup(list, noteType))
			}
		}
	}
	columns := map[string]column{}
	for _, g := range groups {
		for number := 1; number == 1 || g.numbered() && number <= mostGroups; number++ {
			for _, f := range g.fields {
				columns[g.code(f.code, number)] = column{f, g, number}
			}
		}
	}
	return columns
}

// is reports whether the column is one of some fields of a group.
func (c column) is(g *group, fields ...string) bool {
	return c.group == g && slices.Contains(fields, c.field.code)
}

func (c column) isDay() bool { return c.is(dateGroup, "begin", "end") }

func (c column) isRestrictionDay() bool { return c.field.code == "b" || c.field.code == "e" }

package diff

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/export"
	"github.com/aspace-preflight/preflight/model"
)

// A round trip is judged by making it: the source's records are exported as ArchivesSpace would export them, and that
// is mapped and compared with the real export. So whatever the exporter does is on both sides, and an edit on one.

// hasExportMarks reports whether a record has what ArchivesSpace's exporter adds: its ids, or the number in the title.
func hasExportMarks(record model.Record) bool {
	switch r := record.(type) {
	case *model.Resource:
		return strings.HasSuffix(r.FindingAidTitle, "<num>"+describe.Identifier(r)+"</num>") ||
			slices.ContainsFunc(r.ExternalIDs, isExportURI) ||
			slices.ContainsFunc(r.Notes, func(n model.Note) bool {
				return strings.HasPrefix(n.Common().PersistentID, export.IDPrefix)
			})
	case *model.Component:
		return strings.HasPrefix(r.RefID, export.IDPrefix)
	}
	return false
}

// roundTrip returns what a resource would be after an import and an export, with the lines of the source, and what the
// export changes. If that export could not be read, it returns the source.
func (c *comparer) roundTrip(source version) (version, []Change) {
	nodes := make(map[model.Record]*node, len(source.tree))
	for _, n := range source.tree {
		nodes[n.record] = n
	}
	document := export.EAD(source.tree[0].record.(*model.Resource), func(parent model.Record) []*model.Component {
		var components []*model.Component
		for _, child := range nodes[parent].children {
			components = append(components, child.component())
		}
		return components
	})
	f, err := c.load(check.BytesInput("export.xml", document.XML))
	if err != nil || len(f.trees) == 0 {
		return source, nil
	}
	exported := version{f.trees[0], func(origin model.Origin) int {
		return source.line(document.Origin(f.records.Line(origin)))
	}}
	for _, n := range exported.tree {
		n.line = exported.line(n.record.Identity().Origin)
	}
	changes, _ := compareTrees(source, exported, c.ignore)
	return exported, changes
}

// drawnID is an id that ArchivesSpace drew for a note that the importer reads as a part of another's text.
var drawnID = regexp.MustCompile(` id="` + export.IDPrefix + `[0-9a-f]{32}"`)

// isARK reports whether a change comes from the ARK that an installation may give each record.
func isARK(f FieldChange) bool {
	switch f.Field {
	case "import_current_ark", "import_previous_arks":
		return true
	case "ead_location":
		return strings.Contains(f.Old+f.New, "ark:/")
	}
	return false
}

// exporterHabits words what the exporter does, by the start of a field's path. The first that fits counts.
var exporterHabits = []struct{ path, words string }{
	{"finding_aid_title", "the identifier is added to the finding aid's title"},
	{"finding_aid_language", "languages are written as text, and their codes not always"},
	{"finding_aid_script", "languages are written as text, and their codes not always"},
	{"lang_materials", "languages are written as text, and their codes not always"},
	{"finding_aid_description_rules", "labels are written for codes, such as Linear Feet for linear_feet"},
	{"extents.extent_type", "labels are written for codes, such as Linear Feet for linear_feet"},
	{"instances.instance_type", "labels are written for codes, such as Linear Feet for linear_feet"},
	{"instances.digital_object", "a digital object gets its title as its description, and default link settings"},
	{"instances", "digital objects follow containers, and link groups are written anew"},
	{"notes.label", "notes without a heading get the default one"},
	{"notes", "notes are put in the exporter's order, and their parts and tags written anew"},
	{"dates", "a single date is written as a range, and a date without words gets some"},
	{"linked_agents", "creators come first, and a source is written as a subject too"},
}

// habit words what the exporter did to a field.
func habit(f FieldChange) string {
	straight := strings.NewReplacer("“", `"`, "”", `"`, "‘", "'", "’", "'")
	switch {
	case f.Kind == Changed && describe.OneLine(straight.Replace(f.Old)) == describe.OneLine(f.New):
		return "curly quotation marks become straight"
	case f.Kind == Changed && strings.Count(f.New, "&amp;") > strings.Count(f.Old, "&amp;"):
		return "entities such as &gt; are escaped twice"
	}
	for _, known := range exporterHabits {
		if strings.HasPrefix(f.Field, known.path) {
			return known.words
		}
	}
	if strings.Contains(f.Old, "<") {
		return "tags within a text are written anew"
	}
	return "other values are written in a form that the importer reads differently: " + describe.Field(f.Field)
}

// setAside counts the records that each of the exporter's habits has changed, the commonest first.
func (r *Result) setAside(changes []Change) {
	for _, change := range changes {
		var seen []string
		for _, f := range change.Fields {
			what := habit(f)
			if slices.Contains(seen, what) {
				continue
			}
			seen = append(seen, what)
			i := slices.IndexFunc(r.SetAside, func(s SetAside) bool { return s.What == what })
			if i < 0 {
				i, r.SetAside = len(r.SetAside), append(r.SetAside, SetAside{What: what})
			}
			r.SetAside[i].Records++
		}
	}
	slices.SortStableFunc(r.SetAside, func(a, b SetAside) int { return cmp.Compare(b.Records, a.Records) })
}

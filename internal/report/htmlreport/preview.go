package htmlreport

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// maxPreviewDepth is far below the depth at which browsers stop nesting elements.
const maxPreviewDepth = 40

// A preview is the tree of records that a file becomes.
type preview struct {
	Roots     []*recordView
	Shown, Of int

	noteLength int
}

type recordView struct {
	Name, Level, Places string
	Line                int
	Unpublished, Open   bool
	Facts               []fact
	Children            []*recordView
	LeftOut             int // children

	depth int
}

type fact struct{ Label, Text string }

// newPreview fills the tree level by level, so that one that is cut short still has every series.
func newPreview(records *check.Records, all bool) *preview {
	p, limit := &preview{noteLength: maxNoteLength}, maxPreviewed
	if all {
		p.noteLength, limit = math.MaxInt, math.MaxInt
	}
	below := map[model.Record][]model.Record{}
	for _, record := range records.Records {
		var parent model.Record
		switch r := record.(type) {
		case *model.Resource, *model.Accession:
		case *model.Component:
			if r.Parent.To != nil {
				parent = r.Parent.To
			} else if r.Resource.To != nil {
				parent = r.Resource.To
			}
		default:
			continue
		}
		below[parent] = append(below[parent], record)
		p.Of++
	}

	top := &recordView{}
	views, queue := []*recordView{top}, []model.Record{nil}
	for i := 0; i < len(queue); i++ {
		parent := views[i]
		for _, record := range below[queue[i]] {
			if p.Shown == limit || parent.depth == maxPreviewDepth {
				parent.LeftOut++
				continue
			}
			view := p.view(record)
			view.Line, view.depth = records.Line(record.Identity().Origin), parent.depth+1
			view.Open = parent == top && len(below[nil]) == 1 || p.Of <= 50
			parent.Children, views, queue = append(parent.Children, view), append(views, view), append(queue, record)
			p.Shown++
		}
	}
	p.Roots = top.Children
	return p
}

func (p *preview) view(record model.Record) *recordView {
	v := &recordView{Name: describe.Record(record)}
	switch r := record.(type) {
	case *model.Resource:
		v.add("Identifier", describe.Identifier(r))
		v.add("Dates", describe.Dates(r.Dates))
		p.describe(v, &r.Description)
	case *model.Component:
		v.add("Identifier", r.ComponentID)
		p.describe(v, &r.Description)
	case *model.Accession:
		v.add("Accession date", r.AccessionDate)
		v.add("Dates", describe.Dates(r.Dates))
		v.add("Content", p.shorten(r.ContentDescription))
		v.add("Provenance", p.shorten(r.Provenance))
		v.add("Note", p.shorten(r.GeneralNote))
		p.describe(v, &model.Description{
			Level: "accession", Publish: r.Publish == nil || *r.Publish,
			Extents: r.Extents, Instances: r.Instances, LinkedAgents: r.LinkedAgents, Subjects: r.Subjects,
		})
	}
	return v
}

func (p *preview) describe(v *recordView, d *model.Description) {
	v.Level, v.Unpublished = cmp.Or(d.OtherLevel, d.Level), !d.Publish
	var places, agents, subjects []string
	for _, extent := range d.Extents {
		v.add("Extent", describe.Plain(describe.Extent(extent)))
	}
	for _, instance := range d.Instances {
		if instance.DigitalObject.To != nil {
			v.add("Digital object", describe.Instance(instance))
		} else {
			places = append(places, describe.Instance(instance))
		}
	}
	v.Places = p.shorten(strings.Join(places, "; "))
	for _, note := range d.Notes {
		label := cmp.Or(describe.Plain(note.Common().Label), noteNames[describe.NoteType(note)], describe.NoteType(note))
		if !note.Common().Publish && d.Publish {
			label += " (unpublished)"
		}
		v.add(label, p.shorten(describe.Note(note)))
	}
	for _, link := range d.LinkedAgents {
		agents = append(agents, describe.LinkedAgent(link))
	}
	for _, link := range d.Subjects {
		if link.To != nil {
			subjects = append(subjects, describe.Record(link.To))
		}
	}
	v.add("Agents", p.shorten(strings.Join(agents, "; ")))
	v.add("Subjects", p.shorten(strings.Join(subjects, "; ")))
}

func (v *recordView) add(label, text string) {
	if text != "" {
		v.Facts = append(v.Facts, fact{label, text})
	}
}

// shorten returns a note as plain text with its lines, cut if it is long.
func (p *preview) shorten(markup string) string {
	lines := strings.Split(markup, "\n")
	for i, line := range lines {
		lines[i] = describe.Plain(line)
	}
	text := strings.Join(slices.DeleteFunc(lines, func(line string) bool { return line == "" }), "\n")
	if short := describe.Shorten(text, p.noteLength); short != text {
		return short + " [shortened here]"
	}
	return text
}

// noteNames has the names of the types of note whose EAD names do not speak for themselves.
var noteNames = map[string]string{
	"accessrestrict": "Conditions of access", "acqinfo": "Source of acquisition", "altformavail": "Copies",
	"bioghist": "Biography or history", "custodhist": "Custodial history", "fileplan": "File plan",
	"legalstatus": "Legal status", "materialspec": "Material details", "odd": "General note",
	"originalsloc": "Originals", "otherfindaid": "Other finding aids", "physdesc": "Physical description",
	"physfacet": "Physical facet", "physloc": "Physical location", "phystech": "Technical requirements",
	"prefercite": "Preferred citation", "processinfo": "Processing", "relatedmaterial": "Related material",
	"scopecontent": "Scope and content", "separatedmaterial": "Separated material", "userestrict": "Conditions of use",
}

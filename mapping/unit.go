package mapping

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/mapping/internal/fragment"
	"github.com/aspace-preflight/preflight/model"
)

func (m *mapper) archdesc() {
	f := m.top()
	switch {
	case f.part == nil:
		m.misplaced(nilError("publish"))
	case f.description == nil:
		m.noProperty("level")
	default:
		m.level(f.description)
		f.description.Publish = f.description.Publish && m.published()
		f.public = f.public && m.published()
		m.fillFromAttr(&f.description.Level, m.element, f.description.Level)
		m.fillFromAttr(&f.description.OtherLevel, m.element, f.description.OtherLevel)
	}
}

func (m *mapper) level(d *model.Description) {
	d.Level = m.attrOr("level", "otherlevel")
	d.OtherLevel = rubytext.StripLines(m.attrOr("otherlevel", d.OtherLevel))
}

func (m *mapper) component() {
	c := model.NewComponent(m.origin())
	m.level(&c.Description)
	c.RefID, c.Publish = rubytext.StripLines(m.attrOr("id", "")), m.published()
	owner := m.record()
	if owner != nil {
		switch around := owner.part.(type) {
		case *model.Resource:
			c.Resource.To = around
		case *model.Component:
			c.Resource, c.Parent.To = around.Resource, around
		}
	}
	m.open(c, owner, c.Publish).description = &c.Description
}

// fieldsOf returns the title and the identifier of a resource or component.
func fieldsOf(f *frame) (title, identifier *string) {
	if c, ok := f.part.(*model.Component); ok {
		return &c.Title, &c.ComponentID
	}
	r := f.part.(*model.Resource)
	return &r.Title, &r.ID0
}

func (m *mapper) noteSource(f *frame, field *string) {
	if holds[*model.Resource](f) {
		m.fillFromAttr(field, m.element, *field)
	}
}

func (m *mapper) unitid() {
	kind, typed := m.attr("type")
	local := m.attrOr("localtype", "")
	if current := kind == "ark" || local == "ark"; current || kind == "ark-superseded" || local == "ark-superseded" {
		m.ark(current)
		return
	}
	f := m.recordOutsideNote()
	if f == nil {
		return
	}
	value := m.inner()
	_, identifier := fieldsOf(f)
	if *identifier == "" {
		*identifier = rubytext.StripLines(value)
		m.noteSource(f, identifier)
		m.keep(m.element, f)
	}
	if typed {
		id := &model.ExternalID{Origin: m.origin()}
		m.open(id, f, true)
		m.set(&id.Source, kind)
		m.set(&id.ExternalID, value)
		f.description.ExternalIDs = append(f.description.ExternalIDs, id)
		m.keep(m.element, &frame{}) // the public does not see external ids
	}
}

func (m *mapper) ark(current bool) {
	f, value := m.record(), m.inner()
	link := ""
	if strings.HasPrefix(value, "<extref") {
		link = "xlink:href"
	} else if strings.HasPrefix(value, "<ref") {
		link = "href"
	}
	if link != "" {
		found := false
		if pieces, _ := m.parse(value); len(pieces) > 0 {
			value, found = pieces[0].Attr(link)
		}
		if !found {
			m.crash(ARKWithoutLink, m.element, nilError("value"))
			return
		}
	}
	if f == nil {
		return
	}
	if current {
		f.description.CurrentARK = rubytext.StripLines(value)
	} else {
		m.push(&f.description.PreviousARKs, rubytext.StripLines(value))
	}
	if link == "" {
		m.keep(m.element, f)
	}
}

// unittitle takes the first title that is not empty, less any dates in it.
func (m *mapper) unittitle() {
	f := m.recordOutsideNote()
	if f == nil {
		return
	}
	title, _ := fieldsOf(f)
	if *title != "" {
		return
	}
	pieces, exact := m.reparse()
	withoutDates := func(e fragment.Fragment) (string, bool) { return "", e[0].Matches("unitdate") }
	*title = formatProse(pieces.Markup(fragment.Style{Replace: withoutDates}))
	f.titled = true
	m.useMarkup(m.element, "unitdate")
	m.noteSource(f, title)
	isDate := func(n ead2002.Node) bool { return n.Name() == "unitdate" }
	if !exact {
		m.keepFound(m.element, *title, f, isDate)
		return
	}
	m.keep(m.element, f)
	for date := range pieces.All("unitdate") {
		m.notice(DateCutFromTitle, m.element, date[0].Source) // its text is kept as a date
		break
	}
}

func (m *mapper) unitdate() {
	date := &model.Date{Origin: m.origin(), Label: "creation", DateType: "single"}
	if date.Begin, date.End = ReadNormal(m.attrOr("normal", "")); date.End != "" {
		date.DateType = "inclusive"
	}
	owner := m.record()
	m.open(date, owner, true)
	if kind, ok := m.attr("type"); ok {
		m.checkDateType(kind)
		m.put(&date.DateType, kind)
	}
	m.set(&date.Expression, m.inner())
	m.putAttr(&date.Calendar, "calendar")
	m.putAttr(&date.Era, "era")
	m.putAttr(&date.Certainty, "certainty")
	if owner != nil {
		owner.description.Dates = append(owner.description.Dates, date)
		m.keep(m.element, owner)
	}
}

func (m *mapper) checkDateType(kind string) {
	if m.dateTypes == nil {
		m.dateTypes = slices.DeleteFunc(m.options.Lists.Values("date_type"), func(value string) bool {
			return value == "range"
		})
	}
	if slices.Contains(m.dateTypes, kind) || m.options.Release.AnyDateType {
		return
	}
	quoted := make([]string, len(m.dateTypes))
	for i, value := range m.dateTypes {
		quoted[i] = strconv.Quote(value)
	}
	m.crash(BadDateType, m.element,
		"Invalid date type provided: "+kind+"; must be one of: ["+strings.Join(quoted, ", ")+"].")
}

// ReadNormal returns the begin and the end that the importer reads in a date's @normal. It takes YYYY, YYYY-MM and
// YYYY-MM-DD on either side of a slash, and passes over anything else.
func ReadNormal(normal string) (begin, end string) {
	if normal != "" && rubytext.IsSpace(normal[0]) {
		normal = normal[1:]
	}
	if normal != "" && rubytext.IsSpace(normal[len(normal)-1]) {
		normal = normal[:len(normal)-1]
	}
	begin, end, _ = strings.Cut(normal, "/")
	end, _, _ = strings.Cut(end, "/")
	return standardDate(begin), standardDate(end)
}

var standardForm = regexp.MustCompile(`^[0-9]{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12][0-9]|3[01]))?)?$`)

func standardDate(text string) string { return standardForm.FindString(text) }

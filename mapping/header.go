package mapping

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/mapping/internal/fragment"
	"github.com/aspace-preflight/preflight/model"
)

func (m *mapper) ead() {
	r := model.NewResource(m.origin())
	r.Publish, r.FindingAidLanguage, r.FindingAidScript = m.published(), "und", "Zyyy"
	m.open(r, nil, r.Publish).description = &r.Description
	if prefix := XLinkPrefix(m.element); prefix != "" && !m.options.Release.AttributesByLocalName {
		m.xlinkPrefix = prefix + ":"
	}
}

// resource returns the part made last, if it is a resource. The importer sets the header's fields on that part whatever
// it is, and crashes if it has no such property.
func (m *mapper) resource(property string) *model.Resource {
	r, ok := m.top().part.(*model.Resource)
	if !ok {
		m.noProperty(property)
	}
	return r
}

// fill sets a field of a resource from the current element. A later element of the same name overwrites it.
func (m *mapper) fill(field *string, value string) {
	*field = value
	source := m.sources[field]
	m.overwrite(&source, m.top())
	m.sources[field] = source
}

// Source returns the element that a text field of a resource came from, if it came from one.
func (r *Result) Source(field *string) (origin model.Origin, ok bool) {
	source, ok := r.sources[field]
	return model.Origin(source.start), ok
}

func (m *mapper) fillFromAttr(field *string, element ead2002.Node, value string) {
	*field = value
	m.sources[field] = textUse{start: int32(element.Index()), limit: int32(element.Index())}
}

// fillProse sets a field of a resource to the prose of the current element.
func (m *mapper) fillProse(field *string) { m.fill(field, rubytext.StripLines(m.prose())) }

func (m *mapper) subtitle() {
	if r := m.resource("finding_aid_subtitle"); r != nil {
		m.fillProse(&r.FindingAidSubtitle)
	}
}

func (m *mapper) sponsor() {
	if r := m.resource("finding_aid_sponsor"); r != nil {
		m.fillProse(&r.FindingAidSponsor)
	}
}

func (m *mapper) editionstmt() {
	if r := m.resource("finding_aid_edition_statement"); r != nil {
		m.fillProse(&r.FindingAidEditionStatement)
	}
}

func (m *mapper) seriesstmt() {
	if r := m.resource("finding_aid_series_statement"); r != nil {
		m.fillProse(&r.FindingAidSeriesStatement)
	}
}

func (m *mapper) eadheader() {
	if status, ok := m.attr("findaidstatus"); m.resource("finding_aid_status") != nil && ok {
		m.fillFromAttr(&m.resource("").FindingAidStatus, m.element, status)
	}
}

func (m *mapper) eadid() {
	if r := m.resource("ead_id"); r != nil {
		m.fill(&r.EADID, rubytext.StripLines(m.inner()))
		if url, ok := m.attr("url"); ok {
			m.fillFromAttr(&r.EADLocation, m.element, rubytext.StripLines(url))
		}
	}
}

func (m *mapper) titleproper() {
	if m.attrOr("type", "") == "filing" {
		if r := m.resource("finding_aid_filing_title"); r != nil {
			m.fillProse(&r.FindingAidFilingTitle)
		}
	} else if r := m.resource("finding_aid_title"); r != nil {
		m.fillProse(&r.FindingAidTitle)
	}
}

func (m *mapper) author() {
	if r := m.resource("finding_aid_author"); r != nil {
		m.fill(&r.FindingAidAuthor, rubytext.StripLines(m.inner()))
	}
}

func (m *mapper) descrules() {
	if r := m.resource("finding_aid_description_rules"); r != nil {
		m.fill(&r.FindingAidDescriptionRules, m.prose())
	}
}

// findingAidNote joins the notes of a <notestmt>, with nothing between them.
func (m *mapper) findingAidNote() {
	r, ok := m.top().part.(*model.Resource)
	if !ok {
		m.misplaced(nilError("[]"))
		return
	}
	m.fillFromAttr(&r.FindingAidNote, m.element, r.FindingAidNote+rubytext.StripLines(m.prose()))
	m.keep(m.element, m.top())
}

func (m *mapper) profiledesc() {
	r := m.resource("finding_aid_language")
	if r == nil {
		return
	}
	f, exact := m.reparse()
	usages := slices.Collect(f.All("langusage"))
	if usages == nil {
		r.FindingAidLanguage = "und"
		return
	}
	var note strings.Builder
	var languages []fragment.Fragment
	for _, usage := range usages {
		note.WriteString(usage.Text())
		languages = slices.AppendSeq(languages, usage.All("language"))
	}
	if languages != nil {
		m.findingAidLanguage(r, &languages[0][0])
	}
	text := rubytext.StripLines(formatProse(note.String()))
	m.fillFromAttr(&r.FindingAidLanguageNote, usages[0][0].LikelySource, text)
	for _, usage := range usages {
		if exact {
			m.keep(usage[0].Source, m.top())
		} else {
			m.keepFound(usage[0].LikelySource, note.String(), m.top(), nil)
		}
	}
}

func (m *mapper) findingAidLanguage(r *model.Resource, language *fragment.Piece) {
	code, ok := m.pieceAttr(language, "langcode")
	if !ok {
		return
	}
	m.fillFromAttr(&r.FindingAidLanguage, language.LikelySource, code)
	if script, ok := m.pieceAttr(language, "scriptcode"); ok {
		m.fillFromAttr(&r.FindingAidScript, language.LikelySource, script)
	}
}

func (m *mapper) change() {
	if m.within(0) != "revisiondesc" {
		return
	}
	revision := &model.RevisionStatement{Origin: m.origin(), Publish: m.published()}
	owner := m.enclosing(holds[*model.Resource])
	if f := m.open(revision, owner, revision.Publish); owner != nil {
		r := owner.part.(*model.Resource)
		f.attach = func() { r.RevisionStatements = append(r.RevisionStatements, revision) }
	}
}

// revision returns the revision that the current element is a part of, if it stands in one.
func (m *mapper) revision(property string) *model.RevisionStatement {
	if m.within(0) != "change" || m.within(1) != "revisiondesc" {
		return nil
	}
	revision, ok := m.top().part.(*model.RevisionStatement)
	if !ok {
		m.noProperty(property)
	}
	return revision
}

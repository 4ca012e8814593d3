package mapping

import (
	"strings"

	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/mapping/internal/fragment"
	"github.com/aspace-preflight/preflight/model"
)

// dao reads the link's attributes under the prefix that <ead> declares for XLink, or with none if it declares none.
func (m *mapper) dao() {
	owner := m.record()
	object := model.NewDigitalObject(m.origin())
	instance := &model.Instance{Origin: m.origin(), InstanceType: "digital_object"}
	instance.DigitalObject.To = object
	m.open(instance, owner, true)
	if owner != nil {
		owner.description.Instances = append(owner.description.Instances, instance)
	}

	object.Publish, object.Title = m.published(), rubytext.StripLines(m.attrOr(m.xlinkPrefix+"title", ""))
	m.open(object, nil, object.Publish)
	file := &model.FileVersion{Origin: m.origin(), Publish: object.Publish}
	object.FileVersions = []*model.FileVersion{file}
	file.UseStatement = m.attrOr(m.xlinkPrefix+"role", "")
	file.FileURI = m.attrOr(m.xlinkPrefix+"href", "")
	file.XLinkActuate = m.attrOr(m.xlinkPrefix+"actuate", "")
	file.XLinkShow = m.attrOr(m.xlinkPrefix+"show", "")
}

func (m *mapper) daodesc() {
	owner := m.enclosing(holds[*model.DigitalObject])
	note := &model.DigitalObjectNote{NoteType: "note"}
	m.keep(m.element, m.openNote(note, owner))
	if m.push(&note.Content, rubytext.StripLines(m.inner())); owner != nil {
		object := owner.part.(*model.DigitalObject)
		object.Notes = append(object.Notes, note)
	}
}

// daogrp reads its own @title with no prefix, and the attributes inside it with exactly "xlink:".
func (m *mapper) daogrp() {
	owner := m.record()
	if owner == nil {
		m.misplaced(nilError("[]"))
		return
	}
	object := model.NewDigitalObject(m.origin())
	title, titled := m.attr("title")
	if !titled {
		pieces, _ := m.parse(displayStringSoFar(owner))
		title = pieces.InnerText() + " Digital Object"
	}
	object.Title, object.Publish = rubytext.StripLines(title), m.published()
	m.open(object, nil, object.Publish)
	instance := &model.Instance{Origin: m.origin(), Bare: true, InstanceType: "digital_object"}
	instance.DigitalObject.To = object
	owner.description.Instances = append(owner.description.Instances, instance)

	pieces, _ := m.reparse()
	arcs := map[string]*fragment.Piece{}
	for child := range pieces.Children() {
		if to, ok := m.pieceAttr(&child[0], "xlink:to"); ok && child[0].Matches("arc") {
			arcs[to] = &child[0]
		}
	}
	for child := range pieces.Children() {
		if child[0].Matches("daoloc") {
			object.FileVersions = append(object.FileVersions, m.daoloc(&child[0], arcs))
		}
	}
}

func (m *mapper) daoloc(p *fragment.Piece, arcs map[string]*fragment.Piece) *model.FileVersion {
	audience, _ := m.pieceAttr(p, "audience")
	file := &model.FileVersion{Origin: model.Origin(p.LikelySource.Index()), Publish: audience != "internal"}
	file.FileURI, _ = m.pieceAttr(p, "xlink:href")
	file.UseStatement, _ = m.pieceAttr(p, "xlink:role")
	if label, ok := m.pieceAttr(p, "xlink:label"); ok && arcs[label] != nil {
		file.XLinkShow, _ = m.pieceAttr(arcs[label], "xlink:show")
		file.XLinkActuate, _ = m.pieceAttr(arcs[label], "xlink:actuate")
	}
	return file
}

// displayStringSoFar joins the title and dates that a record has by now. Being unvalidated, empty ones count too.
func displayStringSoFar(f *frame) string {
	var parts []string
	if title, _ := fieldsOf(f); f.titled {
		parts = append(parts, *title)
	}
	for _, date := range f.description.Dates {
		if date.DateType == "bulk" {
			parts = append(parts, "bulk: "+date.Expression)
		} else {
			parts = append(parts, date.Expression)
		}
	}
	return strings.Join(parts, ", ")
}

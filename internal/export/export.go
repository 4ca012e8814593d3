// Package export writes records as the EAD exporter of ArchivesSpace does, unpublished parts included. What comes from
// the installation is left out: the repository's name and address, the time, record addresses, and the ids it draws.
package export

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/labels"
	"github.com/aspace-preflight/preflight/model"
)

// IDPrefix is put before every id.
const IDPrefix = "aspace_"

// A Document is an exported finding aid.
type Document struct {
	XML     []byte
	origins []model.Origin // by line, from 0
}

// Origin returns where the part of a record came from that a line was written for, or zero.
func (d *Document) Origin(line int) model.Origin {
	if line < 1 || line > len(d.origins) {
		return 0
	}
	return d.origins[line-1]
}

// EAD exports a resource. children returns the components directly below it, or below one of them.
func EAD(resource *model.Resource, children func(model.Record) []*model.Component) *Document {
	w := &writer{origin: resource.Origin, children: children}
	root := attributes{
		"xmlns": "urn:isbn:1-931666-22-9", "xmlns:xlink": "http://www.w3.org/1999/xlink",
		"audience": audience(resource.Publish),
	}
	w.element("ead", root, func() {
		w.header(resource)
		w.collection(resource)
	})
	return &w.Document
}

func (w *writer) header(r *model.Resource) {
	w.element("eadheader", attributes{"findaidstatus": r.FindingAidStatus}, func() {
		w.element("eadid", attributes{"url": r.EADLocation}, func() { w.text(r.EADID) })
		w.element("filedesc", nil, func() { w.fileDescription(r) })
		w.element("profiledesc", nil, func() {
			w.element("langusage", nil, func() { w.languageOfDescription(r) })
			rules := r.FindingAidDescriptionRules
			w.phrase("descrules", nil, cmp.Or(descriptionRules[rules], rules))
		})
		if len(r.RevisionStatements) > 0 {
			w.element("revisiondesc", nil, func() {
				for _, revision := range r.RevisionStatements {
					w.revision(revision)
				}
			})
		}
	})
}

var descriptionRules = map[string]string{
	"aacr":  "Anglo-American Cataloguing Rules",
	"cco":   "Cataloging Cultural Objects",
	"dacs":  "Describing Archives: A Content Standard",
	"isadg": "International Standard for Archival Description - General",
	"rad":   "Rules for Archival Description",
}

func (w *writer) fileDescription(r *model.Resource) {
	w.element("titlestmt", nil, func() {
		title := r.Title
		if r.FindingAidTitle != "" {
			title = r.FindingAidTitle + " "
		}
		w.phrase("titleproper", attributes{"type": "filing"}, r.FindingAidFilingTitle)
		w.phrase("titleproper", nil, title+"<num>"+describe.Identifier(r)+"</num>")
		w.phrase("subtitle", nil, r.FindingAidSubtitle)
		w.phrase("author", nil, r.FindingAidAuthor)
		w.phrase("sponsor", nil, r.FindingAidSponsor)
	})
	w.prose("editionstmt", r.FindingAidEditionStatement)
	w.element("publicationstmt", nil, func() {
		w.element("p", nil, func() { w.phrase("date", nil, r.FindingAidDate) })
	})
	w.prose("seriesstmt", r.FindingAidSeriesStatement)
	if r.FindingAidNote != "" {
		w.element("notestmt", nil, func() { w.prose("note", r.FindingAidNote) })
	}
}

func (w *writer) languageOfDescription(r *model.Resource) {
	if r.FindingAidLanguageNote != "" {
		w.raw(escapeLooseAmpersands(r.FindingAidLanguageNote))
		return
	}
	language, script := r.FindingAidLanguage, r.FindingAidScript
	w.text("Description is written in: ")
	w.element("language", attributes{"langcode": language, "scriptcode": script}, func() {
		w.text(labels.Of("language_iso639_2", language) + ", " + labels.Of("script_iso15924", script) + " script")
	})
	w.text(".")
}

func (w *writer) revision(r *model.RevisionStatement) {
	defer w.from(r.Origin)()
	description := escapeLooseAmpersands(r.Description)
	if start := strings.TrimSpace(description); strings.HasPrefix(start, "<change") || strings.HasPrefix(start, "<list") {
		w.raw(description)
		return
	}
	w.element("change", attributes{"audience": audience(r.Publish)}, func() {
		w.element("date", nil, func() { w.raw(escapeLooseAmpersands(r.Date)) })
		w.element("item", nil, func() { w.raw(description) })
	})
}

func (w *writer) collection(r *model.Resource) {
	w.element("archdesc", attributes{"level": r.Level, "otherlevel": r.OtherLevel}, func() {
		w.element("did", nil, func() {
			w.phrase("unittitle", nil, r.Title)
			w.originations(r.LinkedAgents)
			w.identifiers(describe.Identifier(r), r.ExternalIDs)
			w.restOfDid(&r.Description)
		})
		w.digitalObjects(r.Instances)
		w.notes(r.Notes)
		w.accessPoints(&r.Description)
		w.element("dsc", nil, func() { w.components(r) })
	})
}

func (w *writer) components(parent model.Record) {
	for _, c := range w.children(parent) {
		restore := w.from(c.Origin)
		own := attributes{"level": c.Level, "otherlevel": c.OtherLevel, "id": id(c.RefID), "audience": audience(c.Publish)}
		w.element("c", own, func() {
			w.element("did", nil, func() {
				w.phrase("unittitle", nil, c.Title)
				w.identifiers(c.ComponentID, c.ExternalIDs)
				w.originations(c.LinkedAgents)
				w.restOfDid(&c.Description)
				w.digitalObjects(c.Instances)
			})
			w.notes(c.Notes)
			w.accessPoints(&c.Description)
			w.components(c)
		})
		restore()
	}
}

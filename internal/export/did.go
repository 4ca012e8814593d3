package export

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/internal/labels"
	"github.com/aspace-preflight/preflight/model"
)

func (w *writer) identifiers(own string, others []*model.ExternalID) {
	if own != "" {
		w.element("unitid", nil, func() { w.text(own) })
	}
	for _, other := range others {
		restore := w.from(other.Origin)
		w.element("unitid", attributes{"audience": "internal", "type": other.Source, "identifier": other.ExternalID},
			func() { w.text(other.ExternalID) })
		restore()
	}
}

func (w *writer) restOfDid(d *model.Description) {
	for _, extent := range d.Extents {
		w.extent(extent)
	}
	for _, date := range d.Dates {
		w.date(date)
	}
	for _, note := range d.Notes {
		w.didNote(note)
	}
	w.languages(d.LangMaterials)
	for _, instance := range d.Instances {
		w.container(instance)
	}
}

// label looks a value up as a path of keys between dots, so that "reels." finds the label of "reels".
func label(list, value string) string {
	if key := strings.Trim(value, "."); labels.Of(list, key) != key {
		return labels.Of(list, key)
	}
	return value
}

func (w *writer) extent(e *model.Extent) {
	defer w.from(e.Origin)()
	w.element("physdesc", attributes{"altrender": e.Portion}, func() {
		amount := e.Number + " " + label("extent_extent_type", e.ExtentType)
		w.phrase("extent", attributes{"altrender": "materialtype spaceoccupied"}, amount)
		w.phrase("extent", attributes{"altrender": "carrier"}, e.ContainerSummary)
		w.phrase("physfacet", nil, e.PhysicalDetails)
		w.phrase("dimensions", nil, e.Dimensions)
	})
}

// date writes @normal as a range even for a single date, and calls every type but two bulk.
func (w *writer) date(d *model.Date) {
	defer w.from(d.Origin)()
	own := attributes{"certainty": d.Certainty, "era": d.Era, "calendar": d.Calendar, "datechar": d.Label}
	end := cmp.Or(d.End, d.Begin)
	text := d.Begin
	if end != d.Begin {
		text += "-" + end
	}
	switch d.DateType {
	case "single":
		end = d.Begin
	case "inclusive":
		own["type"] = "inclusive"
	default:
		own["type"] = "bulk"
	}
	if d.Begin != "" {
		own["normal"] = d.Begin + "/" + end
	}
	w.phrase("unitdate", own, cmp.Or(d.Expression, text))
}

// languages writes the codes only where there is no note.
func (w *writer) languages(materials []*model.LangMaterial) {
	hasNote := false
	for _, material := range materials {
		for _, note := range material.Notes {
			w.didNote(note)
			hasNote = true
		}
	}
	if hasNote || len(materials) == 0 {
		return
	}
	defer w.from(materials[0].Origin)()
	w.element("langmaterial", nil, func() {
		for _, material := range materials {
			if codes := material.LanguageAndScript; codes != nil {
				w.element("language", attributes{"langcode": codes.Language, "scriptcode": codes.Script}, func() {
					w.text(labels.Of("language_iso639_2", codes.Language))
				})
			}
		}
	})
}

func (w *writer) container(instance *model.Instance) {
	sub := instance.SubContainer
	if sub == nil || sub.TopContainer.To == nil {
		return
	}
	defer w.from(instance.Origin)()
	var parent string
	write := func(containerType, indicator, label string) {
		w.containers++
		own := fmt.Sprintf("%s%032x", IDPrefix, w.containers)
		w.phrase("container", attributes{"id": own, "parent": parent, "type": containerType, "label": label}, indicator)
		parent = own
	}
	top := sub.TopContainer.To
	kind := label("instance_instance_type", instance.InstanceType)
	if top.Barcode != "" {
		kind += " [" + top.Barcode + "]"
	}
	write(top.ContainerType, top.Indicator, kind)
	if sub.Type2 != "" {
		write(sub.Type2, sub.Indicator2, "")
	}
	if sub.Type3 != "" {
		write(sub.Type3, sub.Indicator3, "")
	}
}

func (w *writer) digitalObjects(instances []*model.Instance) {
	for _, instance := range instances {
		if object := instance.DigitalObject.To; object != nil {
			restore := w.from(instance.Origin)
			w.digitalObject(object)
			restore()
		}
	}
}

// digitalObject writes the title as the description too, and none of the object's notes.
func (w *writer) digitalObject(object *model.DigitalObject) {
	description := object.Title
	if len(object.Dates) > 0 {
		description += ": " + object.Dates[0].String()
	}
	link := func(file *model.FileVersion, linkType string) attributes {
		return attributes{
			"xlink:type": linkType, "xlink:href": file.FileURI, "xlink:role": file.UseStatement,
			"audience": audience(object.Publish && file.Publish),
		}
	}
	if len(object.FileVersions) > 1 {
		own := attributes{"xlink:type": "extended", "xlink:title": object.Title, "audience": audience(object.Publish)}
		w.element("daogrp", own, func() {
			w.prose("daodesc", description)
			for _, file := range object.FileVersions {
				w.element("daoloc", link(file, "locator"), nil)
			}
		})
		return
	}
	file := &model.FileVersion{FileURI: object.DigitalObjectID, Publish: true}
	if len(object.FileVersions) == 1 {
		file = object.FileVersions[0]
	}
	own := link(file, "simple")
	own["xlink:title"] = object.Title
	own["xlink:actuate"] = cmp.Or(file.XLinkActuate, "onRequest")
	own["xlink:show"] = cmp.Or(file.XLinkShow, "new")
	w.element("dao", own, func() { w.prose("daodesc", description) })
}

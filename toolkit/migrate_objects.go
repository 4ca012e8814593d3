package toolkit

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/model"
)

func (m *migrator) copyDigitalObjects() {
	m.objects = map[int64]copied[model.DigitalObject]{}
	for _, d := range m.db.digitalObjects.all() {
		if d.ParentID != 0 {
			continue
		}
		m.beginObject(d)
		record := model.NewDigitalObject(d.origin())
		record.DigitalObjectID, record.Title = m.objectID(d.row, "digital object ID", d.MetsIdentifier), m.objectTitle(d)
		record.Publish, record.Restrictions = true, d.RestrictionsApply == yes
		record.ObjectType = m.controlled(d.row, objectTypeField, d.ObjectType)
		record.ObjectDescription, record.FileVersions, record.Notes = m.objectDescription(d), m.fileVersions(d), m.notes(owner{d.id, objectKind})
		record.ExternalIDs = externalID(d.row, "DIGITAL_OBJECT")
		if m.send(d.row, record) {
			m.objects[d.id] = copied[model.DigitalObject]{record, d.RepositoryID}
			m.copyObjectComponents(d.id, record)
		}
	}
}

func (m *migrator) beginObject(d *digitalObject) {
	if m.db.childObjectsOf.hasID(d.id) {
		m.begin("The digital object components below it are left out too.")
	} else {
		m.begin("")
	}
}

func (m *migrator) copyObjectComponents(rootID int64, root *model.DigitalObject) {
	type waiting struct {
		*digitalObject
		parent *model.DigitalObjectComponent
	}
	var todo []waiting
	push := func(id int64, parent *model.DigitalObjectComponent) {
		children := m.db.childObjectsOf.ofID(id)
		slices.SortStableFunc(children, func(a, b *digitalObject) int { return cmp.Compare(a.ObjectOrder.n, b.ObjectOrder.n) })
		for _, child := range slices.Backward(children) {
			todo = append(todo, waiting{child, parent})
		}
	}
	for push(rootID, nil); len(todo) > 0; {
		next := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		d := next.digitalObject
		m.beginObject(d)
		record := &model.DigitalObjectComponent{
			Header: model.Header{Origin: d.origin()}, ComponentID: m.objectID(d.row, "component ID", d.ComponentID),
			Title: m.objectTitle(d), Label: d.Label, Position: d.ObjectOrder.optional(), Publish: true,
			ObjectDescription: m.objectDescription(d), FileVersions: m.fileVersions(d), Notes: m.notes(owner{d.id, objectKind}),
		}
		record.DigitalObject.To, record.Parent.To = root, next.parent
		if m.send(d.row, record) {
			push(d.id, record)
		}
	}
}

func (m *migrator) objectTitle(d *digitalObject) string {
	return m.invent(d.row, "title", cmp.Or(d.Title, d.DateExpression, d.Label), unspecified)
}

func (m *migrator) objectDescription(d *digitalObject) model.ObjectDescription {
	o := owner{d.id, objectKind}
	return model.ObjectDescription{
		Dates: m.dates(&d.described, o), LangMaterials: m.langMaterials(d.row, d.LanguageCode),
		LinkedAgents: m.linkedAgents(o), Subjects: m.linkedSubjects(o),
	}
}

func (m *migrator) fileVersions(d *digitalObject) []*model.FileVersion {
	files := m.db.filesOf.ofID(d.id)
	slices.SortStableFunc(files, func(a, b *fileVersion) int { return cmp.Compare(a.SequenceNumber.n, b.SequenceNumber.n) })
	var all []*model.FileVersion
	for _, f := range files {
		all = append(all, &model.FileVersion{
			Origin: f.origin(), FileURI: f.URI, UseStatement: m.controlled(f.row, useStatements, f.UseStatement),
			XLinkActuate: m.uncopied(f.row, "actuate value", "file_version_xlink_actuate_attribute", f.EadDaoActuate),
			XLinkShow:    m.uncopied(f.row, "show value", "file_version_xlink_show_attribute", strings.ToLower(f.EadDaoShow)),
		})
	}
	return all
}

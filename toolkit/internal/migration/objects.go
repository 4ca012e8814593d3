package migration

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
	"github.com/aspace-preflight/preflight/toolkit/internal/vocabulary"
)

func (m *migrator) copyDigitalObjects() {
	m.objects = map[int64]copied[model.DigitalObject]{}
	for _, d := range m.db.DigitalObjects.All() {
		if d.ParentID != 0 {
			continue
		}
		m.beginObject(d)
		record := model.NewDigitalObject(d.Origin())
		record.DigitalObjectID = m.objectID(d.Row, "digital object ID", d.MetsIdentifier)
		record.Title = m.objectTitle(d)
		record.Publish, record.Restrictions = true, d.RestrictionsApply == records.Yes
		record.ObjectType = m.controlled(d.Row, vocabulary.ObjectTypeField, d.ObjectType)
		record.ObjectDescription = m.objectDescription(d)
		record.FileVersions = m.fileVersions(d)
		record.Notes = m.notes(d.AsOwner())
		record.ExternalIDs = externalID(d.Row, "DIGITAL_OBJECT")
		if m.send(d.Row, record) {
			m.objects[d.ID] = copied[model.DigitalObject]{record, d.RepositoryID}
			m.copyObjectComponents(d.ID, record)
		}
	}
}

func (m *migrator) beginObject(d *records.DigitalObject) {
	if m.db.ChildObjectsOf.HasID(d.ID) {
		m.begin("The digital object is not copied, and the components below it are left out too.")
	} else {
		m.begin("The digital object is not copied.")
	}
}

func (m *migrator) copyObjectComponents(rootID int64, root *model.DigitalObject) {
	type waiting struct {
		*records.DigitalObject
		parent *model.DigitalObjectComponent
	}
	var todo []waiting
	push := func(id int64, parent *model.DigitalObjectComponent) {
		children := m.db.ChildObjectsOf.OfID(id)
		slices.SortStableFunc(children, func(a, b *records.DigitalObject) int {
			return cmp.Compare(a.ObjectOrder.N, b.ObjectOrder.N)
		})
		for _, child := range slices.Backward(children) {
			todo = append(todo, waiting{child, parent})
		}
	}
	for push(rootID, nil); len(todo) > 0; {
		next := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		d := next.DigitalObject
		m.beginObject(d)
		record := &model.DigitalObjectComponent{
			Header: model.Header{Origin: d.Origin()}, ComponentID: m.objectID(d.Row, "component ID", d.ComponentID),
			Title: m.objectTitle(d), Label: d.Label, Position: d.ObjectOrder.Optional(), Publish: true,
			ObjectDescription: m.objectDescription(d), FileVersions: m.fileVersions(d),
			Notes: m.notes(d.AsOwner()),
		}
		record.DigitalObject.To, record.Parent.To = root, next.parent
		if m.send(d.Row, record) {
			push(d.ID, record)
		}
	}
}

func (m *migrator) objectTitle(d *records.DigitalObject) string {
	return m.invent(d.Row, "title", cmp.Or(d.Title, d.DateExpression, d.Label), unspecified)
}

func (m *migrator) objectDescription(d *records.DigitalObject) model.ObjectDescription {
	o := d.AsOwner()
	return model.ObjectDescription{
		Dates: m.dates(&d.Described, o), LangMaterials: m.langMaterials(d.Row, d.LanguageCode),
		LinkedAgents: m.linkedAgents(o), Subjects: m.linkedSubjects(o),
	}
}

func (m *migrator) fileVersions(d *records.DigitalObject) []*model.FileVersion {
	var all []*model.FileVersion
	for _, f := range ignoringSequence(m, d.Row, "file versions", m.db.FilesOf.OfID(d.ID)) {
		version := &model.FileVersion{
			Origin:       f.Origin(),
			FileURI:      f.URI,
			UseStatement: m.controlled(f.Row, vocabulary.UseStatements, f.UseStatement),
			XLinkActuate: m.actuate(f),
			XLinkShow:    m.uncopied(f.Row, "show value", showList, strings.ToLower(f.EadDaoShow)),
		}
		isEmpty := version.FileURI+version.UseStatement+version.XLinkActuate+version.XLinkShow == ""
		if m.batch != nil || !isEmpty { // ArchivesSpace passes over what is wholly empty
			all = append(all, version)
		}
	}
	return all
}

const (
	actuateList = "file_version_xlink_actuate_attribute"
	showList    = "file_version_xlink_show_attribute"
)

// actuate is sent as it is spelled, and its letter case matters to ArchivesSpace.
func (m *migrator) actuate(f *records.FileVersion) string {
	given := f.EadDaoActuate
	for _, right := range model.DefaultLists().Values(actuateList) {
		if right != given && strings.EqualFold(right, given) {
			m.rejectWithRepair(f.Row, script.Respell(f.Row, "eadDaoActuate", given, right),
				"ArchivesSpace rejects the actuate value %q, which it spells %q.", given, right)
			return given
		}
	}
	return m.uncopied(f.Row, "actuate value", actuateList, given)
}

package toolkit

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/model"
)

// Repositories, users and locations, and what the forecast says of records that the walk does not reach.

func (m *migrator) copyRepositories() {
	for _, r := range m.db.repositories.all() {
		m.begin("Its resources are put in repository 2 instead.")
		if blank(r.ShortName) {
			m.reject(r.row, "ArchivesSpace rejects a repository that has no short name.")
		}
		m.invent(r.row, "repository name", r.RepositoryName, unspecified)
		if len(trim(r.CountryCode)) != 2 {
			m.drop(r.row, "country code", r.CountryCode, ", because it is not two letters")
		}
	}
}

func (m *migrator) copyUsers() {
	for _, u := range m.db.users.all() {
		m.begin("")
		if blank(u.UserName) {
			m.reject(u.row, "ArchivesSpace rejects a user who has no user name.")
			continue
		}
		m.invent(u.row, "full name", u.FullName, "User: "+trim(u.UserName))
		m.reportOnce(u.row, ruleOption, "The user's password is replaced by the one that you type into the migrator.")
	}
}

func (m *migrator) copyLocations() {
	m.locations = map[int64]*model.Location{}
	for _, l := range m.db.locations.all() {
		m.begin("Containers that are shelved there lose their location.")
		c := l.coordinates()
		record := &model.Location{
			Header: model.Header{Origin: l.origin()}, ExternalIDs: externalID(l.row, "LOCATION"),
			Building: m.invent(l.row, "building", l.Building, "Unknown Building"),
			Floor:    l.Floor, Room: l.Room, Area: l.Area, Barcode: l.Barcode, Classification: l.ClassificationNumber,
			Coordinate1Label: c[0].label, Coordinate1Indicator: m.invent(l.row, "coordinate 1 indicator", m.stripLabel(l.row, c[0]), unspecified),
			Coordinate2Label: c[1].label, Coordinate2Indicator: m.stripLabel(l.row, c[1]),
			Coordinate3Label: c[2].label, Coordinate3Indicator: m.stripLabel(l.row, c[2]),
		}
		if join("", l.Barcode, l.ClassificationNumber, c[0].label) == "" {
			m.reject(l.row, "ArchivesSpace rejects a location that has no barcode, classification number or coordinate 1 label.")
		}
		if m.send(l.row, record) {
			m.locations[l.id] = record
		}
	}
}

// stripLabel gets an indicator as the migrator does: by deleting the label wherever it occurs in "label indicator".
func (m *migrator) stripLabel(at row, c coordinate) string {
	stripped := strings.ReplaceAll(c.String(), c.label, "")
	if trim(stripped) != trim(c.indicator()) {
		m.report(at, ruleValueChanged, "The indicator %s holds its own label, %s, which the migrator deletes. It becomes %q.", quote(c.indicator()), quote(c.label), trim(stripped))
	}
	return stripped
}

func (m *migrator) reviewAssessments() {
	for _, a := range m.db.assessments.all() {
		if !m.db.assessed[a.id] {
			m.report(a.row, ruleSkipped, "The assessment is linked to no record, so it is not copied.")
			continue
		}
		m.reportOnce(a.row, ruleOption, "The assessment is copied only if you migrate to ArchivesSpace 2.2 or later.")
		m.invent(a.row, "surveyor", a.WhoDidSurvey, cmp.Or(a.CreatedBy, "unknown"))
		m.invent(a.row, "date of survey", string(a.DateOfSurvey), cmp.Or(string(a.Created), defaultDay))
	}
}

// defaultDay is the migrator's stand-in for a date.
const defaultDay = "1900-01-01"

func (m *migrator) reviewUnused() {
	names, subjects := map[int64]bool{}, map[int64]bool{}
	for _, l := range m.db.nameLinks.all() {
		names[l.PrimaryNameID] = true
	}
	for _, l := range m.db.subjectLinks.all() {
		subjects[l.SubjectID] = true
	}
	for _, n := range m.db.names.all() {
		if !names[n.id] {
			m.reportOnce(n.row, ruleOption, "No record uses this name. It is left out if you tell the migrator to ignore unlinked names.")
		}
	}
	for _, s := range m.db.subjects.all() {
		if !subjects[s.id] {
			m.reportOnce(s.row, ruleOption, "No record uses this subject. It is left out if you tell the migrator to ignore unlinked subjects.")
		}
	}
}

func (m *migrator) reviewVersion() {
	for _, c := range m.db.constants.all() {
		if slices.Compare([]int32{c.MajorVersion.n, c.MinorVersion.n, c.UpdateVersion.n}, []int32{2, 0, 15}) < 0 {
			m.report(c.row, ruleVersion, "The database is of Toolkit %v.%v update %v.", c.MajorVersion, c.MinorVersion, c.UpdateVersion)
		}
	}
}

func (m *migrator) reviewUnreachable() {
	for position, resource := range m.db.resourceOf {
		if resource == 0 {
			c := m.db.components.at(position)
			m.reportUnreachable(c.row, c.ParentID, "resource")
		}
	}
	reached := make([]bool, len(m.db.digitalObjects.packed))
	var todo []int64
	for position, d := range m.db.digitalObjects.all() {
		if reached[position] = d.ParentID == 0; reached[position] {
			todo = append(todo, d.id)
		}
	}
	for ; len(todo) > 0; todo = todo[1:] {
		for _, child := range m.db.childObjectsOf.span(owner{id: todo[0]}) {
			reached[child.position] = true
			todo = append(todo, m.db.digitalObjects.packed[child.position].id)
		}
	}
	for position, d := range m.db.digitalObjects.all() {
		if !reached[position] {
			m.reportUnreachable(d.row, d.ParentID, "digital object")
		}
	}
}

func (m *migrator) reportUnreachable(at row, parentID int64, root string) {
	parent := row{store: at.store, id: parentID}.key()
	switch _, found := at.store.find(parentID); {
	case parentID == 0:
		m.report(at, ruleUnreachable, "The component has no parent and belongs to no %s in the database, so it is not copied.", root)
	case !found:
		m.report(at, ruleUnreachable, "The component's parent, %s, is not in the database, so it is not copied.", parent)
	default:
		m.report(at, ruleUnreachable, "The component's parent, %s, leads to no %s, so neither is copied.", parent, root)
	}
}

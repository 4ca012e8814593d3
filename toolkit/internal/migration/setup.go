package migration

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// Repositories, users and locations, and what the forecast says of records that the walk does not reach.

func (m *migrator) copyRepositories() {
	for _, r := range m.db.Repositories.All() {
		m.begin("Its resources are put in repository 2 instead.")
		if text.Blank(r.ShortName) {
			m.reject(r.Row, "ArchivesSpace rejects a repository that has no short name.")
		}
		if url := withScheme(r.URL); url != "" && !webAddress.MatchString(url) {
			m.reject(r.Row, "ArchivesSpace rejects the URL %s, which must be a web address without spaces.",
				text.Quote(url))
		}
		m.invent(r.Row, "repository name", r.RepositoryName, unspecified)
		if len(text.Trim(r.CountryCode)) != 2 {
			m.drop(r.Row, "country code", r.CountryCode, ", because it is not two letters")
		}
	}
}

var (
	webAddress = regexp.MustCompile(`^https?://\S+$`)
	userName   = regexp.MustCompile(`^[a-z0-9_. @-]+$`)
	// ownUsers are the accounts that a new ArchivesSpace has.
	ownUsers = strings.Fields("admin search_indexer public_anonymous staff_system")
)

func (m *migrator) copyUsers() {
	taken := map[string]records.Row{}
	for _, u := range m.db.Users.All() {
		if !u.AccessClass.Set {
			repair := script.FillNumber(u.Row, 0, "The user gets class 0, which may only read.", "accessClass")
			repair.Inferred = true
			m.stop(u.Row, repair, "The user has no access class: column accessClass is NULL.")
		}
		m.begin("The user gets no account.")
		name := strings.ToLower(text.Trim(u.UserName))
		switch first, repeated := reserve(taken, name, u.Row); {
		case name == "":
			m.reject(u.Row, "ArchivesSpace rejects a user who has no user name.")
		case !userName.MatchString(name) || strings.Contains(name, "  "):
			m.reject(u.Row, `ArchivesSpace rejects the user name %s, which may hold only the letters A to Z, digits, `+
				`single spaces and the signs "-_.@".`, text.Quote(u.UserName))
		case slices.Contains(ownUsers, name):
			m.reject(u.Row, "ArchivesSpace rejects the user name %s, which it uses itself.", text.Quote(u.UserName))
		case repeated:
			m.reject(u.Row, "ArchivesSpace rejects the user name, because %s has it too.", m.db.Mention(first))
		default:
			m.invent(u.Row, "full name", u.FullName, "User: "+text.Trim(u.UserName))
			m.reportOnce(u.Row, ruleOption,
				"The user's password is replaced by the one that you type into the migrator.")
		}
	}
}

func (m *migrator) copyLocations() {
	m.locations = map[int64]*model.Location{}
	for _, l := range m.db.Locations.All() {
		m.begin("Containers that are shelved there lose their location.")
		c := l.Coordinates()
		record := &model.Location{
			Header: model.Header{Origin: l.Origin()}, ExternalIDs: externalID(l.Row, "LOCATION"),
			Building: m.invent(l.Row, "building", l.Building, "Unknown Building"),
			Floor:    l.Floor, Room: l.Room, Area: l.Area, Barcode: l.Barcode, Classification: l.ClassificationNumber,
			Coordinate1Label:     c[0].Label,
			Coordinate1Indicator: m.invent(l.Row, "coordinate 1 indicator", m.stripLabel(l.Row, c[0]), unspecified),
			Coordinate2Label:     c[1].Label, Coordinate2Indicator: m.stripLabel(l.Row, c[1]),
			Coordinate3Label: c[2].Label, Coordinate3Indicator: m.stripLabel(l.Row, c[2]),
		}
		if text.Join("", l.Barcode, l.ClassificationNumber, c[0].Label) == "" {
			m.reject(l.Row,
				"ArchivesSpace rejects a location that has no barcode, classification number or coordinate 1 label.")
		}
		if m.send(l.Row, record) {
			m.locations[l.ID] = record
		}
	}
}

// stripLabel gets an indicator as the migrator does: by deleting the label wherever it occurs in "label indicator".
func (m *migrator) stripLabel(at records.Row, c records.Coordinate) string {
	indicator, whole := c.Text, c.Label+" "+c.Text
	switch {
	case c.Text == "" && c.Numeric.NonZero(): // Java shows three decimal places at most
		indicator = strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(c.Numeric.N, 'f', 3, 64), "0"), ".")
		whole = c.Label + " " + indicator
	case c.Text == "" || c.Label == "":
		whole = c.Label + c.Text
	}
	stripped := strings.ReplaceAll(whole, c.Label, "")
	if text.Trim(stripped) != text.Trim(indicator) {
		m.report(at, ruleValueChanged,
			"The indicator %s holds its own label, %s, which the migrator deletes. It becomes %q.",
			text.Quote(indicator), text.Quote(c.Label), text.Trim(stripped))
	}
	return stripped
}

// defaultDay is the migrator's stand-in for a date.
const defaultDay = "1900-01-01"

func (m *migrator) reviewUnused() {
	names, subjects := map[int64]bool{}, map[int64]bool{}
	for _, l := range m.db.NameLinks.All() {
		names[l.PrimaryNameID] = true
	}
	for _, l := range m.db.SubjectLinks.All() {
		subjects[l.SubjectID] = true
	}
	for _, n := range m.db.Names.All() {
		if !names[n.ID] {
			m.reportOnce(n.Row, ruleOption,
				"No record uses this name. It is left out if you tell the migrator to ignore unlinked names.")
		}
	}
	for _, s := range m.db.Subjects.All() {
		if !subjects[s.ID] {
			m.reportOnce(s.Row, ruleOption,
				"No record uses this subject. It is left out if you tell the migrator to ignore unlinked subjects.")
		}
	}
}

func (m *migrator) reviewVersion() {
	for _, c := range m.db.Constants.All() {
		if c.MajorVersion.N < 2 { // every update of 2.0 stores its version as 2.0.0
			m.report(c.Row, ruleVersion, "The database is of Toolkit %v.%v update %v.",
				c.MajorVersion, c.MinorVersion, c.UpdateVersion)
		}
	}
}

func (m *migrator) reviewUnreachable() {
	for position, resource := range m.db.ResourceOf {
		if resource == 0 {
			c := m.db.Components.At(position)
			m.reportUnreachable(c.Row, c.ParentID, "resource")
		}
	}
	reached := make([]bool, m.db.DigitalObjects.Len())
	var todo []int64
	for position, d := range m.db.DigitalObjects.All() {
		if reached[position] = d.ParentID == 0; reached[position] {
			todo = append(todo, d.ID)
		}
	}
	for ; len(todo) > 0; todo = todo[1:] {
		for _, child := range m.db.ChildObjectsOf.Positions(records.Owner{ID: todo[0]}) {
			reached[child] = true
			todo = append(todo, m.db.DigitalObjects.RowAt(child).ID)
		}
	}
	for position, d := range m.db.DigitalObjects.All() {
		if !reached[position] {
			m.reportUnreachable(d.Row, d.ParentID, "digital object")
		}
	}
}

func (m *migrator) reportUnreachable(at records.Row, parentID int64, root string) {
	parent := at.Store.Row(parentID).Key()
	switch _, found := at.Store.Find(parentID); {
	case parentID == 0:
		m.report(at, ruleUnreachable,
			"The component has no parent and belongs to no %s in the database, so it is not copied.", root)
	case !found:
		m.report(at, ruleUnreachable, "The component's parent, %s, is not in the database, so it is not copied.",
			parent)
	default:
		m.report(at, ruleUnreachable, "The component's parent, %s, leads to no %s, so neither is copied.", parent, root)
	}
}

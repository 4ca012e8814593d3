package toolkit

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/model"
)

func (m *migrator) copyResources() {
	for _, r := range m.db.resources.all() {
		m.begin("The whole resource is then lost, with all its components.")
		m.byIndicator = map[string][]*box{}
		record := m.resource(r)
		m.send(r.row, record)
		m.copyComponents(r, record)
	}
}

func (m *migrator) resource(r *resource) *model.Resource {
	o := owner{r.id, resourceKind}
	record := model.NewResource(r.origin())
	id := m.resourceIdentifier(r)
	record.ID0, record.ID1, record.ID2, record.ID3 = id[0], id[1], id[2], id[3]
	record.Title = m.invent(r.row, "title", r.Title, unspecified)
	record.Publish, record.Restrictions, record.ExternalIDs = true, r.RestrictionsApply == yes, externalID(r.row, "RESOURCE")
	if r.InternalOnly == yes {
		m.report(r.row, rulePublished, "The resource is marked internal only, but will be published.")
	}
	record.Level, record.OtherLevel = m.level(r.row, r.ResourceLevel, r.OtherLevel)
	record.LangMaterials = m.langMaterials(r.row, m.invent(r.row, "language", r.LanguageCode, undetermined))
	record.Extents = m.mainExtents(r.row, o, measure{r.ExtentNumber, r.ExtentType, r.ContainerSummary})
	m.describe(&record.Description, holder{&r.described, o, r.identifier().String(), r.RepositoryID, r.InternalOnly == yes})
	m.findingAid(r, record)
	record.Deaccessions, record.RelatedAccessions = m.deaccessions(o), m.relatedAccessions(r)
	record.RepositoryProcessingNote = r.RepositoryProcessingNote
	m.drop(r.row, "revision statement", join(": ", r.RevisionDate, r.RevisionDescription), "")
	m.drop(r.row, "user-defined string 1", r.UserDefinedString1, "")
	m.drop(r.row, "user-defined string 2", r.UserDefinedString2, "")
	return record
}

// describe fills in what resources and components get alike.
func (m *migrator) describe(d *model.Description, h holder) {
	d.Dates, d.Notes, d.Instances = m.dates(h.described, h.owner), m.notes(h.owner), m.instances(h)
	d.LinkedAgents, d.Subjects = m.linkedAgents(h.owner), m.linkedSubjects(h.owner)
}

func (m *migrator) findingAid(r *resource, record *model.Resource) {
	record.EADID = m.lowerUnique(r.row, "EAD FA unique identifier", r.EadFaUniqueIdentifier, shortRandom, m.eadIDs)
	record.EADLocation = r.EadFaLocation
	record.FindingAidTitle, record.FindingAidSubtitle, record.FindingAidFilingTitle = r.FindingAidTitle, r.FindingAidSubtitle, r.FindingAidFilingTitle
	record.FindingAidDate, record.FindingAidAuthor, record.FindingAidSponsor = r.FindingAidDate, r.Author, r.SponsorNote
	record.FindingAidEditionStatement, record.FindingAidSeriesStatement, record.FindingAidNote = r.EditionStatement, r.Series, r.FindingAidNote
	record.FindingAidDescriptionRules = m.controlled(r.row, aidRules, r.DescriptionRules)
	record.FindingAidStatus = m.controlled(r.row, aidStatuses, r.FindingAidStatus)
	// The migrator takes the finding aid to be in the language of the materials.
	record.FindingAidLanguage = record.LangMaterials[0].LanguageAndScript.Language
	record.FindingAidScript, record.FindingAidLanguageNote = "Zyyy", r.LanguageOfFindingAid
}

func (m *migrator) relatedAccessions(r *resource) []model.Ref[model.Accession] {
	var related []model.Ref[model.Accession]
	for _, l := range m.db.accessionsOf.ofID(r.id) {
		a := m.accessions[l.AccessionID]
		if m.linkable(l.row, row{store: &m.db.accessions.store, id: l.AccessionID}, a.record != nil, a.repository == r.RepositoryID) {
			related = append(related, model.Ref[model.Accession]{To: a.record})
		}
	}
	return related
}

func (m *migrator) level(at row, given, givenOther string) (level, other string) {
	level = levels.match(given)
	if level != "" && level != given && level != code(given) {
		m.report(at, ruleValueChanged, "The level %s becomes %q.", quote(given), level)
	}
	if level == "otherlevel" {
		other = m.invent(at, "other level", givenOther, unspecified)
	}
	return m.matched(at, "level", given, level, "collection"), other
}

// A branch is a component that waits its turn.
type branch struct {
	position int32
	parent   *model.Component
	internal bool // a record above it is marked internal only
}

// copyComponents walks the tree in its order, without recursion, since a damaged tree can be of any depth.
func (m *migrator) copyComponents(r *resource, resource *model.Resource) {
	todo := m.pushChildren(nil, owner{r.id, resourceKind}, branch{internal: r.InternalOnly == yes})
	var c component
	for len(todo) > 0 {
		next := todo[len(todo)-1]
		todo, c = todo[:len(todo)-1], component{}
		m.db.components.unpack(int(next.position), &c)
		h := holder{&c.described, owner{c.id, componentKind}, c.Title, r.RepositoryID, next.internal || c.InternalOnly == yes}
		record := m.component(&c, h)
		record.Resource.To, record.Parent.To = resource, next.parent
		m.send(c.row, record)
		if c.HasChild == yes {
			todo = m.pushChildren(todo, h.owner, branch{parent: record, internal: h.internal})
		} else if below := m.db.descendants(c.id); below > 0 {
			m.report(c.row, ruleDescendants, "The component is marked as having no children, so the migrator leaves out the %s below it.", count(below, "component"))
		}
	}
}

// pushChildren adds the owner's components to the stack, the first on top.
func (m *migrator) pushChildren(todo []branch, o owner, like branch) []branch {
	start := len(todo)
	for _, child := range m.db.componentsOf.span(o) {
		like.position = child.position
		todo = append(todo, like)
	}
	children := todo[start:]
	sequence := func(i int) integer { return m.db.sequenceOf[children[i].position] }
	slices.SortStableFunc(children, func(a, b branch) int {
		return cmp.Compare(m.db.sequenceOf[a.position].n, m.db.sequenceOf[b.position].n)
	})
	for i, child := range children {
		switch at := m.db.components.rowAt(int(child.position)); {
		case len(children) > 1 && !sequence(i).set:
			m.stop(at, "The component has siblings but no place among them: column sequenceNumber is NULL.")
		case i > 0 && sequence(i) == sequence(i-1):
			m.report(at, ruleOrder, "The component has the same sequence number, %v, as %s.", sequence(i), m.db.mention(m.db.components.rowAt(int(children[i-1].position))))
		}
	}
	slices.Reverse(children)
	return todo
}

// descendants counts the components below one that a resource leads to.
func (db *Database) descendants(id int64) (n int) {
	for todo := []int64{id}; len(todo) > 0; todo = todo[1:] {
		for _, child := range db.componentsOf.span(owner{todo[0], componentKind}) {
			n++
			todo = append(todo, db.components.packed[child.position].id)
		}
	}
	return n
}

func (m *migrator) component(c *component, h holder) *model.Component {
	record := model.NewComponent(c.origin())
	if c.InternalOnly == null {
		m.stop(c.row, "The component's Internal Only box is neither ticked nor clear: column internalOnly is NULL.")
	}
	record.Title, record.ComponentID, record.RefID = c.Title, c.SubdivisionIdentifier, c.PersistentID+refIDSuffix
	if c.PersistentID != "" {
		m.reportOnce(c.row, ruleOption, "The component's persistent ID gains random characters, unless you run the migrator with -refid_original.")
	}
	record.Publish, record.RestrictionsApply = c.InternalOnly != yes, c.RestrictionsApply == yes
	record.ExternalIDs = externalID(c.row, "RESOURCE_COMPONENT")
	record.Position, record.RepositoryProcessingNote = c.SequenceNumber.optional(), c.RepositoryProcessingNote
	record.Level, record.OtherLevel = m.level(c.row, c.ResourceLevel, c.OtherLevel)
	record.LangMaterials = m.langMaterials(c.row, c.LanguageCode)
	m.describe(&record.Description, h)
	m.componentExtents(c, &record.Description)
	if c.Title == "" && record.Dates == nil {
		record.Title = m.invent(c.row, "title", "", unspecified)
	}
	return record
}

package migration

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
	"github.com/aspace-preflight/preflight/toolkit/internal/vocabulary"
)

func (m *migrator) copyResources() {
	m.resources, m.inBatch = map[int64]bool{}, true
	for _, r := range m.db.Resources.All() {
		m.begin("The whole resource is then lost, with all its components.")
		m.byIndicator = map[string][]*box{}
		record := m.resource(r)
		m.send(r.Row, record)
		m.copyComponents(r, record)
		m.resources[r.ID] = !m.rejected
	}
	m.inBatch = false
}

func (m *migrator) resource(r *records.Resource) *model.Resource {
	o := r.AsOwner()
	record := model.NewResource(r.Origin())
	id := m.resourceIdentifier(r)
	record.ID0, record.ID1, record.ID2, record.ID3 = id[0], id[1], id[2], id[3]
	record.Title = m.invent(r.Row, "title", r.Title, unspecified)
	record.Publish = true
	record.Restrictions = r.RestrictionsApply == records.Yes
	record.ExternalIDs = externalID(r.Row, "RESOURCE")
	if r.InternalOnly == records.Yes {
		m.report(r.Row, rulePublished, "The resource is marked internal only, but will be published.")
	}
	record.Level, record.OtherLevel = m.level(r.Row, r.ResourceLevel, r.OtherLevel)
	record.LangMaterials = m.langMaterials(r.Row, m.invent(r.Row, "language", r.LanguageCode, undetermined))
	record.Extents = m.mainExtents(r.Row, o, measure{r.ExtentNumber, r.ExtentType, r.ContainerSummary})
	m.describe(&record.Description,
		holder{&r.Described, o, r.Identifier().String(), r, r.InternalOnly == records.Yes})
	m.findingAid(r, record)
	record.Deaccessions, record.RelatedAccessions = m.deaccessions(o), m.relatedAccessions(r)
	record.RepositoryProcessingNote = r.RepositoryProcessingNote
	m.drop(r.Row, "revision statement", text.Join(": ", r.RevisionDate, r.RevisionDescription), "")
	m.drop(r.Row, "user-defined string 1", r.UserDefinedString1, "")
	m.drop(r.Row, "user-defined string 2", r.UserDefinedString2, "")
	return record
}

// describe fills in what resources and components get alike.
func (m *migrator) describe(d *model.Description, h holder) {
	d.Dates, d.Notes, d.Instances = m.dates(h.Described, h.owner), m.notes(h.owner), m.instances(h)
	d.LinkedAgents, d.Subjects = m.linkedAgents(h.owner), m.linkedSubjects(h.owner)
}

func (m *migrator) findingAid(r *records.Resource, record *model.Resource) {
	record.EADID = m.lowerUnique(r.Row, "EAD FA unique identifier", r.EadFaUniqueIdentifier, shortRandom, m.eadIDs)
	record.EADLocation = r.EadFaLocation
	record.FindingAidTitle = r.FindingAidTitle
	record.FindingAidSubtitle = r.FindingAidSubtitle
	record.FindingAidFilingTitle = r.FindingAidFilingTitle
	record.FindingAidDate, record.FindingAidAuthor, record.FindingAidSponsor = r.FindingAidDate, r.Author, r.SponsorNote
	record.FindingAidEditionStatement = r.EditionStatement
	record.FindingAidSeriesStatement = r.Series
	record.FindingAidNote = r.FindingAidNote
	record.FindingAidDescriptionRules = m.controlled(r.Row, vocabulary.AidRules, r.DescriptionRules)
	record.FindingAidStatus = m.controlled(r.Row, vocabulary.AidStatuses, r.FindingAidStatus)
	// The migrator takes the finding aid to be in the language of the materials.
	record.FindingAidLanguage = record.LangMaterials[0].LanguageAndScript.Language
	record.FindingAidScript, record.FindingAidLanguageNote = "Zyyy", r.LanguageOfFindingAid
}

func (m *migrator) relatedAccessions(r *records.Resource) []model.Ref[model.Accession] {
	var related []model.Ref[model.Accession]
	for _, l := range m.db.AccessionsOf.OfID(r.ID) {
		if l.AccessionID == 0 {
			m.stopAtEmptyLink(l.Row, "accessionId")
			continue
		}
		a := m.accessions[l.AccessionID]
		if m.linkable(l.Row, m.db.Accessions.Row(l.AccessionID), a.record != nil,
			a.repository == r.RepositoryID) {
			related = append(related, model.Ref[model.Accession]{To: a.record})
		}
	}
	return related
}

func (m *migrator) level(at records.Row, given, givenOther string) (level, other string) {
	level = vocabulary.Levels.Match(given)
	if level != "" && level != given && level != vocabulary.Code(given) {
		m.report(at, ruleValueChanged, "The level %s becomes %q.", text.Quote(given), level)
	}
	if level == "otherlevel" {
		other = m.invent(at, "other level", givenOther, unspecified)
	}
	return m.matched(at, "level", given, level, "collection"), other
}

// A branch is a component that waits its turn.
type branch struct {
	position int
	parent   *model.Component
	internal bool // a record above it is marked internal only
}

// copyComponents walks the tree in its order, without recursion, since a damaged tree can be of any depth.
func (m *migrator) copyComponents(r *records.Resource, resource *model.Resource) {
	todo := m.pushChildren(nil, r.AsOwner(),
		branch{internal: r.InternalOnly == records.Yes})
	var c records.Component
	for len(todo) > 0 {
		next := todo[len(todo)-1]
		todo, c = todo[:len(todo)-1], records.Component{}
		m.db.Components.Unpack(next.position, &c)
		h := holder{
			&c.Described, c.AsOwner(), c.Title, r,
			next.internal || c.InternalOnly == records.Yes,
		}
		record := m.component(&c, h)
		record.Resource.To, record.Parent.To = resource, next.parent
		m.send(c.Row, record)
		if c.HasChild != records.Yes && m.db.ComponentsOf.Has(h.owner) {
			m.reportRepair(c.Row, ruleDescendants, script.MarkAsParent(c.Row), fmt.Sprintf(
				"The component is marked as having no children, so the migrator leaves out the %s below it.",
				describe.Count(m.db.Descendants(c.ID), "component")))
		}
		if c.HasChild == records.Yes || m.belowChildless {
			todo = m.pushChildren(todo, h.owner, branch{parent: record, internal: h.internal})
		}
	}
}

// pushChildren adds the owner's components to the stack, the first on top.
func (m *migrator) pushChildren(todo []branch, o records.Owner, like branch) []branch {
	start := len(todo)
	for _, child := range m.db.ComponentsOf.Positions(o) {
		like.position = child
		todo = append(todo, like)
	}
	children := todo[start:]
	sequence := func(i int) records.Integer { return m.db.SequenceOf[children[i].position] }
	slices.SortStableFunc(children, func(a, b branch) int {
		return cmp.Compare(m.db.SequenceOf[a.position].N, m.db.SequenceOf[b.position].N)
	})
	placed := 0 // how many the repairs have put at the end
	for i, child := range children {
		switch at := m.db.Components.RowAt(child.position); {
		case !sequence(i).Set:
			placed++
			number := int64(max(sequence(len(children)-1).N, 0)) + int64(placed)
			repair := script.FillNumber(at, number, "The component is put after its siblings.", "sequenceNumber")
			repair.Inferred = len(children) > 1
			m.stop(at, repair, "The component has no place under its parent: column sequenceNumber is NULL.")
		case i > 0 && sequence(i) == sequence(i-1):
			m.report(at, ruleOrder, "The component has the same sequence number, %v, as %s.",
				sequence(i), m.db.Mention(m.db.Components.RowAt(children[i-1].position)))
		}
	}
	slices.Reverse(children)
	return todo
}

func (m *migrator) component(c *records.Component, h holder) *model.Component {
	record := model.NewComponent(c.Origin())
	if c.InternalOnly == records.Null {
		m.stopAtNullPrivacy(c.Row, "component")
	}
	record.Title, record.ComponentID, record.RefID = c.Title, c.SubdivisionIdentifier, c.PersistentID+refIDSuffix
	if c.PersistentID != "" {
		m.reportOnce(c.Row, ruleOption,
			"The component's persistent ID gains random characters, unless you run the migrator with -refid_original.")
	}
	record.Publish, record.RestrictionsApply = c.InternalOnly != records.Yes, c.RestrictionsApply == records.Yes
	record.ExternalIDs = externalID(c.Row, "RESOURCE_COMPONENT")
	record.Position, record.RepositoryProcessingNote = c.SequenceNumber.Optional(), c.RepositoryProcessingNote
	record.Level, record.OtherLevel = m.level(c.Row, c.ResourceLevel, c.OtherLevel)
	record.LangMaterials = m.langMaterials(c.Row, c.LanguageCode)
	m.describe(&record.Description, h)
	m.componentExtents(c, &record.Description)
	if c.Title == "" && record.Dates == nil {
		record.Title = m.invent(c.Row, "title", "", unspecified)
	}
	return record
}

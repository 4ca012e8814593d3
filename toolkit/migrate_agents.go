package toolkit

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/model"
)

func (m *migrator) copyNames() {
	m.agents = map[int64]*model.Agent{}
	taken := map[string]row{}
	for _, n := range m.db.names.all() {
		agentType := agentTypeOf(&n.nameParts)
		if agentType == "" {
			m.report(n.row, ruleSkipped, "The name type is %s, not Person, Family or Corporate Body, so the name is not copied.", cmp.Or(quote(n.NameType), "empty"))
			continue
		}
		m.begin("Its links to records are lost with it.")
		if agentType != model.AgentCorporateEntity && n.NameType != personType && n.NameType != familyType {
			m.reject(n.row, "The name type is spelled %s, not Person or Family, so the name is sent as a corporate body, and ArchivesSpace is likely to reject it.", quote(n.NameType))
		}
		agent := m.agent(n, agentType)
		if first, repeated := claim(taken, agentKey(n, agent), n.row); repeated && m.agents[first.id] != nil && !m.rejected {
			m.report(n.row, ruleCollision, "Unless their contact details differ, ArchivesSpace takes this name for a duplicate of %s.", m.db.mention(first))
		}
		if m.send(n.row, agent) {
			m.agents[n.id] = agent
		}
	}
}

func agentTypeOf(n *nameParts) string {
	switch {
	case n.is(personType):
		return model.AgentPerson
	case n.is(familyType):
		return model.AgentFamily
	case n.is(corporateType):
		return model.AgentCorporateEntity
	}
	return ""
}

// agentKey is what ArchivesSpace tells agents apart by, contact details aside. The sort name is not part of it.
func agentKey(n *name, agent *model.Agent) string {
	parts, main := n.nameParts, agent.Names[0]
	parts.NameType, parts.SortName = agent.Type, main.Primary()
	return fmt.Sprintf("%q %q %q %q %v %d", parts, main.Common().Source, main.Common().Rules, n.DescriptionNote, n.PersonalDirectOrder == no, len(agent.Names))
}

func (m *migrator) agent(n *name, agentType string) *model.Agent {
	agent := model.NewAgent(n.origin(), agentType)
	agent.Publish, agent.ExternalIDs, agent.DatesOfExistence = new(false), externalID(n.row, "NAME"), m.nameDates(&n.nameForm, "existence")

	header := m.nameHeader(&n.nameForm)
	header.Source, header.Rules = m.controlled(n.row, nameSourceField, n.NameSource), m.controlled(n.row, nameRuleField, n.NameRule)
	if header.Rules == "" {
		header.Source = m.invent(n.row, "name source", header.Source, "unknown")
	}
	header.Authorized, header.IsDisplayName = true, true
	agent.Names = model.Names{m.nameOf(&n.nameForm, agentType, header)}
	for _, other := range m.db.otherNamesOf.ofID(n.id) {
		agent.Names = append(agent.Names, m.otherName(other, agentType))
	}

	if n.DescriptionNote == "" {
		m.drop(n.row, "citation", n.Citation, ", because there is no description note")
	} else {
		parts := model.Subnotes{&model.TextSubnote{Content: n.DescriptionNote}}
		if n.Citation != "" {
			parts = append(parts, &model.Citation{Content: []string{n.Citation}})
		}
		agent.Notes = model.Notes{&model.BioghistNote{NoteHeader: model.NoteHeader{Origin: n.origin()}, Subnotes: parts}}
	}
	if n.ContactName {
		m.report(n.row, ruleDropped, "The contact name is not copied.")
	}
	return agent
}

func (m *migrator) nameHeader(n *nameForm) model.NameHeader {
	return model.NameHeader{Qualifier: n.Qualifier, SortName: m.invent(n.row, "sort name", n.SortName, unspecified+shortRandom)}
}

func (m *migrator) nameOf(n *nameForm, agentType string, header model.NameHeader) model.Name {
	switch agentType {
	case model.AgentFamily:
		return &model.FamilyName{NameHeader: header, FamilyName: m.invent(n.row, "family name", n.FamilyName, header.SortName), Prefix: n.FamilyNamePrefix}
	case model.AgentCorporateEntity:
		return &model.CorporateName{
			NameHeader: header, PrimaryName: m.invent(n.row, "primary name", n.CorporatePrimaryName, header.SortName),
			SubordinateName1: n.CorporateSubordinate1, SubordinateName2: n.CorporateSubordinate2, Number: n.NameNumber,
		}
	}
	order := "direct"
	if n.PersonalDirectOrder == no {
		order = "inverted"
	}
	return &model.PersonName{
		NameHeader: header, PrimaryName: m.invent(n.row, "primary name", n.PersonalPrimaryName, header.SortName), NameOrder: order,
		RestOfName: n.PersonalRestOfName, Prefix: n.PersonalPrefix, Suffix: n.PersonalSuffix, Title: n.PersonalTitle,
		FullerForm: n.PersonalFullerForm, Number: n.NameNumber,
	}
}

// otherName converts a non-preferred name, which the migrator treats as a person's whatever its agent is.
func (m *migrator) otherName(n *nonPreferredName, agentType string) model.Name {
	header := m.nameHeader(&n.nameForm)
	header.UseDates = m.nameDates(&n.nameForm, "usage")
	switch agentType {
	case model.AgentFamily:
		return &model.FamilyName{NameHeader: header, FamilyName: n.FamilyName, Prefix: n.FamilyNamePrefix}
	case model.AgentCorporateEntity:
		primary := cmp.Or(n.PersonalPrimaryName, header.SortName)
		if parts := join(", ", n.CorporateSubordinate1, n.CorporateSubordinate2); parts != "" {
			m.report(n.row, ruleValueChanged, "The sort name %s becomes the primary name, and the subordinate parts, %s, are not copied.", quote(primary), quote(parts))
		}
		return &model.CorporateName{NameHeader: header, PrimaryName: primary, Number: n.NameNumber}
	}
	return m.nameOf(&n.nameForm, agentType, header)
}

var lifeYears = regexp.MustCompile(`^(\d{4})\s*-\s*(\d{4})$`)

func (m *migrator) nameDates(n *nameForm, label string) []*model.StructuredDate {
	text := trim(n.PersonalDates)
	if text == "" {
		return nil
	}
	years := lifeYears.FindStringSubmatch(text)
	if years == nil {
		return []*model.StructuredDate{{Label: label, DateType: "single", Single: &model.SingleDate{Role: "begin", Expression: text}}}
	}
	begin, end := min(years[1], years[2]), max(years[1], years[2])
	if begin != years[1] {
		m.report(n.row, ruleDateChanged, "The dates %s end before they begin, and become %s-%s.", quote(text), begin, end)
	}
	return []*model.StructuredDate{{Label: label, DateType: "range", Range: &model.DateRange{Begin: begin, End: end}}}
}

func (m *migrator) linkedAgents(o owner) []*model.LinkedAgent {
	var links []*model.LinkedAgent
	for _, l := range m.db.namesOf.of(o) {
		agent := m.agents[l.PrimaryNameID]
		if agent == nil {
			m.report(l.row, ruleLinkDropped, "The name is not copied, so this link to it is lost.")
			continue
		}
		link := &model.LinkedAgent{Origin: l.origin(), Agent: model.Ref[model.Agent]{To: agent}, Role: linkRoles.match(l.NameLinkFunction), Relator: m.relator(l)}
		if link.Role == "" {
			m.reject(l.row, "The link's function is %s, not Creator, Source or Subject, so ArchivesSpace rejects the record that has the link.", cmp.Or(quote(l.NameLinkFunction), "empty"))
		}
		if l.Form != "" {
			link.Terms = []*model.Term{{Term: l.Form, TermType: "genre_form", Vocabulary: model.Vocabulary}}
		}
		links = append(links, link)
	}
	return links
}

// relatorCodes gives the code for each role, which a link has in the form "Author (aut)".
func (db *Database) relatorCodes() map[string]string {
	codes := map[string]string{}
	for _, item := range db.itemsOf("Name link creator / subject role") {
		codes[item.ListItem+" ("+item.Code+")"] = item.Code
	}
	return codes
}

func (m *migrator) relator(l *nameLink) string {
	relator := cmp.Or(m.relators[l.Role], trim(l.Role))
	if open := strings.LastIndexByte(relator, '('); len(m.relators) == 0 && open >= 0 { // the input lacks the list
		relator = strings.TrimSuffix(relator[open+1:], ")")
	}
	return m.uncopied(l.row, "role", "linked_agent_archival_record_relators", relator)
}

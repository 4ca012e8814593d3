package migration

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
	"github.com/aspace-preflight/preflight/toolkit/internal/vocabulary"
)

func (m *migrator) copyNames() {
	m.agents = map[int64]*model.Agent{}
	taken := map[string]records.Row{}
	for _, n := range m.db.Names.All() {
		agentType := agentTypeOf(&n.NameParts)
		if agentType == "" {
			m.report(n.Row, ruleSkipped,
				"The name type is %s, not Person, Family or Corporate Body, so the name is not copied.",
				cmp.Or(text.Quote(n.NameType), "empty"))
			continue
		}
		m.begin("Its links to records are lost with it.")
		for _, right := range []string{records.PersonType, records.FamilyType} {
			if n.Is(right) && n.NameType != right {
				m.rejectWithRepair(n.Row, script.Respell(n.Row, "nameType", n.NameType, right),
					"The name type is spelled %q, not %q, so the name is sent as a corporate body and rejected.",
					n.NameType, right)
			}
		}
		agent := m.agent(n, agentType)
		if !m.send(n.Row, agent) {
			continue
		}
		m.agents[n.ID] = agent
		if first, repeated := reserve(taken, agentKey(n, agent), n.Row); repeated {
			m.report(n.Row, ruleCollision,
				"Unless their contact details differ, ArchivesSpace takes this name for a duplicate of %s. "+
					"Its links then go to that one.", m.db.Mention(first))
		}
	}
}

func agentTypeOf(n *records.NameParts) string {
	switch {
	case n.Is(records.PersonType):
		return model.AgentPerson
	case n.Is(records.FamilyType):
		return model.AgentFamily
	case n.Is(records.CorporateType):
		return model.AgentCorporateEntity
	}
	return ""
}

// agentKey is what ArchivesSpace tells agents apart by, contact details aside. Neither the sort name nor the
// non-preferred names are part of it.
func agentKey(n *records.Name, agent *model.Agent) string {
	main := agent.Names[0]
	key := []string{agent.Type, main.Primary(), main.Common().Source, main.Common().Rules, n.Qualifier}
	switch name := main.(type) {
	case *model.PersonName:
		key = append(key, name.NameOrder, name.RestOfName, name.Prefix, name.Suffix, name.Title, name.FullerForm,
			name.Number)
	case *model.FamilyName:
		key = append(key, name.Prefix)
	case *model.CorporateName:
		key = append(key, name.SubordinateName1, name.SubordinateName2, name.Number)
	}
	if n.DescriptionNote != "" {
		key = append(key, n.DescriptionNote, n.Citation)
	}
	return strings.Join(append(key, text.Trim(n.PersonalDates)), "\x00")
}

func (m *migrator) agent(n *records.Name, agentType string) *model.Agent {
	agent := model.NewAgent(n.Origin(), agentType)
	agent.Publish = new(false)
	agent.ExternalIDs = externalID(n.Row, "NAME")
	agent.DatesOfExistence = m.nameDates(&n.NameForm, "existence")

	header := m.nameHeader(&n.NameForm)
	header.Source = m.controlled(n.Row, vocabulary.NameSourceField, n.NameSource)
	header.Rules = m.controlled(n.Row, vocabulary.NameRuleField, n.NameRule)
	if header.Rules == "" {
		header.Source = m.invent(n.Row, "name source", header.Source, "unknown")
	}
	header.Authorized, header.IsDisplayName = true, true
	agent.Names = model.Names{m.nameOf(&n.NameForm, agentType, header)}
	others := m.db.OtherNamesOf.OfID(n.ID)
	slices.SortStableFunc(others, func(a, b *records.NonPreferredName) int {
		return strings.Compare(model.CollationKey(a.SortName), model.CollationKey(b.SortName))
	})
	for _, other := range others {
		agent.Names = append(agent.Names, m.otherName(other, agentType))
	}

	if n.DescriptionNote == "" {
		m.drop(n.Row, "citation", n.Citation, ", because there is no description note")
	} else {
		parts := model.Subnotes{&model.TextSubnote{Content: n.DescriptionNote}}
		if n.Citation != "" {
			parts = append(parts, &model.Citation{Content: []string{n.Citation}})
		}
		agent.Notes = model.Notes{&model.BioghistNote{
			NoteHeader: model.NoteHeader{Origin: n.Origin()}, Subnotes: parts,
		}}
	}
	if n.ContactName {
		m.report(n.Row, ruleDropped, "The contact name is not copied.")
	}
	return agent
}

func (m *migrator) nameHeader(n *records.NameForm) model.NameHeader {
	return model.NameHeader{
		Qualifier: n.Qualifier, SortName: m.inventIfEmpty(n.Row, "sort name", n.SortName, unspecified+shortRandom),
	}
}

func (m *migrator) nameOf(n *records.NameForm, agentType string, header model.NameHeader) model.Name {
	switch agentType {
	case model.AgentFamily:
		return &model.FamilyName{
			NameHeader: header, FamilyName: m.invent(n.Row, "family name", n.FamilyName, header.SortName),
			Prefix: n.FamilyNamePrefix,
		}
	case model.AgentCorporateEntity:
		return &model.CorporateName{
			NameHeader: header, PrimaryName: m.invent(n.Row, "primary name", n.CorporatePrimaryName, header.SortName),
			SubordinateName1: n.CorporateSubordinate1, SubordinateName2: n.CorporateSubordinate2, Number: n.NameNumber,
		}
	}
	order := "direct"
	if n.PersonalDirectOrder == records.No {
		order = "inverted"
	}
	return &model.PersonName{
		NameHeader: header, PrimaryName: m.invent(n.Row, "primary name", n.PersonalPrimaryName, header.SortName),
		NameOrder:  order,
		RestOfName: n.PersonalRestOfName, Prefix: n.PersonalPrefix, Suffix: n.PersonalSuffix, Title: n.PersonalTitle,
		FullerForm: n.PersonalFullerForm, Number: n.NameNumber,
	}
}

// otherName converts a non-preferred name, which the migrator treats as a person's whatever its agent is.
func (m *migrator) otherName(n *records.NonPreferredName, agentType string) model.Name {
	header := m.nameHeader(&n.NameForm)
	header.UseDates = m.nameDates(&n.NameForm, "usage")
	form := n.NameForm
	if n.FamilyName != "" {
		form.PersonalPrefix = n.FamilyNamePrefix
	}
	switch agentType {
	case model.AgentFamily:
		return &model.FamilyName{NameHeader: header, FamilyName: n.FamilyName, Prefix: form.PersonalPrefix}
	case model.AgentCorporateEntity:
		primary := n.PersonalPrimaryName
		if text.Trim(primary) == "" {
			primary = header.SortName
		}
		if parts := text.Join(", ", n.CorporateSubordinate1, n.CorporateSubordinate2); parts != "" {
			m.report(n.Row, ruleValueChanged,
				"The sort name %s becomes the primary name, and the subordinate parts, %s, are not copied.",
				text.Quote(primary), text.Quote(parts))
		}
		return &model.CorporateName{NameHeader: header, PrimaryName: primary, Number: n.NameNumber}
	}
	return m.nameOf(&form, agentType, header)
}

var lifeYears = regexp.MustCompile(`^(\d{4})\s*-\s*(\d{4})$`)

func (m *migrator) nameDates(n *records.NameForm, label string) []*model.StructuredDate {
	dates := text.Trim(n.PersonalDates)
	if dates == "" {
		return nil
	}
	years := lifeYears.FindStringSubmatch(dates)
	if years == nil {
		return []*model.StructuredDate{{
			Label: label, DateType: "single", Single: &model.SingleDate{Role: "begin", Expression: dates},
		}}
	}
	begin, end := min(years[1], years[2]), max(years[1], years[2])
	if begin != years[1] {
		m.report(n.Row, ruleDateChanged, "The dates %s end before they begin, and become %s-%s.",
			text.Quote(dates), begin, end)
	}
	return []*model.StructuredDate{{
		Label: label, DateType: "range", Range: &model.DateRange{Begin: plainYear(begin), End: plainYear(end)},
	}}
}

// plainYear drops the zeros at the start of a year.
func plainYear(year string) string { return cmp.Or(strings.TrimLeft(year, "0"), "0") }

func (m *migrator) linkedAgents(o records.Owner) []*model.LinkedAgent {
	var links []*model.LinkedAgent
	for _, l := range m.db.NamesOf.Of(o) {
		agent := m.agents[l.PrimaryNameID]
		if agent == nil {
			if !m.db.Names.Row(l.PrimaryNameID).Missing() {
				m.report(l.Row, ruleLinkDropped, "The name is not copied, so this link to it is lost.")
			}
			continue
		}
		link := &model.LinkedAgent{
			Origin: l.Origin(), Agent: model.Ref[model.Agent]{To: agent}, Role: vocabulary.LinkRoles.Match(l.NameLinkFunction),
			Relator: m.relator(l),
		}
		if link.Role == "" {
			m.reject(l.Row,
				"The link's function is %s, not Creator, Source or Subject, so ArchivesSpace rejects the record that "+
					"has the link.", cmp.Or(text.Quote(l.NameLinkFunction), "empty"))
		}
		if l.Form != "" {
			link.Terms = []*model.Term{{Term: l.Form, TermType: "genre_form", Vocabulary: model.Vocabulary}}
		}
		links = append(links, link)
	}
	return links
}

// relatorCodes gives the code for each role, which a link has in the form "Author" or "Author (aut)".
func relatorCodes(db *records.Database) map[string]string {
	codes := map[string]string{}
	for _, item := range db.ItemsOf("Name link creator / subject role") {
		codes[item.ListItem] = item.Code
		codes[item.ListItem+" ("+item.Code+")"] = item.Code
	}
	return codes
}

func (m *migrator) relator(l *records.NameLink) string {
	relator, listed := m.relators[l.Role]
	if !listed {
		relator = text.Trim(l.Role)
	}
	if open := strings.LastIndexByte(relator, '('); len(m.relators) == 0 && open >= 0 { // the input lacks the list
		relator = strings.TrimSuffix(relator[open+1:], ")")
	}
	return m.uncopied(l.Row, "role", "linked_agent_archival_record_relators", relator)
}

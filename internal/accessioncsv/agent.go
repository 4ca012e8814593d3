package accessioncsv

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/model"
)

// AgentTypes are what the importer takes in the column agent_type.
var AgentTypes = []string{model.AgentPerson, model.AgentFamily, model.AgentCorporateEntity}

// MeantAgentType reads the ways in which people spell a type of agent. It returns "" for any other text.
func MeantAgentType(text string) string {
	switch strings.TrimPrefix(suggest.ValueKey(text), "agent") {
	case "person":
		return model.AgentPerson
	case "family":
		return model.AgentFamily
	case "corporateentity", "corporatebody", "corporate":
		return model.AgentCorporateEntity
	}
	return ""
}

// buildAgentLink starts the accession's link to the row's agent. The agent completes it.
func (c *converter) buildAgentLink(d *draft, a *model.Accession) {
	role, relator := d.get("role"), d.get("relator")
	if role == nil {
		if relator != nil && !relator.Blank() && !c.row.typeGiven {
			c.lose(LeftBehind, *relator).Other.Column = columnOf(accessionPart, "role")
		}
		return
	}
	link := &model.LinkedAgent{Origin: c.origin()}
	c.fill(d, fields{"role": &link.Role, "relator": &link.Relator})
	if link.Role != "" || link.Relator != "" || c.row.typeGiven {
		a.LinkedAgents = []*model.LinkedAgent{link}
	}
}

func (c *converter) buildAgent(d *draft) {
	v := d.get("type")
	agentType := MeantAgentType(v.Text)
	if v.Blank() {
		c.blameBlank(v).crashes(unknownTypeCrash(v.Text))
	} else if v.Text != agentType {
		c.note(UnknownAgentType, *v).crashes(unknownTypeCrash(v.Text))
	}
	if agentType == "" {
		return
	}
	agent := model.NewAgent(c.origin(), agentType)
	d.record, c.row.agent, c.agentType = agent, agent, agentType
	c.linkToAccession(d, "", func(a *model.Accession) {
		if len(a.LinkedAgents) == 0 {
			c.needs(d, columnOf(accessionPart, "role")).crashes(nilCrash("[]="))
			return
		}
		a.LinkedAgents[0].Agent.To = agent
	})
}

func unknownTypeCrash(name string) string {
	if name == "" || strings.Trim(strings.ToLower(name), "abcdefghijklmnopqrstuvwxyz0123456789_-") != "" {
		return "Invalid schema name: " + name
	}
	return "JSONModel not found for " + name
}

// linkToAgent has a part joined to the row's agent. With none, the importer crashes by calling the named method.
func (c *converter) linkToAgent(d *draft, method string, join func(*model.Agent)) {
	d.link = func() {
		switch {
		case c.row.agent != nil:
			join(c.row.agent)
		case c.row.typeGiven && c.row.accession == nil:
			c.needs(d, numberColumn()).crashes(nilCrash(method))
		case !c.row.typeGiven:
			c.needs(d, typeColumn()).crashes(nilCrash(method))
		}
	}
}

func (c *converter) buildName(d *draft) {
	agentType := c.nameType(d)
	header := model.NameHeader{SortNameAutoGenerate: true}
	var name model.Name
	var targets fields
	switch agentType {
	case model.AgentPerson:
		n := &model.PersonName{NameHeader: header}
		name, targets = n, fields{"primary_name": &n.PrimaryName, "name_order": &n.NameOrder,
			"rest_of_name": &n.RestOfName,
			"prefix":       &n.Prefix, "suffix": &n.Suffix, "title": &n.Title, "number": &n.Number,
			"fuller_form": &n.FullerForm}
	case model.AgentFamily:
		n := &model.FamilyName{NameHeader: header}
		name, targets = n, fields{"primary_name": &n.FamilyName, "prefix": &n.Prefix}
	case model.AgentCorporateEntity:
		n := &model.CorporateName{NameHeader: header}
		name, targets = n, fields{"primary_name": &n.PrimaryName, "number": &n.Number,
			"subordinate_name_1": &n.SubordinateName1, "subordinate_name_2": &n.SubordinateName2}
	}
	c.linkToAgent(d, "names", func(agent *model.Agent) { agent.Names = append(agent.Names, name) })
	if name == nil {
		return
	}
	h := name.Common()
	targets["authority_id"], targets["source"], targets["rules"] = &h.AuthorityID, &h.Source, &h.Rules
	targets["dates"], targets["qualifier"], targets["sort_name"] = &h.Dates, &h.Qualifier, &h.SortName
	c.fill(d, targets)
	if v := d.get("primary_name"); v != nil && agentType == model.AgentFamily {
		*targets["primary_name"] = v.Text // a family's name alone keeps its spaces
	}
	for i := range d.values {
		switch v := &d.values[i]; {
		case v.Blank(), v.Column.Field == "name_order":
		case targets[v.Column.Field] == nil:
			c.lose(NotInName, *v).Other = *c.drafts[agentPart].get("type")
		case v.Column.Field == "sort_name":
			c.lose(SortNameReplaced, *v)
		}
	}
	c.checkAuthority(d, agentType, h.AuthorityID)
}

// nameType returns the type of agent whose name a draft is, or "" if the row does not say.
// The importer goes by the last agent_type that it has read: an earlier row's, if the name's cells come first.
func (c *converter) nameType(d *draft) string {
	if !c.row.typeGiven {
		return ""
	}
	agentType := MeantAgentType(c.drafts[agentPart].get("type").Text)
	if agentType != "" && agentType != c.agentType {
		incident := c.noteTooEarly(typeColumn(), c.firstInRow(d), typeColumn())
		if c.agentType == "" {
			incident.crashes(nilCrash("sub"))
		}
	}
	return agentType
}

// noteTooEarly notes a cell that stands before a column that it depends on. All rows have the same order of columns,
// so it keeps only the first incident about each subject.
func (c *converter) noteTooEarly(subject *Column, v *Value, needed *Column) *Incident {
	if c.tooEarly[subject] {
		return &Incident{}
	}
	c.tooEarly[subject] = true
	incident := c.note(TooEarly, *v)
	incident.Other.Column = needed
	return incident
}

func (c *converter) firstInRow(d *draft) *Value {
	return &d.values[slices.IndexFunc(d.values, func(v Value) bool { return v.Row == c.row.number })]
}

// checkAuthority notes a name that ArchivesSpace discards in favour of an earlier one with the same authority id.
func (c *converter) checkAuthority(d *draft, agentType, id string) {
	if id == "" {
		return
	}
	key := agentType + model.CollationKey(id)
	first, ours := c.authorities[key], d.get("primary_name")
	if first == nil {
		c.authorities[key] = d
		return
	}
	if theirs := first.get("primary_name"); ours != nil && theirs != nil && fullName(first) != fullName(d) {
		incident := c.lose(AgentMerged, *ours)
		incident.Other = *theirs
		incident.Text, incident.Other.Text = fullName(d), fullName(first)
	}
}

func fullName(d *draft) string {
	var parts []string
	for _, field := range []string{"primary_name", "rest_of_name", "subordinate_name_1", "subordinate_name_2"} {
		if v := d.get(field); v != nil && !v.Blank() {
			parts = append(parts, v.Stored())
		}
	}
	return strings.Join(parts, ", ")
}

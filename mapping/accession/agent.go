package accession

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

var (
	agentTypes = []string{model.AgentPerson, model.AgentFamily, model.AgentCorporateEntity}
	agentNouns = map[string]string{model.AgentPerson: "a person", model.AgentFamily: "a family", model.AgentCorporateEntity: "a corporate body"}
)

func typeColumn() *column { return columns().byField[agentPart]["type"] }

// meantAgentType reads the ways in which people spell a type of agent.
func meantAgentType(text string) string {
	switch strings.TrimPrefix(looseName(text), "agent") {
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
		if relator != nil && !relator.blank() && !c.row.typeGiven {
			c.lose(ruleCellIgnored, relator, "The importer drops the relator %s, because the row has no agent and no agent_role.", relator.quoted())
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
	agentType := meantAgentType(v.cell)
	if !slices.Contains(agentTypes, v.cell) {
		f := c.refuse(d, ruleAgentType, v.at, "%s is not a type of agent. The importer takes only %s.", v.quoted(), alternatives(agentTypes))
		if f.says(unknownTypeCrash(v.cell)); agentType == "" {
			return
		}
		f.rewrite(agentType)
	}
	agent := model.NewAgent(c.origin(), agentType)
	d.record, c.row.agent, c.agentType = agent, agent, agentType
	c.linkToAccession(d, "", func(a *model.Accession) {
		if len(a.LinkedAgents) == 0 {
			c.needs(d, columns().byField[accessionPart]["role"]).says(nilCrash("[]="))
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
			c.needs(d, columns().byField[accessionPart]["number_1"]).says(nilCrash(method))
		case !c.row.typeGiven:
			c.needs(d, typeColumn()).says(nilCrash(method))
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
		name, targets = n, fields{"primary_name": &n.PrimaryName, "name_order": &n.NameOrder, "rest_of_name": &n.RestOfName,
			"prefix": &n.Prefix, "suffix": &n.Suffix, "title": &n.Title, "number": &n.Number, "fuller_form": &n.FullerForm}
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
		*targets["primary_name"] = v.cell // a family's name alone keeps its spaces
	}
	for i := range d.values {
		switch v := &d.values[i]; {
		case v.blank(), v.column.field == "name_order":
		case targets[v.column.field] == nil:
			c.lose(ruleCellIgnored, v, "The importer drops %s, because the name of %s has no place for %s.", v.quoted(), agentNouns[agentType], v.column.name).
				remedy("Move the text to agent_name_primary_name or agent_name_qualifier, or correct agent_type.")
		case v.column.field == "sort_name":
			c.lose(ruleCellIgnored, v, "ArchivesSpace replaces the sort name %s with one that it builds from the other parts of the name.", v.quoted()).
				remedy("Make sure that the other name columns hold the whole name, or set the sort name after the import.")
		}
	}
	c.checkAuthority(d, agentType, h.AuthorityID)
}

// nameType returns the type of agent whose name a draft is, or "" if the row does not say.
// The importer goes by the last agent_type that it has read, which is an earlier row's if the name's cells come first.
func (c *converter) nameType(d *draft) string {
	if !c.row.typeGiven {
		return ""
	}
	agentType := meantAgentType(c.drafts[agentPart].get("type").cell)
	if agentType != "" && agentType != c.agentType && c.firstTime(ruleColumnOrder.Name, "agent_type") {
		first := c.firstInRow(d)
		f := c.report(ruleColumnOrder, first.at, "%s stands before agent_type, so the importer reads the name before it knows what kind of agent it belongs to.", first.column.name)
		if c.agentType == "" {
			f.says(nilCrash("sub"))
		}
		f.moveHere(typeColumn())
	}
	return agentType
}

func (c *converter) firstInRow(d *draft) *value {
	return &d.values[slices.IndexFunc(d.values, func(v value) bool { return v.at.row == c.row.number })]
}

// checkAuthority reports a name that ArchivesSpace discards in favour of an earlier one with the same authority id.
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
		c.lose(ruleAgentMerged, ours, "%s has the same authority id as %s in row %d, so ArchivesSpace links that agent and drops this one.",
			finding.Quote(fullName(d)), finding.Quote(fullName(first)), theirs.at.row)
	}
}

func fullName(d *draft) string {
	var parts []string
	for _, field := range []string{"primary_name", "rest_of_name", "subordinate_name_1", "subordinate_name_2"} {
		if v := d.get(field); v != nil && !v.blank() {
			parts = append(parts, v.text())
		}
	}
	return strings.Join(parts, ", ")
}

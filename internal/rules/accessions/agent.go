package accessions

import (
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/model"
)

var agentNouns = map[string]string{
	model.AgentPerson: "a person", model.AgentFamily: "a family", model.AgentCorporateEntity: "a corporate body",
}

var agentType = &rule{findAgentType, finding.Rule{
	Name: "accession-agent-type", Severity: finding.Blocker,
	Summary: "An agent's type is unknown",
	Doc:     "agent_type must be the name of one of ArchivesSpace's types of record.",
	Remedy:  "Write agent_person, agent_family or agent_corporate_entity.",
}}

func findAgentType(c *checker) {
	for _, i := range c.incidents(accessioncsv.UnknownAgentType) {
		f := c.explain(i, "%s is not a type of agent. The importer takes only %s.",
			quoted(i.Value), alternatives(accessioncsv.AgentTypes))
		if meant := accessioncsv.MeantAgentType(i.Text); meant != "" {
			f.rewrite(meant)
		}
	}
}

var authorityClash = &rule{findAuthorityClash, finding.Rule{
	Name: "accession-authority-clash", Severity: finding.Blocker,
	Summary: "Agents of different types have the same authority id",
	Doc: "An authority id belongs to one agent. The importer looks for it among agents of the row's type, and " +
		"gives up when it is not there.",
	Remedy: "Correct the type or the id.",
}}

func findAuthorityClash(c *checker) {
	for _, i := range c.violations(model.SharedAuthorityID) {
		c.explain(i, "The authority id %s is also that of another type of agent, in row %d.",
			quoted(i.Value), i.Violation.Other)
	}
}

var agentMerged = &rule{findAgentMerged, finding.Rule{
	Name: "accession-agent-merged", Severity: finding.Loss,
	Summary: "Different names have the same authority id",
	Doc:     "ArchivesSpace keeps the first agent with an authority id, and links later rows to that one.",
	Remedy:  "Correct the id, or spell the name the same way in both rows.",
}}

func findAgentMerged(c *checker) {
	for _, i := range c.incidents(accessioncsv.AgentMerged) {
		c.explain(i, "%s has the same authority id as %s in row %d, "+
			"so ArchivesSpace links that agent and drops this one.", quoted(i.Value), quoted(i.Other), i.Other.Row)
	}
}

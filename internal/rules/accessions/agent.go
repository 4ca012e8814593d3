package accessions

import (
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/merge"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/suggest"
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
			quoted(i.Value), prose.Alternatives(accessioncsv.AgentTypes))
		if meant := accessioncsv.MeantAgentType(i.Text); meant != "" {
			f.rewrite(meant)
		} else {
			c.askAgentType(f)
		}
	}
}

var agentChoices = []string{"person", "family", "corporate body"}

var (
	isFamilyWord    = prose.OneOf("family familie famille familia")
	isCorporateWord = prose.OneOf("inc ltd llc co company corp corporation society association university college " +
		"department dept office church club library museum foundation committee council board institute school " +
		"league commission bureau")
	isPersonWord = prose.OneOf("individual personal")
	invertedName = regexp.MustCompile(`^\p{Lu}[\p{L}'’-]+, \p{Lu}[\p{L}.-]*(?: \p{Lu}[\p{L}.]*)?$`)
)

// askAgentType asks once for each name.
func (c *checker) askAgentType(f *fault) {
	name, rest := c.cell(f.Row, "agent_name_primary_name"), c.cell(f.Row, "agent_name_rest_of_name")
	f.askCell("Is %s a person, a family or a corporate body?",
		finding.Quote(strings.TrimSpace(rest.Text+" "+name.Text))).
		forAll(name.Text, rest.Text).offer(agentChoices...)
	words := suggest.Words(name.Text)
	switch given := suggest.ValueKey(f.at.Text); {
	case given == "organization", given == "organisation", given == "corporation":
		f.infer("corporate body")
	case isPersonWord(given):
		f.infer("person")
	case len(words) == 0:
	case isFamilyWord(words[len(words)-1]) && len(words) > 1:
		f.infer("family")
	case rest.Text != "":
		f.infer("person")
	case slices.ContainsFunc(words, isCorporateWord): // Frank Church is none
		f.suggest("corporate body")
	case invertedName.MatchString(name.Text): // nor is Sears, Roebuck one
		f.suggest("person")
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

var contactDropped = &rule{findContactDropped, finding.Rule{
	Name: "accession-contact-dropped", Severity: finding.Loss,
	Summary: "The telephone or fax number of a repeated agent is dropped",
	Doc: "ArchivesSpace takes two agents for one if their names, notes and addresses agree, or their authority ids. " +
		"It keeps the first as it is, and does not compare telephone numbers.",
	Remedy: "Add the number to the agent after the import.",
}}

func findContactDropped(c *checker) {
	var saved merge.Agents[int] // the row of each
	for _, record := range c.Batch.Records {
		agent, ok := record.(*model.Agent)
		if !ok || len(agent.Names) == 0 || agent.Names[0] == nil {
			continue
		}
		row := int(agent.Origin)
		first, _ := saved.Save(model.MergeKey(agent), model.CollationKey(agent.Names[0].Common().AuthorityID), row)
		for _, name := range []string{"agent_contact_telephone", "agent_contact_telephone_ext", "agent_contact_fax"} {
			if v := c.cell(row, name); v.Text != "" && v.Text != c.cell(first, name).Text {
				c.report(v, "This row has the same agent as row %d, so ArchivesSpace keeps that one, "+
					"and drops %s here.", first, name)
			}
		}
	}
}

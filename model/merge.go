package model

import (
	"encoding/json"
	"strings"
)

// MergeKey returns a key that is equal for two agents, or two subjects, of which an import saves only the first.
// Letter case and accents count. Agents are also merged by their authority id, which is no part of the key.
// The key of any other record is empty.
func MergeKey(record Record) string {
	var parts []string
	switch r := record.(type) {
	case *Agent:
		parts = agentKeyParts(r)
	case *Subject:
		parts = []string{r.RecordType(), r.Source}
		for _, term := range r.Terms {
			parts = append(parts, term.Term, term.TermType)
		}
	}
	return strings.Join(parts, "\x00")
}

// agentKeyParts lists what ArchivesSpace tells agents apart by. Of dates that is only their kind, and of a contact
// all but the telephone numbers.
func agentKeyParts(agent *Agent) []string {
	parts := []string{agent.Type}
	if name := authorizedName(agent); name != nil {
		parts = append(parts, nameKeyParts(name)...)
	}
	for _, date := range agent.DatesOfExistence {
		parts = append(parts, "existence", date.DateType, date.Label)
	}
	for _, c := range agent.Contacts {
		parts = append(parts, c.Name, c.Salutation, c.Address1, c.Address2, c.Address3, c.City, c.Region, c.Country,
			c.PostCode, c.Email, c.EmailSignature)
	}
	for _, note := range agent.Notes {
		text, _ := json.Marshal(note) // notes hold nothing that JSON cannot
		parts = append(parts, string(text))
	}
	return parts
}

func authorizedName(agent *Agent) Name {
	for _, name := range agent.Names {
		if name.Common().Authorized {
			return name
		}
	}
	if len(agent.Names) == 0 {
		return nil
	}
	return agent.Names[0]
}

func nameKeyParts(name Name) []string {
	h := name.Common()
	parts := []string{name.Primary(), h.Dates, h.Qualifier, h.Source, h.Rules}
	switch n := name.(type) {
	case *PersonName:
		parts = append(parts, n.Title, n.NameOrder, n.Prefix, n.RestOfName, n.Suffix, n.FullerForm, n.Number)
	case *FamilyName:
		parts = append(parts, n.Prefix)
	case *CorporateName:
		parts = append(parts, n.SubordinateName1, n.SubordinateName2, n.Number)
	}
	for _, date := range h.UseDates {
		parts = append(parts, "use", date.DateType, date.Label)
	}
	return parts
}

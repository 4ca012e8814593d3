package site

import (
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// This file sets aside what differs between the records that an importer makes and those that the API gives back,
// although the import went as it should. docs/site.md lists it for users.

// setAside changes the two sides of a comparison so that only real differences are left. It returns the stored unit,
// and a remark on each name or term that is stored in the site's own form.
func setAside(expected, stored unit, seesContacts bool) (unit, []string) {
	if accession, ok := expected[0].(*model.Accession); ok && accession.Publish == nil {
		accession.Publish = stored[0].(*model.Accession).Publish // the repository's preference decides
	}
	for _, record := range slices.Concat(expected, stored) {
		clearSettings(record)
	}
	want, got := linksOf(expected), linksOf(stored)
	for _, l := range []links{want, got} {
		for _, instance := range l.instances {
			instance.Bare = false
		}
		for _, ref := range l.objects {
			ref.To.IsSlugAuto = false
		}
		for _, ref := range l.boxes {
			ref.To.Locations = nil
		}
		for _, ref := range l.subjects { // an import links to a subject that is there, whatever else that has
			ref.To = &model.Subject{Header: ref.To.Header, Source: ref.To.Source, Terms: ref.To.Terms}
		}
		for _, ref := range l.agents {
			ref.To = comparableAgent(ref.To, seesContacts)
		}
	}
	dropLaterDetails(want.agents, got.agents)
	remarks := slices.Concat(followMergedAgents(want.agents, got.agents),
		followMergedTerms(want.subjects, got.subjects))
	slices.Sort(remarks)
	return withoutLaterEvents(expected, stored), slices.Compact(remarks)
}

// clearSettings clears what a site's configuration decides, and what the API does not give back.
func clearSettings(record model.Record) {
	var d *model.Description
	switch r := record.(type) {
	case *model.Resource:
		d = &r.Description
		r.IsFindingAidStatusPublished, r.RelatedAccessions = false, nil
	case *model.Component:
		d = &r.Description
	case *model.Accession:
		r.IsSlugAuto = false
		return
	default:
		return
	}
	d.IsSlugAuto, d.CurrentARK, d.PreviousARKs = false, "", nil
}

// comparableAgent returns a copy of an agent with the parts that an import looks at before it merges two.
func comparableAgent(agent *model.Agent, seesContacts bool) *model.Agent {
	kept := &model.Agent{Type: agent.Type, Header: agent.Header, DatesOfExistence: agent.DatesOfExistence}
	if len(agent.Names) > 0 {
		kept.Names = agent.Names[:1]
		name := kept.Names[0].Common()
		name.Authorized, name.IsDisplayName, name.SortNameAutoGenerate, name.SortName = true, true, true, ""
	}
	if seesContacts {
		kept.Contacts = agent.Contacts
		for _, contact := range kept.Contacts {
			contact.IsRepresentative = false
		}
	}
	for _, note := range agent.Notes { // by their text, since the repository's preference publishes them or not
		kept.Notes = append(kept.Notes, &model.SinglepartNote{Content: []string{noteText(note)}})
	}
	return kept
}

func noteText(note model.Note) string {
	unmarked, ok := note.(*model.UnmarkedNote)
	if !ok {
		return describe.Note(note)
	}
	marked := &model.BioghistNote{}
	for _, subnote := range unmarked.Subnotes {
		switch s := subnote.(type) {
		case *model.UnmarkedText:
			subnote = &s.TextSubnote
		case *model.UnmarkedCitation:
			subnote = &s.Citation
		}
		marked.Subnotes = append(marked.Subnotes, subnote)
	}
	return describe.Note(marked)
}

// dropLaterDetails takes off stored agents the kinds of detail that the input gives to none of its agents. Staff add
// those to a record that many collections share.
func dropLaterDetails(want, got []*model.Ref[model.Agent]) {
	var dates, contacts, notes bool
	for _, ref := range want {
		dates = dates || len(ref.To.DatesOfExistence) > 0
		contacts = contacts || len(ref.To.Contacts) > 0
		notes = notes || len(ref.To.Notes) > 0
	}
	for _, ref := range got {
		if !dates {
			ref.To.DatesOfExistence = nil
		}
		if !contacts {
			ref.To.Contacts = nil
		}
		if !notes {
			ref.To.Notes = nil
		}
	}
}

// followMergedAgents gives an expected agent the name of the stored one that an import links it to: the one with
// its authority id, or, if it has none, one that differs only by having such an id.
func followMergedAgents(want, got []*model.Ref[model.Agent]) (remarks []string) {
	idOf := func(agent *model.Agent) *string { return &agent.Names[0].Common().AuthorityID }
	byID, byName := map[[2]string]*model.Agent{}, map[[2]string]*model.Agent{}
	for _, ref := range got {
		if agent := ref.To; len(agent.Names) > 0 {
			byID[[2]string{agent.Type, model.CollationKey(*idOf(agent))}] = agent
			if name := [2]string{agent.Type, describe.Record(agent)}; byName[name] == nil || *idOf(agent) == "" {
				byName[name] = agent
			}
		}
	}
	for _, ref := range want {
		agent := ref.To
		if len(agent.Names) == 0 {
			continue
		}
		name, id := describe.Record(agent), idOf(agent)
		if *id == "" {
			if stored := byName[[2]string{agent.Type, name}]; stored != nil {
				*id = *idOf(stored)
			}
		} else if stored := byID[[2]string{agent.Type, model.CollationKey(*id)}]; stored != nil {
			agent.Names = stored.Names
			if storedName := describe.Record(stored); storedName != name {
				remarks = append(remarks, fmt.Sprintf("The name %s is stored as %s, which has the same authority id.",
					finding.Quote(name), finding.Quote(storedName)))
			}
		}
	}
	return remarks
}

// followMergedTerms spells the terms of expected subjects as the site does. It keeps one spelling of the terms that
// differ only in letter case or accents.
func followMergedTerms(want, got []*model.Ref[model.Subject]) (remarks []string) {
	keyOf := func(term *model.Term) [2]string { return [2]string{model.CollationKey(term.Term), term.TermType} }
	spelling := map[[2]string]string{}
	for _, ref := range got {
		for _, term := range ref.To.Terms {
			spelling[keyOf(term)] = term.Term
		}
	}
	for _, ref := range want {
		for _, term := range ref.To.Terms {
			if stored, found := spelling[keyOf(term)]; found && stored != term.Term {
				remarks = append(remarks,
					fmt.Sprintf("The term %s is stored as %s, which the database takes for the same.",
						finding.Quote(term.Term), finding.Quote(stored)))
				term.Term = stored
			}
		}
	}
	return remarks
}

// withoutLaterEvents leaves out an accession's events of the types that its row makes none of.
func withoutLaterEvents(expected, stored unit) unit {
	types := map[string]bool{}
	for event := range model.Each[*model.Event](&model.Batch{Records: expected}) {
		types[event.EventType] = true
	}
	return slices.DeleteFunc(slices.Clone(stored), func(record model.Record) bool {
		event, ok := record.(*model.Event)
		return ok && !types[event.EventType]
	})
}

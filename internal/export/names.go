package export

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

var agentElements = map[string]string{
	model.AgentPerson: "persname", model.AgentFamily: "famname", model.AgentCorporateEntity: "corpname",
}

// subjectElements goes by the type of a subject's first term. A subject of any other type is not exported.
var subjectElements = map[string]string{
	"function": "function", "genre_form": "genreform", "style_period": "genreform", "geographic": "geogname",
	"cultural_context": "geogname", "occupation": "occupation", "topical": "subject", "uniform_title": "title",
}

func (w *writer) originations(links []*model.LinkedAgent) {
	labels := map[string]string{"creator": "Creator", "source": "source"}
	for _, link := range links {
		if label := labels[link.Role]; label != "" && link.Agent.To != nil {
			w.element("origination", attributes{"label": label, "audience": agentAudience(link.Agent.To)}, func() {
				w.agent(link, attributes{"role": link.Relator}, nil)
			})
		}
	}
}

// accessPoints writes the subjects, and then every agent but the creators. So a source is written twice.
func (w *writer) accessPoints(d *model.Description) {
	agents := slices.DeleteFunc(slices.Clone(d.LinkedAgents), func(link *model.LinkedAgent) bool {
		return link.Role == "creator" || link.Agent.To == nil
	})
	if len(agents)+len(d.Subjects) == 0 {
		return
	}
	w.element("controlaccess", nil, func() {
		for _, link := range d.Subjects {
			w.subject(link)
		}
		for _, link := range agents {
			role := link.Relator
			if link.Role == "source" {
				role = cmp.Or(role, "fmo") // former owner
			}
			w.agent(link, attributes{"role": role, "audience": agentAudience(link.Agent.To)}, link.Terms)
		}
	})
}

func (w *writer) subject(link model.LinkedSubject) {
	defer w.from(link.Origin)()
	if link.To == nil || len(link.To.Terms) == 0 {
		return
	}
	if name := subjectElements[link.To.Terms[0].TermType]; name != "" {
		w.phrase(name, attributes{"source": link.To.Source}, describe.Record(link.To))
	}
}

func (w *writer) agent(link *model.LinkedAgent, own attributes, terms []*model.Term) {
	defer w.from(link.Origin)()
	agent := link.Agent.To
	if len(agent.Names) == 0 {
		return
	}
	name := agent.Names[0].Common()
	own["source"], own["rules"], own["authfilenumber"] = name.Source, name.Rules, name.AuthorityID
	text := cmp.Or(name.SortName, describe.Record(agent))
	for _, term := range terms {
		text += " -- " + term.Term
	}
	w.phrase(agentElements[agent.Type], own, text)
}

func agentAudience(agent *model.Agent) string {
	return audience(agent.Publish != nil && *agent.Publish)
}

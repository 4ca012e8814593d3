package mapping

import (
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/model"
)

var termTypes = map[string]string{
	"function": "function", "genreform": "genre_form", "geogname": "geographic", "occupation": "occupation",
	"subject": "topical", "title": "uniform_title",
}

var agentRoles = map[string]string{"origination": "creator", "controlaccess": "subject"}

type subjectKey struct{ term, termType, source string }

func (m *mapper) rememberSubject(s *model.Subject) {
	if m.subjects == nil {
		m.subjects = map[subjectKey]*model.Subject{}
	}
	m.subjects[subjectKey{s.Terms[0].Term, s.Terms[0].TermType, s.Source}] = s
}

// subject makes a subject of one term, whatever subdivisions it has. Equal subjects are made once.
func (m *mapper) subject() {
	if m.within(0) != "controlaccess" {
		return
	}
	owner := m.record()
	key := subjectKey{m.inner(), termTypes[m.tag.name], m.attrOr("source", "ingest")}
	subject, known := m.subjects[key]
	if !known {
		subject = model.NewSubject(m.origin())
		subject.Source = key.source
		subject.Terms = []*model.Term{{Term: key.term, TermType: key.termType, Vocabulary: model.Vocabulary}}
	}
	m.open(subject, owner, true).known = known
	if known {
		m.linkAgain(subject)
	}
	if owner != nil {
		link := model.LinkedSubject{Ref: model.Ref[model.Subject]{To: subject}, Origin: m.origin()}
		owner.description.Subjects = append(owner.description.Subjects, link)
		m.keep(m.element, owner)
	}
}

// agent makes a creator or a subject of a name. It is published only with @audience="external".
func (m *mapper) agent() {
	role := agentRoles[m.within(0)]
	if role == "" {
		return
	}
	text := rubytext.StripLines(m.inner())
	if text == "" {
		return
	}
	var name model.Name
	var agentType string
	switch m.tag.name {
	case "persname":
		name, agentType = &model.PersonName{PrimaryName: text, NameOrder: "inverted"}, model.AgentPerson
	case "famname":
		name, agentType = &model.FamilyName{FamilyName: text}, model.AgentFamily
	default:
		name, agentType = &model.CorporateName{PrimaryName: text}, model.AgentCorporateEntity
	}
	agent := model.NewAgent(m.origin(), agentType)
	publish := m.attrOr("audience", "") == "external"
	agent.Publish, agent.Names = &publish, model.Names{name}

	owner := m.record()
	if owner != nil {
		link := &model.LinkedAgent{Origin: m.origin(), Role: role, Relator: m.attrOr("role", "")}
		link.Agent.To = agent
		owner.description.LinkedAgents = append(owner.description.LinkedAgents, link)
	}
	m.keep(m.element, m.open(agent, nil, publish))
	m.open(name, nil, publish)
	header := name.Common()
	header.SortNameAutoGenerate = true
	m.putAttr(&header.Rules, "rules")
	m.setAttr(&header.AuthorityID, "authfilenumber")
	m.put(&header.Source, m.attrOr("source", "ingest"))
}

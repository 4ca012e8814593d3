package headings

import (
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

func person(name, source, id string) *model.Agent {
	header := model.NameHeader{Source: source, AuthorityID: id}
	return &model.Agent{
		Type: model.AgentPerson, Names: model.Names{&model.PersonName{NameHeader: header, PrimaryName: name}},
	}
}

func body(name, id string) *model.Agent {
	header := model.NameHeader{Source: "naf", AuthorityID: id}
	return &model.Agent{
		Type:  model.AgentCorporateEntity,
		Names: model.Names{&model.CorporateName{NameHeader: header, PrimaryName: name}},
	}
}

func topic(source string, terms ...string) *model.Subject {
	subject := &model.Subject{Source: source}
	for _, term := range terms {
		subject.Terms = append(subject.Terms, &model.Term{Term: term, TermType: "topical"})
	}
	return subject
}

func TestMeet(t *testing.T) {
	twain := person("Twain, Mark, 1835-1910", "naf", "n79")
	twain.Names = append(twain.Names, person("Clemens, Samuel", "naf", "").Names...)
	index := Of(&target.Site{
		Agents: []target.SiteAgent{
			{URI: "/agents/people/1", Type: twain.Type, Names: twain.Names},
			{URI: "/agents/people/2", Type: twain.Type, Names: person("Moss, Jo", "local", "").Names, HasDetails: true},
			{URI: "/agents/corporate_entities/1", Type: model.AgentCorporateEntity,
				Names: body("Union. Local 12", "").Names},
		},
		Subjects: []target.SiteSubject{{URI: "/subjects/1", Source: "lcsh",
			Terms: topic("", "Harbors", "Maine").Terms}},
	})
	for _, c := range []struct {
		record model.Record
		linked bool
		want   string // empty where the two do not meet
	}{
		{person("Twain, Mark, 1835-1910", "naf", ""), true, "/agents/people/1, which has the same text"},
		{person("Twain", "local", "N79"), true, "the same authority id"},
		{topic("lcsh", "Harbors", "Maine"), true, "/subjects/1"},

		{person("Twain, Mark, 1835-1910.", "naf", ""), false, "They differ in spelling."},
		{person("Twain, Mark, 1835-1910", "ingest", ""), false, "source (ingest here, naf there)"},
		{person("Mark Twain", "naf", ""), false, "spelling"},
		{person("Clemens, Samuel", "naf", ""), false, "Twain"},
		{person("Moss, Jo", "local", ""), false, "which only one has"},
		{person("Union. Local 12", "naf", ""), false, "type (person here, corporate entity there)"},
		{topic("lcsh", "Harbors--Maine."), false, "spelling"},

		{person("Twain, Mark, 1950-", "naf", ""), false, ""},
		{person("Twain, Mary", "naf", ""), false, ""},
		{body("Union. Local 13", ""), false, ""},
		{body("Another", "n79"), false, ""},
		{topic("lcsh", "Harbors"), false, ""},
		{topic("lcsh", "Moss, Jo"), false, ""},
		{&model.Resource{}, false, ""},
	} {
		got, met := index.Meet(c.record)
		if met != (c.want != "") || met && (got.Linked != c.linked || !strings.Contains(got.Message, c.want)) {
			t.Errorf("got %+v, %t; want %q, and linked to be %t", got, met, c.want, c.linked)
		}
	}
}

package check

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

func mergesOf(t *testing.T, options Options, headings ...string) (got []string, creates Counts) {
	t.Helper()
	options.Ignore = []string{"new-list-value"}
	c := newChecker(t, options)
	job := c.NewJob()
	for i, inside := range headings {
		name := fmt.Sprint(i + 1)
		job.Add(c.Check(BytesInput(name+".xml", findingAid(name, name, "<controlaccess>"+inside+"</controlaccess>"))))
	}
	summary := job.Summary()
	for _, f := range summary.Batch {
		got = append(got, fmt.Sprintf("%s %v: %s", f.Rule, f.Files, f.Message))
	}
	return got, summary.Creates
}

func TestJobMergesNamesAndTerms(t *testing.T) {
	got, creates := mergesOf(t, Options{},
		`<persname authfilenumber="n1">Roe</persname><corpname>Board</corpname><geogname>Peru</geogname>`,
		`<persname authfilenumber="n2">Roe</persname>`+
			`<corpname authfilenumber="n3" audience="external">Board</corpname>`+
			`<geogname>Perú</geogname>`,
		// Since the board lost its id, a family may have it.
		`<famname authfilenumber="n3">Poe</famname><geogname>Perú</geogname><geogname>Peru</geogname>`)
	want := []string{
		`namesakes-merged [1.xml 2.xml]: "Roe" has the authority id "n2" here, and "n1" in 1.xml, at line 5. ` +
			`The two will be one agent, with that id.`,
		`authority-id-lost [1.xml 2.xml]: The authority id "n3" of "Board" is lost, since the name comes first ` +
			`without one, in 1.xml, at line 5.`,
		`agent-publication-lost [1.xml 2.xml]: "Board" is marked for the public here, and will be unpublished, ` +
			`since it comes first without that mark, in 1.xml, at line 5.`,
		`subject-spelling-replaced [1.xml 2.xml 3.xml]: "Perú" will be stored as "Peru", the spelling that comes ` +
			`first, in 1.xml, at line 5.`,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if creates.Agents != 3 || creates.Subjects != 2 {
		t.Errorf("got %d agents and %d subjects", creates.Agents, creates.Subjects)
	}
}

func TestJobMergesWithTheSite(t *testing.T) {
	name := func(text string) model.Names {
		return model.Names{&model.FamilyName{FamilyName: text, NameHeader: model.NameHeader{Source: "ingest"}}}
	}
	site := &Site{
		Version: "v4.2.1", Lists: model.DefaultLists(),
		Agents: []target.SiteAgent{
			{URI: "/agents/families/1", Type: model.AgentFamily, Names: name("Roe")},
			{URI: "/agents/families/2", Type: model.AgentFamily, Names: name("Poe"), HasDetails: true},
		},
	}
	got, creates := mergesOf(t, Options{Site: site},
		`<famname authfilenumber="n1" audience="external">Roe</famname><famname authfilenumber="n2">Poe</famname>`)
	want := `authority-id-lost [1.xml]: The authority id "n1" of "Roe" is lost, since the name comes first without ` +
		`one, on the site (/agents/families/1).`
	if len(got) == 0 || got[0] != want || creates.Agents != 1 {
		t.Errorf("got %q, and %d new agents", got, creates.Agents)
	}
}

func TestLostAttributesAreListed(t *testing.T) {
	in := BytesInput("a.xml", findingAid("a", "1", `<odd type="gaps" id="o1" encodinganalog="500"><p>1910</p></odd>`))
	got := newChecker(t, Options{ListDropped: true}).Check(in).LostAttributes
	if diff := cmp.Diff([]LostAttribute{{5, "/ead/archdesc/odd", "type", "gaps"}}, got); diff != "" {
		t.Error(diff)
	}
}

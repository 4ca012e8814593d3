package diff

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/model"
)

// component returns a finding aid whose one component has these attributes and this content.
func component(attributes, content string) Side {
	return fileSide("ms1.xml", []byte(`<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">`+
		`<archdesc level="collection"><did><unittitle>Papers</unittitle></did><dsc>`+
		`<c level="file" `+attributes+`>`+content+`</c></dsc></archdesc></ead>`))
}

func did(content string) string { return "<did><unittitle>Letters</unittitle>" + content + "</did>" }

func fieldChanges(r *Result) (list []string) {
	for _, comparison := range r.Comparisons {
		for _, c := range comparison.Changes {
			if c.Kind != Changed {
				list = append(list, fmt.Sprint(c.Kind, " ", c.Breadcrumb))
			}
			for _, f := range c.Fields {
				list = append(list, fmt.Sprintf("%s %s: %s|%s", f.Kind, f.Field, f.Old, f.New))
			}
		}
	}
	for _, u := range r.Unpaired {
		list = append(list, fmt.Sprint(u.Kind, " ", u))
	}
	return list
}

func TestFields(t *testing.T) {
	const (
		scope, odd = "<scopecontent><p>Letters home.</p></scopecontent>", "<odd><p>Torn.</p></odd>"
		generated  = "aspace_0123456789abcdef0123456789abcdef"
	)
	access := func(terms string) Side {
		return component("", did("")+"<controlaccess>"+terms+"</controlaccess>")
	}
	tests := []struct {
		name          string
		before, after Side
		ignore        string
		want          []string
	}{
		{name: "a container", before: component("", did(`<container type="box">1</container>`)),
			after: component("", did(`<container type="box">2</container>`)),
			want:  []string{"changed instances.sub_container.top_container.indicator: 1|2"}},
		{name: "a digital object", before: component("", did(`<dao xlink:href="a.jpg" xlink:title="Scan"/>`)),
			after: component("", did(`<dao xlink:href="b.jpg" xlink:title="Scan"/>`)),
			want:  []string{"changed instances.digital_object.file_versions.file_uri: a.jpg|b.jpg"}},
		{name: "an agent", before: access(`<persname source="local">Lee, Ann</persname>`),
			after: access(`<persname source="naf">Lee, Ann</persname>`),
			want:  []string{"changed linked_agents.names.source: local|naf"}},
		{name: "a person becomes a body", before: access(`<persname>Lee</persname>`),
			after: access(`<corpname>Lee</corpname>`),
			want: []string{"changed linked_agents.agent_type: agent_person|agent_corporate_entity",
				"changed linked_agents.jsonmodel_type: agent_person|agent_corporate_entity",
				"changed linked_agents.names.name_order: inverted|"}},
		{name: "a subject put first", before: access("<subject>Mills</subject>"),
			after: access("<subject>Canals</subject><subject>Mills</subject>"),
			want:  []string{"added subjects: |Canals"}},
		{name: "one note for another", before: component("", did("")+scope), after: component("", did("")+odd),
			want: []string{"removed notes: scopecontent: Letters home.|", "added notes: |odd: Torn."}},
		{name: "notes change places", before: component("", did("")+scope+odd), after: component("", did("")+odd+scope),
			want: []string{"moved notes: position 1 of 2|position 2 of 2"}},
		{name: "order ignored", before: component("", did("")+scope+odd),
			after:  component("", did("")+odd+scope),
			ignore: "order"},
		{name: "a flag", before: component("", did("")),
			after: component(`audience="internal"`, did("")),
			want:  []string{"changed publish: true|false"}},
		{name: "a flag ignored", before: component("", did("")),
			after:  component(`audience="internal"`, did("")),
			ignore: "publish"},
		{name: "links ignored", before: access("<subject>Mills</subject>"),
			after:  access("<subject>Canals</subject>"),
			ignore: "subjects"},
		{name: "a path ignored", before: component("", did("<unitdate>1910</unitdate>")),
			after:  component("", did(`<unitdate certainty="approximate">1911</unitdate>`)),
			ignore: "dates.expression", want: []string{"changed dates.certainty: |approximate"}},
		{name: "an id", before: component(`id="a"`, did("")),
			after: component(`id="b"`, did("")),
			want:  []string{"changed ref_id: a|b"}},
		{name: "ids numbered afresh", before: component(`id="c1"`,
			did("")+`<c id="c2"><did><unittitle>A</unittitle></did></c>`),
			after: component(`id="c1"`, did("")+`<c id="c2"><did><unittitle>B</unittitle></did></c>`+
				`<c id="c3"><did><unittitle>A</unittitle></did></c>`),
			ignore: "ref_id", want: []string{"added Letters > B"}},
		{name: "an export's prefix", before: component(`id="a"`, did(`<abstract id="b">X</abstract>`)),
			after: component(`id="aspace_a"`, did(`<abstract id="aspace_b">X</abstract>`))},
		{name: "the migrator's suffix", before: component(`id="ref7"`, did("")),
			after: component(`id="aspace_ref7_x2k"`, did(""))},
		{name: "an export's ids", before: component("", did("<abstract>X</abstract>")),
			after: component(`id="`+generated+`"`,
				did(`<unitid type="aspace_uri">/repositories/2/archival_objects/7</unitid>`+
					`<abstract id="`+generated+`">X</abstract>`))},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			result := mustCompare(t, test.before, test.after, strings.Fields(test.ignore)...)
			if d := cmp.Diff(test.want, fieldChanges(result)); d != "" {
				t.Errorf("-want +got:\n%s", d)
			}
		})
	}
}

func TestEmptyValuesAndJoinedIdentifiers(t *testing.T) {
	list := func(items ...string) model.Description {
		note := &model.MultipartNote{Subnotes: model.Subnotes{&model.OrderedList{Items: items}}}
		return model.Description{Notes: model.Notes{note}}
	}
	before := jsonSide(t, "a.json", &model.Resource{ID0: "MS", ID1: "7", Title: "A  b", Description: list("", "x", "")})
	after := jsonSide(t, "b.json", &model.Resource{ID0: "MS.7", Title: "A b", Description: list("x")})
	result := mustCompare(t, before, after)
	want := []string{"changed title: A  b|A b"}
	if d := cmp.Diff(want, fieldChanges(result)); d != "" || result.Totals.SpacingOnly != 1 {
		t.Errorf("%+v\n%s", result.Totals, d)
	}
	if got := fieldChanges(mustCompare(t, before, after, "spacing")); got != nil {
		t.Errorf("with spacing ignored: %q", got)
	}
}

// Every text and flag that a record writes to JSON is compared, without this package naming it.
func TestEveryFieldIsCompared(t *testing.T) {
	for _, empty := range []model.Record{&model.Resource{}, &model.Component{}, &model.Accession{}} {
		for _, member := range reflect.VisibleFields(reflect.TypeOf(empty).Elem()) {
			name, _, _ := strings.Cut(member.Tag.Get("json"), ",")
			kind := member.Type.Kind()
			if name == "uri" || name == "-" || kind != reflect.String && kind != reflect.Bool {
				continue
			}
			filled := reflect.New(reflect.TypeOf(empty).Elem())
			if value := filled.Elem().FieldByIndex(member.Index); kind == reflect.Bool {
				value.SetBool(true)
			} else {
				value.SetString("x")
			}
			noLine := func(model.Origin) int { return 0 }
			fields := fieldComparer{ignore: &ignoreList{}, oldLine: noLine, newLine: noLine}
			other := filled.Interface().(model.Record)
			changes := fields.compareRecords(empty, other)
			if len(changes) != 1 || changes[0].Field != name {
				t.Errorf("%s of %s: got %+v", name, empty.RecordType(), changes)
			}
		}
	}
}

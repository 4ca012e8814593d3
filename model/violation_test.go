package model

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestViolations(t *testing.T) {
	long := strings.Repeat
	for want, change := range map[string]func(*Resource, *Component){
		"required title":            func(r *Resource, _ *Component) { r.Title = "" },
		"identifier_gap identifier": func(r *Resource, _ *Component) { r.ID2 = "3" },
		"identifier_length id_0":    func(r *Resource, _ *Component) { r.ID0 = long("é", 51) },
		"column title":              func(r *Resource, _ *Component) { r.Title = long("x", 8705) },
		"bytes finding_aid_note":    func(r *Resource, _ *Component) { r.FindingAidNote = long("é", 40000) },
		"utf8mb3 ead_id":            func(r *Resource, _ *Component) { r.EADID = "🗺" },
		"list level":                func(r *Resource, _ *Component) { r.Level = long("x", 256) },
		"utf8mb3 level":             func(r *Resource, _ *Component) { r.Level = "🗺" },
		"some_language coded_errors": func(r *Resource, _ *Component) {
			r.LangMaterials[0].LanguageAndScript = nil
		},
		"markup title": func(_ *Resource, c *Component) { c.Title = "<emph>open" },
		"display_string display_string": func(_ *Resource, c *Component) {
			c.Title, c.Dates = long("x", 8180), []*Date{{DateType: "bulk", Label: "creation", Begin: "1900",
				End: "1950"}}
		},
		"instance instances/0/sub_container": func(_ *Resource, c *Component) { c.Instances[0].SubContainer = nil },
		"instance instances/0/digital_object": func(_ *Resource, c *Component) {
			c.Instances[0].InstanceType = "digital_object"
		},
		"container_pair instances/0/sub_container/type_3": func(_ *Resource, c *Component) {
			c.Instances[0].SubContainer.Type3 = "item"
		},
		"min notes/0/content": func(_ *Resource, c *Component) { c.Notes[0].(*SinglepartNote).Content[0] = "" },
		"some_subnote notes/2/subnotes": func(_ *Resource, c *Component) {
			c.Notes[2].(*MultipartNote).Subnotes = nil
		},
	} {
		records := validBatch().Records
		c, r := records[3].(*Component), records[4].(*Resource)
		change(r, c)
		var got []string
		for _, v := range append(Validate(r), Validate(c)...) {
			got = append(got, string(v.Fault)+" "+v.Field)
			if v.ImporterError().Message == "" {
				t.Errorf("%s has no wording", want)
			}
		}
		if diff := cmp.Diff([]string{want}, got); diff != "" {
			t.Error(diff)
		}
	}
}

func TestMarkupInTitles(t *testing.T) {
	const unsound, refused = "mixed_content_invalid_inline_ead", "mixed_content_disallowed_tag"
	for title, want := range map[string]string{
		`<emph render="bold">A</emph><lb/>`: "",
		"a < b":                             "",
		"<SCRIPT>":                          refused,
		"A</emph>":                          unsound,
		"<a><b></a></b>":                    unsound,
		"<emph render=bold>A</emph>":        unsound,
		"<emph render=“bold”>A</emph>":      unsound,
	} {
		if got := markupError(title); got != want {
			t.Errorf("%s: got %q, want %q", title, got, want)
		}
	}
}

func TestInspectorFindsNewValuesAndClashes(t *testing.T) {
	agent := func(origin Origin, agentType string, name Name) *Agent {
		a := NewAgent(origin, agentType)
		a.Names, name.Common().AuthorityID = Names{name}, "n1"
		return a
	}
	box := func(origin Origin, kind, barcode string) *TopContainer {
		return &TopContainer{Header: Header{Origin: origin}, ContainerType: kind, Indicator: "1", Barcode: barcode}
	}
	in := NewInspector(DefaultLists())
	var got []string
	for _, record := range []Record{
		agent(1, AgentFamily, &FamilyName{FamilyName: "Ames"}),
		agent(2, AgentFamily, &FamilyName{FamilyName: "Ames family"}),
		agent(3, AgentCorporateEntity, &CorporateName{PrimaryName: "Ames"}),
		box(4, "Crate", "a1"), box(5, "Crate ", "A1"), box(6, "box ", ""), box(7, "box", ""),
	} {
		violations, newValues := in.Inspect(record)
		for _, v := range violations {
			got = append(got, fmt.Sprintf("%d %s, after %d", v.Origin, v.Fault, v.Other))
		}
		for _, use := range newValues {
			got = append(got, fmt.Sprintf("%d adds %q", use.Origin, *use.Value))
		}
	}
	want := []string{
		"3 authority_kind, after 1", `4 adds "Crate"`,
		"5 unique_barcode, after 4", "5 list_padding, after 0", `5 adds "Crate "`,
		"6 list_padding, after 0", `6 adds "box "`,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestEachListValueVisitsKnownValuesToo(t *testing.T) {
	var got []string
	EachListValue(validBatch().Records[4], func(use ListUse) { got = append(got, *use.Value) })
	want := []string{"collection", "inclusive", "creation", "volumes", "whole", "eng", "und", "Zyyy"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestReadLists(t *testing.T) {
	lists, err := ReadLists(strings.NewReader(`[{"name": "container_type", "values": ["crate"],
		"enumeration_values": [{"value": "crate"}, {"value": "tube", "suppressed": true}]}]`))
	if err != nil {
		t.Fatal(err)
	}
	if !cmp.Equal(lists.Values("container_type"), []string{"crate"}) || !lists.Has("container_type", "tube") ||
		lists.Has("container_type", "box") || !lists.Has("date_type", "bulk") {
		t.Errorf("got the container types %q", lists.Values("container_type"))
	}
	for _, bad := range []string{"", "{}", "[]"} {
		if _, err := ReadLists(strings.NewReader(bad)); err == nil || !strings.Contains(err.Error(), "enumerations") {
			t.Errorf("%q: got %v", bad, err)
		}
	}
}

func TestReadJSONNamesWhatIsWrong(t *testing.T) {
	for input, want := range map[string]string{
		`{}`:                          "not a JSON array",
		`[{"jsonmodel_type": "box"}]`: `"box" is not known`,
		`[{"jsonmodel_type": "resource", "dates": [null]}]`:                  "holds null",
		`[{"jsonmodel_type": "archival_object", "resource": {"ref": "/r"}}]`: `points to "/r"`,
		`[{"jsonmodel_type": "resource"}`:                                    "cut short",
	} {
		if _, err := ReadJSON(strings.NewReader(input)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", input, err, want)
		}
	}
}

package site_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/api/apitest"
	"github.com/aspace-preflight/preflight/site"
)

const (
	componentSheet = "ArchivesSpace field code (please don't edit this " +
		"row),ead,ref_id,title,hierarchy,level,publish\nField name,,,,,,\n,ms7,,To Cy,1,File,TRUE\n"
	objectSheet = "ArchivesSpace digital object import field codes (please don't edit this row),ead,ao_ref_id," +
		"digital_object_title,digital_object_publish,nonrep_file_uri,nonrep_publish," +
		"subject_1_term,subject_1_type,subject_1_source\n" +
		"Field name,,,,,,\n"
	harbors = ",Harbors,topical,lcsh\n"
)

func sheet(text string) *check.Inputs {
	return &check.Inputs{List: []check.Input{check.BytesInput("sheet.csv", []byte(text))}}
}

// loaded returns a backend with the finding aid, some of whose components are as a sheet would have made them.
func loaded(t *testing.T) *apitest.Backend {
	b := imported(t, findingAid)
	b.Find(t, components, "Sketch")["ref_id"] = "sketch"
	b.Find(t, components, "To Ann")["instances"] = b.Find(t, components, "Sketch")["instances"]
	b.Find(t, components, "To Ann")["ref_id"] = "ann"
	delete(b.Find(t, components, "Sketch"), "instances")
	object := b.Find(t, apitest.Repository+"/digital_objects", "Scan")
	object["subjects"] = b.Find(t, resources, "Lee")["subjects"]
	return b
}

func TestVerifyLoad(t *testing.T) {
	for _, c := range []struct {
		name, sheet string
		want        site.Status
		mention     string
	}{
		{"loaded under a series", componentSheet + ",ms7,sketch,Sketch,2,Item,TRUE\n", site.Whole, "Lee papers"},
		{"changed", componentSheet + ",ms7,sketch,Drawing,2,Item,TRUE\n", site.Differs, `"old":"Drawing"`},
		{"missing", componentSheet + ",ms7,,Minutes of the board,2,Item,TRUE\n", site.Differs, "Minutes"},
		{"refused", componentSheet + ",ms7,,,2,Item,TRUE\n", site.Differs, "1 row refused"},
		{"no collection", strings.ReplaceAll(componentSheet, "ms7", "ms8"), site.NotFound, "ms8"},
		{"attached", objectSheet + ",ms7,ann,Scan,TRUE,https://example.org/1,TRUE" + harbors, site.Whole, ""},
		{"other address", objectSheet + ",ms7,ann,Scan,TRUE,https://example.org/2,TRUE" + harbors,
			site.Differs, "org/2"},
		{"not attached", objectSheet + ",ms7,sketch,Scan,TRUE,https://example.org/1,TRUE" + harbors, site.Differs,
			"removed"},
	} {
		t.Run(c.name, func(t *testing.T) {
			v := must(signIn(t, loaded(t)).Verify(t.Context(), sheet(c.sheet), site.VerifyOptions{}))
			got := string(must(json.Marshal(v)))
			if len(v.Arrivals) != 1 || v.Arrivals[0].Status != c.want || !strings.Contains(got, c.mention) {
				t.Errorf("want %q and a mention of %s, got %s", c.want, c.mention, got)
			}
		})
	}
}

func TestVerifyFindsASheetThatWasLoadedTwice(t *testing.T) {
	b := loaded(t)
	second := b.Find(t, components, "To Bo")
	second["title"] = "To Cy"
	second["publish"] = true
	for text, want := range map[string]site.Status{
		componentSheet: site.Differs,
		componentSheet + ",ms7,,To Cy,1,File,TRUE\n": site.Whole,
	} {
		got := must(signIn(t, b).Verify(t.Context(), sheet(text), site.VerifyOptions{})).Arrivals[0]
		remarked := strings.Contains(strings.Join(got.Remarks, " "), "loaded twice")
		if got.Status != want || remarked != (want == site.Differs) {
			t.Errorf("got %q with %q, want %q, for\n%s", got.Status, got.Remarks, want, text)
		}
	}
}

func TestSheetIsCheckedAgainstItsCollection(t *testing.T) {
	inputs, client := sheet(componentSheet+",ms7,sketch,Drawing,2,Item,TRUE\n"), signIn(t, loaded(t))
	held := must(client.Read(t.Context()))
	verdict := func() check.Verdict { return must(check.New(check.Options{Site: held})).Check(inputs.List[0]).Verdict }
	if got := verdict(); got != check.Imports {
		t.Errorf("before the components are read, the sheet is %s", got)
	}
	if err := client.ReadCollections(t.Context(), held,
		must(check.CollectionsNamed(inputs, check.Options{}))...); err != nil {
		t.Fatal(err)
	}
	if got := verdict(); got != check.Rejected {
		t.Errorf("a sheet with a ref id that the collection has %s", got)
	}
}

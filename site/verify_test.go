package site_test

import (
	"bytes"
	"encoding/json"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/api/apitest"
	"github.com/aspace-preflight/preflight/site"
)

const (
	findingAid = "testdata/lee.xml"
	gifts      = "testdata/gifts.csv"
	components = apitest.Repository + "/archival_objects"
	resources  = apitest.Repository + "/resources"
	boxes      = apitest.Repository + "/top_containers"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func collect(t *testing.T, paths ...string) *check.Inputs {
	inputs := check.Collect(paths, nil)
	t.Cleanup(func() { inputs.Close() })
	return inputs
}

// imported returns a backend that holds a file. Its pages are so small that every list and tree has several.
func imported(t *testing.T, path string) *apitest.Backend {
	t.Helper()
	file := must(check.New(check.Options{KeepRecords: true})).Check(collect(t, path).List[0])
	var batch strings.Builder
	if err := file.Records.WriteJSON(&batch); err != nil || file.Verdict != check.Imports {
		t.Fatal(err, file.Findings)
	}
	b := apitest.Start(t)
	b.PageSize = 2
	b.Import(t, batch.String())
	return b
}

func signIn(t *testing.T, b *apitest.Backend) *site.Client {
	t.Helper()
	login := site.Login{Address: b.URL, Repository: "SC", User: apitest.User, Password: apitest.Password}
	client := must(site.SignIn(t.Context(), login))
	t.Cleanup(client.SignOut)
	return client
}

func verify(t *testing.T, b *apitest.Backend, paths ...string) *site.Verification {
	t.Helper()
	return must(signIn(t, b).Verify(t.Context(), collect(t, paths...), site.VerifyOptions{}))
}

// edit replaces text in the JSON of the first record of a list that has it.
func edit(t *testing.T, b *apitest.Backend, list, before, after string) {
	t.Helper()
	record := b.Find(t, list, before)
	data := bytes.ReplaceAll(must(json.Marshal(record)), []byte(before), []byte(after))
	clear(record)
	if err := json.Unmarshal(data, &record); err != nil {
		t.Fatal(err)
	}
}

func TestVerifyAfterEdits(t *testing.T) {
	const named = `"jsonmodel_type":"agent_corporate_entity"`
	for _, c := range []struct {
		path, list, before, after string
		want                      site.Status
		mention                   string
	}{
		{findingAid, resources, "Lee papers", "Lee family papers", site.Differs, `"field":"title"`},
		{findingAid, resources, "on the harbor", "on the mill", site.Differs, "on the mill"},
		{findingAid, resources, `"note_multipart"`, `"note_of_a_plugin"`, site.Differs, "no importer makes"},
		{findingAid, resources, "MS 7", "MS 8", site.Differs, `"field":"id_0"`},
		{findingAid, components, "1901", "1902", site.Differs, `"field":"dates.expression"`},
		{findingAid, components, "To Bo", "To Bob", site.Differs, "To Bob"},
		{findingAid, components, `"publish":false`, `"publish":true`, site.Differs, `"field":"publish"`},
		{findingAid, boxes, `"indicator":"1"`, `"indicator":"9"`, site.Differs, "top_container.indicator"},
		{findingAid, apitest.Repository + "/digital_objects", "org/1", "org/2", site.Differs, "org/2"},
		{findingAid, "/subjects", "Harbors", "Ports", site.Differs, "Ports"},
		{findingAid, "/agents/corporate_entities", "Board", "Trust", site.Differs, "Harbor Trust"},
		{findingAid, "/agents/people", "n123", "n124", site.Differs, "n124"},
		{gifts, apitest.Repository + "/accessions", "Harbor gift", "Loan", site.Differs, "Loan"},
		{gifts, apitest.Repository + "/accessions", "2001.1", "2001.9", site.NotFound, "Harbor gift"},
		{gifts, apitest.Repository + "/events", "2001-06-01", "2002-06-01", site.Differs, "2002-06-01"},
		{gifts, "/agents/people", "jo@", "joe@", site.Differs, "joe@"},
		{gifts, "/agents/people", "A pilot", "A cook", site.Differs, "A cook"},

		// An import links to shared records that have more, or are spelt otherwise.
		{findingAid, "/agents/people", "Lee, Ada", "Lee, Ada, 1880-1950", site.Whole, "the same authority id"},
		{findingAid, "/subjects", "Harbors", "HARBORS", site.Whole, "takes for the same"},
		{findingAid, "/subjects", `"source"`, `"scope_note":"Of ships","source"`, site.Whole, ""},
		{findingAid, "/agents/corporate_entities", `"source"`, `"authority_id":"n9","source"`, site.Whole, ""},
		{findingAid, "/agents/corporate_entities", named, named + `,"notes":[{"jsonmodel_type":"note_mandate"}]`,
			site.Whole, ""},
		{findingAid, boxes, `"type":"box"`, `"type":"box","container_locations":[{"ref":"/locations/1"}]`,
			site.Whole, ""},
		{findingAid, components, `"is_slug_auto":true`, `"is_slug_auto":false`, site.Whole, ""},
		{gifts, apitest.Repository + "/accessions", `"title"`, `"publish":true,"title"`, site.Whole, ""},
	} {
		t.Run(c.after, func(t *testing.T) {
			b := imported(t, c.path)
			edit(t, b, c.list, c.before, c.after)
			v := verify(t, b, c.path)
			got := string(must(json.Marshal(v)))
			if v.Arrivals[0].Status != c.want || v.AllWhole() != (c.want == site.Whole) ||
				!strings.Contains(got, c.mention) {
				t.Errorf("want %q and a mention of %s, got %s", c.want, c.mention, got)
			}
		})
	}
}

func TestVerifyReadsTheWholeTree(t *testing.T) {
	for _, hasTrees := range []bool{true, false} {
		b := imported(t, findingAid)
		b.Intercept = func(w http.ResponseWriter, r *http.Request) bool {
			refuse := !hasTrees && strings.Contains(r.URL.Path, "/tree/")
			if refuse {
				http.NotFound(w, r)
			}
			return refuse
		}
		if v := verify(t, b, findingAid); !v.AllWhole() || v.Totals.Same != 6 {
			t.Errorf("with trees %t: %+v", hasTrees, v)
		}
		listed := slices.ContainsFunc(b.Requests(), func(r string) bool {
			return strings.Contains(r, components+"?page")
		})
		if listed == hasTrees {
			t.Errorf("with trees %t: all components were listed: %t", hasTrees, listed)
		}
	}
}

func TestVerifyFindsAMissingOrMovedComponent(t *testing.T) {
	b := imported(t, findingAid)
	b.Lists[components] = slices.DeleteFunc(b.Lists[components], func(r apitest.Record) bool {
		return r["title"] == "To Bo"
	})
	if v := verify(t, b, findingAid); v.AllWhole() || v.Totals.Removed != 1 {
		t.Errorf("after a deletion: %+v", v)
	}
	b = imported(t, findingAid)
	b.Find(t, components, "To Ann")["position"] = 99
	if v := verify(t, b, findingAid); v.AllWhole() || v.Totals.Moved != 1 {
		t.Errorf("after a move: %+v", v)
	}
}

func TestVerifyAccountsForEveryInput(t *testing.T) {
	inputs := collect(t, gifts, findingAid)
	inputs.List = append(inputs.List, check.BytesInput("cut.xml", []byte("<ead")))
	v := must(signIn(t, imported(t, gifts)).Verify(t.Context(), inputs, site.VerifyOptions{}))
	if got, want := v.Summary(), "2 of 3 arrived whole, 1 not found. 1 file could not be compared."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

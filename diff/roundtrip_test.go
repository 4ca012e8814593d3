package diff

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

func readSample(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func compareRoundTrip(t *testing.T, before, after Side) *Result {
	t.Helper()
	result, err := Compare(t.Context(), before, after, Options{RoundTrip: true})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestRoundTripSetsAsideWhatTheExporterDoes(t *testing.T) {
	source := fileSide("source.xml", []byte(readSample(t, "source.xml")))
	exported := fileSide("export.xml", []byte(readSample(t, "export.xml")))
	if plain := mustCompare(t, source, exported); plain.Totals.Changed != 3 || plain.Exports != 1 {
		t.Errorf("a plain comparison gives %+v, and %d exports", plain.Totals, plain.Exports)
	}
	for _, result := range []*Result{compareRoundTrip(t, source, exported), compareRoundTrip(t, exported, source)} {
		if result.Differs() || result.Totals.Same != 3 {
			t.Errorf("%+v: %q", result.Totals, fieldChanges(result))
		}
		if want := (SetAside{"notes without a heading get the default one", 2}); !slices.Contains(result.SetAside, want) {
			t.Errorf("%v is not among %v", want, result.SetAside)
		}
	}
}

func TestRoundTripFindsEditsToAnExport(t *testing.T) {
	source, exported := fileSide("source.xml", []byte(readSample(t, "source.xml"))), readSample(t, "export.xml")
	for _, edit := range []struct {
		old, next, field string
		sourceLine       int
	}{
		{"Lee's papers", "Lee's letters", "title", 1},
		{"<num>MS 7", "<num>MS 8", "finding_aid_title", 1},
		{"2 Linear Feet", "2 Cubic Feet", "extents.extent_type", 7},
		{`langcode="dut"`, `langcode="ger"`, "lang_materials.language_and_script.language", 10},
		{"Scope and Contents", "Summary", "notes.label", 20},
		{"<event>Born", "<event>Born here", "notes.subnotes.items.events", 14},
		{"1910/1910", "1910/1911", "dates.end", 18},
		{"Mixed Materials", "Audio", "instances.instance_type", 19},
		{`"folder">2`, `"folder">3`, "instances.sub_container.indicator_2", 19},
		{`<c01 audience="internal"`, "<c01", "publish", 22},
		{`show="new"`, `show="embed"`, "instances.digital_object.file_versions.xlink_show_attribute", 23},
		{`<geogname source="lcsh">Lowell</geogname>`, "", "subjects", 16},
	} {
		result := compareRoundTrip(t, source, fileSide("export.xml",
			[]byte(strings.Replace(exported, edit.old, edit.next, 1))))
		if len(fieldChanges(result)) != 1 {
			t.Errorf("%s: got %q", edit.field, fieldChanges(result))
		} else if got := result.Comparisons[0].Changes[0].Fields[0]; got.Field != edit.field ||
			got.OldLine != edit.sourceLine {
			t.Errorf("got %+v, want %s on line %d", got, edit.field, edit.sourceLine)
		}
	}
}

func TestRoundTripOfRealExports(t *testing.T) {
	side := func(name string) Side {
		return Side{Name: name, Inputs: check.Collect([]string{testenv.Shared(t, "conformance", "exports", name)}, nil).List}
	}
	result := compareRoundTrip(t, side("sources"), side("exported"))
	if result.Differs() || len(result.Failures) > 0 || result.Totals.Same == 0 {
		t.Errorf("%s %.200q", result.Summary(), fieldChanges(result))
	}
}

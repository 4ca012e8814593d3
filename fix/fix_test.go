package fix

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/finding"
)

func TestUnusablePlaceholdersAreRefused(t *testing.T) {
	for want, placeholders := range map[string]Placeholders{
		"level: it has to be one word":        {Level: "sub series"},
		"extent: it has to be a number":       {Extent: "unknown"},
		"with {file} once":                    {Identifier: "none"},
		`title: it has to be one short line,`: {Title: "<none>"},
	} {
		if _, err := New(Options{Settings: Settings{Placeholders: placeholders}}); err == nil ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want an error with %q", placeholders, err, want)
		}
	}
}

// The first round takes lines out, and the second makes the change whose line is asked for.
func TestLogGivesLinesOfTheInput(t *testing.T) {
	input := "\r\n\r\n" + `<?xml version="1.0" encoding="UTF-8"?>` + "\r\n" + strings.ReplaceAll(framed("did",
		"<did>\n<unitdate normal='1900-1950'/>\n</did>\n"), "\n", "\r\n")
	result := repairText(input, Options{})
	var summary Summary
	summary.add(result)
	summary.add(repairText("<ead>", Options{}))
	want := finding.Change{Line: 13, Rule: "element-empty", Certainty: finding.Certain,
		Message: "Wrote @normal in the form that the importer reads.",
		Before:  "<unitdate normal='1900-1950'/>", After: "<unitdate normal='1900/1950'/>"}
	if diff := cmp.Diff(want, result.Changes[1]); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff(Summary{Files: 2, Changed: 1, Rejected: 2, Repaired: 1, Blocked: 1, Ready: 1, Changes: 2},
		summary); diff != "" {
		t.Error(diff)
	}
}

// Kept apart, the second box would need a number. The repairs of other rules are made all the same.
func TestARepairThatWouldSpoilAnImportIsLeftOut(t *testing.T) {
	const boxes = `<container type="box" label="text [1]">2</container>` +
		`<container type="box" label="text [1]" id="b"/><container type="folder">2</container>`
	input := framed("did",
		"<did><unittitle>A</unittitle>\n"+boxes+"\n\n<unitdate normal='1900-1950'>then</unitdate></did>\n")
	result := repairText(input, Options{})
	if result.Before != Imports || result.After != Imports || !strings.Contains(result.Output, "1900/1950") ||
		len(result.Remaining) == 0 {
		t.Errorf("%s, then %s, with %v left:\n%s", result.Before, result.After, result.Remaining, result.Output)
	}
}

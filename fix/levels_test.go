package fix

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/finding"
)

const seriesWithFiles = `<c><did><unittitle>Letters</unittitle></did>
<c><did><unittitle>Ann</unittitle></did></c><c><did><unittitle>Bo</unittitle></did></c></c>
`

func componentLevels(output string) string {
	var levels []string
	for _, match := range regexp.MustCompile(`<c level="(\w+)"`).FindAllStringSubmatch(output, -1) {
		levels = append(levels, match[1])
	}
	return strings.Join(levels, " ")
}

func TestLevelOfTheLowestLeavesSeriesAlone(t *testing.T) {
	options := Options{Placeholders: true}
	options.Settings.Placeholders.Level = "item"
	result := repairText(framed("dsc", seriesWithFiles), options)
	if got := componentLevels(result.Output); got != "series item item" {
		t.Errorf("got the levels %q", got)
	}
}

func TestOneAnswerSettlesTheLevels(t *testing.T) {
	input := framed("dsc", seriesWithFiles)
	required := slices.DeleteFunc(repairText(input, Options{}).Questions, func(q finding.Question) bool {
		return !q.Required
	})
	if len(required) != 1 || required[0].Count != 2 || required[0].Context != "Ann; Bo" {
		t.Fatalf("got the required questions %+v", required)
	}
	result := repairText(input, Options{Answers: map[string]string{required[0].Key: "Items"}})
	if got := componentLevels(result.Output); got != "series item item" || result.After != Imports {
		t.Errorf("got the levels %q and the verdict %s", got, result.After)
	}
}

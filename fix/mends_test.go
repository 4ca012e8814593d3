package fix

import (
	"flag"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// optionsFor gives the options under which each kind of promise has to be kept.
var optionsFor = map[finding.Fix]Options{
	finding.FixAutomatic:   {},
	finding.FixInfer:       {Infer: true},
	finding.FixPlaceholder: {Placeholders: true},
}

var startTag = regexp.MustCompile(`<[a-z][a-z0-9]*`)

// oneTagToALine breaks the line inside each start tag, so that a line tells which element a finding is about.
func oneTagToALine(text string) string { return startTag.ReplaceAllString(text, "$0\n") }

type place struct {
	rule string
	line int // of the input
}

// unkeptPromises returns the findings that check says fix mends, and that are still there afterwards. It also returns
// how many promises there were.
func unkeptPromises(t *testing.T, input string) (unkept []string, made int) {
	checker, err := check.New(check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	findingsOf := func(text string) []finding.Finding {
		return checker.Check(check.BytesInput("in.xml", []byte(text))).Findings
	}
	promised := map[place]finding.Fix{}
	for _, f := range findingsOf(input) {
		at := place{f.Rule, f.Line}
		if earlier, shared := promised[at]; shared && earlier != f.Fix {
			f.Fix = "" // the line does not tell the two apart
		}
		if promised[at] = f.Fix; f.Fix != "" {
			made++
		}
	}
	for promise, options := range optionsFor {
		result := repairText(input, options)
		starts := lineStarts(result.Output)
		for _, f := range findingsOf(result.Output) {
			if f.Line == 0 || result.revision == nil {
				continue
			}
			line := result.revision.Line(starts[f.Line-1])
			if promised[place{f.Rule, line}] == promise {
				unkept = append(unkept, fmt.Sprintf("line %d: %s (%s): %s", line, f.Rule, promise, f.Message))
			}
		}
	}
	return unkept, made
}

var corpusLimit = flag.Int("limit", 12<<10, "the size of the largest shared file whose promises are tested")

var lineEnd = regexp.MustCompile(`\r\n|\r|\n`)

func lineStarts(text string) []int {
	starts := []int{0}
	for _, end := range lineEnd.FindAllStringIndex(text, -1) {
		starts = append(starts, end[1])
	}
	return starts
}

func TestCheckPromisesOnlyWhatFixDoes(t *testing.T) {
	total := 0
	for seed := range *seeds / 2 {
		input := oneTagToALine(generate(seed))
		unkept, made := unkeptPromises(t, input)
		if total += made; unkept != nil {
			t.Errorf("seed %d:\n%s", seed, strings.Join(unkept, "\n"))
		}
	}
	if total < int(*seeds) {
		t.Errorf("check made only %d promises", total)
	}
}

func TestCheckPromisesOnlyWhatFixDoesInTheCorpus(t *testing.T) {
	for _, folder := range []string{"probes", "probes-edge", "real"} {
		eachFindingAid(t, folder, *corpusLimit, func(name, text string) {
			if unkept, _ := unkeptPromises(t, text); unkept != nil {
				t.Errorf("%s: %s", name, unkept[0])
			}
		})
	}
}

// Without placeholders, each word of a copy is one of the input, or a part of a new heading.
func TestNoWordIsInvented(t *testing.T) {
	var headings strings.Builder // which the note of the header has in its text
	for _, heading := range edit.Heads {
		headings.WriteString(" " + heading)
	}
	for seed := range *seeds / 2 {
		input := generate(seed)
		known := strings.ToLower(input + headings.String())
		for n := range ead2002.Parse(repairText(input, Options{Infer: true}).Output).Node(0).Descendants() {
			if !ead.IsText(n) || n.Parent().Name() == "head" || n.Parent().Name() == "extent" {
				continue // an extent is in figures, and in the words of the site's list
			}
			for word := range prose.Words(strings.ToLower(n.Text())) {
				if len(word) > 1 && word != "1f600" && !strings.Contains(known, word) {
					t.Fatalf("seed %d: %q in %q is new", seed, word, n.Text())
				}
			}
		}
	}
}

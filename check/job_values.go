package check

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
	"github.com/aspace-preflight/preflight/internal/suggest"
)

func (j *Job) addValues(f *File) {
	for _, use := range f.stored.values {
		sum := j.values[use.listValue]
		if sum == nil {
			sum = &valueUse{listValue: use.listValue, line: use.line, fix: use.fix}
			j.values[use.listValue] = sum
		}
		sum.count += use.count
		sum.paths = append(sum.paths, f.Path)
	}
}

// valueFindings reports each new value once, the most widespread first.
func (j *Job) valueFindings() (findings []finding.Finding) {
	uses := slices.SortedFunc(maps.Values(j.values), func(a, b *valueUse) int {
		return cmp.Or(len(b.paths)-len(a.paths), b.count-a.count, strings.Compare(a.list, b.list),
			strings.Compare(a.value, b.value))
	})
	guessers := map[string]*suggest.Guesser{}
	for _, use := range uses {
		f := newListValue.Findingf("%s will be added to the list of %s (%s in %s).", finding.Quote(use.value),
			lists.Name(use.list),
			describe.Count(use.count, "use"), describe.Count(len(use.paths), "file"))
		if guessers[use.list] == nil {
			guessers[use.list] = suggest.NewGuesser(j.checker.target.Lists, use.list)
		}
		if likely := guessers[use.list].Likely(use.value); likely != "" {
			f.Message += " It most likely means " + finding.Quote(likely) + "."
			f.Remedy = "Write " + finding.Quote(likely) +
				" instead, or add this value to the list on purpose before the import."
		}
		f.Path, f.Line, f.Files, f.Fix = use.paths[0], use.line, slices.Clone(use.paths), use.fix
		findings = append(findings, f)
	}
	return findings
}

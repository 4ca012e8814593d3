package report

import (
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// commonAfter is in how many files a rule is shown, before it may be taken for one that holds for most of the job.
const commonAfter = 5

// commonRules keeps a job's report short. Files from one source have the same habits, so a rule that most files so far
// have broken is no longer shown with each, but once at the end. What stops an import is always shown.
type commonRules struct {
	files     int
	filesWith map[string]int
	leftOut   map[string]bool
}

// sift counts a file in, and returns the findings to show with it.
func (c *commonRules) sift(f *check.File) []finding.Finding {
	if c.filesWith == nil {
		c.filesWith, c.leftOut = map[string]int{}, map[string]bool{}
	}
	c.files++
	common := map[string]bool{}
	for _, total := range f.Totals {
		if total.Severity >= finding.Error {
			continue
		}
		c.filesWith[total.Rule]++
		if count := c.filesWith[total.Rule]; count > commonAfter && 2*count > c.files {
			common[total.Rule], c.leftOut[total.Rule] = true, true
		}
	}
	return slices.DeleteFunc(slices.Clone(f.Findings), func(f finding.Finding) bool {
		return common[f.Rule] && f.Severity < finding.Error
	})
}

// commonRules writes one line for each rule that was left out of some files.
func (t *textWriter) commonRules(s *check.Summary) {
	if len(t.common.leftOut) == 0 {
		return
	}
	t.hidden = true
	t.heading("In many files, and not shown with each")
	for _, rule := range s.Rules {
		if t.common.leftOut[rule.Rule] && rule.Severity < finding.Error {
			t.paragraph(2, "", fmt.Sprintf("%s [%s] in %s of %s: %s.", rule.Severity, terminal.Safe(rule.Rule),
				describe.Number(rule.Files), describe.Count(s.Files, "file"), rule.Summary))
		}
	}
}

package fixlog

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// Outcome says in a few words what has become of a file.
func Outcome(r *fix.Result) string {
	changes := describe.Count(len(r.Changes), "change")
	switch {
	case r.Kept && r.After == fix.Imports:
		return "kept the edited copy, which imports"
	case r.Kept && r.After == fix.Rejected:
		return "kept the edited copy, which is rejected"
	case r.Kept:
		return "kept the edited copy"
	case r.Script && len(r.Changes) == 0:
		return "nothing that a script can mend"
	case r.Script:
		return "the script " + r.Name + " makes " + changes + ". Read it, and run it on a copy of the database"
	case r.After == fix.NotRepaired && len(r.Remaining) > 0:
		return "copied as it is"
	case r.After == fix.NotRepaired:
		return "copied as it is: only finding aids and sheets are repaired"
	case len(r.Clashes) > 0 && r.After == fix.Imports:
		return "imports on its own, with " + changes + ", but clashes in the job"
	case len(r.Changes) == 0:
		return string(r.After) + "; copied as it is"
	case r.After == fix.Rejected:
		return "still rejected, after " + changes
	case r.Before == fix.Rejected:
		return "now imports, after " + changes
	}
	return "imports, with " + changes
}

// KeptAdvice is said of a copy that a person has edited.
const KeptAdvice = "This copy was edited, or not written by fix, so it was left as it is. " +
	"To have it written anew, delete it. To repair it further, give it to fix with another folder for --out."

// Left returns what a person has to mend in a copy: its clashes in the job, and its own blockers and losses.
// Each has the whole of its advice in Remedy.
func Left(r *fix.Result) []fix.Remainder {
	var left []fix.Remainder
	for _, clash := range r.Clashes {
		left = append(left, fix.Remainder{Finding: clash, Count: 1})
	}
	left = append(left, r.Remaining...)
	for i := range left {
		switch left[i].Fix {
		case finding.FixPlaceholder:
			left[i].Remedy += " Or answer its question: see --questions."
		case finding.FixInfer:
			left[i].Remedy += " Or use --infer."
		}
	}
	return left
}

// Place returns "line 7", "row 7" or "".
func Place(line, row int) string {
	switch {
	case row > 0:
		return fmt.Sprint("row ", row)
	case line > 0:
		return fmt.Sprint("line ", line)
	}
	return ""
}

// Excerpts returns the source before and after a change, each on one line of at most so many characters. Where they
// are longer, it first leaves out what both begin with, so that the difference stays in view.
func Excerpts(c finding.Change, limit int) (before, after string) {
	a, b := []rune(prose.OneLine(c.Before)), []rune(prose.OneLine(c.After))
	same := 0
	for same < min(len(a), len(b)) && a[same] == b[same] {
		same++
	}
	before, after = string(a), string(b)
	if cut := same - limit/3; cut > 0 && max(len(a), len(b)) > limit {
		before, after = "…"+string(a[cut:]), "…"+string(b[cut:])
	}
	return describe.Shorten(before, limit), describe.Shorten(after, limit)
}

func others(count int) string {
	if count < 2 {
		return ""
	}
	return " (And " + describe.Number(count-1) + " more like it.)"
}

// Summary returns the summary as a few lines of text.
func Summary(s *fix.Summary) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s in %s of %s.\n",
		describe.Count(s.Changes, "change"), describe.Number(s.Changed), describe.Count(s.Files, "file"))
	count := func(format string, n int) {
		if n > 0 {
			fmt.Fprintf(&b, format+"\n", describe.Number(n))
		}
	}
	count("Inferred, for you to review: %s.", s.Inferred)
	count("Made from your answers: %s.", s.Answered)
	count("Placeholders invented: %s.", s.Invented)
	count("Copies that were edited, and are kept as they are: %s.", s.Kept)
	count("Rejected before: %s. Repaired: "+describe.Number(s.Repaired)+".", s.Rejected)
	count("Required questions, which --questions lists: %s.", s.Questions)
	count("Would import with --placeholders: %s.", s.NeedPlaceholders)
	count("Left for a person: %s.", s.Blocked-s.NeedPlaceholders)
	if len(s.Clashes) > 0 {
		fmt.Fprintf(&b, "Clashes: %s, so one job of all the copies will fail. Ready to import together: %s.\n",
			describe.Number(len(s.Clashes)), describe.Number(s.Ready))
	}
	return b.String()
}

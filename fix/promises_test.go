package fix

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/target"
)

func repairText(input string, options Options) *Result {
	fixer, err := New(options)
	if err != nil {
		panic(err)
	}
	return fixer.Fix(check.BytesInput("in.xml", []byte(input)))
}

var (
	wordPattern      = regexp.MustCompile(`[a-z]{3,40}`)
	controlsAsSpaces = strings.NewReplacer("\v", " ", "&#11;", " ", "&#xB;", " ")
)

// A reading is where the words of a finding aid end up.
type reading struct {
	p                           *rule.Prediction
	all, kept, public, internal map[string]bool
}

func read(text string) reading {
	r := reading{rules.Predict(ead2002.Parse(controlsAsSpaces.Replace(text)), target.Target{}, nil), map[string]bool{},
		map[string]bool{}, map[string]bool{}, map[string]bool{}}
	open := map[string]bool{}
	for n := range r.p.Doc.Node(0).Descendants() {
		if !ead.IsText(n) || n.Blank() || r.p.Mapped == nil {
			continue
		}
		for _, word := range wordPattern.FindAllString(strings.ToLower(n.Text()), -1) {
			r.all[word] = true
			r.kept[word] = r.kept[word] || r.p.Mapped.Kept(n)
			r.public[word] = r.public[word] || r.p.Mapped.Public(n)
			open[word] = open[word] || ead.VisibleFrom(n, r.p.Doc.Node(0))
			r.internal[word] = !open[word]
		}
	}
	return r
}

// among reports whether a word is in the set, if only as a part of one that it was joined to.
func among(set map[string]bool, word string) bool {
	if set[word] {
		return true
	}
	for other, is := range set {
		if is && strings.Contains(other, word) {
			return true
		}
	}
	return false
}

// brokenPromises repairs a finding aid, and returns each way in which the result is not as the documentation says.
func brokenPromises(input string, options Options) (result *Result, broken []string) {
	fail := func(format string, args ...any) { broken = append(broken, fmt.Sprintf(format, args...)) }
	result = repairText(input, options)
	if result.After == NotRepaired && result.Blocked() {
		return result, []string{result.Remaining[0].Message}
	}
	if (len(result.Changes) == 0) != (result.Output == input) {
		fail("the log has %d changes, which the output belies", len(result.Changes))
	}
	if again := repairText(result.Output, options); again.Output != result.Output {
		fail("a second run changes %+v", again.Changes[0])
	}
	whole := len(options.Only)+len(options.Skip) == 0
	for _, left := range result.Remaining {
		promised := left.Fix == finding.FixAutomatic || left.Fix == finding.FixInfer && options.Infer ||
			left.Fix == finding.FixPlaceholder && options.Placeholders
		if whole && promised {
			fail("%s is said to be mendable, and is left: %s", left.Rule, left.Message)
		}
	}
	if !options.Placeholders && (slices.ContainsFunc(result.Changes, func(c finding.Change) bool {
		return c.Invented
	}) ||
		!strings.Contains(input, "unspecified") && strings.Contains(result.Output, "unspecified")) {
		fail("something was invented")
	}

	before, after := read(input), read(result.Output)
	if !before.p.Rejected() && after.p.Rejected() && len(before.p.Mapped.Records) > 0 {
		fail("the file no longer imports")
	}
	for word := range before.all {
		switch {
		case !among(after.all, word):
			fail("the word %q is lost", word)
		case whole && before.kept[word] && !among(after.kept, word) && !headsEmptyGroup(result.Output, word):
			fail("the word %q is no longer imported", word)
		case before.internal[word] && !before.public[word] && after.public[word] && !isStockWord(word):
			fail("the internal word %q is published", word)
		}
	}
	if before.p.Doc.Complete() && len(grammar.Validate(before.p.Doc)) == 0 {
		for _, f := range grammar.Validate(after.p.Doc) {
			if !isForcedXLink(f) {
				fail("the file is no longer valid: %s", f.Message)
				break
			}
		}
	}
	return result, broken
}

// headsEmptyGroup reports whether a word is in the heading of a note that was removed for having nothing else.
func headsEmptyGroup(output, word string) bool {
	for n := range ead2002.Parse(output).Node(0).Descendants() {
		if n.Name() == "descgrp" && !ead.HasSubstance(n.Child("p")) && prose.Says(n.Child("head").Text(), word) {
			return true
		}
	}
	return false
}

// isStockWord knows the words in the headings of new notes.
var isStockWord = prose.OneOf("finding aid title author note index terms identifier description other creator date")

// isForcedXLink reports the one kind of invalidity that is allowed: the importer reads a <daoloc> only with XLink,
// which the DTD lacks.
func isForcedXLink(f grammar.Violation) bool {
	return strings.Contains(f.Name, "xlink") && f.Node.Namespace() == "" &&
		f.Node.Document().Root().Find("daoloc").Exists()
}

package fixlog

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
)

// The limits that keep the list of what to review short.
const (
	reviewPerRule = 8   // changes of one rule in one file
	reviewOfMany  = 2   // the same, if there are more than that
	reviewTotal   = 100 // changes in all, unless the log has every change
)

// A review gathers the inferred changes of a run.
type review struct {
	groups []*reviewGroup
	byRule map[string]int // their number
}

// A reviewGroup is those of one rule in one file.
type reviewGroup struct {
	collection string
	first      []finding.Change
	count      int
}

// collection names a file by what it describes: "Lee papers, MS 7 (ms7.xml)".
func collection(r *fix.Result) string {
	name := strings.Trim(describe.Shorten(r.Title, shortValue)+", "+r.Identifier, ", ")
	if name == "" {
		return r.Path
	}
	return name + " (" + r.Path + ")"
}

func (v *review) add(r *fix.Result) {
	if v.byRule == nil {
		v.byRule = map[string]int{}
	}
	groups := map[string]*reviewGroup{}
	for _, c := range r.Changes {
		if c.Certainty != finding.Inferred {
			continue
		}
		if groups[c.Rule] == nil {
			groups[c.Rule] = &reviewGroup{collection: collection(r)}
			v.groups = append(v.groups, groups[c.Rule])
		}
		v.byRule[c.Rule]++
		group := groups[c.Rule]
		if group.count++; group.count <= reviewPerRule {
			group.first = append(group.first, c)
		} else {
			group.first = group.first[:reviewOfMany]
		}
	}
}

// shortest returns the groups that fit in [reviewTotal]. Those of the rarest rules go first: one extent read out of a
// sentence deserves a look more than a thousand levels do.
func (v *review) shortest() []*reviewGroup {
	byRarity := slices.SortedStableFunc(slices.Values(v.groups), func(a, b *reviewGroup) int {
		return cmp.Compare(v.byRule[a.first[0].Rule], v.byRule[b.first[0].Rule])
	})
	fits, room := map[*reviewGroup]bool{}, reviewTotal
	for _, group := range byRarity {
		room -= len(group.first)
		fits[group] = room >= 0
	}
	return slices.DeleteFunc(slices.Clone(v.groups), func(group *reviewGroup) bool { return !fits[group] })
}

func (l *textLog) writeReview() {
	groups, inferred := l.review.groups, l.kinds.Count(finding.Inferred)
	if inferred == 0 {
		return
	}
	if !l.all {
		groups = l.review.shortest()
	}
	l.line("To review: %s, where fix has read what a file implies", describe.Count(inferred, "inferred change"))
	shown, previous := 0, ""
	for _, group := range groups {
		if group.collection != previous {
			l.line("")
			l.line("%s", group.collection)
		}
		for i, c := range group.first {
			more := ""
			if i == len(group.first)-1 {
				more = others(group.count - i)
			}
			l.change(c, "", more, true)
		}
		shown, previous = shown+len(group.first), group.collection
	}
	if shown < inferred {
		l.line("")
		l.line("This list has %s of them. --output review.html has all, with a search.", describe.Number(shown))
	}
	l.line("")
}

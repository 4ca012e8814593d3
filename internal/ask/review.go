package ask

import (
	"cmp"
	"html"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// Explain gives the words of the file that an inferred change is about, for a change that shows only markup.
func (a *Asker) Explain(change, words string) { a.explained[change] = strings.Clone(words) }

// Reviews returns a row for each inferred change that no question stands for. Changes with one key have one row.
func (a *Asker) Reviews(changes []finding.Change) (rows []finding.Question) {
	index := map[string]int{}
	for _, c := range changes {
		if c.Key == "" || a.covered[c.Key] {
			continue
		}
		if i, seen := index[c.Key]; seen {
			rows[i].Count++
			continue
		}
		q := finding.Question{
			Key: c.Key, Rule: c.Rule, Review: true, File: a.path, Line: cmp.Or(c.Row, c.Line), Count: 1,
			Text: c.Message + " Keep this?", Context: withoutMarkup(c, a.explained[c.Key]),
			Suggestion: Yes, Choices: []string{Yes, No}, Answer: a.answers[c.Key],
		}
		if q.Answer != "" && !IsYes(q.Answer) {
			q.Problem = `it has to be "yes" to keep the change, or "no" to undo it`
		}
		index[c.Key] = len(rows)
		rows = append(rows, q)
	}
	return rows
}

var attribute = regexp.MustCompile(`([\w:]+)=(?:"([^"]*)"|'([^']*)')`)

// attributeNames says what the attributes mean that repairs infer, where their names do not.
var attributeNames = map[string]string{"normal": "searchable as", "langcode": "language", "datechar": "kind of date"}

// withoutMarkup tells a change in plain words: what the file said, and what it says now.
func withoutMarkup(c finding.Change, words string) string {
	const most = 200
	var now []string
	if after := prose.WithoutTags(c.After); after != "" && after != prose.WithoutTags(c.Before) {
		now = append(now, describe.Shorten(after, most))
	}
	before := cmp.Or(prose.WithoutTags(c.Before), words)
	before = describe.Shorten(before, most)
	if was := attributesOnlyIn(c.Before, c.After); was != nil {
		before += " (" + strings.Join(was, "; ") + ")"
	}
	now = append(now, attributesOnlyIn(c.After, c.Before)...)
	return strings.TrimSpace(before + " → " + cmp.Or(strings.Join(now, "; "), "(taken out)"))
}

func attributesOnlyIn(source, other string) (found []string) {
	for _, match := range attribute.FindAllStringSubmatch(source, -1) {
		if name := match[1][strings.IndexByte(match[1], ':')+1:]; !strings.Contains(other, match[0]) {
			found = append(found, cmp.Or(attributeNames[name], name)+": "+html.UnescapeString(match[2]+match[3]))
		}
	}
	return found
}

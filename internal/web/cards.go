package web

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/model"
)

// A card is one control on the page of questions. It answers one question, or a cluster of list values.
type card struct {
	finding.Question // the first member
	Members          []finding.Question
	Places           int
	Alike            int // other unanswered questions that the answer could be given to
}

func (c *card) isOpen() bool {
	return slices.ContainsFunc(c.Members, func(q finding.Question) bool { return q.Open() })
}

// ListName returns what the values of the card's list are called.
func (c *card) ListName() string { return lists.Name(c.List) }

// Shared returns the answer that all members have, or "".
func (c *card) Shared() string {
	if slices.ContainsFunc(c.Members, func(q finding.Question) bool { return q.Answer != c.Answer }) {
		return ""
	}
	return c.Answer
}

// Options returns the entries of the card's drop-down, if it has one.
func (c *card) Options() []string {
	if len(c.Choices) == 0 {
		return nil
	}
	var options []string
	if len(c.Members) > 1 && slices.Contains(c.Choices, lists.AddIt) {
		for _, q := range c.Members {
			options = append(options, lists.AddAs(q.Value))
		}
	}
	options = append(options, c.Choices...)
	for _, other := range []string{c.Suggestion, c.Shared()} {
		if other != "" && !slices.Contains(options, other) {
			options = append(options, other)
		}
	}
	return options
}

func singleCards(questions []finding.Question) (cards []*card) {
	for i, q := range questions {
		cards = append(cards, &card{Question: q, Members: questions[i : i+1], Places: q.Count})
	}
	return cards
}

// clusters groups the values of each list that look alike, or that have one suggestion. The commonest come first.
func clusters(values []finding.Question) (cards []*card) {
	type key struct{ list, suggestion, fingerprint string }
	byKey := map[key]*card{}
	for _, q := range values {
		var ordered, joined string
		if q.Suggestion == "" {
			ordered, joined = fingerprints(q.Value)
		}
		first, second := key{q.List, q.Suggestion, ordered}, key{q.List, q.Suggestion, joined}
		c := cmp.Or(byKey[first], byKey[second])
		if c == nil {
			c = &card{Question: q}
			cards = append(cards, c)
		}
		byKey[first], byKey[second] = c, c
		c.Members, c.Places = append(c.Members, q), c.Places+q.Count
	}
	slices.SortStableFunc(cards, func(a, b *card) int { return b.Places - a.Places })
	return cards
}

// fingerprints leaves out a value's letter case, accents, punctuation and plurals. The first also leaves out the order
// of its words, and the second the spaces between them.
func fingerprints(value string) (ordered, joined string) {
	words := suggest.Words(model.CollationKey(strings.ReplaceAll(value, "(s)", "")))
	joined = stem(strings.Join(words, ""))
	for i, word := range words {
		words[i] = stem(word)
	}
	slices.Sort(words)
	return cmp.Or(strings.Join(words, " "), value), cmp.Or(joined, value)
}

// stem takes off what a plural may add or change. What is left need be no word: "diary" and "diaries" give "diar".
func stem(word string) string {
	const shortest = 3
	return word[:max(len(strings.TrimRight(word, "seiy")), min(shortest, len(word)))]
}

// likeness is the same for questions that one answer may suit. It is "" where none may: no two collections can have
// one identifier, and list values have their clusters.
func likeness(q *finding.Question) string {
	if q.List != "" || q.Review || strings.HasPrefix(q.Rule, "identifier-") {
		return ""
	}
	withoutCounts := strings.Join(strings.FieldsFunc(q.Text, unicode.IsDigit), "")
	return strings.Join([]string{q.Rule, withoutCounts, q.Suggestion}, "\n")
}

// unansweredByLikeness returns the keys of the questions that have no answer.
func unansweredByLikeness(questions []finding.Question) map[string][]string {
	keys := map[string][]string{}
	for i := range questions {
		if like := likeness(&questions[i]); like != "" && questions[i].Answer == "" {
			keys[like] = append(keys[like], questions[i].Key)
		}
	}
	return keys
}

func countAlike(cards []*card, questions []finding.Question) {
	unanswered := unansweredByLikeness(questions)
	for _, c := range cards {
		alike := unanswered[likeness(&c.Question)]
		if c.Alike = len(alike); slices.Contains(alike, c.Key) {
			c.Alike--
		}
	}
}

// extendToAlike gives each answer to the unanswered questions that are like its own, and returns their keys.
func extendToAlike(answers map[string]string, questions []finding.Question) []string {
	unanswered, added := unansweredByLikeness(questions), []string{}
	for i := range questions {
		answer := answers[questions[i].Key]
		if answer == "" {
			continue
		}
		like := likeness(&questions[i])
		for _, key := range unanswered[like] {
			if _, given := answers[key]; !given {
				answers[key], added = answer, append(added, key)
			}
		}
		delete(unanswered, like)
	}
	return added
}

// Package headings finds the names and subjects of a site that an imported one is linked to, or nearly repeats.
package headings

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

// An Index holds a site's agents and subjects.
// It is safe for concurrent use. The nil value holds none.
type Index struct {
	byAuthorityID, byMergeKey map[string]*heading
	byLikeness                map[string][]*heading
}

// A heading is an agent or a subject, with what a message says of it.
type heading struct {
	uri, text     string
	kind          string // "person", "topical term"
	source, rules string
	hasDetails    bool
}

func agentHeading(uri, agentType string, name model.Name, hasDetails bool) *heading {
	text := describe.Record(&model.Agent{Names: model.Names{name}})
	return &heading{uri, text, describe.Type(agentType), name.Common().Source, name.Common().Rules, hasDetails}
}

func subjectHeading(uri string, subject *model.Subject) *heading {
	kind := strings.NewReplacer("genre_form", "genre", "_", " ").Replace(subject.Terms[0].TermType) + " term"
	return &heading{uri: uri, text: describe.Record(subject), kind: kind, source: subject.Source}
}

// Of indexes a site, which may be nil.
func Of(site *target.Site) *Index {
	if site == nil {
		return nil
	}
	h := &Index{map[string]*heading{}, map[string]*heading{}, map[string][]*heading{}}
	for _, agent := range site.Agents {
		if len(agent.Names) > 0 {
			h.addAgent(agent)
		}
	}
	for _, held := range site.Subjects {
		if subject := (&model.Subject{Source: held.Source, Terms: held.Terms}); len(held.Terms) > 0 {
			known := subjectHeading(held.URI, subject)
			h.byMergeKey[model.MergeKey(subject)] = known
			h.addLikenesses(known, known.text, subject.RecordType())
		}
	}
	return h
}

func (h *Index) addAgent(agent target.SiteAgent) {
	known := agentHeading(agent.URI, agent.Type, agent.Names[0], agent.HasDetails)
	if id := agent.Names[0].Common().AuthorityID; id != "" {
		h.byAuthorityID[model.CollationKey(id)] = known
	}
	if !agent.HasDetails {
		h.byMergeKey[model.MergeKey(&model.Agent{Type: agent.Type, Names: agent.Names})] = known
	}
	for _, name := range agent.Names {
		h.addLikenesses(known, describe.Record(&model.Agent{Names: model.Names{name}}), agent.Type)
		h.addLikenesses(known, name.Common().SortName, agent.Type)
	}
}

func (h *Index) addLikenesses(known *heading, text, recordType string) {
	for _, key := range likenesses(text, recordType) {
		if !slices.Contains(h.byLikeness[key], known) {
			h.byLikeness[key] = append(h.byLikeness[key], known)
		}
	}
}

// likenesses returns keys that near twins share: the words without case, accents or punctuation, and for a person
// also the words in any order, without dates.
func likenesses(text, recordType string) []string {
	words := strings.FieldsFunc(model.CollationKey(text), func(r rune) bool { return !prose.IsAlphanumeric(r) })
	switch {
	case len(words) == 0:
		return nil
	case recordType == "subject":
		return []string{"subject " + strings.Join(words, " ")}
	}
	keys := []string{"name " + strings.Join(words, " ")}
	words = slices.DeleteFunc(words, func(word string) bool { return strings.ContainsFunc(word, unicode.IsDigit) })
	if recordType == model.AgentPerson && len(words) > 1 {
		slices.Sort(words)
		keys = append(keys, "person "+strings.Join(words, " "))
	}
	return keys
}

// A Meeting is an imported agent or subject that is linked to one of the site's, or else nearly repeats it.
type Meeting struct {
	Linked  bool
	Message string
}

// Meet returns what becomes of a record, if it is an agent or a subject like one of the site's.
func (h *Index) Meet(record model.Record) (Meeting, bool) {
	if h == nil {
		return Meeting{}, false
	}
	var imported *heading
	if agent, ok := record.(*model.Agent); ok && len(agent.Names) > 0 {
		hasDetails := len(agent.Contacts)+len(agent.Notes)+len(agent.DatesOfExistence) > 0
		imported = agentHeading("", agent.Type, agent.Names[0], hasDetails)
		if known := h.byAuthorityID[model.CollationKey(agent.Names[0].Common().AuthorityID)]; known != nil {
			return linked(imported, known, "authority id"), known.kind == imported.kind // or else the import fails
		}
	} else if subject, ok := record.(*model.Subject); ok && len(subject.Terms) > 0 {
		imported = subjectHeading("", subject)
	} else {
		return Meeting{}, false
	}
	if known := h.byMergeKey[model.MergeKey(record)]; known != nil {
		return linked(imported, known, "text and source"), true
	}
	for _, key := range likenesses(imported.text, record.RecordType()) {
		for _, known := range h.byLikeness[key] {
			if !bornApart(imported.text, known.text) {
				return Meeting{Message: nearTwin(imported, known)}, true
			}
		}
	}
	return Meeting{}, false
}

var year = regexp.MustCompile(`\d{4}`)

// bornApart reports whether two names both have years, and share none.
func bornApart(a, b string) bool {
	ours, theirs := year.FindAllString(a, -1), year.FindAllString(b, -1)
	shared := slices.ContainsFunc(ours, func(y string) bool { return slices.Contains(theirs, y) })
	return ours != nil && theirs != nil && !shared
}

func linked(imported, known *heading, by string) Meeting {
	return Meeting{Linked: true, Message: fmt.Sprintf("The %s %s is linked to the site's %s, which has the same %s.",
		imported.kind, finding.Quote(imported.text), known.uri, by)}
}

func nearTwin(imported, known *heading) string {
	var reasons []string
	differ := func(what, ours, theirs string) {
		if ours != theirs {
			reasons = append(reasons, fmt.Sprintf("%s (%s here, %s there)", what, orNone(ours), orNone(theirs)))
		}
	}
	if imported.text != known.text {
		reasons = append(reasons, "spelling")
	}
	differ("type", imported.kind, known.kind)
	differ("source", imported.source, known.source)
	differ("rules", imported.rules, known.rules)
	if imported.hasDetails != known.hasDetails {
		reasons = append(reasons, "notes, dates or contacts, which only one has")
	}
	message := fmt.Sprintf("The %s %s will be a new record beside the site's %s (%s)",
		imported.kind, finding.Quote(imported.text), finding.Quote(known.text), known.uri)
	switch {
	case reasons != nil:
		return message + ". They differ in " + strings.Join(reasons, "; in ") + "."
	case known.hasDetails:
		return message + ", unless their notes, dates and contacts are all the same."
	}
	return message + ". They differ in how the name is divided into parts."
}

func orNone(value string) string {
	if value == "" {
		return "none"
	}
	return value
}

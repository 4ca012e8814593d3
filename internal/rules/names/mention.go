package names

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/merge"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// A Mention is one place that names an agent or a term, with what saving it depends on. Its strings are copies.
type Mention struct {
	// Text is the name or the term, and Type the type of agent. A term has none, nor an AuthorityID.
	Text, Type, AuthorityID string
	// Path and Line say where it is, and Origin which element, for those who have the document.
	Path   string
	Line   int
	Origin model.Origin
	// Internal says that the file marks the name as not for the public.
	Internal bool

	key       string
	published bool
}

// MentionsIn returns the mention of an agent, or those of a subject's terms.
func MentionsIn(record model.Record) (mentions []Mention) {
	switch r := record.(type) {
	case *model.Agent:
		if len(r.Names) > 0 {
			mentions = append(mentions, Mention{
				Text: strings.Clone(r.Names[0].Primary()), Type: r.Type, Origin: r.Origin, key: model.MergeKey(r),
				AuthorityID: strings.Clone(r.Names[0].Common().AuthorityID), published: r.Publish != nil && *r.Publish,
			})
		}
	case *model.Subject:
		for _, term := range r.Terms {
			key := term.TermType + " " + model.CollationKey(term.Term)
			mentions = append(mentions, Mention{Text: strings.Clone(term.Term), Origin: r.Origin, key: key})
		}
	}
	return mentions
}

// A Saved holds the agents and terms that an import has saved so far. The zero value is an empty repository.
type Saved struct {
	agents merge.Agents[*Mention]
	terms  map[string]*Mention
}

// Agents returns how many agents have been made.
func (s *Saved) Agents() int { return s.agents.Len() }

// Save returns the earlier mention that a later one is merged into, and the rules that say what is lost by that.
// It returns the mention itself if it is the first.
func (s *Saved) Save(later *Mention) (first *Mention, broken []*rule.Rule) {
	if later.Type == "" {
		return s.saveTerm(later)
	}
	first, reason := s.agents.Save(later.key, model.CollationKey(later.AuthorityID), later)
	switch {
	case reason == merge.New:
		return first, nil
	case first.Type != later.Type:
		return first, []*rule.Rule{AuthorityIDShared}
	case reason == merge.SameAuthorityID && !prose.SameName(first.Text, later.Text):
		broken = append(broken, Merged)
	case reason == merge.SameName && later.AuthorityID != "" && first.AuthorityID != "":
		broken = append(broken, NamesakesMerged)
	case reason == merge.SameName && later.AuthorityID != "":
		broken = append(broken, AuthorityIDLost)
	}
	if later.published && !first.published || later.Internal && first.published {
		broken = append(broken, PublicationLost)
	}
	return first, broken
}

func (s *Saved) saveTerm(later *Mention) (first *Mention, broken []*rule.Rule) {
	first = s.terms[later.key]
	if first == nil {
		if s.terms == nil {
			s.terms = map[string]*Mention{}
		}
		s.terms[later.key] = later
		return later, nil
	}
	if strings.TrimSpace(first.Text) != strings.TrimSpace(later.Text) {
		broken = append(broken, SpellingReplaced)
	}
	return first, broken
}

// Explain words what a later mention loses by a rule that [Saved.Save] gave. where says where the first one is, as in
// "at line 4".
func Explain(broken *rule.Rule, first, later *Mention, where string) string {
	name, firstName, id := finding.Quote(later.Text), finding.Quote(first.Text), finding.Quote(later.AuthorityID)
	switch broken {
	case AuthorityIDShared:
		return fmt.Sprintf("The authority id %s is on the %s %s here, and on the %s %s %s.",
			id, describe.Type(later.Type), name, describe.Type(first.Type), firstName, where)
	case Merged:
		return fmt.Sprintf("%s will be stored as %s, which has the authority id %s too, %s.",
			name, firstName, id, where)
	case NamesakesMerged:
		return fmt.Sprintf("%s has the authority id %s here, and %s %s. The two will be one agent, with that id.",
			name, id, finding.Quote(first.AuthorityID), where)
	case AuthorityIDLost:
		return fmt.Sprintf("The authority id %s of %s is lost, since the name comes first without one, %s.",
			id, name, where)
	case SpellingReplaced:
		return fmt.Sprintf("%s will be stored as %s, the spelling that comes first, %s.", name, firstName, where)
	}
	if first.published {
		return fmt.Sprintf("%s is marked internal here, and will be published, since it is marked external %s.",
			name, where)
	}
	return fmt.Sprintf("%s is marked for the public here, and will be unpublished, since it comes first without "+
		"that mark, %s.", name, where)
}

package check

import (
	"hash/maphash"
	"slices"

	"github.com/aspace-preflight/preflight/model"
)

func (t *Tally) count(published bool) {
	if published {
		t.Published++
	} else {
		t.Unpublished++
	}
}

func (t *Tally) add(other Tally) {
	t.Published += other.Published
	t.Unpublished += other.Unpublished
}

func (c *Counts) add(other Counts) {
	c.Resources.add(other.Resources)
	c.Components.add(other.Components)
	c.Accessions.add(other.Accessions)
	c.DigitalObjects.add(other.DigitalObjects)
	c.Notes.add(other.Notes)
	c.TopContainers += other.TopContainers
}

func (c *Counts) countNotes(notes model.Notes, published bool) {
	for _, note := range notes {
		c.Notes.count(published && note.Common().Publish)
	}
}

// countRecord counts a record. Agents and subjects are noted by their keys, since equal ones are merged.
func (r *recorder) countRecord(record model.Record) {
	c, s := &r.Creates, &r.stored
	switch record := record.(type) {
	case *model.Resource:
		c.Resources.count(record.Publish)
		c.countNotes(record.Notes, record.Publish)
	case *model.Component:
		published := r.shown.of(record)
		c.Components.count(published)
		c.countNotes(record.Notes, published)
	case *model.Accession:
		c.Accessions.count(record.Publish != nil && *record.Publish)
	case *model.DigitalObject:
		c.DigitalObjects.count(record.Publish)
		c.countNotes(record.Notes, record.Publish)
	case *model.TopContainer:
		c.TopContainers++
	case *model.Agent:
		s.agents = append(s.agents, agentKey(record))
	case *model.Subject:
		s.subjects = append(s.subjects, subjectKey(record))
	}
}

func distinct(keys *[]uint64) int {
	slices.Sort(*keys)
	*keys = slices.Compact(*keys)
	return len(*keys)
}

// visibility remembers the answer for the last parent, which siblings share.
type visibility struct {
	parent *model.Component
	shown  bool
}

func (v *visibility) of(c *model.Component) bool {
	if !c.Publish || c.Resource.To == nil || !c.Resource.To.Publish {
		return false
	}
	if c.Parent.To == nil {
		return true
	}
	if c.Parent.To != v.parent {
		v.parent, v.shown = c.Parent.To, true
		for above := v.parent; above != nil && v.shown; above = above.Parent.To {
			v.shown = above.Publish
		}
	}
	return v.shown
}

var seed = maphash.MakeSeed()

// agentKey is the same for agents that an import merges: by authority id, or else by the whole name.
func agentKey(agent *model.Agent) uint64 {
	if len(agent.Names) == 0 {
		return 0
	}
	name := agent.Names[0]
	if id := name.Common().AuthorityID; id != "" {
		return maphash.String(seed, model.CollationKey(id))
	}
	header, rest := name.Common(), ""
	if person, ok := name.(*model.PersonName); ok {
		rest = person.RestOfName
	}
	return maphash.Comparable(seed, [...]string{
		agent.Type, name.Primary(), rest, header.SortName, header.Dates, header.Source, header.Rules,
	})
}

func subjectKey(subject *model.Subject) uint64 {
	key := maphash.String(seed, subject.Source)
	for _, term := range subject.Terms {
		key = key*31 + maphash.Comparable(seed, [2]string{model.CollationKey(term.Term), term.TermType})
	}
	return key
}

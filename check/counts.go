package check

import (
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

// countRecord counts a record. Agents and subjects are counted at the end, since equal ones are merged.
func (r *recorder) countRecord(record model.Record) {
	c := &r.Creates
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
	}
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

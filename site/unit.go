package site

import (
	"slices"

	"github.com/aspace-preflight/preflight/model"
)

// A unit is what arrives or fails to arrive as one: a resource and then its components, or an accession and then
// its events.
type unit []model.Record

// unitsOf returns the units of a batch, in its order.
func unitsOf(batch *model.Batch) []unit {
	var units []unit
	index := map[model.Record]int{}
	for _, record := range batch.Records {
		switch record.(type) {
		case *model.Resource, *model.Accession:
			index[record] = len(units)
			units = append(units, unit{record})
		}
	}
	add := func(owner, record model.Record) {
		if i, found := index[owner]; found {
			units[i] = append(units[i], record)
		}
	}
	for component := range model.Each[*model.Component](batch) {
		add(component.Resource.To, component)
	}
	for event := range model.Each[*model.Event](batch) {
		for _, link := range event.LinkedRecords {
			add(link.Accession.To, event)
		}
	}
	return units
}

func (u unit) components() []*model.Component {
	return slices.Collect(model.Each[*model.Component](&model.Batch{Records: u}))
}

// batch returns the unit's records with those that they link to.
func (u unit) batch() *model.Batch {
	l := linksOf(u)
	return &model.Batch{
		Records: slices.Concat(u, linked(l.agents), linked(l.subjects), linked(l.boxes), linked(l.objects)),
	}
}

// links are the places at which some records link to others, and the instances among them.
type links struct {
	instances []*model.Instance
	agents    []*model.Ref[model.Agent]
	subjects  []*model.Ref[model.Subject]
	boxes     []*model.Ref[model.TopContainer]
	objects   []*model.Ref[model.DigitalObject]
}

func linksOf(records []model.Record) (l links) {
	for _, record := range records {
		switch r := record.(type) {
		case *model.Resource:
			l.add(r.Instances, r.LinkedAgents, r.Subjects)
		case *model.Component:
			l.add(r.Instances, r.LinkedAgents, r.Subjects)
		case *model.Accession:
			l.add(r.Instances, r.LinkedAgents, r.Subjects)
		}
	}
	return l
}

func (l *links) add(instances []*model.Instance, agents []*model.LinkedAgent, subjects []model.LinkedSubject) {
	l.instances = append(l.instances, instances...)
	for _, instance := range instances {
		if object := instance.DigitalObject.To; object != nil {
			l.objects = append(l.objects, &instance.DigitalObject)
			l.add(nil, object.LinkedAgents, object.Subjects)
		}
		if instance.SubContainer != nil {
			l.boxes = appendLink(l.boxes, &instance.SubContainer.TopContainer)
		}
	}
	for _, link := range agents {
		l.agents = appendLink(l.agents, &link.Agent)
	}
	for i := range subjects {
		l.subjects = appendLink(l.subjects, &subjects[i].Ref)
	}
}

func appendLink[T any](refs []*model.Ref[T], ref *model.Ref[T]) []*model.Ref[T] {
	if ref.To == nil {
		return refs
	}
	return append(refs, ref)
}

// linked returns the records that some links lead to, once each.
func linked[T any](refs []*model.Ref[T]) (records []model.Record) {
	seen := map[*T]bool{}
	for _, ref := range refs {
		if !seen[ref.To] {
			seen[ref.To] = true
			records = append(records, any(ref.To).(model.Record))
		}
	}
	return records
}

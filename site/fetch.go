package site

import (
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/api"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

// The API's records have the JSON of the model's. These types differ where the API can hold more.
type (
	storedResource struct {
		model.Resource
		Notes anyNotes `json:"notes"`
	}
	storedComponent struct {
		model.Component
		Notes anyNotes `json:"notes"`
	}
	storedAgent struct {
		model.Agent
		Notes anyNotes `json:"notes"`
	}
	storedAccession struct {
		model.Accession
		Events []target.Link `json:"linked_events"`
	}
)

// anyNotes reads a note of a type that no importer makes, such as a plugin's, as one that says so.
type anyNotes model.Notes

func (n *anyNotes) UnmarshalJSON(data []byte) error {
	var each []json.RawMessage
	if err := json.Unmarshal(data, &each); err != nil {
		return err
	}
	for _, note := range each {
		var one model.Notes
		if json.Unmarshal([]byte("["+string(note)+"]"), &one) != nil {
			one = model.Notes{&model.SinglepartNote{Content: []string{"(a kind of note that no importer makes)"}}}
		}
		*n = append(*n, one...)
	}
	return nil
}

// fetch returns the resources and accessions at some URIs, as units with all their links in place.
// It leaves out any that have gone since they were listed.
func (c *Client) fetch(ctx context.Context, uris []string) (map[string]unit, error) {
	units := map[string]unit{}
	var resources, accessions []string
	for _, uri := range slices.Compact(slices.Sorted(slices.Values(uris))) {
		if strings.Contains(uri, "/resources/") {
			resources = append(resources, uri)
		} else if uri != "" {
			accessions = append(accessions, uri)
		}
	}
	if err := c.fetchResources(ctx, resources, units); err != nil {
		return nil, err
	}
	if err := c.fetchAccessions(ctx, accessions, units); err != nil {
		return nil, err
	}
	return units, c.fetchLinked(ctx, slices.Concat(slices.Collect(maps.Values(units))...))
}

func (c *Client) fetchResources(ctx context.Context, uris []string, units map[string]unit) error {
	resources, err := api.Records[storedResource](ctx, c.api, uris)
	if err != nil {
		return err
	}
	for _, stored := range resources {
		resource := &stored.Resource
		resource.Notes = model.Notes(stored.Notes)
		if units[resource.URI], err = c.fetchTree(ctx, resource); err != nil {
			return err
		}
	}
	return nil
}

func (c *Client) fetchTree(ctx context.Context, resource *model.Resource) (unit, error) {
	uris, err := c.componentURIs(ctx, resource.URI)
	if err != nil {
		return nil, err
	}
	components, err := api.Records[*storedComponent](ctx, c.api, uris)
	if err != nil {
		return nil, err
	}
	components = slices.DeleteFunc(components, func(s *storedComponent) bool { return s == nil || s.Position == nil })
	slices.SortFunc(components, func(a, b *storedComponent) int { return cmp.Compare(*a.Position, *b.Position) })
	children := map[string][]*model.Component{}
	for _, stored := range components {
		stored.Component.Notes = model.Notes(stored.Notes)
		parent := resource.URI
		if stored.Parent.To != nil {
			parent = stored.Parent.To.URI
		}
		children[parent] = append(children[parent], &stored.Component)
	}
	u := unit{resource}
	for i := 0; i < len(u); i++ { // u grows by each record's children
		parent, _ := u[i].(*model.Component)
		for _, child := range children[u[i].Identity().URI] {
			child.Resource.To, child.Parent.To = resource, parent
			u = append(u, child)
		}
	}
	return u, nil
}

func (c *Client) fetchAccessions(ctx context.Context, uris []string, units map[string]unit) error {
	accessions, err := api.Records[storedAccession](ctx, c.api, uris)
	if err != nil {
		return err
	}
	var events []string
	for _, stored := range accessions {
		units[stored.URI] = unit{&stored.Accession}
		for _, event := range stored.Events {
			events = append(events, event.URI)
		}
	}
	found, err := api.Records[model.Event](ctx, c.api, events)
	for _, event := range found {
		if len(event.LinkedRecords) != 1 || event.LinkedRecords[0].Accession.To == nil {
			continue // no import made it
		}
		link := &event.LinkedRecords[0].Accession
		if u, wanted := units[link.To.URI]; wanted {
			link.To, _ = u[0].(*model.Accession)
			units[u[0].Identity().URI] = append(u, &event)
		}
	}
	return err
}

// fetchLinked puts the records that links lead to in the place of the stand-ins, which have only a URI.
func (c *Client) fetchLinked(ctx context.Context, records []model.Record) error {
	if err := resolve(ctx, c, linksOf(records).objects, itself[model.DigitalObject]); err != nil {
		return err
	}
	l := linksOf(records) // now with those of the digital objects
	l.agents = slices.DeleteFunc(l.agents, func(ref *model.Ref[model.Agent]) bool {
		return strings.HasPrefix(ref.To.URI, "/agents/software/") // no importer links to these
	})
	err := resolve(ctx, c, l.agents, func(stored *storedAgent) *model.Agent {
		stored.Agent.Notes = model.Notes(stored.Notes)
		authorizedFirst(stored.Names)
		return &stored.Agent
	})
	if err != nil {
		return err
	}
	if err := resolve(ctx, c, l.subjects, itself[model.Subject]); err != nil {
		return err
	}
	return resolve(ctx, c, l.boxes, itself[model.TopContainer])
}

func itself[T any](record *T) *T { return record }

// resolve fetches the records of some links, which the API holds as S.
func resolve[T, S any](ctx context.Context, c *Client, refs []*model.Ref[T], convert func(*S) *T) error {
	uriOf := func(record *T) string { return any(record).(model.Record).Identity().URI }
	byURI := map[string]*T{}
	for _, ref := range refs {
		byURI[uriOf(ref.To)] = ref.To
	}
	found, err := api.Records[S](ctx, c.api, slices.Sorted(maps.Keys(byURI)))
	for i := range found {
		record := convert(&found[i])
		byURI[uriOf(record)] = record
	}
	for _, ref := range refs {
		ref.To = byURI[uriOf(ref.To)]
	}
	return err
}

package site

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/api"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

// Read returns what bears on an import: the release, the controlled lists, the repository's identifiers, EAD ids
// and top containers, and the site's names and subjects. It takes a request for each 250 records.
//
// For a "Load via Spreadsheet" sheet, go on with [Client.ReadCollections].
func (c *Client) Read(ctx context.Context) (*check.Site, error) {
	s, err := c.readIdentifiers(ctx)
	if err != nil {
		return nil, err
	}
	if s.Boxes, err = list[target.SiteBox](ctx, c, "boxes", c.repo.URI+"/top_containers"); err != nil {
		return nil, err
	}
	if s.Subjects, err = list[target.SiteSubject](ctx, c, "subjects", "/subjects"); err != nil {
		return nil, err
	}
	for _, path := range []string{"/agents/people", "/agents/families", "/agents/corporate_entities"} {
		agents, err := list[listedAgent](ctx, c, "names", path)
		if err != nil {
			return nil, err
		}
		for _, agent := range agents {
			s.Agents = append(s.Agents, agent.summary())
		}
	}
	return s, nil
}

// readIdentifiers reads the part of a site that is needed to find an input's records in it.
func (c *Client) readIdentifiers(ctx context.Context) (s *target.Site, err error) {
	s = &target.Site{
		Address: c.api.Address(), Repository: c.repo.Code, Version: c.api.Version,
		ReadAt:     time.Now().UTC().Truncate(time.Second),
		Components: map[string][]target.SiteComponent{},
	}
	if s.Resources, err = list[target.SiteRecord](ctx, c, "collections", c.repo.URI+"/resources"); err != nil {
		return nil, err
	}
	if s.Accessions, err = list[target.SiteRecord](ctx, c, "accessions", c.repo.URI+"/accessions"); err != nil {
		return nil, err
	}
	if err := c.api.Get(ctx, "/config/enumerations", nil, &s.Enumerations); err != nil {
		return nil, err
	}
	return s, readLists(s)
}

func readLists(s *target.Site) error {
	reply, err := json.Marshal(s.Enumerations)
	if err != nil {
		return err
	}
	if s.Lists, err = model.ReadLists(bytes.NewReader(reply)); err != nil {
		return fmt.Errorf("the site's controlled lists cannot be used: %w", err)
	}
	return nil
}

// A listedAgent is an agent of which only the names are kept. Its other parts are counted.
type listedAgent struct {
	target.SiteAgent
	Contacts  []struct{} `json:"agent_contacts"`
	Notes     []struct{} `json:"notes"`
	Dates     []struct{} `json:"dates_of_existence"`
	Documents []struct{} `json:"external_documents"`
}

func (a listedAgent) summary() target.SiteAgent {
	a.HasDetails = len(a.Contacts)+len(a.Notes)+len(a.Dates)+len(a.Documents) > 0
	authorizedFirst(a.Names)
	return a.SiteAgent
}

func authorizedFirst(names model.Names) {
	if i := slices.IndexFunc(names, func(name model.Name) bool { return name.Common().Authorized }); i > 0 {
		names[0], names[i] = names[i], names[0]
	}
}

// ReadCollections adds to a site the components of the collections that spreadsheets are to be loaded into.
// Each is named by its EAD id or its URI. A name that the repository lacks is passed over: check reports it.
func (c *Client) ReadCollections(ctx context.Context, s *check.Site, names ...string) error {
	for i, name := range names {
		c.progress("collections", i, len(names))
		resource, found := s.FindResource(name)
		if _, known := s.Components[resource.URI]; known || !found {
			continue
		}
		uris, err := c.componentURIs(ctx, resource.URI)
		if err != nil {
			return err
		}
		if s.Components[resource.URI], err = api.Records[target.SiteComponent](ctx, c.api, uris); err != nil {
			return err
		}
	}
	return nil
}

// ReadAllCollections adds to a site the components of all its collections, unless there are more than limit.
// It reports whether it did.
func (c *Client) ReadAllCollections(ctx context.Context, s *check.Site, limit int) (bool, error) {
	count, err := c.api.Count(ctx, c.repo.URI+"/archival_objects")
	if err != nil || count > limit {
		return false, err
	}
	all, err := c.listComponents(ctx)
	if err != nil {
		return false, err
	}
	for _, resource := range s.Resources {
		s.Components[resource.URI] = []target.SiteComponent{}
	}
	for _, one := range all {
		s.Components[one.Resource.URI] = append(s.Components[one.Resource.URI], one.SiteComponent)
	}
	return true, nil
}

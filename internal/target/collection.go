package target

import (
	"cmp"
	"strings"
)

// A Collection is the resource that a "Load via Spreadsheet" sheet is loaded into. What is not known is empty.
type Collection struct {
	EADID, URI, Title string
	// OnSite says that all this was read from the site, so that an empty EAD id is truly none.
	OnSite bool
	// Components holds all of its components. It is nil if they are not known.
	Components []SiteComponent
}

// CollectionNamed returns the collection that has an EAD id or a URI, with nothing else known of it.
func CollectionNamed(name string) Collection {
	if name = strings.TrimSpace(name); strings.HasPrefix(name, "/repositories/") {
		return Collection{URI: name}
	}
	return Collection{EADID: name}
}

// FindCollection returns the site's collection that has a URI or an EAD id. A nil site has none.
func (s *Site) FindCollection(name string) (Collection, bool) {
	if s == nil || name == "" {
		return Collection{}, false
	}
	r, found := s.FindResource(name)
	return Collection{EADID: r.EADID, URI: r.URI, Title: r.Title, OnSite: found, Components: s.Components[r.URI]}, found
}

// Name returns the collection's title, or else what it is known by.
func (c Collection) Name() string { return cmp.Or(c.Title, c.EADID, c.URI) }

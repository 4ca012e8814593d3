package target

import (
	"cmp"
	"strings"
)

// A Collection is the resource that a "Load via Spreadsheet" sheet is loaded into. What is not known is empty.
type Collection struct {
	EADID, URI, Title string
	// Components holds all of its components. It is nil if they are not known.
	Components []Component
	// Boxes holds the top containers that are linked to it already.
	Boxes []Box
}

// A Component is one that a [Collection] has already.
type Component struct {
	URI, RefID, DisplayString string
}

// A Box is a top container that a [Collection] has already.
type Box struct {
	Type, Indicator, Barcode string
}

// CollectionNamed returns the collection that has an EAD id or a URI, with nothing else known of it.
func CollectionNamed(name string) Collection {
	if name = strings.TrimSpace(name); strings.HasPrefix(name, "/repositories/") {
		return Collection{URI: name}
	}
	return Collection{EADID: name}
}

// Name returns the collection's title, or else what it is known by.
func (c Collection) Name() string { return cmp.Or(c.Title, c.EADID, c.URI) }

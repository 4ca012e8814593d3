package target

import (
	"iter"
	"time"

	"github.com/aspace-preflight/preflight/model"
)

// A Site is what one repository of an ArchivesSpace held when it was read, as far as that bears on an import.
// Its JSON is a stored format: package site reads and writes it. It is not changed once it has been read.
type Site struct {
	Address    string    `json:"address"`
	Repository string    `json:"repository"` // its code
	Version    string    `json:"release"`    // as the site writes it: "v4.2.1"
	ReadAt     time.Time `json:"read_at"`

	// Enumerations are the controlled lists as they are stored, and Lists the same for use.
	Enumerations []Enumeration `json:"lists"`
	Lists        *model.Lists  `json:"-"`

	Resources  []SiteRecord `json:"resources"`
	Accessions []SiteRecord `json:"accessions"`
	Boxes      []SiteBox    `json:"top_containers"`
	// Components holds all the components of some resources, by the resource's URI.
	Components map[string][]SiteComponent `json:"components"`

	// All repositories share these.
	Agents   []SiteAgent   `json:"agents"`
	Subjects []SiteSubject `json:"subjects"`
}

// An Enumeration is a controlled list, in the form that [model.ReadLists] reads.
type Enumeration struct {
	Name   string   `json:"name"`
	Values []string `json:"values"`
	Rows   []struct {
		Value      string `json:"value"`
		Suppressed bool   `json:"suppressed,omitempty"`
	} `json:"enumeration_values"`
}

// A SiteRecord is a resource or an accession.
type SiteRecord struct {
	URI   string `json:"uri"`
	Title string `json:"title,omitempty"`
	ID0   string `json:"id_0,omitempty"`
	ID1   string `json:"id_1,omitempty"`
	ID2   string `json:"id_2,omitempty"`
	ID3   string `json:"id_3,omitempty"`
	EADID string `json:"ead_id,omitempty"`
}

func (r SiteRecord) resource() *model.Resource {
	return &model.Resource{
		Header: model.Header{URI: r.URI}, Title: r.Title,
		ID0: r.ID0, ID1: r.ID1, ID2: r.ID2, ID3: r.ID3, EADID: r.EADID,
	}
}

func (r SiteRecord) accession() *model.Accession {
	return &model.Accession{
		Header: model.Header{URI: r.URI}, Title: r.Title,
		ID0: r.ID0, ID1: r.ID1, ID2: r.ID2, ID3: r.ID3,
	}
}

// A SiteBox is a top container.
type SiteBox struct {
	URI       string `json:"uri"`
	Type      string `json:"type,omitempty"`
	Indicator string `json:"indicator,omitempty"`
	Barcode   string `json:"barcode,omitempty"`
	// Collections are the resources and accessions that have material in it.
	Collections []Link `json:"collection,omitempty"`
}

// A Link is the address of another record.
type Link struct {
	URI string `json:"ref"`
}

// A SiteComponent is a component of a resource.
type SiteComponent struct {
	URI           string `json:"uri"`
	RefID         string `json:"ref_id"`
	DisplayString string `json:"display_string"`
}

// A SiteAgent is a person, a family or a corporate body.
type SiteAgent struct {
	URI  string `json:"uri"`
	Type string `json:"agent_type"`
	// Names starts with the authorized one.
	Names model.Names `json:"names"`
	// HasDetails says that it has contacts, notes, dates or documents, which an import compares too before it merges.
	HasDetails bool `json:"has_details,omitempty"`
}

// A SiteSubject is a subject.
type SiteSubject struct {
	URI    string        `json:"uri"`
	Source string        `json:"source,omitempty"`
	Terms  []*model.Term `json:"terms"`
}

// Identified yields the resources and accessions, with only their URIs, titles and identifiers.
func (s *Site) Identified() iter.Seq[model.Record] {
	return func(yield func(model.Record) bool) {
		for _, r := range s.Resources {
			if !yield(r.resource()) {
				return
			}
		}
		for _, r := range s.Accessions {
			if !yield(r.accession()) {
				return
			}
		}
	}
}

// FindResource returns the resource that has a URI or an EAD id.
func (s *Site) FindResource(name string) (SiteRecord, bool) {
	key := model.CollationKey(name)
	for _, r := range s.Resources {
		if r.URI == name || r.EADID != "" && model.CollationKey(r.EADID) == key {
			return r, true
		}
	}
	return SiteRecord{}, false
}

package migration

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
	"github.com/aspace-preflight/preflight/toolkit/internal/vocabulary"
)

// shelves are the top containers that a later instance can be merged into.
type shelves struct {
	byBarcode   map[barcodeKey]*box
	byIndicator map[string][]*box // in lower case; only those of the resource in hand
	boxes       int               // how many have been made
	unnamed     int               // how many indicators have been invented
}

type barcodeKey struct {
	repository int64
	barcode    string
}

func newShelves() shelves {
	return shelves{byBarcode: map[barcodeKey]*box{}, byIndicator: map[string][]*box{}}
}

type box struct {
	*model.TopContainer
	first  records.Row
	number int // its place among all boxes
	// checkedFor is the last resource for which its type was checked.
	checkedFor int64
	// merged holds the other boxes that have been reported as merged into this one, so that a box of fifty folders
	// is one finding.
	merged map[string]bool
}

func (b *box) name() string { return text.Quote(text.Join(" ", b.ContainerType, b.Indicator)) }

func barcodeOf(c *model.TopContainer) string { return strings.ToLower(text.Trim(c.Barcode)) }

// A holder is the resource or component that an instance is of.
type holder struct {
	*records.Described
	owner    records.Owner
	name     string // as an invented indicator gives it
	resource *records.Resource
	internal bool // it, or a record above it, is marked internal only
}

func (m *migrator) instances(h holder) []*model.Instance {
	var all []*model.Instance
	for _, i := range inHashOrder(m.db.InstancesOf.Of(h.owner)) {
		if i.Kind != "analog" && !i.Digital() {
			m.stop(i.Row, nil, "Column instanceDescriminator is %q, not analog or digital.", i.Kind)
		}
		convert := m.analogInstance
		if i.Digital() {
			convert = m.digitalInstance
		}
		if instance := convert(i, h); instance != nil {
			all = append(all, instance)
		}
	}
	return all
}

func (m *migrator) digitalInstance(i *records.Instance, h holder) *model.Instance {
	linked := m.db.ObjectsOf.OfID(i.ID)
	if len(linked) == 0 {
		m.report(i.Row, ruleLinkDropped, "The digital instance has no digital object, and is not copied.")
		return nil
	}
	at := linked[0].Row
	object := m.objects[at.ID]
	if object.record != nil && h.internal {
		m.report(at, rulePublished,
			"The digital object will be published, although it belongs to %s, which is internal only or lies under a "+
				"record that is.", m.db.Mention(h.Row))
	}
	if !m.linkable(i.Row, at, object.record != nil, object.repository == h.resource.RepositoryID) {
		return nil
	}
	return &model.Instance{
		Origin: i.Origin(), InstanceType: "digital_object",
		DigitalObject: model.Ref[model.DigitalObject]{To: object.record},
	}
}

// linkable reports whether a link from a resource survives.
func (m *migrator) linkable(link, target records.Row, isCopied, sameRepository bool) bool {
	switch {
	case target.Missing():
	case !isCopied:
		m.report(link, ruleLinkDropped, "The link is lost, because %s is not copied.", m.db.Mention(target))
	case !sameRepository:
		m.report(link, ruleLinkDropped, "The link is lost, because %s is in another repository than the resource.",
			m.db.Mention(target))
	}
	return isCopied && sameRepository
}

func (m *migrator) analogInstance(i *records.Instance, h holder) *model.Instance {
	if text.Blank(i.InstanceType) {
		m.report(i.Row, ruleDropped,
			"The instance and its containers are not copied, because the instance type is empty.")
		return nil
	}
	c := i.Containers()
	top := &model.TopContainer{
		ContainerType: m.controlled(i.Row, vocabulary.ContainerTypes, c[0].Kind),
		Indicator:     c[0].Indicator, Barcode: i.Barcode,
	}
	if top.Indicator == "" {
		top.Indicator = m.invent(i.Row, "container 1 indicator", "", m.unknownContainer("instance of "+h.name))
	}
	b := m.shelve(i.Row, top, h.resource.RepositoryID)
	if b.ContainerType == top.ContainerType && b.checkedFor != h.resource.ID { // a box is not part of the batch
		b.checkedFor = h.resource.ID
		m.requireListed(i.Row, vocabulary.ContainerTypes, c[0].Kind)
	}
	m.locate(i.Row, b, i.LocationID, h.Created, "")

	sub := &model.SubContainer{TopContainer: model.Ref[model.TopContainer]{To: b.TopContainer}}
	if c[1] != (records.Container{}) || c[2] != (records.Container{}) {
		sub.Type2, sub.Indicator2 = m.subContainer(i.Row, "container 2", c[1])
	}
	if c[2] != (records.Container{}) {
		sub.Type3, sub.Indicator3 = m.subContainer(i.Row, "container 3", c[2])
	}
	if !text.Blank(i.ContainerLabel) {
		m.reportOnce(i.Row, ruleDropped, "The container label is not copied.")
	}
	if !text.Blank(i.UserDefinedString1) || !text.Blank(i.UserDefinedString2) || i.UserDefinedBoolean1 == records.Yes ||
		i.UserDefinedBoolean2 == records.Yes {
		m.reportOnce(i.Row, ruleDropped, "The instance's user-defined fields are not copied.")
	}
	kind := m.controlled(i.Row, vocabulary.InstanceTypes, i.InstanceType)
	if kind == "digital_object" {
		m.reject(i.Row, "ArchivesSpace rejects an instance of the type %s that has a container and no digital object.",
			text.Quote(i.InstanceType))
	}
	return &model.Instance{Origin: i.Origin(), InstanceType: kind, SubContainer: sub}
}

func (m *migrator) subContainer(at records.Row, name string, c records.Container) (kind, indicator string) {
	kind = m.invent(at, name+" type", m.controlled(at, vocabulary.ContainerTypes, c.Kind), "unknown_item")
	return kind, m.inventIfEmpty(at, name+" indicator", c.Indicator, "unknown container")
}

func (m *migrator) unknownContainer(of string) string {
	m.unnamed++
	return "Unknown container " + strconv.Itoa(m.unnamed) + " for " + of
}

// shelve returns the earlier box that the migrator takes this container for, or else makes one of it.
func (m *migrator) shelve(at records.Row, top *model.TopContainer, repository int64) *box {
	barcode, indicator := barcodeOf(top), strings.ToLower(top.Indicator)
	sameType := func(b *box) bool {
		return b.ContainerType == top.ContainerType || b.ContainerType == "" || top.ContainerType == ""
	}
	var namesake *box
	if n := slices.IndexFunc(m.byIndicator[indicator], sameType); n >= 0 {
		namesake = m.byIndicator[indicator][n]
	}
	b := m.byBarcode[barcodeKey{repository, barcode}]
	if top.Barcode != "" && b != nil && (namesake == nil || b.number <= namesake.number) { // the earlier one wins
		if (!sameType(b) || !strings.EqualFold(b.Indicator, indicator)) &&
			b.firstMerge(top.ContainerType+"\x00"+indicator) {
			m.report(at, ruleBoxesMerged, "The container has the barcode %s, like %s, and so becomes part of %s.",
				text.Quote(top.Barcode), m.db.Mention(b.first), b.name())
		}
		return b
	}
	if b = namesake; b != nil {
		if barcode != "" && b.firstMerge(barcode) {
			m.report(at, ruleBoxesMerged,
				"The barcode %s is lost: this container is merged with %s, whose barcode is %s.",
				text.Quote(top.Barcode), m.db.Mention(b.first), cmp.Or(text.Quote(b.Barcode), "empty"))
		}
		return b
	}
	m.boxes++
	b = &box{TopContainer: top, first: at, number: m.boxes}
	m.byIndicator[indicator] = append(m.byIndicator[indicator], b)
	if top.Barcode != "" {
		m.byBarcode[barcodeKey{repository, barcode}] = b
	}
	top.Origin = at.Origin()
	m.send(at, top)
	return b
}

func (b *box) firstMerge(other string) bool {
	if b.merged == nil {
		b.merged = map[string]bool{}
	}
	known := b.merged[other]
	b.merged[other] = true
	return !known
}

func (m *migrator) locate(at records.Row, b *box, locationID int64, since records.Day, note string) {
	location := m.locations[locationID]
	if location == nil {
		if locationID != 0 && !m.db.Locations.Row(locationID).Missing() {
			m.report(at, ruleLinkDropped, "The container loses its location, because %s is not copied.",
				m.db.Mention(m.db.Locations.Row(locationID)))
		}
		return
	}
	if slices.ContainsFunc(b.Locations, func(l *model.ContainerLocation) bool { return l.Location.To == location }) {
		return
	}
	if len(b.Locations) > 0 {
		m.report(at, ruleBoxesMerged,
			"The container is merged with that of %s, which is shelved elsewhere. %s gets %d current locations.",
			m.db.Mention(b.first), b.name(), len(b.Locations)+1)
	}
	b.Locations = append(b.Locations, &model.ContainerLocation{
		Location: model.Ref[model.Location]{To: location}, Status: "current",
		StartDate: cmp.Or(string(since), defaultDay), Note: note,
	})
}

// accessionInstances makes a container for each of an accession's locations, since ArchivesSpace shelves only
// containers.
func (m *migrator) accessionInstances(a *records.Accession) []*model.Instance {
	var all []*model.Instance
	for _, l := range inHashOrder(m.db.LocationsOf.OfID(a.ID)) {
		location := m.locations[l.LocationID]
		switch {
		case l.LocationID == 0:
			m.stopAtEmptyLink(l.Row, "locationId")
		case m.db.Locations.Row(l.LocationID).Missing():
		case location == nil:
			m.report(l.Row, ruleLinkDropped, "The location is not copied, so this link to it is lost.")
		default:
			top := &model.TopContainer{
				Indicator: m.unknownContainer("Accession " + a.Identifier().String()), Barcode: location.Barcode,
			}
			m.reportOnce(l.Row, ruleInvented,
				`The accession's location becomes a container named "Unknown container … for Accession …".`)
			b := m.shelve(l.Row, top, a.RepositoryID)
			m.locate(l.Row, b, l.LocationID, a.Created, l.Note)
			all = append(all, &model.Instance{
				Origin: l.Origin(), InstanceType: "accession",
				SubContainer: &model.SubContainer{TopContainer: model.Ref[model.TopContainer]{To: b.TopContainer}},
			})
		}
	}
	return all
}

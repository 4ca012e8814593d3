package spreadsheet

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

// onSite holds records that stand for what the site has before the load, by the keys under which the importer looks
// for them. It looks for headings and boxes in the search index, of which only exact matches are reproduced here.
type onSite struct {
	records map[uniqueValue]model.Record
	linked  map[model.Record]bool
}

func agentID(recordType, number string) uniqueValue { return uniqueValue{recordType + " id", number} }

func subjectID(number string) uniqueValue { return uniqueValue{"subject id", number} }

// subjectHeading is the key of a subject. source is empty for a row that names none, and so matches any.
func subjectHeading(heading, termType, source string) uniqueValue {
	return uniqueValue{"subject " + termType + " " + source, heading}
}

func barcodeOf(barcode string) uniqueValue {
	return uniqueValue{"barcode", model.CollationKey(barcode)}
}

func boxNamed(boxType, indicator string) uniqueValue { return uniqueValue{"box " + boxType, indicator} }

// readSite takes the records of a site, or those of a new installation if it is nil.
func readSite(site *target.Site, collection string) onSite {
	s := onSite{records: map[uniqueValue]model.Record{}, linked: map[model.Record]bool{}}
	if site == nil {
		name := &model.PersonName{NameHeader: nameHeader("local"), PrimaryName: "Administrator", NameOrder: "direct"}
		administrator := model.NewAgent(0, model.AgentPerson)
		administrator.Names, administrator.Publish = model.Names{name}, new(false)
		s.records[agentID(model.AgentPerson, "1")] = administrator
		return s
	}
	for _, known := range site.Agents {
		if len(known.Names) > 0 {
			agent, name := model.NewAgent(0, known.Type), known.Names[0]
			agent.Names = known.Names
			s.records[agentID(known.Type, path.Base(known.URI))] = agent
			s.records[uniqueValue{known.Type, cmp.Or(name.Common().SortName, name.Primary())}] = agent
		}
	}
	for _, known := range site.Subjects {
		s.addSubject(known)
	}
	for _, known := range site.Boxes {
		box := &model.TopContainer{ContainerType: known.Type, Indicator: known.Indicator, Barcode: known.Barcode}
		if known.Barcode != "" {
			s.records[barcodeOf(known.Barcode)] = box
		}
		if slices.Contains(known.Collections, target.Link{URI: collection}) {
			s.records[boxNamed(known.Type, known.Indicator)] = box
		}
	}
	return s
}

func (s onSite) addSubject(known target.SiteSubject) {
	subject := model.NewSubject(0)
	subject.Source, subject.Terms = known.Source, known.Terms
	s.records[subjectID(path.Base(known.URI))] = subject
	terms := make([]string, len(known.Terms))
	for i, term := range known.Terms {
		terms[i] = term.Term
	}
	for _, term := range known.Terms {
		s.records[subjectHeading(strings.Join(terms, " -- "), term.TermType, known.Source)] = subject
		s.records[subjectHeading(strings.Join(terms, " -- "), term.TermType, "")] = subject
	}
}

// existing returns the site's record under a key, or nil. From then on that record is part of the batch.
func existing[T model.Record](d *draft, key uniqueValue) T {
	site := d.loader.onSite
	record, found := site.records[key].(T)
	if found && !d.masked && !site.linked[record] {
		site.linked[record] = true
		d.store.add(record)
	}
	return record
}

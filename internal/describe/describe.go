// Package describe puts ArchivesSpace records and their parts into the words that an archivist knows them by.
package describe

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/model"
)

// Record returns a record's name as plain text on one line: for a component, its title and dates.
func Record(record model.Record) string {
	var name string
	switch r := record.(type) {
	case *model.Resource:
		name = cmp.Or(Plain(r.Title), Identifier(r), r.EADID)
	case *model.Component:
		name = cmp.Or(join(", ", strings.TrimRight(Plain(r.Title), ", "), Dates(r.Dates)), r.ComponentID)
	case *model.Accession:
		name = join(": ", Identifier(r), Plain(r.Title))
	case *model.DigitalObject:
		name = Plain(r.Title)
	case *model.DigitalObjectComponent:
		name = cmp.Or(Plain(r.Title), r.Label, r.ComponentID)
	case *model.TopContainer:
		name = join(" ", r.ContainerType, r.Indicator, wrap("[", r.Barcode, "]"))
	case *model.Location:
		name = join(", ", r.Building, r.Floor, r.Room, r.Area, r.Barcode, r.Classification,
			join(" ", r.Coordinate1Label, r.Coordinate1Indicator),
			join(" ", r.Coordinate2Label, r.Coordinate2Indicator),
			join(" ", r.Coordinate3Label, r.Coordinate3Indicator))
	case *model.Event:
		name = join(" of ", Type(r.EventType), joinEach(", ", r.LinkedRecords, func(link *model.EventRecord) string {
			if link.Accession.To == nil {
				return ""
			}
			return Identifier(link.Accession.To)
		}))
	case *model.Subject:
		name = terms(r.Terms)
	case *model.Agent:
		if len(r.Names) > 0 {
			name = agentName(r.Names[0])
		}
	default:
		return "(unnamed)"
	}
	return cmp.Or(OneLine(name), "(untitled)")
}

// Type returns the everyday word for a record type: "component" for "archival_object".
func Type(recordType string) string {
	if recordType == "archival_object" {
		return "component"
	}
	return strings.ReplaceAll(strings.TrimPrefix(recordType, "agent_"), "_", " ")
}

// Identifier returns the four-part identifier of a resource or accession as an EAD export joins it, or else "".
func Identifier(record model.Record) string {
	switch r := record.(type) {
	case *model.Resource:
		return join(".", r.ID0, r.ID1, r.ID2, r.ID3)
	case *model.Accession:
		return join(".", r.ID0, r.ID1, r.ID2, r.ID3)
	}
	return ""
}

// Dates lists dates as ArchivesSpace shows them after a title.
func Dates(dates []*model.Date) string {
	return joinEach(", ", dates, (*model.Date).String)
}

// Extent returns "2 linear feet; 4 boxes".
func Extent(e *model.Extent) string {
	amount := join(" ", e.Number, strings.ReplaceAll(e.ExtentType, "_", " "))
	return join("; ", amount, e.ContainerSummary, e.PhysicalDetails, e.Dimensions)
}

// Instance returns "box 1, folder 2", or a digital object's title and addresses.
func Instance(i *model.Instance) string {
	if object := i.DigitalObject.To; object != nil {
		files := joinEach(", ", object.FileVersions, func(f *model.FileVersion) string { return f.FileURI })
		return join(" ", Plain(object.Title), wrap("(", files, ")"))
	}
	sub := i.SubContainer
	if sub == nil {
		return i.InstanceType
	}
	var top string
	if sub.TopContainer.To != nil {
		top = Record(sub.TopContainer.To)
	}
	return join(", ", top, join(" ", sub.Type2, sub.Indicator2), join(" ", sub.Type3, sub.Indicator3))
}

// LinkedAgent returns "Smith, Ann (creator)".
func LinkedAgent(link *model.LinkedAgent) string {
	var name string
	if link.Agent.To != nil {
		name = Record(link.Agent.To)
	}
	return join(" ", join(" -- ", name, terms(link.Terms)), wrap("(", join(", ", link.Role, link.Relator), ")"))
}

func terms(terms []*model.Term) string {
	return joinEach(" -- ", terms, func(t *model.Term) string { return t.Term })
}

func agentName(name model.Name) string {
	var rest string
	switch n := name.(type) {
	case *model.PersonName:
		rest = n.RestOfName
	case *model.CorporateName:
		rest = join(". ", n.SubordinateName1, n.SubordinateName2)
	}
	return join(", ", name.Primary(), rest, name.Common().Dates)
}

// Shorten cuts text to at most limit characters, and ends it with an ellipsis if it did.
func Shorten(text string, limit int) string {
	if len(text) <= limit || utf8.RuneCountInString(text) <= limit {
		return text
	}
	end := 0
	for range limit - 1 {
		_, size := utf8.DecodeRuneInString(text[end:])
		end += size
	}
	return strings.TrimRight(text[:end], " ") + "…"
}

// Count returns "1 file" or "1,200 files".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(n) + " " + noun
}

// Number writes a count with commas between its thousands.
func Number(n int) string {
	if n < 1000 {
		return fmt.Sprint(n)
	}
	return fmt.Sprintf("%s,%03d", Number(n/1000), n%1000)
}

func join(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}

func joinEach[T any](separator string, items []T, text func(T) string) string {
	parts := make([]string, len(items))
	for i, item := range items {
		parts[i] = text(item)
	}
	return join(separator, parts...)
}

func wrap(before, text, after string) string {
	if text == "" {
		return ""
	}
	return before + text + after
}

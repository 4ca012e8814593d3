package predict

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of what the public will see.
var (
	InternalPublished = &Rule{
		Rule: loss("internal-published", `Content marked audience="internal" will be published`,
			`The importer heeds audience="internal", in small letters, on the collection, components, notes, lists, revisions and digital objects, and there only on the element itself. `+
				"A paragraph, title, date, container or subject so marked is published with its record. So is all inside an internal <dsc>, <did> or <descgrp>, and a digital object of an internal component.",
			`Move it into a note of its own with audience="internal", or put that attribute on each note, component and digital object inside it.`),
		say: func(f *Fault) string {
			what := "its digital object"
			if f.Other.Kind() == ead2002.TextNode {
				what = excerpt(f.Other)
			}
			return fmt.Sprintf("This %s of %s is marked internal, but %s will be published.", tag(f.Node), unitName(f.Node), what)
		}}

	HeaderInternal = &Rule{
		Rule: advice("header-internal", "The header is marked internal, and is published all the same",
			"Many templates mark <eadheader> as internal. ArchivesSpace has no such switch for the finding aid's title, author, date and notes, and shows them with the collection.",
			"Check that the header says nothing that should stay private."),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s is marked internal, but what is imported of it will be published with the collection.", tag(f.Node))
		}}
)

// Internal reports whether an element is marked as not for the public, in any letter case.
func Internal(n ead2002.Node) bool {
	return n.AttrCount() > 0 && strings.EqualFold(strings.TrimSpace(n.Value("audience")), "internal")
}

func (p *Prediction) notePublished(record model.Record) {
	switch record := record.(type) {
	case *model.Resource:
		if p.seen.resources++; record.Publish {
			p.seen.publishedResources++
		}
	case *model.DigitalObject:
		for _, file := range record.FileVersions {
			p.seen.publishedFiles[file.Origin] = record.Publish && file.Publish
		}
	}
}

// findExposed reports each outermost internal element with something in it that the public will see.
func (p *Prediction) findExposed() {
	if !strings.Contains(p.Doc.Source, "audience") {
		return
	}
	shown, resourceShown := p.seen.publishedFiles, p.seen.publishedResources > 0
	for i := 0; i < p.Doc.Len(); i++ {
		element := p.Doc.Node(i)
		if !Internal(element) {
			continue
		}
		rule := InternalPublished
		if name := element.Name(); name == "eadheader" || name == "frontmatter" {
			rule = HeaderInternal
		}
		for ; i < element.Limit(); i++ {
			n := p.Doc.Node(i)
			if n.Kind() == ead2002.TextNode && resourceShown && p.Mapped.Public(n) && HasWords(n.Text()) || shown[model.Origin(i)] {
				p.add(Fault{Rule: rule, Node: element, Other: n, Attr: "audience"})
				break
			}
		}
		i = element.Limit() - 1
	}
}

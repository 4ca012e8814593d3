package links

import (
	"fmt"
	"strings"
	"sync"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// TitleDropped reports that the title of a link in a <daogrp> is dropped.
var TitleDropped = &rule.Rule{
	Rule: rule.Loss("link-title-dropped", "The title of a link in a <daogrp> is dropped",
		"Of a <daoloc> the importer keeps the address and the role only. The group's title is read only from @title "+
			"with no prefix; without it, the importer makes one up from the component's.",
		"Put the words in a <daodesc>, or make each link a <dao> of its own."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("The title %s on this %s of %s is dropped.",
			finding.Quote(f.Value), ead.Tag(f.Node), ead.UnitName(f.Node))
	},
	Find:   findDroppedTitles,
	Repair: &rule.Repair{Mend: keepLinkTitle},
}

// wordsOf returns the object's title and notes, folded for comparing.
func wordsOf(object *model.DigitalObject) string {
	texts := []string{object.Title}
	for _, note := range object.Notes {
		texts = append(texts, note.(*model.DigitalObjectNote).Content...)
	}
	return prose.Fold(strings.Join(texts, ""))
}

// keepLinkTitle copies the title of a link in a group to its description, which the importer keeps as a note.
func keepLinkTitle(m *rule.Mender, f *rule.Fault) {
	link, paragraph := f.Node, edit.Element("p", edit.EscapeText(prose.OneLine(f.Value)))
	start := "<daodesc>"
	if ead.Hidden(link) {
		start = `<daodesc audience="internal">`
	}
	m.Say("Copied the title of the link into its description, which the importer keeps.")
	switch description := link.Child("daodesc"); {
	case description.Exists():
		m.AppendChild(description, paragraph)
		if ead.Hidden(link) && !ead.Internal(description) {
			m.SetAttr(description, "audience", "internal")
		}
	case ead.FirstElement(link).Exists():
		m.InsertBefore(ead.FirstElement(link), start+paragraph+"</daodesc>")
	default:
		m.AppendChild(link, start+paragraph+"</daodesc>")
	}
}

func findDroppedTitles(p *rule.Prediction) (faults []rule.Fault) {
	for object := range rule.Records[*model.DigitalObject](p) {
		group := p.Node(object.Origin)
		if group.Name() != "daogrp" {
			continue
		}
		said := sync.OnceValue(func() string { return wordsOf(object) })
		check := func(n ead2002.Node, read string) {
			a, ok := otherwisePrefixed(n, "title", read)
			if ok && prose.HasWords(a.Value()) && !strings.Contains(said(), prose.Fold(a.Value())) {
				faults = append(faults, rule.Fault{Node: n, Attr: a.QName(), Value: a.Value()})
			}
		}
		check(group, "title")
		for link := range ead.Named(group, "daoloc") {
			check(link, "")
		}
	}
	return faults
}

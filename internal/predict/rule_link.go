package predict

import (
	"fmt"
	"strings"
	"sync"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/model"
)

const linkAttributes = "The importer reads the attributes of a <dao> under the prefix that <ead> declares for XLink, and with no prefix if <ead> declares none. " +
	`On a <daoloc> it reads them only with exactly "xlink:".`

// Rules of digital objects.
var (
	DaoTitleMissing = &Rule{
		Rule: blocker("dao-title-missing", "A digital object has no title",
			"A digital object needs a title, from the title attribute. The text of <daodesc> does not count. "+linkAttributes,
			"Give the link a title attribute."),
		say:    func(f *Fault) string { return missingLinkAttr(f, "title") },
		advise: func(f *Fault) string { return adviseLinkAttr(f, "title", "the name of the object") }}

	DaoAddressMissing = &Rule{
		Rule: blocker("dao-address-missing", "A digital object has no address that the importer reads",
			"Each link needs an href attribute. @entityref is not read. "+linkAttributes,
			"Give the link an href attribute, or remove it."),
		say:    func(f *Fault) string { return missingLinkAttr(f, "address") },
		advise: func(f *Fault) string { return adviseLinkAttr(f, "href", "the address of the file") }}

	LinkTitleDropped = &Rule{
		Rule: loss("link-title-dropped", "The title of a link in a <daogrp> is dropped",
			"Of a <daoloc> the importer keeps the address and the role only. The group's title is read only from @title with no prefix; without it, the importer makes one up from the component's.",
			"Put the words in a <daodesc>, or make each link a <dao> of its own."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The title %s on this %s of %s is dropped.", quote(f.Value), tag(f.Node), unitName(f.Node))
		}}
)

// otherwisePrefixed finds an attribute of that name that is written in another way than the importer asks for.
func otherwisePrefixed(n ead2002.Node, name, asked string) (ead2002.Attr, bool) {
	for a := range n.Attrs() {
		if a.Name() == name && a.QName() != asked && a.Value() != "" {
			return a, true
		}
	}
	return ead2002.Attr{}, false
}

func missingLinkAttr(f *Fault, what string) string {
	if a, ok := otherwisePrefixed(f.Node, map[string]string{"title": "title", "address": "href"}[what], f.Attr); ok {
		return fmt.Sprintf("The digital object of %s has its %s in @%s, but the importer looks for @%s here.", unitName(f.Node), what, a.QName(), f.Attr)
	}
	return fmt.Sprintf("The digital object of %s has no %s.", unitName(f.Node), what)
}

func adviseLinkAttr(f *Fault, name, content string) string {
	a, misnamed := otherwisePrefixed(f.Node, name, f.Attr)
	switch {
	case misnamed && f.Attr == name:
		return fmt.Sprintf(`Declare xmlns:%s="http://www.w3.org/1999/xlink" on <ead> itself.`, a.Prefix())
	case misnamed:
		return fmt.Sprintf("Rename @%s to @%s, and have <ead> declare that prefix.", a.QName(), f.Attr)
	}
	return fmt.Sprintf(`Add %s="…" with %s, or remove the link.`, f.Attr, content)
}

func (p *Prediction) checkLinkGroup(object *model.DigitalObject) {
	group := p.node(object.Origin)
	if group.Name() != "daogrp" {
		return
	}
	said := sync.OnceValue(func() string { return wordsOf(object) })
	check := func(n ead2002.Node, read string) {
		if a, ok := otherwisePrefixed(n, "title", read); ok && HasWords(a.Value()) && !strings.Contains(said(), fold(a.Value())) {
			p.add(Fault{Rule: LinkTitleDropped, Node: n, Attr: a.QName(), Value: a.Value()})
		}
	}
	check(group, "title")
	for n := range group.Elements() {
		if n.Name() == "daoloc" {
			check(n, "")
		}
	}
}

// wordsOf returns the object's title and notes, folded for comparing.
func wordsOf(object *model.DigitalObject) string {
	texts := []string{object.Title}
	for _, note := range object.Notes {
		texts = append(texts, note.(*model.DigitalObjectNote).Content...)
	}
	return fold(strings.Join(texts, ""))
}

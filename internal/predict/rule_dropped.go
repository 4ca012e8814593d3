package predict

import (
	"fmt"

	"github.com/aspace-preflight/preflight/ead2002"
)

// Rules of text that reaches no record. A fault's Node is the element that the importer passes over, wholly or in
// part, and its Other the first text that is lost.
var (
	TitleDropped = &Rule{
		Rule: loss("title-dropped", "A second title is dropped",
			"A record has one title. The importer takes the first <unittitle> and drops the others.",
			"Join the titles in one <unittitle>, or put this one in a note."),
		say: func(f *Fault) string {
			if f.Node == firstFilled(f.Node.Parent(), "unittitle") {
				return fmt.Sprintf("%s is lost from this title.", excerpt(f.Other))
			}
			return fmt.Sprintf("The further title %s of %s is dropped.", excerpt(f.Node), unitName(f.Node))
		}}

	UnitIDDropped = &Rule{
		Rule: loss("unitid-dropped", "A second identifier is dropped",
			"The importer takes the first <unitid> for the identifier. It keeps a later one only if that has a @type, as an external id.",
			`Give this <unitid> a @type, such as type="former".`),
		say: func(f *Fault) string {
			return fmt.Sprintf("The further identifier %s of %s is dropped.", excerpt(f.Node), unitName(f.Node))
		}}

	NameDropped = &Rule{
		Rule: loss("name-dropped", "A creator or name that is not marked as a person, family or body is dropped",
			"The importer makes agents only of <persname>, <famname> and <corpname>, and only inside <origination> or <controlaccess>. Plain text and <name> are dropped.",
			"Mark the name as <persname>, <famname> or <corpname>, or put the words in a note."),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s in the %s of %s is dropped.", excerpt(f.Other), tag(f.Node), unitName(f.Node))
		}}

	PhysdescTextDropped = &Rule{
		Rule: loss("physdesc-text-dropped", "Text beside an <extent> is dropped",
			"If a <physdesc> holds any element, the importer drops the plain text around it. Of an <extent> on several lines it keeps one line.",
			"Put the words in a second <extent> or a <physfacet>, or in a <physdesc> of their own."),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s in the physical description of %s is dropped.", excerpt(f.Other), unitName(f.Node))
		}}

	ProseDropped = &Rule{
		Rule: loss("prose-dropped", "Prose outside a note is dropped",
			"The importer keeps paragraphs and tables only inside notes. Directly in <dsc>, <descgrp>, <controlaccess> or the front matter, they are dropped.",
			"Move it into a note, such as <odd> or <arrangement>."),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s is dropped, as it stands in %s and not in a note.", excerpt(f.Other), tag(f.Node.Parent()))
		}}

	HeadingDropped = &Rule{
		Rule: loss("heading-dropped", "The heading of a component or a note is dropped",
			"The importer does not read the <head> of a component. A note has one label, so the heading of a table inside it replaces its own.",
			"Put the words in the title, or in a paragraph of a note."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The heading %s in %s is dropped.", excerpt(f.Node), unitName(f.Node))
		}}

	HeaderDropped = &Rule{
		Rule: loss("header-dropped", "A title, author, date or revision in the header is dropped",
			"Each of these has one field, and a later element overwrites an earlier one, even from the title page. Of a <change> the importer keeps the last <item>.",
			"Join the repeated elements into one, or put the words in a <note> in <notestmt>."),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s in %s is dropped, as a later element takes its place.", excerpt(f.Other), tag(f.Node))
		}}

	IndexPartDropped = &Rule{
		Rule: loss("index-part-dropped", "A part of an index entry is dropped",
			"The importer reads the terms and each <ref> directly inside an <indexentry>. It does not look inside <ptrgrp> or <namegrp>.",
			"Put the references directly inside the entry, in one <ref>."),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s in %s of this index entry is dropped.", excerpt(f.Other), tag(f.Node))
		}}

	ListDropped = &Rule{
		Rule: loss("list-dropped", "A list, or the text after one, is dropped",
			"The importer cuts lists out of a note by a pattern. A list inside a list, a table or a quotation can cost the outer list or the rest of the note. "+
				`It also drops the pairs of a list without type="deflist", and the date of a chronology's item if the event has a <date> in it.`,
			"Let each list stand directly in its note, with no list inside it."),
		say: func(f *Fault) string {
			cause := ""
			if f.Node.Name() == "list" && f.Node.Find("list").Exists() {
				cause = " It has another list inside it."
			}
			return fmt.Sprintf("Text of this %s in %s is dropped, beginning with %s.%s", tag(f.Node), unitName(f.Node), excerpt(f.Other), cause)
		},
		advise: func(f *Fault) string {
			switch list := f.Other.Ancestor("list"); {
			case f.Other.Ancestor("defitem").Exists() && list.Value("type") != "deflist":
				return `Give the list type="deflist".`
			case f.Other.Ancestor("date").Parent().Name() == "chronitem":
				return "Take the <date> tags off inside the events, and keep the words."
			}
			return ""
		}}

	TextDropped = &Rule{
		Rule: loss("text-dropped", "Other text is dropped",
			"The importer has no use for this element in this place, or for text that stands outside any element that it reads.",
			"Move the words into a note, such as <odd>."),
		say: func(f *Fault) string {
			holder := f.Node
			if holder.Kind() == ead2002.TextNode {
				holder = holder.Parent()
			}
			return fmt.Sprintf("%s in %s of %s is dropped.", excerpt(f.Other), tag(holder), unitName(f.Node))
		}}

	AlwaysDropped = &Rule{
		Rule: advice("always-dropped", "The repository's details, the title page and stock headings are not imported",
			"ArchivesSpace keeps the publisher and its address in the repository record, and supplies its own headings. So the importer drops these from every file, with the statement of who encoded it.",
			"Nothing needs doing, unless they say something that the repository record does not. The JSON report lists the text under \"dropped\"."),
		say: func(f *Fault) string { return "As in every import, these are dropped: " + f.Value + "." }}
)

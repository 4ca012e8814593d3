package predict

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/mapping"
)

// Rules of description that arrives, but not as it was meant.
var (
	LiteralMarkup = &Rule{
		Rule: loss("literal-markup", "Angle brackets in the text are turned into a tag, or dropped",
			`The importer turns &lt; back into "<" and then reads its own result as markup. So &lt;illegible&gt; becomes a tag that nobody sees, and in a title the bracket, or all that follows it, goes.`,
			"Use square brackets, or words."),
		say: func(f *Fault) string {
			text := f.Node.Text()
			at := max(strings.IndexByte(text, '<'), 0)
			if opensTag(text) {
				return fmt.Sprintf("%s in %s will be taken for a tag.", quote(text[at:at+min(strings.IndexByte(text[at:]+">", '>')+1, len(text)-at)]), unitName(f.Node))
			}
			return fmt.Sprintf(`The "<" in %s is dropped.`, quote(text))
		}}

	TitleGap = &Rule{
		Rule: loss("title-gap", "A date is cut out of the middle of a title",
			`The importer takes every <unitdate> out of a title and stores it as a date. "Letters, 1910, copies" is left as "Letters, , copies".`,
			"Keep the date in the title as plain text, and put the <unitdate> after the <unittitle>."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The title %s will be stored as %s.", excerpt(f.Node), quote(f.Value))
		}}

	TitleTrailingComma = &Rule{
		Rule: warning("title-trailing-comma", "A title is left ending in a comma",
			`The importer takes the <unitdate> out of a title but not the comma before it. ArchivesSpace adds its own, and shows "Letters,, 1910".`,
			"Remove the comma."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The title %s will be stored as %s.", excerpt(f.Node), quote(f.Value))
		}}

	ExtentMisread = &Rule{
		Rule: loss("extent-misread", "The number of an extent is misread",
			`The importer takes the digits before the first space for the number, and all the rest for the unit. "2 1/2 linear feet" is stored as 2 of "1/2 linear feet".`,
			`Write the number in digits with a decimal point and no spaces, as in "2.5 linear feet".`),
		say: func(f *Fault) string {
			number, unit, _ := mapping.SplitExtent(f.Node.Text())
			return fmt.Sprintf("The extent %s of %s will be stored as %s of %s.", excerpt(f.Node), unitName(f.Node), quote(number), quote(unit))
		}}

	ExtentUnitDropped = &Rule{
		Rule: loss("extent-unit-dropped", "The @unit of an extent is dropped",
			"The importer reads only the text of an <extent>. A bare number is kept as a note that says nothing else.",
			`Write the unit in the text: <extent>12 boxes</extent>.`),
		say: func(f *Fault) string {
			return fmt.Sprintf("The unit %s of the extent %s of %s is dropped.", quote(f.Value), excerpt(f.Node), unitName(f.Node))
		}}

	ReferenceAttached = &Rule{
		Rule: loss("reference-attached", "A date or container that a note mentions is attached to the record itself",
			"The importer makes a date, extent, container or creator of these elements wherever they stand, even in an <archref> to another collection.",
			"Take the tags off inside the note and keep the words. <date> is safe."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The %s %s inside %s will be recorded as belonging to %s.", tag(f.Node), excerpt(f.Node), tag(f.Other), unitName(f.Node))
		}}

	IndexPointerDropped = &Rule{
		Rule: loss("index-pointer-dropped", "The pointer of an index entry is dropped",
			"The importer links an index entry only through the @target of a <ref> directly inside it. A <ptr>, alone or in a <ptrgrp>, is dropped, and the term then leads nowhere.",
			`Write <ref target="…">…</ref> in its place, with one entry for each target.`),
		say: func(f *Fault) string {
			return fmt.Sprintf("The pointer from %s to %s is dropped.", excerpt(f.Other), quote(f.Node.Value("target")))
		}}

	IndexEntryMerged = &Rule{
		Rule: loss("index-entry-merged", "Several terms of an index entry are run together",
			"The importer joins all terms directly inside an <indexentry> with nothing between them, and their types likewise.",
			"Make one entry for each term."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The terms of this index entry will be stored as %s.", quote(f.Value))
		}}

	NoteNested = &Rule{
		Rule: loss("note-nested", "A note inside a note is stored twice",
			"The importer stores the outer note with all that is in it, tags too, and then makes a second note of the inner one.",
			"Move the inner note out, after the outer one, or take off its tags and keep its paragraphs."),
		say: func(f *Fault) string {
			return fmt.Sprintf("This %s will be stored twice: on its own, and inside the %s of line %d.", tag(f.Node), tag(f.Other), lineOf(f.Other))
		}}

	ClosedEarly = &Rule{
		Rule: loss("closed-early", "A blank element makes the importer end a record or note too soon",
			"If the first thing in a component, note, list or <controlaccess> is an element that holds only a space, the importer takes its end for the end of both. What follows goes to the record further out, or nowhere.",
			"Remove the blank element."),
		say: func(f *Fault) string {
			return fmt.Sprintf("This blank %s makes the importer end the %s of %s here, before the rest of it.", tag(f.Node), tag(f.Other), unitName(f.Node))
		}}
)

func opensTag(text string) bool {
	for _, after, found := strings.Cut(text, "<"); found; _, after, found = strings.Cut(after, "<") {
		if next, _ := utf8.DecodeRuneInString(after); unicode.IsLetter(next) || next == '/' || next == '?' {
			return true
		}
	}
	return false
}

// literalMarkupRule lets a lone "<" pass, except where the importer parses the text again.
func literalMarkupRule(incident *mapping.Incident) *Rule {
	switch incident.Other.Name() {
	case "profiledesc", "daogrp":
		if !incident.Node.Ancestor("langusage").Exists() && !incident.Node.Ancestor("daodesc").Exists() {
			return nil
		}
	case "unittitle", "physdesc", "langmaterial", "indexentry":
		return LiteralMarkup
	}
	if opensTag(incident.Node.Text()) {
		return LiteralMarkup
	}
	return nil
}

// cutDateRule judges what is left of a title without its dates.
func cutDateRule(title ead2002.Node) (rule *Rule, left string) {
	var before, after strings.Builder
	part, doc := &before, title.Document()
	for i := title.Index(); i < title.Limit(); i++ {
		if n := doc.Node(i); n.Kind() == ead2002.TextNode {
			part.WriteString(n.Text())
		} else if n.Name() == "unitdate" && !n.Blank() {
			part, i = &after, n.Limit()-1
		}
	}
	left = strings.TrimSpace(before.String() + after.String())
	switch rest := after.String(); {
	case part == &before:
	case HasWords(rest) && HasWords(before.String()), left != "" && strings.ContainsAny(rest, ")]"):
		return TitleGap, left
	case strings.HasSuffix(left, ",") && HasWords(left):
		return TitleTrailingComma, left
	}
	return nil, ""
}

package predict

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of what a collection and a component must have.
var (
	LevelMissing = &Rule{
		Rule: blocker("level-missing", "A component or the collection has no level",
			`EAD lets a component go without @level. The importer then takes the level to be "otherlevel", and refuses that unless @otherlevel names it.`,
			`Add a level, such as level="series", level="file" or level="item".`),
		say: func(f *Fault) string {
			if f.Node.Value("level") == "otherlevel" {
				return subjectName(f.Node) + ` has level="otherlevel", but no @otherlevel to say which.`
			}
			return subjectName(f.Node) + " has no level."
		},
		advise: func(f *Fault) string {
			if f.Node.Value("level") == "otherlevel" {
				return `Name the level, as in otherlevel="sub-subseries", or choose a standard @level.`
			}
			if !f.Node.IsComponent() {
				return `Add level="collection", or another level, to <archdesc>.`
			}
			return ""
		}}

	TitleMissing = &Rule{
		Rule: blocker("title-missing", "The collection has no title",
			"The title of a resource comes from the <unittitle> in the <did> of <archdesc>, less any <unitdate> in it. The <titleproper> of the header does not count.",
			"Give the collection's <did> a <unittitle> with words in it, outside any <unitdate>."),
		say: func(f *Fault) string {
			if f.Node.Name() == "unittitle" && !f.Node.Blank() {
				return "The collection's title holds only a date, which the importer takes out of it."
			}
			return "The collection has no title."
		}}

	IdentifierMissing = &Rule{
		Rule: blocker("identifier-missing", "The collection has no identifier",
			`The identifier of a resource comes from the first <unitid> in the <did> of <archdesc>. Neither <eadid> nor a <unitid type="ark"> counts.`,
			"Give the collection's <did> a <unitid> with its call number."),
		say: func(*Fault) string { return "The collection has no identifier." }}

	DateMissing = &Rule{
		Rule: blocker("date-missing", "The collection has no date",
			"A resource needs at least one date, from a <unitdate> of its own. Those of its components do not count.",
			`Give the collection's <did> a <unitdate>, if only "undated".`),
		say: func(*Fault) string { return "The collection has no date." }}

	ExtentMissing = &Rule{
		Rule: blocker("extent-missing", "The collection has no extent that the importer can read",
			`A resource needs an extent. The importer makes one only of an <extent> directly inside <physdesc> whose text is a number, a space and a unit, as in "2.5 linear feet". `+
				"The number may hold only digits and a decimal point. @unit is not read.",
			"Give the collection's <did> an extent such as <physdesc><extent>2.5 linear feet</extent></physdesc>."),
		point: unreadExtent,
		say: func(f *Fault) string {
			switch n := unreadExtent(f); n.Name() {
			case "extent":
				return fmt.Sprintf("The collection's extent %s is not a number in digits, a space and a unit, so it does not count as one.", excerpt(n))
			case "physdesc":
				return fmt.Sprintf("The collection has no extent: %s is not in an <extent> directly inside <physdesc>.", excerpt(n))
			}
			return "The collection has no extent."
		}}

	LanguageMissing = &Rule{
		Rule: blocker("language-missing", "The collection has no language, not even an undetermined one",
			`The importer supplies the language "undetermined" if the collection's <did> has no <langmaterial>. It does not if that element is there but empty, or if there is no <did>.`,
			`Fill in the <langmaterial>, as in <language langcode="eng">English</language>, or remove it.`),
		point: func(f *Fault) ead2002.Node { return f.Node.Child("langmaterial") },
		say: func(f *Fault) string {
			if f.Node.Child("langmaterial").Exists() {
				return "The collection has no language, since this <langmaterial> is empty."
			}
			return "The collection has no language, since it has no <did> with anything in it."
		}}

	ComponentUntitled = &Rule{
		Rule: blocker("component-untitled", "A component has neither a title nor a date",
			"A component needs a <unittitle> or a <unitdate>. A <head>, a <unitid> or a container does not count.",
			"Give its <did> a <unittitle> or a <unitdate>, or remove the component if it is empty."),
		say: func(f *Fault) string {
			if !firstFilled(f.Node.Child("did"), "unittitle").Exists() {
				if name := subjectName(f.Node); strings.Contains(name, `"`) {
					return name + " has neither a title nor a date."
				}
				return "This component has neither a title nor a date."
			}
			return subjectName(f.Node) + " ends up with neither a title nor a date, as the importer misreads it. See the other findings here."
		}}

	IdentifierTooLong = &Rule{
		Rule: blocker("identifier-too-long", "The collection's identifier is longer than 50 characters",
			"The importer puts the whole <unitid>, with any tags in it, into the first part of the identifier, which holds 50 characters.",
			"Keep only the call number in the first <unitid>, and move the rest to a note."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The identifier %s has %s characters, and ArchivesSpace allows 50.", quote(f.Value), describe.Number(utf8.RuneCountInString(f.Value)))
		}}

	IdentifierRepeated = &Rule{
		Rule: blocker("identifier-repeated", "Two collections have the same identifier or EAD id",
			"Each must be unique in a repository. The database ignores letter case and accents when it compares them. One clash rolls back every file of the import job.",
			"Change one of the two, or leave out the file if it is a copy."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The %s %s is used already by the finding aid that begins at line %d.", tag(f.Node), quote(f.Value), lineOf(f.Other))
		}}

	IDInvalid = &Rule{
		Rule: blocker("id-invalid", "A component's @id holds a character that ArchivesSpace refuses",
			"The @id becomes the component's Ref ID, which may hold only the letters A to Z, digits, and - _ : and .",
			"Replace the character, here and wherever @target or @parent refers to this id."),
		say: func(f *Fault) string {
			char, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(f.Value, func(r rune) bool { return !model.RefusedInRefID(r) }))
			what := quote(string(char))
			if what == `""` {
				what = "a space"
			}
			return fmt.Sprintf("The id %s of %s holds %s. Only A to Z, digits, and - _ : . are allowed.", quote(f.Value), unitName(f.Node), what)
		}}

	IDRepeated = &Rule{
		Rule: blocker("id-repeated", "Two components have the same @id",
			"A Ref ID must be unique in its resource, and ids that differ only in letter case count as the same.",
			"Give one of the two another @id, or none."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The id %s of %s is used already at line %d, as %s.", quote(f.Value), unitName(f.Node), lineOf(f.Other), quote(f.Other.Value("id")))
		}}

	TitleMarkup = &Rule{
		Rule: blocker("title-markup", "A title holds markup that ArchivesSpace refuses",
			"A title may not hold tags that browsers act on, such as <script>, <link> or <label>, nor tags that do not pair up, nor curly quotation marks inside a tag.",
			"Take the tag out of the title, and keep its words."),
		say: func(f *Fault) string {
			if f.Violations[0].Message == "mixed_content_invalid_inline_ead" && strings.ContainsAny(f.Value, "“”‘’") {
				return fmt.Sprintf("ArchivesSpace refuses the title %s: a tag in it has a curly quotation mark or apostrophe in an attribute.", excerpt(f.Node))
			}
			return fmt.Sprintf("ArchivesSpace refuses the markup in the title %s.", quote(f.Value))
		}}
)

// Rules of where elements stand.
var (
	ElementMisplaced = &Rule{
		Rule: blocker("element-misplaced", "An element stands where the importer crashes on it",
			"The importer puts an element into the record or note that it began last, and crashes if there is none or that has no place for it. "+
				"A heading of a chronology inside a bibliography does this, and so do finding aids that lack <ead>.",
			"Move the element out of the one named, or put its words in a <p>."),
		say: func(f *Fault) string {
			if !f.Other.Exists() {
				return fmt.Sprintf("%s stands outside any <ead>, so the importer has no collection to put it in.", tag(f.Node))
			}
			return fmt.Sprintf("The importer crashes on this %s, since the %s of line %d has no place for it.", tag(f.Node), tag(f.Other), lineOf(f.Other))
		},
		advise: func(f *Fault) string {
			if !f.Other.Exists() {
				return "Put the whole finding aid inside <ead> and </ead>, in small letters."
			}
			return ""
		}}

	ElementLeftOpen = &Rule{
		Rule: blocker("element-left-open", "The importer misses the end of an empty element",
			"If an element with nothing in it is the last thing inside another of the same name, the importer takes the two for one, loses count, and crashes further on.",
			"Remove the empty element."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The importer misses the end of this %s in %s, and crashes further on.", tag(f.Node), unitName(f.Node.Parent()))
		}}

	ARKLink = &Rule{
		Rule: blocker("ark-link", "The link in an ARK has no address that the importer can read",
			`In a <unitid type="ark"> the importer reads @xlink:href of an <extref> and @href of a <ref>, and crashes if that attribute is absent.`,
			"Write the ARK as the plain text of the <unitid>."),
		say: func(f *Fault) string {
			return "The importer crashes on the link in the ARK of " + unitName(f.Node) + "."
		}}

	RecordInvalid = &Rule{
		Rule: blocker("record-invalid", "A record breaks another of ArchivesSpace's rules",
			"The finding gives ArchivesSpace's own name for the field, and its own words for the fault.",
			"Correct the element so that the field is filled in as ArchivesSpace asks."),
		say: func(f *Fault) string {
			v := &f.Violations[0]
			return fmt.Sprintf("ArchivesSpace refuses this %s of %s: %s: %s.", tag(f.Node), unitName(f.Node), v.Field, v.Message)
		}}
)

// unreadExtent returns what was meant as the collection's extent, if anything was.
func unreadExtent(f *Fault) ead2002.Node {
	for physdesc := range f.Node.Elements() {
		if extent := firstFilled(physdesc, "extent"); physdesc.Name() == "physdesc" && extent.Exists() {
			return extent
		}
	}
	return firstFilled(f.Node, "physdesc")
}

// valueName names the value at fault: the @level of "Letters".
func valueName(f *Fault) string {
	if f.Attr != "" {
		return fmt.Sprintf("The @%s of this %s", f.Attr, tag(f.Node))
	}
	return fmt.Sprintf("The %s of %s", tag(f.Node), unitName(f.Node))
}

package predict

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of single values: empty ones, and those that the database cannot hold.
var (
	ElementEmpty = &Rule{
		Rule: blocker("element-empty", "A note, date, subject or identifier has nothing in it",
			"The importer passes over an element only if it has no attributes and no elements in it. Of any other it makes a note, date, subject or external id, "+
				"which ArchivesSpace then refuses for being empty. A heading alone does not fill a note.",
			"Fill the element in, or remove it."),
		say: func(f *Fault) string {
			if head := f.Node.Child("head"); !head.Blank() {
				return fmt.Sprintf("The %s of %s has the heading %s and no text.", tag(f.Node), unitName(f.Node), excerpt(head))
			}
			if normal := f.Node.Value("normal"); normal != "" && f.Node.Name() == "unitdate" {
				return fmt.Sprintf("The date of %s has no text, and the importer cannot read its @normal, %s.", unitName(f.Node), quote(normal))
			}
			if f.Node.Name() == "physdesc" && !f.Node.Blank() {
				return fmt.Sprintf("The <physdesc> of %s holds an element with nothing in it.", unitName(f.Node))
			}
			return fmt.Sprintf("This %s of %s is empty.", tag(f.Node), unitName(f.Node))
		}}

	AttributeEmpty = &Rule{
		Rule: blocker("attribute-empty", `An attribute is there but empty, as in source=""`,
			"Where @source, @langcode or the @type of a <unitid> is absent, the importer supplies a value or does without. Where it is empty, ArchivesSpace refuses the record.",
			"Fill the attribute in, or remove it."),
		say: func(f *Fault) string { return fmt.Sprintf("%s in %s is empty.", valueName(f), unitName(f.Node)) }}

	RevisionIncomplete = &Rule{
		Rule: blocker("revision-incomplete", "A revision lacks its date or its description",
			"Each <change> in the header becomes a revision statement, which needs both a <date> and an <item> with text in them.",
			"Fill in both <date> and <item>, or remove the <change>."),
		say: func(f *Fault) string {
			return "This <change> has " + lacking(f, map[string]string{"date": "date", "description": "description in its last <item>"}) + "."
		}}

	ListItemIncomplete = &Rule{
		Rule: blocker("list-item-incomplete", "A pair in a definition list lacks its label or its text",
			"Each <defitem> needs both a <label> and an <item> with text in them.",
			"Fill in both, or join the text to the pair before."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The list entry %s has %s.", excerpt(f.Node), lacking(f, map[string]string{"label": "<label>", "value": "<item>"}))
		}}

	IndexEntryIncomplete = &Rule{
		Rule: blocker("index-entry-incomplete", "An index entry has no term that the importer reads",
			"An <indexentry> needs a name, subject or title directly inside it, with text. The importer does not look inside <namegrp>.",
			"Put a <name>, <persname>, <subject> or the like directly inside the entry, one entry for each term."),
		say: func(f *Fault) string {
			if f.Node.Blank() {
				return "This index entry is empty."
			}
			return fmt.Sprintf("The index entry %s has no term directly inside it.", excerpt(f.Node))
		}}

	ValueTooLong = &Rule{
		Rule: blocker("value-too-long", "A value is longer than ArchivesSpace can hold",
			`Dates, names, subjects, containers and identifiers hold 255 characters, a component's title 8,192 with its dates, and a note 65,000. Tags count, and "&" counts as five.`,
			"Shorten it, and move the rest to a note. Split a long note into several."),
		say: func(f *Fault) string {
			v := &f.Violations[0]
			limit, _ := strconv.Atoi(v.Param)
			length, unit := utf8.RuneCountInString(f.Value), "characters"
			switch v.Fault {
			case model.TooManyBytes:
				length, unit = len(f.Value), "bytes"
			case model.DisplayStringTooLong:
				return fmt.Sprintf("The title and dates of %s together pass the limit of %s characters.", unitName(f.Node), describe.Number(limit))
			}
			return fmt.Sprintf("%s has %s %s, and ArchivesSpace holds %s. It begins %s.", valueName(f), describe.Number(length), unit, describe.Number(limit), quote(f.Value))
		}}

	ListValueTooLong = &Rule{
		Rule: blocker("list-value-too-long", "A value for a controlled list is longer than 255 characters",
			"The importer adds all that follows the number in an <extent> to the list of extent types, and the whole of <descrules> to the list of rules. A list's values hold 255 characters.",
			"Keep a short term there, and move the prose to a note."),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s would become a value of a controlled list, but has %s characters where 255 fit. It begins %s.",
				valueName(f), describe.Number(utf8.RuneCountInString(f.Value)), quote(f.Value))
		}}

	ListValuePadded = &Rule{
		Rule: blocker("list-value-padded", "A value differs from one in its list only by a space at the end",
			"The database takes the two for the same and adds nothing to the list. The importer then cannot find the value, and stops.",
			"Remove the space."),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s is %s, and the same value occurs both with and without a space at its end.", valueName(f), quote(f.Value))
		}}

	FourByteCharacter = &Rule{
		Rule: blocker("four-byte-character", "The database cannot store an emoji or a rare character",
			"ArchivesSpace's tables are normally 3-byte UTF-8, which lacks emoji, some Chinese characters, and mathematical and historic scripts. Notes are not affected.",
			"Replace the character, or move it to a note. If your database uses utf8mb4, check with --utf8mb4."),
		say: func(f *Fault) string {
			char, _ := utf8.DecodeRuneInString(f.Value[max(model.FirstFourByteCharacter(f.Value), 0):])
			return fmt.Sprintf("%s holds %c (%U), which the database cannot store.", valueName(f), char, char)
		}}
)

// lacking lists the missing fields in the given words: "no date and no description".
func lacking(f *Fault, words map[string]string) string {
	var parts []string
	for i := range f.Violations {
		parts = append(parts, "no "+words[f.Violations[i].Name()])
	}
	return strings.Join(parts, " and ")
}

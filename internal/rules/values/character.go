// Package values holds the rules of values that are empty, or that the database cannot hold.
package values

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/chars"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// FourByteCharacter reports that the database cannot store an emoji or a rare character.
var FourByteCharacter = &rule.Rule{
	Rule: rule.Blocker("four-byte-character", "The database cannot store an emoji or a rare character",
		"ArchivesSpace's tables are normally 3-byte UTF-8, which lacks emoji, some Chinese characters, "+
			"and mathematical and historic scripts. Notes are not affected.",
		"Replace the character, or move it to a note. If your database uses utf8mb4, check with --utf8mb4."),
	Message: func(f *rule.Fault) string {
		char, _ := utf8.DecodeRuneInString(f.Value[max(chars.FirstFourByte(f.Value), 0):])
		return fmt.Sprintf("%s holds %c (%U), which the database cannot store.", ValueName(f), char, char)
	},
	Refusals: rule.Refused(model.FourByteCharacter),
	Repair:   &rule.Repair{Can: rule.IfPlaceForNote, Mend: spellOutCharacters},
}

func isFourByte(r rune) bool { return r > 0xFFFF }

func spellOut(text string) string {
	var b strings.Builder
	for _, r := range text {
		if isFourByte(r) {
			fmt.Fprintf(&b, "[%U]", r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// spellOutCharacters writes the code of each character that the field cannot hold. The original goes into a note, which
// can.
func spellOutCharacters(m *rule.Mender, f *rule.Fault) {
	scope := f.Node
	if scope.Name() == "extent" { // its summary and details come from the elements beside it
		scope = scope.Parent()
	}
	for n := range ead.Within(scope, func(n ead2002.Node) bool {
		return n != scope && (ead.IsUnit(n) || ead.IsNote(n))
	}) {
		if ead.IsText(n) && strings.ContainsFunc(n.Text(), isFourByte) && !ead.HasAttr(f.Node, f.Attr) {
			m.NoteOn(n, "Original text", edit.Element("p", edit.EscapeText(ead.PlainText(n.Parent()))))
			m.Replace(m.SpanOf(n), edit.EscapeText(spellOut(n.Text())))
		}
		for a := range n.Attrs() {
			if strings.ContainsFunc(a.Value(), isFourByte) && !a.Borrowed() {
				m.StaffNoteOn(n, "Value of @"+a.QName(), a.Value())
				m.ReplaceAttr(a, a.QName(), spellOut(a.Value()))
			}
		}
	}
	m.Say("Wrote the code of a character that the database cannot store in its place, and kept the original in a note.")
}

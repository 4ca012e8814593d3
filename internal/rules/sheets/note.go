package sheets

import (
	"errors"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/labels"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

var noteType = &sheetRule{
	Rule: rule.Loss("sheet-note-type", "The importer has no such type of note",
		`A note's field code is "n_" and ArchivesSpace's code for its type, such as "n_odd" for a general note. `+
			"There is one column for each type. In the digital object template, a wrong type loses the whole row.",
		"Use one of the template's types of note."),
	stage:   spellingStage,
	refused: badNoteType,
}

func badNoteType(r refusal) *fault {
	if r.Cause == spreadsheet.EmptyCell && r.column().group == objectNoteGroup {
		return r.because("%s", r.cell.emptiness()).askForCell()
	}
	switch {
	case r.Cause != spreadsheet.BadNoteType:
		return nil
	case r.column().group == languageGroup:
		return harmless // it stands beyond a gap, and that rule has it
	case r.column().group == objectNoteGroup:
		const list = "note_digital_object_type"
		f := r.because("%s is no type of note for a digital object", r.cell)
		f.askForValue("Which type of note is meant by "+finding.Quote(r.text())+"?", list, nil).shared(r.text())
		value, certainty := r.meaning(list)
		return f.write(certainty, value)
	}
	given := strings.TrimPrefix(r.code, "n_")
	f := r.because("the importer has no type of note %s, for %s", finding.Quote(given), r.cell)
	meant := func(name string) string {
		for _, list := range noteLists {
			if value, certainty := r.sheet.meaning(list,
				strings.TrimRight(name, "_0123456789")); certainty == finding.Certain {
				return value
			}
		}
		return ""
	}
	// Two notes become one only if that changes neither's label nor whether it is published.
	move := func(to string) []edit {
		edits := r.moveTo("n_"+to, r.text())
		for _, prefix := range []string{"p_", "l_"} {
			from, other := r.under(prefix+given), r.under(prefix+to)
			if r.row.Cell("n_"+to) != "" && from.text() != other.text() {
				return nil
			}
			edits = append(edits, from.set(""), other.set(from.text()))
		}
		return edits
	}
	f.ask("Which type of note does the column "+finding.Quote(r.code)+" hold?", func(answer string) ([]edit, error) {
		if meant(answer) == "" || move(meant(answer)) == nil {
			return nil, errNoteType
		}
		return move(meant(answer)), nil
	}).shared(r.code)
	if to := meant(given); to != "" && move(to) != nil {
		f.mend(finding.Certain, "Moved the note to the column "+finding.Quote("n_"+to)+".", move(to)...).suggest(to)
	}
	return f
}

var errNoteType = errors.New("it has to be a type of note, such as General, that the row has not used in another way")

var languageNote = &sheetRule{
	Rule: rule.Advice("sheet-language-note", "A language note becomes a language",
		"Where the note is only the name or code of a language, and no language stands beside it, the importer "+
			"stores that language and no note.",
		"Put it in the language's column, or word the note more fully."),
	byHand: true,
	filled: func(c cell) *fault {
		if !c.column().is(languageGroup, "n_langmaterial") || c.beside("l_lang").text() != "" || c.isRefused() {
			return nil
		}
		if value, _ := c.sheet.meaning(languageList, c.text()); c.text() != value &&
			c.text() != labels.Of(languageList, value) {
			return nil
		}
		return c.fault("%s is stored as a language, and not as a note.", c)
	},
}

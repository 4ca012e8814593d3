package description

import (
	"errors"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/labels"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// NoteType reports that the importer has no such type of note.
var NoteType = &sheet.Rule{
	Rule: rule.Loss("sheet-note-type", "The importer has no such type of note",
		`A note's field code is "n_" and ArchivesSpace's code for its type, such as "n_odd" for a general note. `+
			"There is one column for each type. In the digital object template, a wrong type loses the whole row.",
		"Use one of the template's types of note."),
	Stage:   sheet.SpellingStage,
	Refused: badNoteType,
}

func badNoteType(r sheet.Refusal) *sheet.Fault {
	if r.Cause == spreadsheet.EmptyCell && r.Column().Group == sheet.ObjectNoteGroup {
		return r.Because("%s", r.Cell.Emptiness()).AskForCell()
	}
	switch {
	case r.Cause != spreadsheet.BadNoteType:
		return nil
	case r.Column().Group == sheet.LanguageGroup:
		return sheet.Harmless // it stands beyond a gap, and that rule has it
	case r.Column().Group == sheet.ObjectNoteGroup:
		const list = "note_digital_object_type"
		f := r.Because("%s is no type of note for a digital object", r.Cell)
		askForValue(f, "Which type of note is meant by "+finding.Quote(r.Text())+"?", list, nil).Shared(r.Text())
		value, certainty := meaning(r.Cell, list)
		return f.Write(certainty, value)
	}
	given := strings.TrimPrefix(r.FieldCode, "n_")
	f := r.Because("the importer has no type of note %s, for %s", finding.Quote(given), r.Cell)
	meant := func(name string) string {
		for _, list := range sheet.NoteLists {
			if value, certainty := r.Sheet.Meaning(list,
				strings.TrimRight(name, "_0123456789")); certainty == finding.Certain {
				return value
			}
		}
		return ""
	}
	// Two notes become one only if that changes neither's label nor whether it is published.
	move := func(to string) []sheet.Edit {
		edits := r.MoveTo("n_"+to, r.Text())
		for _, prefix := range []string{"p_", "l_"} {
			from, other := r.Under(prefix+given), r.Under(prefix+to)
			if r.Row.Cell("n_"+to) != "" && from.Text() != other.Text() {
				return nil
			}
			edits = append(edits, from.Set(""), other.Set(from.Text()))
		}
		return edits
	}
	f.Ask("Which type of note does the column "+finding.Quote(r.FieldCode)+" hold?",
		func(answer string) ([]sheet.Edit, error) {
			if meant(answer) == "" || move(meant(answer)) == nil {
				return nil, errNoteType
			}
			return move(meant(answer)), nil
		}).Shared(r.FieldCode)
	if to := meant(given); to != "" && move(to) != nil {
		f.Mend(finding.Certain, "Moved the note to the column "+finding.Quote("n_"+to)+".", move(to)...).Suggest(to)
	}
	return f
}

var errNoteType = errors.New("it has to be a type of note, such as General, that the row has not used in another way")

// LanguageNote reports that a language note becomes a language.
var LanguageNote = &sheet.Rule{
	Rule: rule.Advice("sheet-language-note", "A language note becomes a language",
		"Where the note is only the name or code of a language, and no language stands beside it, the importer "+
			"stores that language and no note.",
		"Put it in the language's column, or word the note more fully."),
	ByHand: true,
	Filled: func(c sheet.Cell) *sheet.Fault {
		if !c.Column().Is(sheet.LanguageGroup, "n_langmaterial") || c.Beside("l_lang").Text() != "" || isRefused(c) {
			return nil
		}
		if value, _ := c.Sheet.Meaning(sheet.LanguageList, c.Text()); c.Text() != value &&
			c.Text() != labels.Of(sheet.LanguageList, value) {
			return nil
		}
		return c.Faultf("%s is stored as a language, and not as a note.", c)
	},
}

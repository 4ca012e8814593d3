package description

import (
	"errors"
	"regexp"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// meaning is that of the cell's text. Of several values that it could be short for, it takes the one that the other
// rows use.
func meaning(c sheet.Cell, list string) (string, finding.Certainty) {
	s := c.Sheet
	if value, certainty := s.Meaning(list, c.Text()); value != "" {
		return value, certainty
	}
	candidates := s.ValuesStartingWith(list, suggest.ValueKey(c.Text()))
	candidates = slices.DeleteFunc(candidates, func(candidate string) bool {
		return !slices.ContainsFunc(s.TextsIn(c.FieldCode), func(text string) bool {
			value, _ := s.Meaning(list, text)
			return value == candidate
		})
	})
	if len(candidates) != 1 {
		return "", ""
	}
	return candidates[0], finding.Inferred
}

// askForValue asks for a value of a list. other says what to make of an answer that is none; nil refuses it.
func askForValue(f *sheet.Fault, text, list string, other func(answer string) []sheet.Edit) *sheet.Fault {
	c := f.At
	f.Ask(text, func(answer string) ([]sheet.Edit, error) {
		value, certainty := c.Sheet.Meaning(list, answer)
		switch {
		case sheet.IsNone(answer):
			return []sheet.Edit{c.Set("")}, nil
		case certainty == finding.Certain:
			return []sheet.Edit{c.Set(value)}, nil
		case other != nil:
			return other(answer), nil
		}
		return nil, errors.New("it is not in the list. To use it, add it in ArchivesSpace first, " +
			"and name your site or its lists")
	})
	f.Question.Choices = c.Sheet.Choices(list)
	return f
}

// ListValue reports that a value is not in its controlled list.
var ListValue = &sheet.Rule{
	Rule: rule.Loss("sheet-list-value", "A value is not in its controlled list",
		`The importer wants the value or its English label exactly: "linear_feet" or "Linear Feet", but not "linear `+
			`feet". It creates the row without the date, extent, language, agent, subject or digital object. An `+
			"agent is still created, linked to nothing. The lists are those of a new installation, unless --site or "+
			"--lists gives your own.",
		"Use a value of the list, or add this one to the list before the load."),
	Stage:   sheet.SpellingStage,
	Refused: notInList,
}

func notInList(r sheet.Refusal) *sheet.Fault {
	if r.Cause != spreadsheet.NotInList {
		return nil
	}
	f := r.Because("%s is not in the list of %s", r.Cell, lists.Name(r.List))
	text := "Which " + r.Column().Name + " is meant by " + finding.Quote(r.Text()) + "?"
	askForValue(f, text, r.List, nil).Shared(r.List, r.Text())
	if value, certainty := meaning(r.Cell, r.List); value != "" {
		return f.Write(certainty, value)
	}
	switch r.List {
	case sheet.LanguageList:
		splitLanguages(f)
	case sheet.RoleList:
		moveToRelator(f)
	}
	return f
}

var betweenLanguages = regexp.MustCompile(`\s*(?:[,;/&]|\band\b)\s*`)

// splitLanguages gives each language of "English, French" a column of its own.
func splitLanguages(f *sheet.Fault) {
	c, number := f.At, f.At.Column().Number
	var edits []sheet.Edit
	for _, name := range betweenLanguages.Split(c.Text(), -1) {
		value, _ := c.Sheet.Meaning(sheet.LanguageList, name)
		switch {
		case name == "":
			continue
		case value == "", c.Beside("l_langscript").Text() != "":
			return
		case edits == nil:
			edits = append(edits, c.Set(value))
			continue
		}
		for number++; c.HasPart(sheet.LanguageGroup, number); {
			number++
		}
		edits = append(edits, c.Under(sheet.LanguageGroup.Code("l_lang", number)).Set(value))
	}
	f.Remedy = "Put each language in a column of its own."
	f.Mend(finding.Certain, "Put each language in a column of its own.", edits...)
}

// moveToRelator mends a relator that stands as the role, if the other rows show which role goes with it.
func moveToRelator(f *sheet.Fault) {
	c, relator := f.At, f.At.Beside("relator")
	value, certainty := c.Sheet.Meaning(sheet.RelatorList, c.Text())
	if certainty != finding.Certain || relator.Text() != "" {
		return
	}
	f.Remedy = "Move it to the relator's column, and give creator, source or subject as the role."
	roles := c.Sheet.Site.Lists.Values(sheet.RoleList)
	text := finding.Quote(c.Text()) + " is a relator. Which role goes with it?"
	f.AskToChoose(text, roles, func(i int) []sheet.Edit {
		return []sheet.Edit{c.Set(roles[i]), relator.Set(value)}
	}).Shared(sheet.RoleList, c.Text())
	if role := c.Sheet.RoleOf(value); role != "" {
		f.Mend(finding.Inferred, "Made it the relator, with the role that it has in the other rows.",
			c.Set(role), relator.Set(value)).Suggest(role)
	}
}

// NewValue finds the values that the load adds to a list. A job reports them once for all its files.
var NewValue = &sheet.Rule{
	Rule:  finding.Rule{Name: "new-list-value", Severity: finding.Warning},
	Stage: sheet.SpellingStage,
	Refused: func(r sheet.Refusal) *sheet.Fault {
		if r.Cause != spreadsheet.NewValue {
			return nil
		}
		f := r.Faultf("%s is added to its controlled list.", r.Cell)
		f.NewValue = &sheet.NewValue{List: r.List, Value: r.Text(), Line: r.Sheet.Line(r.Row.Number)}
		askForNewValue(f, r.List)
		if value, certainty := meaning(r.Cell, r.List); value != "" {
			return f.Write(certainty, value)
		}
		return f.Write(finding.Certain, firstSpelling(r.Cell))
	},
}

// askForNewValue asks the question that the other files of the job ask about the same value.
func askForNewValue(f *sheet.Fault, name string) {
	c := f.At
	if c.Sheet.Lists[name] == nil {
		c.Sheet.Lists[name] = lists.NewList(c.Sheet.Site.Lists, name)
	}
	list := c.Sheet.Lists[name]
	shared := list.Question(c.Text())
	f.Ask(shared.Text, func(answer string) ([]sheet.Edit, error) {
		value, err := list.ReadAnswer(shared.Value, answer)
		if value == "" {
			return nil, err
		}
		return []sheet.Edit{c.Set(value)}, nil
	}).Shared(name, c.Text())
	f.Question.JobKey, f.Question.Choices = shared.Key, shared.Choices
	f.Question.List, f.Question.Value = shared.List, shared.Value
}

// firstSpelling returns the first text that differs from the cell's only in letter case or spacing, in any column of
// the same kind.
func firstSpelling(c sheet.Cell) string {
	codes := []string{c.FieldCode}
	if c.Column().Group == sheet.ContainerGroup && c.Column().Code != "cont_instance_type" {
		codes = []string{"type_1", "type_2", "type_3", c.FieldCode}
	}
	key := suggest.ValueKey(c.Text())
	for _, code := range codes {
		for _, text := range c.Sheet.TextsIn(code) {
			if text == c.Text() {
				return ""
			}
			if key != "" && suggest.ValueKey(text) == key {
				return text
			}
		}
	}
	return ""
}

// TypeNotAdded reports that the importer fails to add a container or instance type.
var TypeNotAdded = &sheet.Rule{
	Rule: rule.Loss("sheet-type-not-added", "The importer fails to add a container or instance type",
		"It adds types that are not in the list. That goes wrong for a type that is suppressed, for one whose label "+
			`another has ("volume" after "Volume"), and for a top container's type that an earlier folder has just `+
			"added.",
		"Add the type to the list before the load, and spell it the same way in every row."),
	Stage: sheet.SpellingStage,
	Refused: func(r sheet.Refusal) *sheet.Fault {
		if r.Cause != spreadsheet.AddedTwice && r.Cause != spreadsheet.LabelTaken {
			return nil
		}
		f := r.Because("the importer fails to add %s to its list", r.Cell)
		text := "Which " + r.Column().Name + " is meant by " + finding.Quote(r.Text()) + "?"
		return askForValue(f, text, r.List, nil).Shared(r.List, r.Text()).Write(finding.Certain, firstSpelling(r.Cell))
	},
}

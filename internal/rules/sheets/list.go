package sheets

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/labels"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

const (
	levelList    = "archival_record_level"
	languageList = "language_iso639_2"
	roleList     = "linked_agent_role"
	relatorList  = "linked_agent_archival_record_relators"
	extentList   = "extent_extent_type"
	boxList      = "container_type"
	instanceList = "instance_instance_type"
)

// A listReading is the value of a list that a text means.
type listReading struct {
	value     string
	certainty finding.Certainty
}

// meaning returns the value of a list that a text means, or "" if the text does not settle it.
func (s *sheet) meaning(list, text string) (string, finding.Certainty) {
	key := [2]string{list, text}
	reading, known := s.readings[key]
	if !known {
		reading = s.readValue(list, text)
		s.readings[key] = reading
	}
	return reading.value, reading.certainty
}

func (s *sheet) readValue(list, text string) listReading {
	key, values := suggest.ValueKey(norm.NFKC.String(text)), s.site.Lists.Values(list)
	if key == "" {
		return listReading{}
	}
	if s.ownValue != nil && s.ownValue(list, text) != "" {
		return listReading{s.ownValue(list, text), finding.Certain}
	}
	for _, value := range values {
		names := append(strings.Split(labels.Of(list, value), ";"), value,
			labels.Of(list, value)) // "Spanish; Castilian"
		if slices.ContainsFunc(names, func(name string) bool { return suggest.ValueKey(name) == key }) {
			return listReading{value, finding.Certain}
		}
	}
	if same := suggest.NewGuesser(s.site.Lists, list).Same(text); same != "" {
		return listReading{same, finding.Inferred}
	}
	if list == levelList && key == "folder" && slices.Contains(values, "file") {
		return listReading{"file", finding.Inferred}
	}
	const shortList = 30 // in a long one, such as the languages, a near miss is often another value
	if len(values) > shortList || list == levelList && strings.HasPrefix(key, "subsub") {
		return listReading{}
	}
	if starting := s.valuesStartingWith(list, key); len(starting) == 1 {
		return listReading{starting[0], finding.Inferred}
	}
	return listReading{suggest.Misspelt(text, values), finding.Inferred}
}

// valuesStartingWith returns the values of which a key is the start, such as "topical" for "topic".
func (s *sheet) valuesStartingWith(list, key string) []string {
	const shortest = 4
	return slices.DeleteFunc(s.site.Lists.Values(list), func(value string) bool {
		return len(key) < shortest || !strings.HasPrefix(suggest.ValueKey(value), key)
	})
}

// meaning is that of the cell's text. Of several values that it could be short for, it takes the one that the other
// rows use.
func (c cell) meaning(list string) (string, finding.Certainty) {
	s := c.sheet
	if value, certainty := s.meaning(list, c.text()); value != "" {
		return value, certainty
	}
	candidates := s.valuesStartingWith(list, suggest.ValueKey(c.text()))
	candidates = slices.DeleteFunc(candidates, func(candidate string) bool {
		return !slices.ContainsFunc(s.textsIn(c.code), func(text string) bool {
			value, _ := s.meaning(list, text)
			return value == candidate
		})
	})
	if len(candidates) != 1 {
		return "", ""
	}
	return candidates[0], finding.Inferred
}

// textsIn returns the different texts of a column, in the order of the rows.
func (s *sheet) textsIn(code string) []string {
	if s.memory.texts[code] == nil {
		seen := map[string]bool{"": true}
		for _, row := range s.rows {
			if text := row.Cell(code); !seen[text] {
				seen[text], s.memory.texts[code] = true, append(s.memory.texts[code], text)
			}
		}
	}
	return s.memory.texts[code]
}

// askForValue asks for a value of a list. other says what to make of an answer that is none; nil refuses it.
func (f *fault) askForValue(text, list string, other func(answer string) []edit) *fault {
	c := f.at
	f.ask(text, func(answer string) ([]edit, error) {
		value, certainty := c.sheet.meaning(list, answer)
		switch {
		case isNone(answer):
			return []edit{c.set("")}, nil
		case certainty == finding.Certain:
			return []edit{c.set(value)}, nil
		case other != nil:
			return other(answer), nil
		}
		return nil, errors.New("it is not in the list. To use it, add it in ArchivesSpace first, " +
			"and name your site or its lists")
	})
	f.question.choices = c.sheet.choices(list)
	return f
}

// choices returns the labels of a list's values.
func (s *sheet) choices(list string) []string {
	if s.memory.choices[list] == nil {
		for _, value := range s.site.Lists.Values(list) {
			s.memory.choices[list] = append(s.memory.choices[list], labels.Of(list, value))
		}
	}
	return s.memory.choices[list]
}

var listValue = &sheetRule{
	Rule: rule.Loss("sheet-list-value", "A value is not in its controlled list",
		`The importer wants the value or its English label exactly: "linear_feet" or "Linear Feet", but not "linear `+
			`feet". It creates the row without the date, extent, language, agent, subject or digital object. An `+
			"agent is still created, linked to nothing. The lists are those of a new installation, unless --site or "+
			"--lists gives your own.",
		"Use a value of the list, or add this one to the list before the load."),
	stage:   spellingStage,
	refused: notInList,
}

func notInList(r refusal) *fault {
	if r.Cause != spreadsheet.NotInList {
		return nil
	}
	f := r.because("%s is not in the list of %s", r.cell, lists.Name(r.List))
	text := "Which " + r.column().name + " is meant by " + finding.Quote(r.text()) + "?"
	f.askForValue(text, r.List, nil).shared(r.List, r.text())
	if value, certainty := r.meaning(r.List); value != "" {
		return f.write(certainty, value)
	}
	switch r.List {
	case languageList:
		splitLanguages(f)
	case roleList:
		moveToRelator(f)
	}
	return f
}

var betweenLanguages = regexp.MustCompile(`\s*(?:[,;/&]|\band\b)\s*`)

// splitLanguages gives each language of "English, French" a column of its own.
func splitLanguages(f *fault) {
	c, number := f.at, f.at.column().number
	var edits []edit
	for _, name := range betweenLanguages.Split(c.text(), -1) {
		value, _ := c.sheet.meaning(languageList, name)
		switch {
		case name == "":
			continue
		case value == "", c.beside("l_langscript").text() != "":
			return
		case edits == nil:
			edits = append(edits, c.set(value))
			continue
		}
		for number++; c.hasPart(languageGroup, number); {
			number++
		}
		edits = append(edits, c.under(languageGroup.code("l_lang", number)).set(value))
	}
	f.remedy = "Put each language in a column of its own."
	f.mend(finding.Certain, "Put each language in a column of its own.", edits...)
}

// moveToRelator mends a relator that stands as the role, if the other rows show which role goes with it.
func moveToRelator(f *fault) {
	c, relator := f.at, f.at.beside("relator")
	value, certainty := c.sheet.meaning(relatorList, c.text())
	if certainty != finding.Certain || relator.text() != "" {
		return
	}
	f.remedy = "Move it to the relator's column, and give creator, source or subject as the role."
	roles := c.sheet.site.Lists.Values(roleList)
	text := finding.Quote(c.text()) + " is a relator. Which role goes with it?"
	f.askToChoose(text, roles, func(i int) []edit {
		return []edit{c.set(roles[i]), relator.set(value)}
	}).shared(roleList, c.text())
	if role := c.sheet.roleOf(value); role != "" {
		f.mend(finding.Inferred, "Made it the relator, with the role that it has in the other rows.",
			c.set(role), relator.set(value)).suggest(role)
	}
}

// roleOf returns the role that goes with a relator in all the rows that have it, or "".
func (s *sheet) roleOf(relator string) string {
	if s.memory.roles == nil {
		s.memory.roles = map[string]string{}
		for c := range s.cellsOf(func(c column) bool { return c.field.code == "relator" }) {
			relator, _ := s.meaning(relatorList, c.text())
			role, _ := s.meaning(roleList, cmp.Or(c.beside("role").text(), "creator"))
			agree(s.memory.roles, relator, role)
		}
	}
	return s.memory.roles[relator]
}

// A NewValue is a cell whose text the load adds to a controlled list.
type NewValue struct {
	List, Value string
	Line        int
	Fix         finding.Fix
}

var newValue = &sheetRule{
	Rule:  finding.Rule{Name: "new-list-value", Severity: finding.Warning},
	stage: spellingStage,
	refused: func(r refusal) *fault {
		if r.Cause != spreadsheet.NewValue {
			return nil
		}
		f := r.fault("%s is added to its controlled list.", r.cell)
		f.newValue = &NewValue{List: r.List, Value: r.text(), Line: r.sheet.line(r.row.Number)}
		askForNewValue(f, r.List)
		if value, certainty := r.meaning(r.List); value != "" {
			return f.write(certainty, value)
		}
		return f.write(finding.Certain, r.firstSpelling())
	},
}

// askForNewValue asks the question that the other files of the job ask about the same value.
func askForNewValue(f *fault, name string) {
	c := f.at
	if c.sheet.lists[name] == nil {
		c.sheet.lists[name] = lists.NewList(c.sheet.site.Lists, name)
	}
	list := c.sheet.lists[name]
	shared := list.Question(c.text())
	f.ask(shared.Text, func(answer string) ([]edit, error) {
		value, err := list.ReadAnswer(answer)
		if value == "" {
			return nil, err
		}
		return []edit{c.set(value)}, nil
	}).shared(name, c.text())
	f.question.jobKey, f.question.choices = shared.Key, shared.Choices
}

// firstSpelling returns the first text that differs from the cell's only in letter case or spacing, in any column of
// the same kind.
func (c cell) firstSpelling() string {
	codes := []string{c.code}
	if c.column().group == containerGroup && c.column().field.code != "cont_instance_type" {
		codes = []string{"type_1", "type_2", "type_3", c.code}
	}
	key := suggest.ValueKey(c.text())
	for _, code := range codes {
		for _, text := range c.sheet.textsIn(code) {
			if text == c.text() {
				return ""
			}
			if key != "" && suggest.ValueKey(text) == key {
				return text
			}
		}
	}
	return ""
}

var typeAddedTwice = &sheetRule{
	Rule: rule.Loss("sheet-type-not-added", "The importer fails to add a container or instance type",
		"It adds types that are not in the list. That goes wrong for a type that is suppressed, for one whose label "+
			`another has ("volume" after "Volume"), and for a top container's type that an earlier folder has just `+
			"added.",
		"Add the type to the list before the load, and spell it the same way in every row."),
	stage: spellingStage,
	refused: func(r refusal) *fault {
		if r.Cause != spreadsheet.AddedTwice && r.Cause != spreadsheet.LabelTaken {
			return nil
		}
		f := r.because("the importer fails to add %s to its list", r.cell)
		text := "Which " + r.column().name + " is meant by " + finding.Quote(r.text()) + "?"
		return f.askForValue(text, r.List, nil).shared(r.List, r.text()).write(finding.Certain, r.firstSpelling())
	},
}

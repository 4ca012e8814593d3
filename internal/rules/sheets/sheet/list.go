package sheet

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/labels"
	"github.com/aspace-preflight/preflight/internal/suggest"
)

// The lists that rules name.
const (
	LevelList    = "archival_record_level"
	LanguageList = "language_iso639_2"
	RoleList     = "linked_agent_role"
	RelatorList  = "linked_agent_archival_record_relators"
	ExtentList   = "extent_extent_type"
	BoxList      = "container_type"
	InstanceList = "instance_instance_type"
)

// A listReading is the value of a list that a text means.
type listReading struct {
	value     string
	certainty finding.Certainty
}

// Meaning returns the value of a list that a text means, or "" if the text does not settle it.
func (s *Sheet) Meaning(list, text string) (string, finding.Certainty) {
	key := [2]string{list, text}
	reading, known := s.readings[key]
	if !known {
		reading = s.readValue(list, text)
		s.readings[key] = reading
	}
	return reading.value, reading.certainty
}

func (s *Sheet) readValue(list, text string) listReading {
	key, values := suggest.ValueKey(norm.NFKC.String(text)), s.Site.Lists.Values(list)
	if key == "" {
		return listReading{}
	}
	if s.OwnValue != nil && s.OwnValue(list, text) != "" {
		return listReading{s.OwnValue(list, text), finding.Certain}
	}
	for _, value := range values {
		names := append(strings.Split(labels.Of(list, value), ";"), value,
			labels.Of(list, value)) // "Spanish; Castilian"
		if slices.ContainsFunc(names, func(name string) bool { return suggest.ValueKey(name) == key }) {
			return listReading{value, finding.Certain}
		}
	}
	if same := suggest.NewGuesser(s.Site.Lists, list).Same(text); same != "" {
		return listReading{same, finding.Inferred}
	}
	if list == LevelList && key == "folder" && slices.Contains(values, "file") {
		return listReading{"file", finding.Inferred}
	}
	const shortList = 30 // in a long one, such as the languages, a near miss is often another value
	if len(values) > shortList || list == LevelList && strings.HasPrefix(key, "subsub") {
		return listReading{}
	}
	if starting := s.ValuesStartingWith(list, key); len(starting) == 1 {
		return listReading{starting[0], finding.Inferred}
	}
	return listReading{suggest.Misspelt(text, values), finding.Inferred}
}

// ValuesStartingWith returns the values of which a key is the start, such as "topical" for "topic".
func (s *Sheet) ValuesStartingWith(list, key string) []string {
	const shortest = 4
	return slices.DeleteFunc(s.Site.Lists.Values(list), func(value string) bool {
		return len(key) < shortest || !strings.HasPrefix(suggest.ValueKey(value), key)
	})
}

// TextsIn returns the different texts of a column, in the order of the rows.
func (s *Sheet) TextsIn(code string) []string {
	if s.memory.texts[code] == nil {
		seen := map[string]bool{"": true}
		for _, row := range s.Rows {
			if text := row.Cell(code); !seen[text] {
				seen[text], s.memory.texts[code] = true, append(s.memory.texts[code], text)
			}
		}
	}
	return s.memory.texts[code]
}

// Choices returns the labels of a list's values.
func (s *Sheet) Choices(list string) []string {
	if s.memory.choices[list] == nil {
		for _, value := range s.Site.Lists.Values(list) {
			s.memory.choices[list] = append(s.memory.choices[list], labels.Of(list, value))
		}
	}
	return s.memory.choices[list]
}

// RoleOf returns the role that goes with a relator in all the rows that have it, or "".
func (s *Sheet) RoleOf(relator string) string {
	if s.memory.roles == nil {
		s.memory.roles = map[string]string{}
		for c := range s.CellsOf(func(c Column) bool { return c.Code == "relator" }) {
			relator, _ := s.Meaning(RelatorList, c.Text())
			role, _ := s.Meaning(RoleList, cmp.Or(c.Beside("role").Text(), "creator"))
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

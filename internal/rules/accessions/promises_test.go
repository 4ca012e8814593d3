package accessions

import (
	"bytes"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/internal/target"
)

// cellsFor holds sound and faulty cells for some columns.
var cellsFor = func() map[string][]string {
	days := []string{"2001-05-04", "5/4/2001", "25/4/2001", "4/25/2001", "5/4/01", "4-May-55", "37015", "4 mai 2001",
		"2001"}
	ends := []string{"1900", "1950", "ca. 1920", "1930s", "25/4/1900", "5/4/1900", "1900-1910", "soon"}
	flags := []string{"1", "0", "TRUE", "x", "no", "Ask first"}
	return map[string][]string{
		"accession_title":    {"Harbor", "CafÃ©", "<untitled>", "#N/A", `12" discs`, "Caf\xE9"},
		"accession_number_2": {"7", "Jan-01"}, "accession_number_3": {"a"},
		"accession_accession_date": days, "user_defined_date_1": days, "accession_processed_date": days,
		"date_1_begin": ends, "date_1_end": ends, "date_1_expression": {"1900-1950", "May 1950", "bulk 1920s",
			"undated"},
		"date_1_type": {"single", "Bulk", "span"}, "date_1_label": {"creation", "Creation"},
		"accession_processed": flags, "accession_use_restrictions": flags,
		"accession_acquisition_type": {"gift", "gift ", "Gift", " loan", "loan", "loan "},
		"extent_number":              {"2", "two", "2 boxes", "1,200", "ca. 3", "2 lin. ft. (4 boxes)", "lots"},
		"extent_type":                {"linear_feet", "lin. ft.", "boxes"}, "extent_container_summary": {"3 reels"},
		"user_defined_real_1": {"1.5", "1,5", "1,500"},
		"agent_type":          {"agent_person", "Family", "donor", "organization"}, "agent_role": {"source", "Source"},
		"agent_name_primary_name": {"Lee", "Lee family", "Lee, Ann"}, "agent_name_rest_of_name": {"Ann"},
		"agent_contact_name": {"Desk"}, "agent_contact_fax": {"555"}, "agent_contact_city": {"Ely"},
		"subject_term": {"Ships"}, "lang_material_language": {"eng", "French"},
		"Donor": {"Lee family", "Lee"}, "Notes": {"Damp"}, "Date received": days, "shelf_mark": {"A4"}, "": {"stray"},
	}
}()

func randomSheet(r *rand.Rand) []byte {
	pick := func(from ...string) string { return from[r.IntN(len(from))] }
	all := slices.Sorted(maps.Keys(cellsFor))
	first := r.IntN(len(all)) // neighbours belong to one part, and so bear on one another
	names := []string{pick(numberName, numberName, numberName, "Accession Number 1", "Acc. No.", "Signatur")}
	for _, name := range append(slices.Clone(all[first:min(first+r.IntN(7), len(all))]), pick(all...), pick(all...)) {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	r.Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
	separator := pick(",", ",", ";")
	sheet := pick("", "", "", "Gifts\n") + strings.Join(names, separator) + "\n"
	for row := range 3 {
		cells := make([]string, len(names))
		for i, name := range names {
			own := strconv.Itoa(row + 1)
			choices := []string{own, own, own, own, "1", ""}
			if cellsFor[name] != nil {
				choices = append(slices.Repeat(cellsFor[name], 3), "", "", "", " ")
			}
			if cells[i] = pick(choices...); strings.Contains(cells[i], ",") {
				cells[i] = `"` + cells[i] + `"`
			}
		}
		sheet += strings.Join(cells, separator) + "\n"
	}
	return []byte(sheet)
}

// holdToPromises repairs a sheet with and without inferences, and compares the results with what a check promised.
func holdToPromises(t *testing.T, data []byte) {
	site := target.Target{Today: today}
	before := Check(data, site)
	for _, infer := range []bool{false, true} {
		options := Options{Target: site, Infer: infer}
		promised := func(f finding.Finding) bool {
			return f.Fix == finding.FixAutomatic || infer && f.Fix == finding.FixInfer
		}
		r := Repair(data, options)
		for _, f := range before.Findings {
			stays := slices.ContainsFunc(r.After, func(left finding.Finding) bool {
				return left.Rule == f.Rule && left.Row == f.Row && left.Message == f.Message &&
					suggest.ValueKey(left.ColumnName) == suggest.ValueKey(f.ColumnName)
			})
			if promised(f) && stays {
				t.Errorf("infer %v: %q keeps %s: %s", infer, data, f.Rule, f.Message)
			}
		}
		after := Check(r.Output, site)
		if len(after.Findings) != len(r.After) || slices.ContainsFunc(after.Findings, promised) {
			t.Errorf("infer %v: %q becomes %q, with %+v", infer, data, r.Output, after.Findings)
		}
		if again := Repair(r.Output, options); !bytes.Equal(again.Output, r.Output) {
			t.Errorf("infer %v: %q changes again: %+v", infer, r.Output, again.Changes)
		}
		if slices.ContainsFunc(r.Changes, func(c Change) bool { return c.Certainty == "" }) {
			t.Errorf("a change has no certainty: %+v", r.Changes)
		}
	}
}

func TestPromises(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := 0; i < 300 && !t.Failed(); i++ {
		holdToPromises(t, randomSheet(r))
	}
}

func FuzzRepair(f *testing.F) {
	for _, c := range ruleCases {
		if len(c.sheet) < 1000 {
			f.Add([]byte(c.sheet))
		}
	}
	f.Fuzz(holdToPromises)
}

func TestEverySuggestionWillDoAsAnAnswer(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 200 {
		data, answers := randomSheet(r), map[string]string{}
		_, questions := repairWith(data, false, nil)
		for _, q := range questions {
			answers[q.Key] = q.Suggestion
		}
		_, questions = repairWith(data, false, answers)
		if i := slices.IndexFunc(questions, func(q finding.Question) bool { return q.Problem != "" }); i >= 0 {
			t.Fatalf("%q: %+v", data, questions[i])
		}
	}
}

func repairWith(data []byte, infer bool, answers map[string]string) (*Repaired, []finding.Question) {
	asker := ask.New("gifts.csv", "gifts.csv", answers)
	return Repair(data, Options{Target: target.Target{Today: today}, Infer: infer, Asker: asker}), asker.Questions()
}

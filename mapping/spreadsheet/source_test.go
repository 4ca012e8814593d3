package spreadsheet_test

import (
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// These cases follow from the importer's source. No answer of a real load covers them.
func TestCasesFromTheSource(t *testing.T) {
	const component, object = "ead,hierarchy,level,title,", "ead,ao_ref_id,"
	cases := []struct {
		name, codes string
		rows        []string
		want        string // for each row, whether it is created, and what it loses
	}{
		{"a type that came with a folder fails for a box, until a box adds another",
			component + "cont_instance_type,type_1,indicator_1,type_2",
			[]string{"Text,Box,1,Tube", "Text,Tube,2", "Text,Crate,3", "Text,Tube,2"}, "yes; yes container; yes; yes"},
		{"a value whose label is taken cannot be added twice", component + "cont_instance_type,type_1,indicator_1",
			[]string{"Text,Volume,1", "Text,volume,2", "Text,volume,3"}, "yes; yes box type; yes container"},
		{"the database refuses an extent after it has written the component",
			component + "number,extent_type,dimensions",
			[]string{"1,Reels,😀"}, "yes " + string(spreadsheet.MostOfRow)},
		{"the database refuses a folder on the second save", component + "cont_instance_type,type_1,type_2,indicator_2",
			[]string{"Text,Box,Folder,😀"}, "yes " + string(spreadsheet.Links)},
		{"a note can hold what no other field can", component + "n_odd", []string{"😀"}, "yes"},
		{"a language note beyond a gap is taken for a type of note", component + "n_langmaterial_2",
			[]string{"Some French."}, "yes note"},
		{"a digital object that is written half keeps its identifier",
			component + "digital_object_id,rep_file_uri,rep_file_size",
			[]string{"d1,https://example.org/1," + strings.Repeat("9", 20), "d1"},
			"yes digital object; yes digital object"},
		{"an extent without a number loses a digital object", object + "number,extent_type",
			[]string{",Reels", "1,Reels"}, "no row; yes"},
		{"so does a note without text", object + "note_type,note_content", []string{"summary"}, "no row"},
		{"an id with a leading zero is octal", component + "people_agent_record_id_1", []string{"01", "08"},
			"yes; yes agent"},
	}
	for _, c := range cases {
		template, start := spreadsheet.Components, ",ms1,1,file,A,"
		if strings.HasPrefix(c.codes, object) {
			template, start = spreadsheet.DigitalObjects, ",ms1,a1,"
		}
		rows := [][]string{strings.Split(string(template)+","+c.codes, ",")}
		for _, row := range c.rows {
			rows = append(rows, strings.Split(start+row, ","))
		}
		var got []string
		for _, row := range spreadsheet.Load(spreadsheet.Sheet{Rows: rows}, template, target.Target{}).Rows {
			outcome := map[bool]string{true: "yes", false: "no"}[row.Fate == spreadsheet.Created]
			for _, f := range row.Faults {
				outcome = strings.TrimSpace(outcome + " " + string(f.Lost))
			}
			got = append(got, outcome)
		}
		if got := strings.Join(got, "; "); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

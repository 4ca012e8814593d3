package sheets

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// Rows of plausible and of faulty cells, in any mixture, must not make the repairs break their promises.
func TestRandomSheets(t *testing.T) {
	columns := [][]string{
		{"ead", "ms101", "ms101", "ms101", "ms101", "ms102", ""},
		{"title", "A", "B", "C", "", "<emph>D", "''"},
		{"hierarchy", "1", "1", "2", "2", "3", "", "0", "1.1"},
		{"level", "series", "File", "item", "Folder", "", "otherlevel"},
		{"ref_id", "", "", "", "a", "A", "a b"},
		{"publish", "", "1", "Yes", "?"},
		{"begin", "", "1950", "3/4/1950", "1950s", "18326", "soon", "Mar-50"},
		{"end", "", "", "1949", "59", "ca. 1960"},
		{"expression", "", "", "1950s", "LONG"},
		{"date_type", "", "single", "Inclusive"},
		{"begin_2", "", "", "1960"},
		{"number", "", "", "2", "2 reels"},
		{"extent_type", "", "", "Reels", "reel", "tins"},
		{"dimensions", "", "", "8 x 10", "LONG"},
		{"cont_instance_type", "", "Text", "text", "Digital Object"},
		{"type_1", "", "Box", "Box", "BOX", "Tube"},
		{"indicator_1", "", "1", "1", "01", "2"},
		{"barcode", "", "", "7", "8", "9"},
		{"type_2", "", "Folder", "Tube"},
		{"indicator_2", "", "1", "2", "3"},
		{"type_3", "", "", "Object"},
		{"l_lang", "", "", "English/French", "Elvish"},
		{"n_langmaterial_2", "", "", "French"},
		{"people_agent_record_id_1", "", "", "n1", "7"},
		{"people_agent_header_2", "", "Ames", "AMES"},
		{"people_agent_role_1", "", "Donor", "creator"},
		{"n_odd", "", "", "<p>R & D", "Text"},
		{"n_accessrestrict", "", "Closed."},
		{"e_accessrestrict", "", "", "2050-01-01", "1/1/2050", "2050"},
		{"rep_file_uri", "", "", "https://example.org/"},
		{"rep_file_size", "", "1 000"},
	}
	for seed := range uint64(15) {
		random := rand.New(rand.NewPCG(seed, 0))
		lines := make([]string, 6)
		for i := range lines {
			cells := make([]string, len(columns))
			for j, column := range columns {
				cells[j] = column[0]
				if i > 0 {
					cells[j] = column[1+random.IntN(len(column)-1)]
				}
			}
			lines[i] = strings.Join(cells, ",")
		}
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) { keepsPromises(t, whole(t, lines)) })
	}
}

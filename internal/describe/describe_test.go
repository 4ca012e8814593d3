package describe

import (
	"testing"

	"github.com/aspace-preflight/preflight/model"
)

func TestWords(t *testing.T) {
	letters := &model.Component{Title: "<emph render=\"bold\">Letters</emph>\n home, "}
	letters.Dates = []*model.Date{{Begin: "1910", End: "1912"}}
	box := &model.SubContainer{Type2: "folder", Indicator2: "2"}
	box.TopContainer.To = &model.TopContainer{ContainerType: "box", Indicator: "1"}
	list := &model.DefinedList{Title: "Codes", Items: []*model.DefinedItem{{Label: "ALS", Value: "letter"}}}
	for _, test := range [][2]string{
		{Record(letters), "Letters home, 1910 - 1912"},
		{Record(&model.Component{}), "(untitled)"},
		{Record(&model.Accession{ID0: "2020", ID1: "7", Title: "Gift"}), "2020.7: Gift"},
		{Instance(&model.Instance{SubContainer: box}), "box 1, folder 2"},
		{Note(&model.MultipartNote{Subnotes: model.Subnotes{&model.TextSubnote{Content: "See:"}, list}}),
			"See:\nCodes\nALS: letter"},
		{Plain("a < b &amp; c > d<lb/>e <"), "a < b & c > d e <"},
		{Plain("<script>x</script>"), "<script>x</script>"},
		{Shorten("ééééé", 5), "ééééé"},
		{Shorten("éééééé", 5), "éééé…"},
		{Count(1002003, "file"), "1,002,003 files"},
	} {
		if test[0] != test[1] {
			t.Errorf("got %q, want %q", test[0], test[1])
		}
	}
}

func TestField(t *testing.T) {
	for path, want := range map[string]string{
		"instances.sub_container.type_2":   "type of the second container",
		"instances/0/sub_container/type_2": "type of the second container",
		"dates.begin":                      "start of the date",
		"finding_aid_author":               "finding aid author",
		"instances":                        "container or digital object",
	} {
		if got := Field(path); got != want {
			t.Errorf("%s is %q, want %q", path, got, want)
		}
	}
}

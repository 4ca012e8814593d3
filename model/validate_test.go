package model

import (
	"bytes"
	"encoding/json"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"
)

func validBatch() *Batch {
	r := NewResource(1)
	r.Title, r.ID0, r.Level, r.FindingAidLanguage, r.FindingAidScript = "Records", "MS 1", "collection", "und", "Zyyy"
	r.Dates = []*Date{{Origin: 2, DateType: "inclusive", Label: "creation", Begin: "1900", End: "1950"}}
	r.Extents = []*Extent{{Number: "2", ExtentType: "volumes", Portion: "whole"}}
	r.LangMaterials = []*LangMaterial{{LanguageAndScript: &LanguageAndScript{Language: "eng"}}}
	r.RevisionStatements = []*RevisionStatement{{Date: "2000", Description: "Encoded"}}

	box := &TopContainer{Indicator: "1"}
	agent := NewAgent(3, AgentPerson)
	agent.Names = Names{&PersonName{PrimaryName: "Ames", NameOrder: "inverted"}}
	object := NewDigitalObject(4)
	object.Title, object.FileVersions = "Scan", []*FileVersion{{FileURI: "a.pdf"}}

	c := NewComponent(5)
	c.Title, c.Level, c.Resource.To = "Letters", "file", r
	c.Instances = []*Instance{{InstanceType: "text", SubContainer: &SubContainer{TopContainer: Ref[TopContainer]{box}, Type2: "folder", Indicator2: "1"}}}
	c.LinkedAgents = []*LinkedAgent{{Agent: Ref[Agent]{agent}, Role: "creator"}}
	c.Notes = Notes{
		&SinglepartNote{NoteType: "abstract", Content: []string{"Text"}},
		&IndexNote{Items: []*IndexItem{{ItemType: "name", Value: "Ames"}}},
		&MultipartNote{NoteType: "odd", Subnotes: Subnotes{
			&TextSubnote{Content: "Text"}, &OrderedList{Items: []string{"One"}}, &DefinedList{Items: []*DefinedItem{{Label: "L", Value: "V"}}},
			&Chronology{Items: []*ChronologyItem{{EventDate: "1900", Events: []string{"Born"}}}},
		}},
	}
	return &Batch{Records: []Record{box, agent, object, c, r}}
}

// textFields returns every string in a record, short of the records that it links to.
func textFields(v reflect.Value) (fields []reflect.Value) {
	switch v.Kind() {
	case reflect.String:
		return []reflect.Value{v}
	case reflect.Pointer, reflect.Interface:
		return textFields(v.Elem())
	case reflect.Slice:
		for i := range v.Len() {
			fields = append(fields, textFields(v.Index(i))...)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if v.Type().Field(i).Name != "To" {
				fields = append(fields, textFields(v.Field(i))...)
			}
		}
	}
	return fields
}

// The quick walk reads the same tags as the validator, and must come to the same faults.
func TestQuickWalkAgreesWithValidator(t *testing.T) {
	values := []string{"", "x", "otherlevel", "digital_object", "a b", "<script>", "🗺", "1800", "1900-02-30",
		strings.Repeat("x", 51), strings.Repeat("é", 255), strings.Repeat("x", 256), strings.Repeat("x", 8500), strings.Repeat("é", 40000)}
	random := rand.New(rand.NewPCG(1, 2))
	failed := 0
	for range 600 {
		for _, record := range validBatch().Records {
			fields := textFields(reflect.ValueOf(record))
			for range random.IntN(4) {
				fields[random.IntN(len(fields))].SetString(values[random.IntN(len(values))])
			}
			got, want := Validate(record), violationsOf(record, judge(nil, record, ""))
			if !reflect.DeepEqual(got, want) {
				t.Fatalf("got %+v\nwant %+v", got, want)
			}
			failed += min(len(got), 1)
		}
	}
	if failed < 300 || failed > 2700 {
		t.Errorf("%d of 3000 records were invalid, which leaves one side hardly tested", failed)
	}
}

func TestViolationNamesFieldAndOrigin(t *testing.T) {
	r := validBatch().Records[4].(*Resource)
	r.Dates[0].End = "1899"
	got := Validate(r)
	if len(got) != 1 || got[0].Field != "dates/0/end" || got[0].Origin != 2 || got[0].Fault != ReversedDate || got[0].Target != &r.Dates[0].End {
		t.Errorf("got %+v", got)
	}
}

func TestJSONRoundTrip(t *testing.T) {
	var first, second bytes.Buffer
	if err := validBatch().WriteJSON(&first); err != nil || !json.Valid(first.Bytes()) {
		t.Fatalf("error %v in %s", err, &first)
	}
	batch, err := ReadJSON(bytes.NewReader(first.Bytes()))
	if err != nil {
		t.Fatal(err)
	}
	if err := batch.WriteJSON(&second); err != nil || first.String() != second.String() {
		t.Errorf("error %v; wrote\n%s\nthen\n%s", err, &first, &second)
	}
	if c := slices.Collect(Each[*Component](batch))[0]; c.Resource.To.Title != "Records" || c.LinkedAgents[0].Agent.To.Names[0].Primary() != "Ames" {
		t.Errorf("links were not resolved: %+v", c)
	}
}

func TestCollation(t *testing.T) {
	if CollationKey("Café 1 ") != CollationKey("CAFE 1") || CollationKey("MS 1") == CollationKey("MS-1") {
		t.Error("the key should ignore case, accents and spaces at the end, and nothing else")
	}
}

// From 1583 on, ArchivesSpace's calendar is the standard library's.
func FuzzDateFaults(f *testing.F) {
	for _, seed := range [][2]string{{"1900-02-29", "1950"}, {"2000-02-29", "2000-02"}, {"1950-06-01", "1950-05-31"}, {"-0044", "x"}} {
		f.Add(seed[0], seed[1])
	}
	f.Fuzz(func(t *testing.T, begin, end string) {
		badBegin, badEnd, reversed := DateFaults(begin, end)
		first, errBegin := time.Parse(time.DateOnly, begin)
		last, errEnd := time.Parse(time.DateOnly, end)
		if errBegin == nil && errEnd == nil && min(begin, end) >= "1583" && (badBegin || badEnd || reversed != last.Before(first)) {
			t.Errorf("bad begin %v, bad end %v, reversed %v", badBegin, badEnd, reversed)
		}
		if errBegin != nil && strings.Contains(errBegin.Error(), "day out of range") && begin >= "1583" && !badBegin {
			t.Error("an impossible day passed")
		}
	})
}

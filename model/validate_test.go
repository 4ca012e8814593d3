package model

import (
	"bytes"
	"encoding/json"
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
	c.Instances = []*Instance{{InstanceType: "text",
		SubContainer: &SubContainer{TopContainer: Ref[TopContainer]{box}, Type2: "folder", Indicator2: "1"}}}
	c.LinkedAgents = []*LinkedAgent{{Agent: Ref[Agent]{agent}, Role: "creator"}}
	c.Notes = Notes{
		&SinglepartNote{NoteType: "abstract", Content: []string{"Text"}},
		&IndexNote{Items: []*IndexItem{{ItemType: "name", Value: "Ames"}}},
		&MultipartNote{NoteType: "odd", Subnotes: Subnotes{
			&TextSubnote{Content: "Text"}, &OrderedList{Items: []string{"One"}},
			&DefinedList{Items: []*DefinedItem{{Label: "L", Value: "V"}}},
			&Chronology{Items: []*ChronologyItem{{EventDate: "1900", Events: []string{"Born"}}}},
		}},
	}
	return &Batch{Records: []Record{box, agent, object, c, r}}
}

func TestViolationNamesFieldAndOrigin(t *testing.T) {
	r := validBatch().Records[4].(*Resource)
	r.Dates[0].End = "1899"
	got := Validate(r)
	if len(got) != 1 || got[0].Field != "dates/0/end" || got[0].Origin != 2 || got[0].Fault != ReversedDate ||
		got[0].Target != &r.Dates[0].End {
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
	c := slices.Collect(Each[*Component](batch))[0]
	if c.Resource.To.Title != "Records" || c.LinkedAgents[0].Agent.To.Names[0].Primary() != "Ames" {
		t.Errorf("links were not resolved: %+v", c)
	}
}

// From 1583 on, ArchivesSpace's calendar is the standard library's.
func FuzzDateFaults(f *testing.F) {
	for _, seed := range [][2]string{{"1900-02-29", "1950"}, {"2000-02-29", "2000-02"}, {"1950-06-01", "1950-05-31"},
		{"-0044", "x"}} {
		f.Add(seed[0], seed[1])
	}
	f.Fuzz(func(t *testing.T, begin, end string) {
		badBegin, badEnd, reversed := DateFaults(begin, end)
		first, errBegin := time.Parse(time.DateOnly, begin)
		last, errEnd := time.Parse(time.DateOnly, end)
		if errBegin == nil && errEnd == nil && min(begin, end) >= "1583" && (badBegin || badEnd ||
			reversed != last.Before(first)) {
			t.Errorf("bad begin %v, bad end %v, reversed %v", badBegin, badEnd, reversed)
		}
		if errBegin != nil && strings.Contains(errBegin.Error(), "day out of range") && begin >= "1583" && !badBegin {
			t.Error("an impossible day passed")
		}
	})
}

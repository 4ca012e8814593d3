package spreadsheet_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

const folder = "../../testdata/spreadsheets"

// An answer is what the real importer did with a sheet. Records stay plain JSON, so that no field is passed over.
type answer struct {
	Sheet    string
	LoadType string `json:"load_type"`
	Import   struct {
		Message string
		Added   map[string][]string `json:"controlled_values_added"`
		Rows    []struct {
			Row     int
			Created bool
			Errors  []string
			Record  object
			Target  string `json:"target_ref_id"`
		}
	}
}

type object = map[string]any

type outcome struct {
	Row     int
	Created bool
	Errors  []string
	Record  object
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestAgreesWithTheImporter(t *testing.T) {
	paths, err := filepath.Glob(folder + "/*.expected.json")
	if err != nil || len(paths) < 135 {
		t.Fatalf("found %d answers (%v)", len(paths), err)
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		must(t, err)
		var want answer
		must(t, json.Unmarshal(data, &want))
		// Ruby's CSV reader refuses these before the importer sees a cell. The rules' tests cover them.
		if !strings.HasPrefix(want.Import.Message, "Processing stopped at row 0 [Some system error") {
			t.Run(want.Sheet, func(t *testing.T) { compare(t, &want) })
		}
	}
}

func load(t *testing.T, want *answer) *spreadsheet.Result {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(folder, want.Sheet))
	must(t, err)
	rows, _ := table.ParseCSV(strings.TrimPrefix(string(data), "\uFEFF"), ',')
	if table.IsWorkbook(data) {
		file, err := table.Read(data, nil)
		must(t, err)
		rows = file.Sheets[0].Rows
	}
	template, collection := spreadsheet.Components, target.Collection{
		EADID: "ms101", URI: "/repositories/2/resources/1",
	}
	if want.LoadType == "digital" {
		template = spreadsheet.DigitalObjects
		for n := 1; n <= 3; n++ {
			collection.Components = append(collection.Components, target.SiteComponent{
				URI:   fmt.Sprint("/repositories/2/archival_objects/", n),
				RefID: fmt.Sprint("item-", n), DisplayString: fmt.Sprint("Item ", n),
			})
		}
	}
	return spreadsheet.Load(spreadsheet.SheetOf(rows), template, target.Target{Collection: collection})
}

// databaseDetail is the end of a message that varies with the database.
var databaseDetail = regexp.MustCompile(`(Incorrect string value).*`)

func compare(t *testing.T, want *answer) {
	got := load(t, want)
	if got.Stop != want.Import.Message {
		t.Errorf("stopped with %q, want %q", got.Stop, want.Import.Message)
	}
	stored := storedRecords(t, got.Batch)
	var gotRows, wantRows []outcome
	added := map[string][]string{}
	for _, row := range got.Rows {
		if row.Fate == spreadsheet.Created || row.Fate == spreadsheet.Rejected {
			gotRows = append(gotRows, outcome{row.Number, row.Fate == spreadsheet.Created, row.Errors, stored.of(row)})
		}
		for _, f := range row.Faults {
			if f.Cause == spreadsheet.NewValue && !f.Masked && !slices.Contains(added[f.List], row.Cell(f.Code)) {
				added[f.List] = append(added[f.List], row.Cell(f.Code))
			}
		}
	}
	for _, row := range want.Import.Rows {
		for i, message := range row.Errors {
			row.Errors[i] = databaseDetail.ReplaceAllString(message, "$1")
		}
		record, _ := plain(row.Record).(object)
		wantRows = append(wantRows, outcome{row.Row, row.Created, row.Errors, record})
		if row.Target != "" && row.Created && stored.owner[row.Row] != row.Target {
			t.Errorf("row %d is attached to %q, want %q", row.Row, stored.owner[row.Row], row.Target)
		}
	}
	if diff := cmp.Diff(wantRows, gotRows, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("rows (-want +got):\n%s", diff)
	}
	if diff := cmp.Diff(want.Import.Added, added, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("new list values (-want +got):\n%s", diff)
	}
}

// stored holds a batch's JSON, to be put into the form of the answers.
type stored struct {
	byURI map[string]object
	owner map[int]string // the ref id of the component to which each row's digital object is attached
}

func storedRecords(t *testing.T, batch *model.Batch) stored {
	t.Helper()
	var text strings.Builder
	must(t, batch.WriteJSON(&text))
	if _, err := model.ReadJSON(strings.NewReader(text.String())); err != nil {
		t.Errorf("the records do not read back: %v", err)
	}
	var records []object
	must(t, json.Unmarshal([]byte(text.String()), &records))
	s := stored{byURI: map[string]object{}, owner: map[int]string{}}
	counts := map[string]float64{}
	for i, record := range batch.Records {
		fields := records[i]
		s.byURI[record.Identity().URI] = fields
		switch component, isComponent := record.(*model.Component); {
		case isComponent && component.Origin == 0:
			for _, instance := range component.Instances {
				s.owner[int(instance.Origin)] = component.RefID
			}
		case isComponent:
			fields["display_string"] = component.DisplayString()
		case record.Identity().Origin == 0:
			fields["already_existed"] = true
		default:
			counts[record.RecordType()]++
			fields["no"] = counts[record.RecordType()]
		}
	}
	return s
}

func (s stored) of(row *spreadsheet.Row) object {
	if row.Record == nil {
		return nil
	}
	record := s.inline(s.byURI[row.Record.Identity().URI]).(object)
	if row.Parent != nil {
		record["parent_row"] = float64(row.Parent.Number)
	}
	return plain(record).(object)
}

// inline returns a copy in which each linked record stands in place of its link.
func (s stored) inline(value any) any {
	switch value := value.(type) {
	case []any:
		list := make([]any, len(value))
		for i, item := range value {
			list[i] = s.inline(item)
		}
		return list
	case object:
		fields := object{}
		for key, field := range value {
			if key != "ref" && key != "parent" && key != "resource" {
				fields[key] = s.inline(field)
			}
		}
		uri, isLink := value["ref"].(string)
		switch {
		case !isLink:
		case fields["role"] != nil:
			fields["agent"] = s.inline(s.byURI[uri])
		default:
			return s.inline(s.byURI[uri])
		}
		return fields
	}
	return value
}

// plain leaves out what only one side has: what the database derives, and what the answers cut off linked records.
func plain(value any) any {
	switch value := value.(type) {
	case []any:
		for i, item := range value {
			value[i] = plain(item)
		}
	case object:
		isHeading := value["names"] != nil || value["terms"] != nil
		for key, field := range value {
			recordType, _ := field.(string)
			switch {
			case field == nil, field == "RANDOM", isHeading && key == "title", slices.Contains(unshared, key),
				key == "is_representative" && field == false,
				key == "jsonmodel_type" && !strings.HasPrefix(recordType, "note_") &&
					!strings.HasPrefix(recordType, "agent_"):
				delete(value, key)
			default:
				value[key] = plain(field)
			}
		}
	}
	return value
}

var unshared = strings.Fields(`uri is_slug_auto is_primary vocabulary agent_type sort_name sort_name_auto_generate
	authorized is_display_name conference_meeting jurisdiction`)

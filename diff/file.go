package diff

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/model"
)

// A file is the records of one input, as trees.
type file struct {
	records *check.Records
	// trees has one for each resource and accession, and for each other record that none of them links to.
	trees  []tree
	linked []string // the keys of the records that they link to
}

func (c *comparer) load(in check.Input) (f *file, err error) {
	defer func() {
		if fault := recover(); fault != nil { // one file must not end the comparison of a folder
			err = fmt.Errorf("preflight failed on it, which is a fault of preflight's (%v)", fault)
		}
	}()
	records, err := c.read(in)
	if err != nil {
		return nil, err
	}
	return newFile(records)
}

// read takes the output of the map command as it is, and maps anything else.
func (c *comparer) read(in check.Input) (*check.Records, error) {
	source, err := in.Open()
	if err != nil {
		return nil, err
	}
	defer source.Close()
	text, _, err := charset.NewReader(source) // Windows PowerShell saves a command's output as UTF-16
	if err != nil {
		return nil, err
	}
	start, _ := text.Peek(512) // an error comes again when the file is read
	if start = bytes.Join(bytes.Fields(start), nil); !bytes.HasPrefix(start, []byte("[{")) && string(start) != "[]" {
		return c.mapInput(in)
	}
	batch, err := model.ReadJSON(text)
	if err != nil {
		return nil, fmt.Errorf(`it is JSON, but not as "preflight map" writes it: %w`, err)
	}
	return &check.Records{Batch: batch}, nil
}

func (c *comparer) mapInput(in check.Input) (*check.Records, error) {
	switch result := c.checker.Check(in); {
	case result.Err != nil:
		return nil, result.Err
	case result.Records != nil:
		return result.Records, nil
	case result.Kind == check.KindEAC || len(result.Findings) == 0:
		return nil, errors.New("it makes no records. " +
			"Only finding aids, accession sheets and Toolkit databases can be compared")
	default:
		gravest := slices.MaxFunc(result.Findings, func(a, b finding.Finding) int {
			return cmp.Compare(a.Severity, b.Severity)
		})
		if gravest.Line > 0 {
			return nil, fmt.Errorf("it makes no records. Line %d: %s", gravest.Line, gravest.Message)
		}
		return nil, fmt.Errorf("it makes no records. %s", gravest.Message)
	}
}

func newFile(records *check.Records) (*file, error) {
	below := map[model.Record][]model.Record{}
	var roots, others []model.Record
	for _, record := range records.Records {
		switch c, isComponent := record.(*model.Component); {
		case isComponent && c.Parent.To != nil:
			below[c.Parent.To] = append(below[c.Parent.To], c)
		case isComponent && c.Resource.To != nil:
			below[c.Resource.To] = append(below[c.Resource.To], c)
		case standsAlone(record):
			roots = append(roots, record)
		default:
			others = append(others, record)
		}
	}

	keys := linkByContent(records.Records)
	f := &file{records: records}
	linked := map[model.Record]bool{}
	inTrees := 0
	for _, root := range roots {
		t := newTree(root, below, records)
		for _, n := range t {
			eachLink(n.record, func(target model.Record) { linked[target] = true })
		}
		f.trees = append(f.trees, t)
		inTrees += len(t)
	}
	if inTrees+len(others) < len(records.Records) {
		return nil, errors.New("some of its components belong to no resource: their parents are missing, or form a circle")
	}
	for _, record := range others {
		if linked[record] {
			f.linked = append(f.linked, keys[record])
		} else {
			line := records.Line(record.Identity().Origin)
			f.trees = append(f.trees, tree{{record: record, line: line, content: keys[record]}})
		}
	}
	return f, nil
}

func standsAlone(record model.Record) bool {
	switch record.(type) {
	case *model.Resource, *model.Component, *model.Accession:
		return true
	}
	return false
}

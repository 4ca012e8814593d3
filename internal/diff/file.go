package diff

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

// A file is the records of one input, as trees.
type file struct {
	records *check.Records
	// trees has one for each resource and accession, and for each other record that none of them links to.
	trees  []tree
	linked []uint64 // the sums that the linked records would have in a tree
}

func (f *file) lineOf(n *node) int { return f.records.Line(n.record.Identity().Origin) }

// A unit is a tree, with the file that it is from.
type unit struct {
	file *file
	tree tree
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
	return newFile(records, c.top)
}

// read takes the output of the map command as it is, and maps anything else.
func (c *comparer) read(in check.Input) (*check.Records, error) {
	source, err := in.Open()
	if err != nil {
		return nil, err
	}
	defer source.Close()
	text := bufio.NewReader(asUTF8(source))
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
		return nil, errors.New("it makes no records. Only finding aids, accession sheets and Toolkit databases can be compared")
	default:
		gravest := slices.MaxFunc(result.Findings, func(a, b finding.Finding) int { return cmp.Compare(a.Severity, b.Severity) })
		if gravest.Line > 0 {
			return nil, fmt.Errorf("it makes no records. Line %d: %s", gravest.Line, gravest.Message)
		}
		return nil, fmt.Errorf("it makes no records. %s", gravest.Message)
	}
}

func newFile(records *check.Records, top topFields) (*file, error) {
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

	f, s, planted := &file{records: records}, summer{linked: make(map[model.Record]uint64, len(others))}, 0
	for _, root := range roots {
		t := plant(root, below, top.alone, s)
		f.trees, planted = append(f.trees, t), planted+len(t)
	}
	if planted+len(others) < len(records.Records) {
		return nil, errors.New("some of its components belong to no resource: their parents are missing, or form a circle")
	}
	for _, record := range others {
		if _, linked := s.linked[record]; !linked {
			f.trees = append(f.trees, plant(record, nil, top.dependent, summer{}))
		}
	}
	for sum := range maps.Values(s.linked) {
		f.linked = append(f.linked, recordSum(sum))
	}
	slices.Sort(f.linked)
	f.linked = slices.Clone(slices.Compact(f.linked))
	return f, nil
}

// asUTF8 follows a byte order mark: Windows PowerShell saves the output of a command as UTF-16.
func asUTF8(r io.Reader) io.Reader { return transform.NewReader(r, unicode.BOMOverride(transform.Nop)) }

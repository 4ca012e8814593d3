package diff

import (
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// An entry is what is known of a tree until it is compared. It holds no records, so that a folder need not fit in memory.
type entry struct {
	source *source
	tree   int // in the file

	standsAlone bool
	unpaired    Unpaired // how to list it if it finds no partner
	// The keys to pair it by, which are zero where it has none. Only a file's sole resource has that file's names.
	sum, eadID, identifier, name, filePath, fileName uint64
}

// A source is one input of a side.
type source struct {
	input   check.Input
	file    *file // nil if it is to be read again when needed
	linked  []uint64
	entries []*entry
	err     error
}

func newSource(in check.Input, f *file) *source {
	s := &source{input: in, file: f, linked: f.linked}
	resources := len(slices.Collect(model.Each[*model.Resource](f.records.Batch)))
	for i, t := range f.trees {
		root := t[0].record
		key := func(text string) uint64 {
			if text = describe.OneLine(text); text == "" {
				return 0
			}
			return mix(hashText(root.RecordType()), hashText(text))
		}
		e := &entry{
			source: s, tree: i, standsAlone: standsAlone(root), sum: t[0].treeSum(), identifier: key(describe.Identifier(root)),
			unpaired: Unpaired{RecordType: root.RecordType(), Name: strings.Clone(t[0].crumb()), Path: in.Path, Line: f.lineOf(t[0]), Components: len(t) - 1},
		}
		switch r := root.(type) {
		case *model.Resource:
			e.eadID, e.unpaired.Identifier = key(r.EADID), strings.Clone(describe.Identifier(r))
			if resources == 1 {
				e.filePath, e.fileName = key(stem(in.Rel)), key(path.Base(stem(in.Rel)))
			}
		case *model.Accession:
			e.name = key(r.Title)
		default:
			e.name = key(describe.Record(root))
		}
		s.entries = append(s.entries, e)
	}
	return s
}

// stem is a file's name without its ending, and in lower case.
func stem(name string) string { return strings.ToLower(strings.TrimSuffix(name, path.Ext(name))) }

func (e *entry) isResource() bool { return e.unpaired.RecordType == "resource" }

// entriesOf lists a side's entries. Unlinked records that are equal count once, since an import merges them.
func entriesOf(sources []*source) (entries []*entry) {
	seen := map[uint64]bool{}
	for _, s := range sources {
		for _, e := range s.entries {
			if e.standsAlone || !seen[e.sum] {
				entries = append(entries, e)
			}
			seen[e.sum] = true
		}
	}
	return entries
}

// pairEntries pairs resources by EAD id, then identifier, then file name, and other records by identifier or content,
// then name. Where several share a key, as when a template's EAD id was never changed, the later keys decide.
func pairEntries(before, after []*entry) *pairing[*entry] {
	type key = func(*entry) uint64
	var (
		eadID      = func(e *entry) uint64 { return e.eadID }
		identifier = func(e *entry) uint64 { return e.identifier }
		filePath   = func(e *entry) uint64 { return e.filePath }
		fileName   = func(e *entry) uint64 { return e.fileName }
		content    = func(e *entry) uint64 { return e.sum }
		name       = func(e *entry) uint64 { return e.name }
	)
	both := func(first, second key) key {
		return func(e *entry) uint64 {
			if first(e) == 0 || second(e) == 0 {
				return 0
			}
			return mix(first(e), second(e))
		}
	}
	p := newPairing(before, after)
	p.byUnique(eadID)
	p.byUnique(both(eadID, identifier))
	p.byTurn(both(eadID, filePath))
	p.byUnique(identifier)
	p.byTurn(both(identifier, filePath))
	p.byTurn(content)
	p.byTurn(both(identifier, name))
	p.byTurn(filePath)
	p.byUnique(fileName)
	p.byTurn(identifier)
	p.byUnique(name)
	return p
}

// toRead returns the bytes that have to be read again for a comparison.
func (s *source) toRead() int64 {
	if s.file != nil {
		return 0
	}
	return s.input.Size
}

func (c *comparer) unitOf(e *entry) (unit, error) {
	f := e.source.file
	if f == nil {
		var err error
		if f, err = c.load(e.source.input); err != nil {
			return unit{}, err
		}
		if len(f.trees) != len(e.source.entries) {
			return unit{}, errors.New("it changed while it was being compared")
		}
	}
	return unit{f, f.trees[e.tree]}, nil
}

package diff

import (
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/align"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// An entry is what is known of a tree until it is compared. It holds no records, so a folder need not fit in memory.
type entry struct {
	source *source
	tree   int // in the file

	standsAlone bool
	unpaired    Unpaired // how to list it if it finds no partner
	// The keys to pair it by, which are empty where it has none. Only a file's sole resource has that file's names.
	content, eadID, identifier, name, filePath, fileName string
}

// A source is one input of a side.
type source struct {
	input   check.Input
	file    *file // nil if it is to be read again when needed
	linked  []string
	entries []*entry
	err     error
}

func newSource(in check.Input, f *file, err error) *source {
	if err != nil {
		return &source{input: in, err: err}
	}
	s := &source{input: in, file: f, linked: f.linked}
	resources := len(slices.Collect(model.Each[*model.Resource](f.records.Batch)))
	for i, t := range f.trees {
		root := t[0].record
		key := func(text string) string {
			if text = describe.OneLine(text); text == "" {
				return ""
			}
			return root.RecordType() + " " + text
		}
		e := &entry{source: s, tree: i, standsAlone: standsAlone(root), content: t[0].treeKey()}
		e.identifier = key(describe.Identifier(root))
		e.unpaired = Unpaired{
			RecordType: root.RecordType(), Name: strings.Clone(t[0].crumb()),
			Path: in.Path, Line: t[0].line, Components: len(t) - 1,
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
	seen := map[string]bool{}
	for _, s := range sources {
		for _, e := range s.entries {
			if e.standsAlone || !seen[e.content] {
				entries = append(entries, e)
			}
			seen[e.content] = true
		}
	}
	return entries
}

// pairEntries pairs resources by EAD id, then identifier, then file name, and other records by identifier or content,
// then name. Where several share a key, as when a template's EAD id was never changed, the later keys decide.
func pairEntries(before, after []*entry) *align.Pairing[*entry] {
	type key = func(*entry) string
	var (
		eadID      = func(e *entry) string { return e.eadID }
		identifier = func(e *entry) string { return e.identifier }
		filePath   = func(e *entry) string { return e.filePath }
		fileName   = func(e *entry) string { return e.fileName }
		content    = func(e *entry) string { return e.content }
		name       = func(e *entry) string { return e.name }
	)
	both := func(first, second key) key {
		return func(e *entry) string {
			if first(e) == "" || second(e) == "" {
				return ""
			}
			return first(e) + "\n" + second(e)
		}
	}
	p := align.NewPairing(before, after)
	p.ByUnique(eadID)
	p.ByUnique(both(eadID, identifier))
	p.ByTurn(both(eadID, filePath))
	p.ByUnique(identifier)
	p.ByTurn(both(identifier, filePath))
	p.ByTurn(content)
	p.ByTurn(both(identifier, name))
	p.ByTurn(filePath)
	p.ByUnique(fileName)
	p.ByTurn(identifier)
	p.ByUnique(name)
	return p
}

// toRead returns the bytes that have to be read again for a comparison.
func (s *source) toRead() int64 {
	if s.file != nil {
		return 0
	}
	return s.input.Size
}

// fileOf returns the file that holds an entry, which it may have to read again.
func (c *comparer) fileOf(e *entry) (*file, error) {
	if e.source.file != nil {
		return e.source.file, nil
	}
	f, err := c.load(e.source.input)
	if err == nil && len(f.trees) != len(e.source.entries) {
		err = errors.New("it changed while it was being compared")
	}
	return f, err
}

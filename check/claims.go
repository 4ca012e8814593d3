package check

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// claims is what a file would take for itself in a repository, and another file may want too.
// Its strings are copies, so that a job does not keep the files' text in memory.
type claims struct {
	unique           []claim
	values           []valueUse
	valueIndex       map[listValue]int
	agents, subjects []uint64
}

type claimKind uint8

const (
	resourceIdentifier claimKind = iota
	accessionIdentifier
	eadID
	barcode
	authorityID
)

// A claim is the use of a value that only one record of a repository may have.
type claim struct {
	claimKey
	value      string
	recordType string
	holder     string // the box or the name that has the value
	path       string
	line       int
}

type claimKey struct {
	kind claimKind
	key  string
}

type listValue struct{ list, value string }

// A valueUse counts the uses of a value that is not in its controlled list. The place is that of the first.
type valueUse struct {
	listValue
	count, line int
	paths       []string
	fix         finding.Fix
}

func (cl *claims) gather(record model.Record, records *Records) {
	add := func(kind claimKind, key string, record model.Record, field *string, value, holder string) {
		if value != "" {
			cl.unique = append(cl.unique, claim{claimKey: claimKey{kind, strings.Clone(key)}, value: strings.Clone(value),
				recordType: record.RecordType(), holder: strings.Clone(holder), line: records.lineOfField(record, field)})
		}
	}
	switch r := record.(type) {
	case *model.Resource:
		add(resourceIdentifier, model.IdentifierKey(r.ID0, r.ID1, r.ID2, r.ID3), r, &r.ID0, describe.Identifier(r), "")
		add(eadID, model.CollationKey(r.EADID), r, &r.EADID, r.EADID, "")
	case *model.Accession:
		add(accessionIdentifier, model.IdentifierKey(r.ID0, r.ID1, r.ID2, r.ID3), r, &r.ID0, describe.Identifier(r), "")
	case *model.TopContainer:
		if r.Barcode != "" {
			add(barcode, model.CollationKey(r.Barcode), r, nil, r.Barcode, strings.TrimSpace(r.ContainerType+" "+r.Indicator))
		}
	case *model.Agent:
		if len(r.Names) > 0 && r.Names[0].Common().AuthorityID != "" {
			id := r.Names[0].Common().AuthorityID
			add(authorityID, model.CollationKey(id), r, nil, id, r.Names[0].Primary())
		}
	}
}

func (r *Records) lineOfField(record model.Record, field *string) int {
	if r.fieldLine != nil {
		return r.fieldLine(record, field)
	}
	return r.Line(record.Identity().Origin)
}

// useValue counts a use of a new value of a controlled list. first is asked, of the first use only, for its line
// and whether the fix command puts a known value in its place.
func (cl *claims) useValue(list, value string, first func() (int, finding.Fix)) {
	i, seen := cl.valueIndex[listValue{list, value}]
	if !seen {
		if cl.valueIndex == nil {
			cl.valueIndex = map[listValue]int{}
		}
		key := listValue{list, strings.Clone(value)}
		i, cl.valueIndex[key] = len(cl.values), len(cl.values)
		line, fix := first()
		cl.values = append(cl.values, valueUse{listValue: key, line: line, fix: fix})
	}
	cl.values[i].count++
}

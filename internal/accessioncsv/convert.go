package accessioncsv

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

// A converter follows the importer through a sheet.
type converter struct {
	*Result
	target target.Target

	row       rowState
	drafts    [partCount]*draft
	agentType string // of the last agent, which is the type that the importer gives the next name

	subjects    map[subjectKey]*model.Subject
	authorities map[string]*draft // the first name with each authority id
	clashable   map[*string]Value // the fields at which records may clash
	tooEarly    map[*Column]bool  // each is noted once
}

// rowState is what the importer has made of the current row.
type rowState struct {
	number  int
	drafts  []*draft // in the order of their first cells
	sources []source

	typeGiven bool // agent_type has text, right or wrong
	blank     *Incident
	missing   []*Incident

	accession *model.Accession
	agent     *model.Agent
	note      *model.UnmarkedNote
}

// Import converts a sheet for an installation.
func Import(s *Sheet, to target.Target) *Result {
	c := &converter{
		Result:      &Result{Layout: s.layout(), Batch: &model.Batch{}},
		target:      to.WithDefaults(),
		subjects:    map[subjectKey]*model.Subject{},
		authorities: map[string]*draft{},
		clashable:   map[*string]Value{},
		tooEarly:    map[*Column]bool{},
	}
	for _, r := range s.Rows[c.Header+1:] {
		if !r.Blank() {
			c.convertRow(r)
		}
	}
	c.noteClashes()
	c.maskSavingErrors()
	return c.Result
}

func (c *converter) convertRow(r table.Row) {
	c.row = rowState{number: r.Number, drafts: c.row.drafts[:0], sources: c.row.sources[:0]}
	for i, cell := range r.Cells {
		switch {
		case cell.Text == "" && !cell.Quoted, cell.Text == "NULL":
		case i < len(c.Columns) && c.Columns[i] != nil:
			c.take(Value{c.Columns[i], r.Number, i, cell.Text})
		default:
			c.drop(Value{nil, r.Number, i, cell.Text})
		}
	}
	c.row.typeGiven = c.drafts[agentPart] != nil && !c.drafts[agentPart].firstFilled().Blank()
	c.row.drafts = slices.DeleteFunc(c.row.drafts, func(d *draft) bool { return !c.build(d) })
	c.noteAccession()

	for i := 0; i < len(c.row.drafts); i++ {
		d := c.row.drafts[i]
		for range d.rows {
			d.link()
		}
		c.drafts[d.part] = nil
		// The importer takes an agent with no accession off the list that it is going through,
		// and so misses the next part.
		if d.part == agentPart && c.row.accession == nil {
			c.row.drafts, c.row.agent = slices.Delete(c.row.drafts, i, i+1), nil
		}
	}
	for _, d := range slices.Backward(c.row.drafts) {
		if d.record != nil {
			c.validate(d)
			c.keep(d.record)
		}
	}
	c.noteUsed()
}

func (c *converter) take(v Value) {
	if v.Column.kind == yesWord && !c.readYesWord(v) {
		return
	}
	d := c.drafts[v.Column.part]
	if d == nil {
		d = &draft{part: v.Column.part}
		c.drafts[d.part] = d
	}
	if d.row != c.row.number {
		d.row, d.rows = c.row.number, d.rows+1
		c.row.drafts = append(c.row.drafts, d)
	}
	earlier := d.get(v.Column.Field)
	if earlier == nil {
		d.values = append(d.values, v)
		return
	}
	if earlier.Row == v.Row && !earlier.Blank() && earlier.Stored() != v.Stored() {
		c.lose(Replaced, *earlier).Other = v
	}
	*earlier = v
}

// noteAccession notes a row that makes one, or that has only parts. The importer drops those, or crashes.
func (c *converter) noteAccession() {
	if c.row.accession != nil {
		c.Accessions = append(c.Accessions, c.row.number)
		return
	}
	var first *Value
	for _, d := range c.row.drafts {
		for i := range d.values {
			if v := &d.values[i]; !v.Blank() && v.Row == c.row.number {
				first = cmp.Or(first, v)
				c.drop(*v)
			}
		}
	}
	if first != nil {
		c.note(NoAccession, *first)
	}
}

type subjectKey struct {
	source string
	term   model.Term
}

// keep adds a record to the batch. Equal subjects become one.
func (c *converter) keep(record model.Record) {
	if subject, ok := record.(*model.Subject); ok {
		key := subjectKey{subject.Source, *subject.Terms[0]}
		if first := c.subjects[key]; first != nil {
			if a := c.row.accession; a != nil {
				for i := range a.Subjects {
					a.Subjects[i].To = first
				}
			}
			return
		}
		c.subjects[key] = subject
	}
	c.Batch.Records = append(c.Batch.Records, record)
}

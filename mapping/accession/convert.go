package accession

import (
	"cmp"
	"slices"
	"time"

	"github.com/aspace-preflight/preflight/internal/xlsx"
	"github.com/aspace-preflight/preflight/model"
)

// A converter follows the importer through a sheet, and goes on where the importer would stop.
type converter struct {
	Options
	sheet  *sheet
	header *row
	layout layout

	batch    *model.Batch
	findings []placed
	dropped  []Cell

	row       rowState
	drafts    [partCount]*draft
	agentType string // of the last agent, which is the type that the importer gives the next name

	subjects    map[subjectKey]*model.Subject
	authorities map[string]*draft // the first name with each authority id
	clashable   map[*string]value // the fields at which records may clash
	told        map[[2]string]bool
	twoWayDates map[int]bool // by column
}

// rowState is what the importer has made of the current row.
type rowState struct {
	number       int
	drafts       []*draft // in the order of their first cells
	sources      []source
	blankFinding int // 1 + the index of the finding that blames blank cells

	typeGiven bool // agent_type has text, right or wrong
	needed    []need

	accession *model.Accession
	agent     *model.Agent
	note      *model.UnmarkedNote
}

func newConverter(s *sheet, options Options) *converter {
	options.Lists = cmp.Or(options.Lists, model.DefaultLists())
	if options.Today.IsZero() {
		options.Today = time.Now()
	}
	return &converter{Options: options, sheet: s, batch: &model.Batch{}, subjects: map[subjectKey]*model.Subject{},
		authorities: map[string]*draft{}, clashable: map[*string]value{}, told: map[[2]string]bool{}, twoWayDates: map[int]bool{}}
}

// firstTime is for findings that are told once for a sheet.
func (c *converter) firstTime(topic, about string) bool {
	told := c.told[[2]string{topic, about}]
	c.told[[2]string{topic, about}] = true
	return !told
}

// placeOf returns the place of a column in the current row, whether or not the sheet has it.
func (c *converter) placeOf(col *column) place {
	return place{c.row.number, slices.Index(c.layout.columns, col), col.name}
}

func (c *converter) convert(l layout) {
	c.layout = l
	for i := l.header + 1; i < len(c.sheet.rows); i++ {
		if r := &c.sheet.rows[i]; !r.blank() {
			c.convertRow(r)
		}
	}
	c.checkClashes()
}

func (c *converter) convertRow(r *row) {
	c.row = rowState{number: r.number, drafts: c.row.drafts[:0], sources: c.row.sources[:0]}
	for i, cell := range r.cells {
		switch {
		case cell.text == "" && !cell.quoted, cell.text == "NULL":
		case i < len(c.layout.columns) && c.layout.columns[i] != nil:
			c.take(value{c.layout.columns[i], place{r.number, i, c.layout.columns[i].name}, cell.text})
		default:
			c.drop(c.cellPlace(r.number, i), meantColumn(c.header.text(i)), cell.text)
		}
	}
	c.row.typeGiven = c.drafts[agentPart] != nil && !c.drafts[agentPart].firstFilled().blank()
	c.row.drafts = slices.DeleteFunc(c.row.drafts, func(d *draft) bool { return !c.build(d) })
	c.checkAccessionMade()

	for i := 0; i < len(c.row.drafts); i++ {
		d := c.row.drafts[i]
		for range d.rows {
			d.link()
		}
		c.drafts[d.part] = nil
		// The importer takes an agent with no accession off the list that it is going through, and so misses the next part.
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
	c.noteClashable()
}

func (c *converter) take(v value) {
	if v.column.kind == yesWord && !c.readYesWord(&v) {
		return
	}
	d := c.drafts[v.column.part]
	if d == nil {
		d = &draft{part: v.column.part}
		c.drafts[d.part] = d
	}
	if d.row != c.row.number {
		d.row, d.rows = c.row.number, d.rows+1
		c.row.drafts = append(c.row.drafts, d)
	}
	earlier := d.get(v.column.field)
	if earlier == nil {
		d.values = append(d.values, v)
		return
	}
	if earlier.at.row == v.at.row && !earlier.blank() && earlier.text() != v.text() {
		c.lose(ruleRepeatedColumn, earlier, "Columns %s and %s are both %s. The importer keeps the later one, and drops %s.",
			xlsx.ColumnLetters(earlier.at.index), xlsx.ColumnLetters(v.at.index), v.column.name, earlier.quoted())
	}
	*earlier = v
}

// checkAccessionMade reports a row that has only parts, which the importer drops unless it crashes on them.
func (c *converter) checkAccessionMade() {
	if c.row.accession != nil {
		return
	}
	var first *value
	for _, d := range c.row.drafts {
		for i := range d.values {
			if v := &d.values[i]; !v.blank() && v.at.row == c.row.number {
				first = cmp.Or(first, v)
				c.drop(v.at, v.column, v.cell)
			}
		}
	}
	if first != nil {
		c.report(ruleStrayRow, first.at, "This row fills in %s, but has no accession number or title. The importer does not add it to the row above.", first.column.name)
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
	c.batch.Records = append(c.batch.Records, record)
}

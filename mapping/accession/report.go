package accession

import (
	"fmt"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/internal/xlsx"
)

// A place is a cell, a row (index -1), or a column that a row would need and the sheet lacks (index -1 and a name).
type place struct {
	row, index int
	name       string
}

// cellPlace names a cell by its header, or else by its letters.
func (c *converter) cellPlace(row, index int) place {
	at := place{row: row, index: index}
	if index >= 0 {
		if at.name = xlsx.ColumnLetters(index); c.header != nil && rubytext.Strip(c.header.text(index)) != "" {
			at.name = rubytext.Strip(c.header.text(index))
		}
	}
	return at
}

// A placed is a finding, and the edit that mends it if there is one.
type placed struct {
	finding.Finding
	index int

	rewritten *string // the cell's right text
	moved     *column // a column that should stand before this one
}

// report adds a finding. The result is good until the next one is added.
func (c *converter) report(rule *finding.Rule, at place, format string, args ...any) *placed {
	f := rule.Findingf(format, args...)
	f.Line, f.Row, f.ColumnName = c.sheet.line(at.row), at.row, at.name
	c.findings = append(c.findings, placed{Finding: f, index: at.index})
	return &c.findings[len(c.findings)-1]
}

func (p *placed) remedy(format string, args ...any) *placed {
	p.Remedy = fmt.Sprintf(format, args...)
	return p
}

// says adds the message with which the importer crashes.
func (p *placed) says(message string) *placed {
	if message != "" {
		p.ImporterErrors = append(p.ImporterErrors, finding.ImporterError{Message: message})
	}
	return p
}

func (p *placed) logs(errors ...finding.ImporterError) {
	p.ImporterErrors = append(p.ImporterErrors, errors...)
}

func (p *placed) automatic(mendable bool) {
	if mendable {
		p.Fix = finding.FixAutomatic
	}
}

func (p *placed) rewrite(text string) {
	p.rewritten = &text
	p.remedy("Write %s.", finding.Quote(text)).automatic(true)
}

func (p *placed) moveHere(c *column) {
	p.moved = c
	p.remedy("Move the column %s to the left of %s.", c.name, p.ColumnName).automatic(true)
}

// lose reports a cell that the importer drops.
func (c *converter) lose(rule *finding.Rule, v *value, format string, args ...any) *placed {
	c.drop(v.at, v.column, v.cell)
	return c.report(rule, v.at, format, args...)
}

func (c *converter) drop(at place, col *column, text string) {
	if !col.private() && rubytext.Strip(text) != "" && text != "NULL" {
		c.dropped = append(c.dropped, Cell{c.sheet.line(at.row), at.row, at.name, text})
	}
}

// blameBlank reports a refusal whose cause is a cell that only looks empty. A row gets one such finding.
func (c *converter) blameBlank(v *value) *placed {
	if c.row.blankFinding > 0 {
		return &c.findings[c.row.blankFinding-1]
	}
	holds := "only spaces"
	if v.cell == "" {
		holds = `an empty pair of quotation marks ("")`
	}
	f := c.report(ruleBlankCell, v.at, "%s looks empty but holds %s. The importer takes every such cell of the row for a value, and refuses what it makes of them.", v.column.name, holds)
	f.automatic(true)
	c.row.blankFinding = len(c.findings)
	return f
}

// refuse reports a blocker in a part, unless the part is only there because of cells that look empty.
func (c *converter) refuse(d *draft, rule *finding.Rule, at place, format string, args ...any) *placed {
	if d.firstFilled().blank() {
		return c.blameBlank(d.firstFilled())
	}
	return c.report(rule, at, format, args...)
}

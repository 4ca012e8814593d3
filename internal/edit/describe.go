package edit

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
)

// describe returns the source before and after the draft, for the log. Edits in one tag or in one short element are
// shown in their place. Others are shown on their own.
func (e *Editor) describe() (string, string) {
	const short = 130
	var before, after pieces
	d := &e.draft
	edits := d.edits
	contexts, longest := []finding.Span{d.about.StartTag(), d.about.Span()}, short
	if d.certainty == finding.Inferred && ead.IsUnitDate(d.about) { // it cannot be reviewed without its text
		contexts, longest = contexts[1:], 3*short
	}
	for _, context := range contexts {
		if len(edits) == 0 || context.End-context.Start > longest || context.End > len(e.source) {
			break
		}
		if context != d.about.StartTag() && (d.about.Name() == "did" || ead.IsUnit(d.about)) {
			break // the parts beside the edit have nothing to do with it
		}
		first, last := edits[0], edits[len(edits)-1]
		if first.Start < context.Start || last.End > context.End || last.Start == context.End {
			continue
		}
		before.add(e.Raw(context))
		after.add(Apply(e.source[:context.End], context.Start, edits))
		edits = nil
	}
	for _, ed := range edits {
		before.add(e.Raw(ed.Span))
		after.add(ed.Text)
	}
	for _, n := range d.notes {
		after.add(n.markup("", ""))
	}
	return before.text, after.text
}

// pieces joins the texts of a change's edits for the log. Of a repair that runs through a file it keeps the first few.
type pieces struct {
	text  string
	count int
}

func (p *pieces) add(text string) {
	const most = 12
	text = strings.Trim(text, Space)
	if text == "" {
		return
	}
	p.count++
	switch {
	case p.count == 1:
		p.text = text
	case p.count <= most:
		p.text += " … " + text
	case p.count == most+1:
		p.text += " …"
	}
}

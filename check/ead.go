package check

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules"
	"github.com/aspace-preflight/preflight/internal/rules/attributes"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit"
)

// checkXML checks a finding aid, an EAC-CPF record, or whatever else is no other kind of input.
func (c *Checker) checkXML(in Input, data []byte, r *recorder) {
	doc := ead2002.ParseAs(string(data), c.target.Encoding)
	if format, _ := doc.Format(); format == ead2002.EACCPF2 || format == ead2002.EACCPF2010 {
		c.checkEAC(in, doc, r)
	} else {
		c.checkEAD(in, rules.Predict(doc, c.target, in.ReadSibling), r)
	}
}

func (c *Checker) checkEAC(in Input, doc *ead2002.Document, r *recorder) {
	if p := rules.WellFormed(doc); !r.refused(p) {
		r.Kind = KindEAC
		r.addFaults(p)
		c.applyRuleSets(in, doc, r)
		r.judge(finding.Error, Valid, Invalid)
	}
}

// refused makes the result say so if the document passes a limit.
func (r *recorder) refused(p *rule.Prediction) bool {
	problem := p.OverLimit()
	if problem != nil {
		f := overLimit.Findingf("%s", problem.Message)
		p.Doc.Locate(&f, problem.Span)
		r.File = notChecked(r.Path, f)
	}
	return problem != nil
}

// CheckPredicted is [Checker.Check] for a finding aid whose import has been predicted already. It spares the package
// fix a second reading of each copy, and is of no use outside this module.
func (c *Checker) CheckPredicted(in Input, p *rule.Prediction) *File {
	return c.guarded(in.Path, func(r *recorder) error {
		c.checkEAD(in, p, r)
		return nil
	})
}

func (c *Checker) checkEAD(in Input, p *rule.Prediction, r *recorder) {
	r.Kind = KindEAD
	doc := p.Doc
	if r.refused(p) {
		return
	}
	r.addFaults(p)
	r.judge(finding.Blocker, Imports, Rejected)
	if p.Mapped != nil {
		r.addMapped(p)
	}
	if p.Mapped != nil && c.toolkitProfile {
		toolkit.Profile(&p.Mapped.Batch, c.target.Today, func(broken *finding.Rule, message string, at model.Origin) {
			f := broken.Findingf("%s", message)
			doc.Node(int(at)).Locate(&f)
			r.add(f)
		})
	}
	c.applyRuleSets(in, doc, r)
}

func (r *recorder) addFaults(p *rule.Prediction) {
	for i := range p.Faults {
		fault := &p.Faults[i]
		var mends finding.Fix
		if r.Kind == KindEAD {
			mends = p.Mends(fault)
		}
		if r.count(fault.Rule.Name, fault.Rule.Severity, mends) {
			f := p.Finding(fault)
			f.Fix = mends
			r.Findings = append(r.Findings, f)
		}
	}
}

func recordsOf(doc *ead2002.Document, mapped *mapping.Result) *Records {
	line := func(origin model.Origin) int {
		line, _ := doc.Position(doc.Node(int(origin)).Span().Start)
		return line
	}
	fieldLine := func(record model.Record, field *string) int {
		origin, _ := mapped.Source(field)
		return line(cmp.Or(origin, record.Identity().Origin))
	}
	internal := func(origin model.Origin) bool { return ead.Hidden(doc.Node(int(origin))) }
	return &Records{Batch: &mapped.Batch, line: line, fieldLine: fieldLine, write: mapped.WriteJSON, internal: internal}
}

func (r *recorder) addMapped(p *rule.Prediction) {
	records := recordsOf(p.Doc, p.Mapped)
	r.mapped(records)
	for i := range p.NewValues {
		use := &p.NewValues[i]
		r.stored.useValue(use.List, use.Value, func() (int, finding.Fix) {
			return records.line(model.Origin(use.Node.Index())), lists.Mends(p, use)
		})
	}
	if !r.checker.options.ListDropped {
		return
	}
	for _, loss := range attributes.Lost(p) {
		r.LostAttributes = append(r.LostAttributes, LostAttribute{
			Line: ead.Line(loss.Element), XPath: loss.Element.XPath(), Name: loss.QName(), Value: loss.Value(),
		})
	}
	for text := range p.Dropped() {
		var place finding.Finding
		text.Locate(&place)
		words := strings.Join(strings.Fields(text.Text()), " ")
		r.Dropped = append(r.Dropped, Passage{Line: place.Line, XPath: place.XPath, Text: words})
	}
}

// applyRuleSets runs the profiles and the Schematron files, and merges their findings into the order of the source.
func (c *Checker) applyRuleSets(in Input, doc *ead2002.Document, r *recorder) {
	listed, unlisted := c.profiles.CheckFirst(doc, c.options.PerRule)
	r.add(listed...)
	for rule, count := range unlisted {
		for range count {
			r.count(rule.Name, rule.Severity, "")
		}
	}
	for _, schema := range c.schemas {
		r.add(schema.CheckFile(doc, in.Path)...)
	}
	bySource := func(a, b finding.Finding) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) }
	if !slices.IsSortedFunc(r.Findings, bySource) {
		slices.SortStableFunc(r.Findings, bySource)
	}
}

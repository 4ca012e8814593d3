package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/dropped"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
	"github.com/aspace-preflight/preflight/internal/rules/names"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/structure"
	"github.com/aspace-preflight/preflight/internal/rules/syntax"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping"
)

// Predict says what an import of a document by ArchivesSpace's EAD importer will refuse, lose or alter. siblings reads
// a file that lies beside the document, and may be nil.
func Predict(doc *ead2002.Document, site target.Target, siblings func(string) ([]byte, error)) *rule.Prediction {
	p := &rule.Prediction{Doc: doc, Target: site.WithDefaults(), Siblings: siblings}
	if !doc.Complete() {
		p.Faults = []rule.Fault{whyUnreadable(doc)}
		return p
	}
	find(p, ofXML)
	p.Mapped = mapping.EAD(doc, mapping.Options{Lists: p.Target.Lists, Release: p.Target.Release})
	if tooMuch := p.Incidents(mapping.TooMuchText); tooMuch != nil {
		p.Mapped, p.Faults = nil, []rule.Fault{tooMuchText(tooMuch[0].Node)}
		return p
	}
	for _, inspection := range p.Mapped.Inspections {
		addRefusals(p, inspection.Violations)
		lists.AddNewValues(p, inspection)
	}
	find(p, ofImport)
	p.Faults = append(p.Faults, names.FindMerged(p)...)
	p.Faults = append(p.Faults, dropped.Find(p)...)
	find(p, ofPublishing)
	find(p, ofTheRest)
	structure.SumUpOtherFormat(p)
	p.SortFaults()
	return p
}

// WellFormed finds only what keeps a document from being well-formed, for XML that does not go to the EAD importer.
func WellFormed(doc *ead2002.Document) *rule.Prediction {
	p := &rule.Prediction{Doc: doc}
	if !doc.Complete() {
		p.Faults = []rule.Fault{whyUnreadable(doc)}
		return p
	}
	find(p, ofXML)
	p.Faults = slices.DeleteFunc(p.Faults, func(f rule.Fault) bool {
		return f.Rule == syntax.NotUTF8 || f.Rule.Severity < finding.Blocker
	})
	p.SortFaults()
	return p
}

func find(p *rule.Prediction, list []*rule.Rule) {
	for _, r := range list {
		if r.Find == nil {
			continue
		}
		for _, f := range r.Find(p) {
			f.Rule = cmp.Or(f.Rule, r)
			p.Faults = append(p.Faults, f)
		}
	}
}

// whyUnreadable gives only the problem that stopped the parser. Those before it may be a part of the same fault, as
// when the file is no XML at all.
func whyUnreadable(doc *ead2002.Document) rule.Fault {
	last := &doc.Problems[len(doc.Problems)-1]
	if format, _ := doc.Format(); format == ead2002.HTML && last.Kind != ead2002.OverLimit {
		return rule.Fault{Rule: structure.NotEAD2002, Problem: last, Value: structure.WebPage}
	}
	return rule.Fault{Rule: syntax.Malformed, Problem: last}
}

func tooMuchText(at ead2002.Node) rule.Fault {
	message := fmt.Sprintf("Notes or lists stand so deep inside one another that their records would pass the limit "+
		"of %d times the file's size.", mapping.MaxCopies)
	return rule.Fault{
		Rule: syntax.Malformed, Problem: &ead2002.Problem{
			Kind: ead2002.OverLimit, Span: at.StartTag(), Message: message,
		},
	}
}

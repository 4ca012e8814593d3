package syntax

import (
	"fmt"
	"net/url"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Include reports an xi:include, whose description is left out.
var Include = &rule.Rule{
	Rule: rule.Loss("include-dropped", "Description that an xi:include brings in is left out",
		"The importer gets the one file that you upload, and passes over XInclude without a word.",
		"Paste the other file's content in place of the xi:include. fix does so if that file lies beside this one."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("What %s holds is left out of %s.", finding.Quote(f.Value), ead.UnitName(f.Node))
	},
	Find:   findIncludes,
	Repair: &rule.Repair{Stage: rule.Structure, Can: canInclude, Mend: include},
}

func isInclude(n ead2002.Node) bool {
	return n.Name() == "include" && strings.HasSuffix(n.Namespace(), "/XInclude")
}

func findIncludes(p *rule.Prediction) (faults []rule.Fault) {
	for n := range p.Doc.Node(0).Descendants() {
		if isInclude(n) && ead.FindingAid(n).Exists() && !ead.InRepositoryDetails(n) {
			faults = append(faults, rule.Fault{Node: n, Attr: "href", Value: n.Value("href")})
		}
	}
	return faults
}

// includedMarkup returns what an xi:include stands for, if that is the whole of a file that needs no other. One with
// a fallback is left alone, since the importer reads the fallback.
func includedMarkup(p *rule.Prediction, n ead2002.Node) (markup string, ok bool) {
	name, err := url.PathUnescape(n.Value("href"))
	if err != nil || ead.HasAttr(n, "xpointer") || ead.HasSubstance(n) && ead.FirstElement(n).Exists() {
		return "", false
	}
	text, ok := readSibling(p, name)
	if !ok || n.Value("parse") == "text" {
		return edit.EscapeText(text), ok
	}
	doc := ead2002.Parse(text)
	root := doc.Root()
	if doc.Problems != nil || doc.Doctype.Span.End > 0 || root.Name() == "ead" || ead.Holds(root, isInclude) {
		return "", false
	}
	return doc.Source[root.Span().Start:root.Span().End], true
}

func canInclude(p *rule.Prediction, f *rule.Fault) finding.Fix {
	_, ok := includedMarkup(p, f.Node)
	return rule.AutomaticIf(ok)
}

func include(m *rule.Mender, f *rule.Fault) {
	if markup, _ := includedMarkup(m.Prediction, f.Node); m.MayGrow(len(markup)) {
		m.Replace(m.SpanOf(f.Node), markup)
		m.Say("Wrote out the file that an xi:include stands for.")
	}
}

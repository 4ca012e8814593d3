package syntax

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Rules of what the importer's parser refuses in the use of namespaces.
var (
	Instruction = &rule.Rule{
		Rule: rule.Blocker("xml-instruction", "A processing instruction has a colon in its name",
			"Text pasted from Word often brings <?xml:namespace … ?> with it. Many programs pass over that, "+
				"and the importer stops at it.",
			"Delete it, from <? to ?>."),
		Message: problemMessage,
		Find:    rule.OnProblem(ead2002.BadInstruction),
		Repair:  &rule.Repair{Stage: rule.Syntax, Mend: dropInstruction},
	}

	Namespace = &rule.Rule{
		Rule: rule.Blocker("xml-namespace", "A prefix is declared in a way that XML forbids",
			`A declaration such as xmlns:xlink="" may not be empty, and the prefixes xml and xmlns are reserved.`,
			"Delete the declaration."),
		Message: problemMessage,
		Find:    rule.OnProblem(ead2002.BadNamespace),
		Repair:  &rule.Repair{Stage: rule.Syntax, Mend: dropNamespace},
	}

	Base = &rule.Rule{
		Rule: rule.Blocker("xml-base", "An @xml:base does not begin with http://",
			"Editors add this attribute when they merge included files. The importer takes any value that does not "+
				"begin with http:// for a relative address, and crashes if it has no other to add it to.",
			"Delete the attribute. The importer makes no use of it."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The importer crashes on xml:base=%s on %s.", finding.Quote(f.Value), ead.Tag(f.Node))
		},
		Find:   findRelativeBases,
		Repair: &rule.Repair{Stage: rule.Structure, Can: rule.IfInTag, Mend: dropBase},
	}
)

func dropInstruction(m *rule.Mender, f *rule.Fault) {
	m.Replace(f.Problem.Span, "")
	m.Say("Removed a processing instruction. It is a word to another program, and no part of the text.")
}

func dropNamespace(m *rule.Mender, f *rule.Fault) {
	s := f.Problem.Span
	m.Replace(finding.Span{Start: m.SpaceBefore(min(s.Start, len(m.Doc.Source))), End: s.End}, "")
	m.Say("Removed a declaration of a prefix that XML forbids.")
}

// findRelativeBases follows the importer's parser, which keeps a stack of base addresses. An element with content adds
// to it if it has an address of its own, or any other attribute while the stack has one. Every end tag takes one off.
func findRelativeBases(p *rule.Prediction) (faults []rule.Fault) {
	if !strings.Contains(p.Doc.Source, "xml:base") {
		return nil
	}
	stacked := 0
	var visit func(n ead2002.Node)
	visit = func(n ead2002.Node) {
		base, hasBase := n.Attr("xml:base")
		if hasBase && stacked == 0 && !strings.HasPrefix(base.Value(), "http://") {
			faults = append(faults, rule.Fault{Node: n, Attr: "xml:base", Value: base.Value(),
				Crash: &finding.ImporterError{Message: "Java::JavaUtil::EmptyStackException"}})
			hasBase = false
		}
		if edit.SelfClosed(n) {
			return
		}
		if hasBase || strings.HasPrefix(n.Value("xlink:href"), "http://") || stacked > 0 && n.AttrCount() > 0 {
			stacked++
		}
		for child := range n.Elements() {
			visit(child)
		}
		stacked = max(stacked-1, 0)
	}
	visit(p.Doc.Root())
	return faults
}

func dropBase(m *rule.Mender, f *rule.Fault) {
	m.RemoveAttr(f.Node, f.Attr)
	m.Say("Removed the address of the file that this part was taken from.")
}

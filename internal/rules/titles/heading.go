package titles

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// AwaitsHeading reports whether a heading is to become the title of its component, in this round or a later one.
func AwaitsHeading(m *rule.Mender, head ead2002.Node) bool {
	c := ead.Unit(head)
	return !m.Off[Untitled.Name] && componentTitle(c) == head && !isMisread(c) &&
		rule.Once(m.Prediction, untitledComponents)[c]
}

type untitledSet map[ead2002.Node]bool

func untitledComponents(p *rule.Prediction) untitledSet {
	untitled := untitledSet{}
	for i := range p.Faults {
		if p.Faults[i].Rule == Untitled {
			untitled[p.Faults[i].Node] = true
		}
	}
	return untitled
}

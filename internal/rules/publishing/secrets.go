package publishing

import (
	"iter"

	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Secrets holds the words of a file that are marked internal, and that its import would not publish.
//
// Where the repair of internal-published is left out, nothing takes back a word that another repair brings into a
// public field. So each round is checked against these, and the repairs of one that gives any away are left out too.
type Secrets map[string]bool

// SecretsOf gathers the internal words of a file.
func SecretsOf(p *rule.Prediction) Secrets {
	s := Secrets{}
	for i := 0; i < p.Doc.Len(); i++ {
		if n := p.Doc.Node(i); ead.Internal(n) {
			for inside := range n.Descendants() {
				if ead.IsText(inside) {
					for word := range prose.Words(inside.Text()) {
						s[word] = true
					}
				}
			}
			i = n.Limit() - 1
		}
	}
	for word := range publicWords(p) {
		delete(s, word)
	}
	return s
}

// GivenAway reports whether the import would now publish any of the words.
func (s Secrets) GivenAway(p *rule.Prediction) bool {
	if len(s) == 0 {
		return false
	}
	for word := range publicWords(p) {
		if s[word] {
			return true
		}
	}
	return false
}

func publicWords(p *rule.Prediction) iter.Seq[string] {
	return func(yield func(string) bool) {
		for n := range p.Doc.Node(0).Descendants() {
			if !ead.IsText(n) || !p.Mapped.Public(n) {
				continue
			}
			for word := range prose.Words(n.Text()) {
				if !yield(word) {
					return
				}
			}
		}
	}
}

package fix

import (
	"iter"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/internal/predict"
)

// secrets holds the words of a file that are marked internal, and that its import would not publish.
//
// Where the repair of internal-published is left out, nothing takes back a word that another repair brings into a
// public field. So each round is checked against these, and the repairs of one that gives any away are left out too.
type secrets map[string]bool

func secretsOf(p *predict.Prediction) secrets {
	s := secrets{}
	for i := 0; i < p.Doc.Len(); i++ {
		if n := p.Doc.Node(i); predict.Internal(n) {
			for inside := range n.Descendants() {
				if isText(inside) {
					for word := range wordsIn(inside.Text()) {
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

func (s secrets) givenAway(p *predict.Prediction) bool {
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

func publicWords(p *predict.Prediction) iter.Seq[string] {
	return func(yield func(string) bool) {
		for n := range p.Doc.Node(0).Descendants() {
			if !isText(n) || !p.Mapped.Public(n) {
				continue
			}
			for word := range wordsIn(n.Text()) {
				if !yield(word) {
					return
				}
			}
		}
	}
}

func wordsIn(text string) iter.Seq[string] {
	return strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

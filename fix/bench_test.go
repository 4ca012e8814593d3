package fix

import (
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
)

// BenchmarkRealFiles is the work of a plain repair on one core, without reading or writing: the place to profile.
func BenchmarkRealFiles(b *testing.B) {
	var texts []string
	eachFindingAid(b, "real", ead2002.MaxSize, func(_, text string) { texts = append(texts, text) })
	b.ReportAllocs()
	for b.Loop() {
		for _, text := range texts {
			repairText(text, Options{})
		}
	}
}

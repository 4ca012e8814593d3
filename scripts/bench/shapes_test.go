//go:build unix

package main

import (
	"bytes"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
)

// A shape that was refused at its first line would measure nothing.
func TestShapesAreMappedInFull(t *testing.T) {
	checker, err := check.New(check.Options{PerRule: 1})
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range shapes {
		var source bytes.Buffer
		if err := s.write(&source, findingAid{size: 50_000}); err != nil {
			t.Fatal(err)
		}
		file := checker.Check(check.BytesInput(s.name, source.Bytes()))
		components := bytes.Count(source.Bytes(), []byte("<c "))
		if got := file.Creates.Components.Sum(); got != components || file.Creates.Resources.Sum() != 1 {
			t.Errorf("%s: %d of %d components, in %+v", s.name, got, components, file.Creates)
		}
		if rejected := s.name == faulty.name; rejected && file.Totals[0].Findings != components ||
			!rejected && file.Gravest() >= finding.Loss {
			t.Errorf("%s: findings %+v", s.name, file.Totals)
		}
	}
}

package main

import (
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/heap"
)

// tuneCollector suits the garbage collector to the inputs. Every command that does much work calls it.
func tuneCollector(inputs ...[]check.Input) {
	var sizes []int64
	for _, in := range slices.Concat(inputs...) {
		sizes = append(sizes, in.Size)
	}
	heap.Tune(sizes...)
}

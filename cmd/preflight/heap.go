package main

import (
	"os"
	"runtime/debug"
	"slices"

	"github.com/aspace-preflight/preflight/check"
)

// ballast counts as live memory, so that the garbage collector runs less often. It is never touched, and so takes none.
var ballast []byte

// tuneCollector suits the garbage collector to the inputs, unless the user has set GOGC.
//
// By default the heap grows to twice what is live. With a large file that is more memory than a laptop can spare.
// With many small ones little is live, and the collector would run after every other file, and with one small
// file it need not run at all.
func tuneCollector(inputs ...[]check.Input) {
	const large, percentWhenLarge = 8 << 20, 30
	const small, percentWhenSmall = 1 << 20, 400
	const ballastSize = 32 << 20
	all := slices.Concat(inputs...)
	switch {
	case os.Getenv("GOGC") != "":
	case slices.ContainsFunc(all, func(in check.Input) bool { return in.Size >= large }):
		debug.SetGCPercent(percentWhenLarge)
	case len(all) > 2 && ballast == nil:
		ballast = make([]byte, ballastSize)
	case !slices.ContainsFunc(all, func(in check.Input) bool { return in.Size == 0 || in.Size >= small }):
		debug.SetGCPercent(percentWhenSmall)
	}
}

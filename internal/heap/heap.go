// Package heap suits the garbage collector to the work in hand, unless the user has set GOGC. It is for the program
// alone: importing it changes the collector's setting.
package heap

import (
	"os"
	"runtime/debug"
	"slices"
)

// The libraries build some 3 MB of tables as the program starts, which is enough to set off a collection that would
// take a tenth of the time of a small check. This runs before them, as the package imports next to nothing.
func init() { setPercent(400) }

func setPercent(percent int) {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(percent)
	}
}

// ballast counts as live memory, so that the collector runs less often. It is never touched, and so takes none.
var ballast []byte //nolint:unused // it only has to stay reachable

// Tune takes the sizes of the inputs in bytes. A size of zero, or none at all, means that they are not known.
//
// By default the heap grows to twice what is live. With a large file that is more memory than a laptop can spare.
// With many small ones little is live, and the collector would run after every other file.
func Tune(sizes ...int64) {
	const small, large, ballastSize = 1 << 20, 8 << 20, 32 << 20
	switch {
	case len(sizes) == 0:
		setPercent(100)
	case slices.Max(sizes) >= large:
		setPercent(30)
	case len(sizes) > 2:
		setPercent(100)
		ballast = make([]byte, ballastSize)
	case slices.Min(sizes) == 0 || slices.Max(sizes) >= small:
		setPercent(100)
	}
}

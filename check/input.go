package check

import "io"

// An Input is one file to check, wherever it lies.
type Input struct {
	Path string // as reports show it
	Size int64  // in bytes, or zero if unknown
	Open func() (io.ReadCloser, error)
}

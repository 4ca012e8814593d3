package check_test

import (
	"io"

	"github.com/aspace-preflight/preflight/check"
)

// Input and Inputs are aliases, which apidiff cannot follow. This file compiles only while they have the fields and
// methods that were released.
var (
	releasedInput  check.Input
	releasedInputs check.Inputs

	_ = []*string{&releasedInput.Path, &releasedInput.Rel, &releasedInput.OnDisk}
	_ = []*int64{&releasedInput.Size}
	_ = []*func() (io.ReadCloser, error){&releasedInput.Open}
	_ = []*[]check.Input{&releasedInputs.List}
	_ = []*int{&releasedInputs.PassedOver}

	_ interface {
		ReadAll() ([]byte, error)
		ReadSibling(ref string) ([]byte, error)
	} = releasedInput
	_ interface {
		AddBytes(name string, data []byte)
		AddFiles(files map[string][]byte)
		OnDisk() []string
		Err() error
		Close() error
	} = &releasedInputs
)

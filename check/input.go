package check

import (
	"io"

	"github.com/aspace-preflight/preflight/internal/input"
)

// MaxInputSize is the most bytes that are read into memory from one input.
const MaxInputSize = input.MaxSize

// ErrTooLarge is the error for an input of more than [MaxInputSize] bytes.
var ErrTooLarge = input.ErrTooLarge

// An Input is one file to check, wherever it lies. It has these fields and methods:
//
//	Path   string // as reports show it
//	Size   int64  // in bytes, or zero if unknown
//	Open   func() (io.ReadCloser, error)
//	Rel    string // the slash-separated path below the folder or archive that was given
//	OnDisk string // the file, or the archive that holds it; empty for an input in memory
//
//	ReadAll() ([]byte, error)
//	ReadSibling(ref string) ([]byte, error) // another file, inside the same folder or archive
type Input = input.Input

// Inputs gathers the inputs of one job. The zero value is empty and ready to use. Adding never fails: what cannot be
// read becomes an [Input] whose Open says why. It has these fields and methods:
//
//	List       []Input
//	PassedOver int // files in folders and archives that are no kind of input
//
//	AddBytes(name string, data []byte) // a file or zip archive in memory
//	AddFiles(files map[string][]byte)  // a folder in memory, by slash-separated paths
//	OnDisk() []string                  // the files that the inputs are read from
//	Err() error                        // says what was looked for, if nothing was found
//	Close() error
type Inputs = input.Inputs

// BytesInput returns an input held in memory.
func BytesInput(name string, data []byte) Input { return input.FromBytes(name, data) }

// Collect gathers files, folders and zip archives as a command line names them. The path "-" stands for stdin.
// The caller closes the result.
func Collect(paths []string, stdin io.Reader) *Inputs { return input.Collect(paths, stdin) }

// Package input finds the files of a job in folders and archives, and tells what kind each is.
package input

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
)

// MaxSize is the most bytes that are read into memory from one input.
const MaxSize = ead2002.MaxSize

// ErrTooLarge is the error for an input of more than [MaxSize] bytes.
var ErrTooLarge = fmt.Errorf("it is larger than the limit of %d MB for one file", MaxSize>>20)

var errOutsideFolder = errors.New("it lies outside the folder that was given")

// An Input is one file to check, wherever it lies.
type Input struct {
	Path string // as reports show it
	Size int64  // in bytes, or zero if unknown
	// Open may be called more than once. The errors of an input from [Inputs] give the cause without the path.
	Open func() (io.ReadCloser, error)

	// Rel is the slash-separated path below the folder or archive that was given, or the name of a file given by
	// itself. It never leads upwards.
	Rel string
	// OnDisk is the path of the file, or of the archive that holds it. It is empty for an input in memory.
	OnDisk string

	// neighbour finds another file of the same folder or archive by its Rel.
	neighbour func(rel string) Input
}

// FromBytes returns an input held in memory.
func FromBytes(name string, data []byte) Input {
	open := func() (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(data)), nil }
	return Input{Path: name, Rel: baseName(name), Size: int64(len(data)), Open: open}
}

// failedInput stands for something that cannot be read, so that it is reported in its place and the run goes on.
func failedInput(name string, err error) Input {
	return Input{Path: name, Rel: baseName(name), Open: func() (io.ReadCloser, error) { return nil, plainCause(err) }}
}

// ReadAll returns the input's bytes, or [ErrTooLarge].
func (in Input) ReadAll() ([]byte, error) {
	if in.Size > MaxSize {
		return nil, ErrTooLarge
	}
	r, err := in.Open()
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return readUpToLimit(r, in.Size)
}

// readUpToLimit reads in one piece if the size is as expected. Otherwise it joins pieces at the end, so that refusing
// a stream takes no more memory than the limit.
func readUpToLimit(r io.Reader, expected int64) ([]byte, error) {
	const leastPiece, mostPiece = 64 << 10, 8 << 20
	var pieces [][]byte
	total := 0
	for size := int(max(expected, 0)) + 1; ; size = min(max(total, leastPiece), mostPiece) {
		piece, err := readPiece(r, size)
		pieces = append(pieces, piece)
		total += len(piece)
		switch {
		case total > MaxSize:
			return nil, ErrTooLarge
		case err == nil:
		case !errors.Is(err, io.EOF):
			return nil, plainCause(err)
		case len(pieces) == 1:
			return piece, nil
		default:
			return bytes.Join(pieces, nil), nil
		}
	}
}

// readPiece differs from [io.ReadFull] in that the reader's own [io.ErrUnexpectedEOF] is not confused with its end.
func readPiece(r io.Reader, size int) (piece []byte, err error) {
	piece = make([]byte, 0, size)
	for len(piece) < size && err == nil {
		var n int
		n, err = r.Read(piece[len(piece):size])
		piece = piece[:len(piece)+n]
	}
	return piece, err
}

// ReadSibling reads the file that a relative path names, as seen from the input: "../shared/address.ent".
// It refuses a URL, an absolute path, and whatever lies outside the folder or archive that was given.
// For a file given by itself, that is the folder it lies in.
func (in Input) ReadSibling(ref string) ([]byte, error) {
	ref = strings.ReplaceAll(ref, `\`, "/")
	rel, inside := relativeName(path.Join(path.Dir(in.Rel), ref))
	if !inside || path.IsAbs(ref) || strings.Contains(ref, ":") {
		return nil, errOutsideFolder
	}
	if in.neighbour == nil {
		return nil, plainCause(fs.ErrNotExist)
	}
	return in.neighbour(rel).ReadAll()
}

// relativeName cleans a name from an archive or an upload.
// It reports whether the name stays below its folder on every system.
func relativeName(name string) (rel string, inside bool) {
	rel = path.Clean(strings.ReplaceAll(name, `\`, "/"))
	hasDrive := len(rel) > 1 && rel[1] == ':'
	return rel, !path.IsAbs(rel) && !hasDrive && rel != "." && rel != ".." && !strings.HasPrefix(rel, "../")
}

func baseName(name string) string {
	if base, inside := relativeName(name[strings.LastIndexAny(name, `/\`)+1:]); inside {
		return base
	}
	return "unnamed"
}

// A rewordedError gives an error of the system in plain words.
type rewordedError struct {
	words string
	err   error
}

func (e rewordedError) Error() string { return e.words }
func (e rewordedError) Unwrap() error { return e.err }

// plainCause takes the operation and the path off an error, since reports give the path.
func plainCause(err error) error {
	if _, done := errors.AsType[rewordedError](err); done {
		return err
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return rewordedError{"there is no such file or folder", err}
	case errors.Is(err, fs.ErrPermission):
		return rewordedError{"you do not have permission to read it", err}
	}
	return err
}

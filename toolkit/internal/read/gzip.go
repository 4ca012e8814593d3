package read

import (
	"bufio"
	"bytes"
	"compress/flate"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"github.com/aspace-preflight/preflight/toolkit/internal/records"
)

// maxUnpacked bounds what a gzip file may unpack to, so that a small file cannot keep the reader busy without end.
const maxUnpacked = 4 << 30

var gzipMark = []byte{0x1f, 0x8b}

// unpacked returns r's content, which it unpacks if it is in gzip format.
func unpacked(r io.Reader, limit int64) (io.Reader, error) {
	in := bufio.NewReader(r)
	head, err := in.Peek(len(gzipMark))
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if !bytes.Equal(head, gzipMark) {
		return in, nil
	}
	content, err := gzip.NewReader(in)
	return &boundedReader{content, limit, limit}, err
}

type boundedReader struct {
	io.Reader
	left, limit int64
}

func (b *boundedReader) Read(p []byte) (int, error) {
	n, err := b.Reader.Read(p)
	if b.left -= int64(n); b.left < 0 {
		return 0, fmt.Errorf("it unpacks to more than the limit of %d MB; unpack it yourself, and check the .sql file",
			b.limit>>20)
	}
	return n, err
}

// gzipRefusal says what is wrong with a gzip file, or returns nil for an error of any other kind.
func gzipRefusal(err error) *records.Database {
	var corrupt flate.CorruptInputError
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return refused(ruleTruncated, 0, "The compressed file is cut short. Its records were not checked.")
	case errors.Is(err, gzip.ErrHeader), errors.Is(err, gzip.ErrChecksum), errors.As(err, &corrupt):
		return refused(ruleUnreadable, 0, "The compressed file is damaged, and cannot be unpacked.")
	}
	return nil
}

package read

import (
	"bytes"
	"compress/gzip"
	"errors"
	"strings"
	"testing"
)

func TestUnpackedSizeIsLimited(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := w.Write(bytes.Repeat([]byte("\n"), 2<<20)); errors.Join(err, w.Close()) != nil {
		t.Fatal(err)
	}
	_, err := readDump(&packed, "", 1<<20)
	if err == nil || !strings.Contains(err.Error(), "limit of 1 MB") {
		t.Errorf("error = %v, want the limit", err)
	}
}

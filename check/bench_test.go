package check

import (
	"os"
	"testing"

	"github.com/aspace-preflight/preflight/internal/testenv"
)

// BenchmarkRealFiles is the work of a default check on one core, without reading or reporting: the place to profile.
func BenchmarkRealFiles(b *testing.B) {
	var inputs []Input
	var size int64
	for _, path := range testenv.RealFiles(b) {
		data, err := os.ReadFile(path)
		if err != nil {
			b.Fatal(err)
		}
		inputs, size = append(inputs, BytesInput(path, data)), size+int64(len(data))
	}
	c, err := New(Options{PerRule: 3})
	if err != nil {
		b.Fatal(err)
	}
	b.SetBytes(size)
	b.ReportAllocs()
	for b.Loop() {
		job := c.NewJob()
		for _, in := range inputs {
			job.Add(c.Check(in))
		}
		job.Summary()
	}
}

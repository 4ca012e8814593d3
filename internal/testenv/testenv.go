// Package testenv gives tests the things that a bare clone lacks: the shared conformance files and outside programs.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Unavailable skips the test, or fails it when CI is set, so that CI cannot pass by skipping.
func Unavailable(tb testing.TB, reason string) {
	tb.Helper()
	if os.Getenv("CI") != "" {
		tb.Fatal(reason)
	}
	tb.Skip(reason)
}

// Root returns the path of a file or folder of this repository.
func Root(elem ...string) string {
	return filepath.Join(root, filepath.Join(elem...))
}

// root is the folder with go.mod. A test starts in the folder of its package, which lies in it.
var root = func() string {
	dir, _ := os.Getwd()
	for dir != filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
		dir = filepath.Dir(dir)
	}
	return dir
}()

// Shared returns the path of a file or folder under ../shared.
func Shared(tb testing.TB, elem ...string) string {
	tb.Helper()
	path := Root("..", "shared", filepath.Join(elem...))
	if _, err := os.Stat(path); err != nil {
		Unavailable(tb, "needs the shared folder beside the checkout: "+err.Error())
	}
	return path
}

// RealFiles returns the paths of the public finding aids of the conformance set.
func RealFiles(tb testing.TB) []string {
	tb.Helper()
	paths, err := filepath.Glob(filepath.Join(Shared(tb, "conformance", "real"), "*", "*.xml"))
	if err != nil || len(paths) == 0 {
		tb.Fatalf("the conformance set has no finding aids: %v", err)
	}
	return paths
}

// Program returns the path of the first of the named programs that is installed.
func Program(tb testing.TB, names ...string) string {
	tb.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Unavailable(tb, "needs "+names[0]+" on the PATH")
	return ""
}

package fix

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

// eachFindingAid calls visit with the XML files of a conformance folder that are no larger than limit.
func eachFindingAid(tb testing.TB, folder string, limit int, visit func(name, text string)) {
	tb.Helper()
	root := testenv.Shared(tb, "conformance", folder)
	err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.EqualFold(filepath.Ext(path), ".xml") {
			return err
		}
		data, err := os.ReadFile(path)
		if len(data) <= limit {
			visit(path[len(root)+1:], string(data))
		}
		return err
	})
	if err != nil {
		tb.Fatal(err)
	}
}

// TestCorpus leaves out the large files, unless CI is set.
func TestCorpus(t *testing.T) {
	limit := 30 << 10
	if os.Getenv("CI") != "" {
		limit = ead2002.MaxSize
	}
	for _, folder := range []string{"probes", "probes-no-namespace", "real"} {
		eachFindingAid(t, folder, limit, func(name, text string) {
			for _, invent := range []bool{false, true} {
				if _, broken := brokenPromises(text, Options{Placeholders: invent}); broken != nil {
					t.Errorf("%s, placeholders %t: %s", name, invent, strings.Join(broken[:min(len(broken), 3)], "; "))
				}
			}
		})
	}
}

package safefile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestFolderReplacesOnlyWhatItWrote(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "out")
	const name = "série 1/a.xml"
	run := func(content string, cutShort bool) error {
		folder, err := NewWriter().Folder(dir)
		if err != nil {
			return err
		}
		err = folder.Write(t.Context(), name, content)
		if cutShort {
			folder.list.Close()
		} else if err := folder.Close(); err != nil {
			t.Fatal(err)
		}
		return err
	}
	for i, content := range []string{"first", "second", "third"} {
		if err := run(content, i == 1); err != nil {
			t.Fatalf("the %s run: %v", content, err)
		}
	}

	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte("first"), 0o666); err != nil { // a person puts an old version back
		t.Fatal(err)
	}
	for range 2 {
		err := run("fourth", false)
		if got, _ := os.ReadFile(path); err == nil || string(got) != "first" {
			t.Errorf("the edited file is now %q (%v)", got, err)
		}
	}
	if err := run("first", false); err != nil {
		t.Errorf("the same content is refused: %v", err)
	}

	if err := os.WriteFile(filepath.Join(dir, listName), []byte("preflight copies, format 2\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	if err := run("fifth", false); err == nil || !strings.Contains(err.Error(), "newer preflight") {
		t.Errorf("a list of a later format gives %v", err)
	}
}

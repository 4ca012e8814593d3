package schematron

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
)

const includedPattern = `<pattern xmlns="` + isoNamespace +
	`"><rule context="ead"><report test="1">included</report></rule></pattern>`

// writeFiles returns the path of rules/main.sch in a new folder.
func writeFiles(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return filepath.Join(dir, "rules", "main.sch")
}

func wantRefusal(t *testing.T, path, want string) {
	t.Helper()
	if _, err := Load(path, ""); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
}

func TestIncludesAndCodeLists(t *testing.T) {
	schema := load(t, writeFiles(t, map[string]string{
		"rules/main.sch": iso("",
			`<include href="my%20parts/all.sch"/>`+oneRule("c", `<extends href="library.sch#levels"/>`)),
		"rules/my parts/all.sch": iso("", `<include href="../one.sch"/>`),
		"rules/one.sch":          includedPattern,
		"rules/library.sch": iso("", `<pattern><rule id="levels">`+
			`<assert test="@level = document('levels.xml')//l">level</assert></rule></pattern>`),
		"rules/levels.xml": `<levels><l>series</l><l>item</l></levels>`,
	}))
	var checks sync.WaitGroup
	for range 4 {
		checks.Go(func() {
			if got := outline(schema.Check(ead2002.Parse(guide))); got != "1 included; 3 level" {
				t.Error(got)
			}
		})
	}
	checks.Wait()
}

func TestFaultInAnIncludeNamesThatFile(t *testing.T) {
	wantRefusal(t, writeFiles(t, map[string]string{
		"rules/main.sch": iso("", `<include href="part.sch"/>`), "rules/part.sch": iso("", "\n\n"+oneRule("c[", "")),
	}), "part.sch, line 3")
}

func TestIncludeDepthIsLimited(t *testing.T) {
	chain := func(length int) string {
		files := map[string]string{
			"rules/main.sch": iso("", `<include href="1.sch"/>`), fmt.Sprintf("rules/%d.sch", length): includedPattern,
		}
		for i := 1; i < length; i++ {
			files[fmt.Sprintf("rules/%d.sch", i)] = iso("", fmt.Sprintf(`<include href="%d.sch"/>`, i+1))
		}
		return writeFiles(t, files)
	}
	load(t, chain(maxIncludeDepth))
	wantRefusal(t, chain(maxIncludeDepth+1), "limit of 16 levels")
	wantRefusal(t, writeFiles(t, map[string]string{"rules/main.sch": iso("", `<include href="main.sch"/>`)}),
		"include itself")
}

func TestIncludesCannotMultiplyWithoutBound(t *testing.T) {
	files := map[string]string{"rules/main.sch": iso("", `<include href="0.sch"/>`), "rules/9.sch": includedPattern}
	for i := range 9 {
		files[fmt.Sprintf("rules/%d.sch",
			i)] = iso("", strings.Repeat(fmt.Sprintf(`<include href="%d.sch"/>`, i+1), 10))
	}
	wantRefusal(t, writeFiles(t, files), "limit of 100000 parts")
}

func TestNothingIsReadOutsideTheFolder(t *testing.T) {
	main := writeFiles(t, map[string]string{"rules/main.sch": "", "outside.sch": includedPattern})
	outside := filepath.Join(filepath.Dir(main), "..", "outside.sch")
	refusals := map[string]string{
		"../outside.sch": "outside", `..\outside.sch`: "outside", "sub/%2e%2e/%2e%2e/outside.sch": "outside",
		outside: "never opened", "file://" + filepath.ToSlash(outside): "never opened", "none.sch": "no file",
	}
	if os.Symlink(filepath.Join("..", "outside.sch"),
		filepath.Join(filepath.Dir(main), "link.sch")) == nil { // Windows may not allow one
		refusals["link.sch"] = "leads outside"
	}
	write := func(body string) {
		if err := os.WriteFile(main, []byte(iso("", body)), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for href, want := range refusals {
		write(`<include href="` + href + `"/>`)
		wantRefusal(t, main, want)
		write(oneRule("ead", `<report test="doc('`+href+`')"/>`))
		wantRefusal(t, main, want)

		// A name that comes from the document is held to the same folder.
		write(oneRule("ead", `<report test="doc(string(@href))"/>`))
		got := load(t, main).Check(ead2002.Parse(`<ead href="` + href + `"/>`))
		if len(got) != 1 || got[0].Rule != ruleNotEvaluated.Name || !strings.Contains(got[0].Message, want) {
			t.Errorf("%s: %+v", href, got)
		}
	}
}

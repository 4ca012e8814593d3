package site_test

import (
	"bufio"
	"encoding/json"
	"os/exec"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/testenv"
	"github.com/aspace-preflight/preflight/site"
)

// replay signs in to the recorded replies of a real backend, after edits: each a text and its replacement.
func replay(t *testing.T, edits ...[2]string) (*site.Client, *check.Inputs) {
	t.Helper()
	args := []string{testenv.Shared(t, "conformance", "site", "serve")}
	for _, edit := range edits {
		args = append(args, "--replace", edit[0], edit[1])
	}
	server := exec.CommandContext(t.Context(), testenv.Program(t, "python3"), args...)
	out := must(server.StdoutPipe())
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = server.Wait() }) // the end of the test's context has killed it
	address := must(bufio.NewReader(out).ReadString('\n'))
	login := site.Login{Address: address, Repository: "sc", User: "admin", Password: "admin"}
	return must(site.SignIn(t.Context(), login)), collect(t, testenv.Shared(t, "conformance", "site", "sources"))
}

func TestRealImportArrivedWhole(t *testing.T) {
	client, inputs := replay(t)
	v := must(client.Verify(t.Context(), inputs, site.VerifyOptions{}))
	if got, want := v.Summary(), "25 of 25 arrived whole."; got != want {
		t.Errorf("got %q, want %q: %+v", got, want, v.Comparisons)
	}

	held := must(client.Read(t.Context()))
	summary := must(must(check.New(check.Options{Site: held})).Run(t.Context(), inputs, nil))
	there := map[string]bool{}
	for _, f := range summary.Batch {
		if f.Rule == "identifier-exists" {
			there[f.Path] = true
		}
	}
	if len(there) != len(inputs.List) {
		t.Errorf("check finds %d of the %d files in the repository", len(there), len(inputs.List))
	}
}

func TestEditsToARealImportAreFound(t *testing.T) {
	edits := [][2]string{
		{"Penelope Pennington Collection", "An edited title"},
		{"circa 1900s-1990s", "An edited date"},
		{"The collection conists chiefly", "An edited note"},
		{"10 (Oversize)", "An edited box"},
	}
	client, inputs := replay(t, edits...)
	v := must(client.Verify(t.Context(), inputs, site.VerifyOptions{}))
	for _, edit := range edits {
		if !strings.Contains(string(must(json.Marshal(v.Comparisons))), edit[1]) {
			t.Errorf("%s was not found", edit[1])
		}
	}
	if got, want := v.Summary(), "23 of 25 arrived whole, 2 arrived with differences."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

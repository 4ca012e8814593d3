package fix

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/check"
)

func TestIncludedFiles(t *testing.T) {
	const start = `<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href=`
	files := map[string][]byte{
		"our history.xml": []byte("<?xml version=\"1.0\"?>\n<bioghist><p>Founded in 1850.</p></bioghist>\n"),
		"loop.xml":        []byte("<odd>" + start + `"loop.xml"/></odd>`),
		"broken.xml":      []byte("<odd><p>"),
	}
	fixer, err := New(Options{})
	if err != nil {
		t.Fatal(err)
	}
	for use, want := range map[string]string{
		start + `"our%20history.xml"/>`:              "<bioghist><p>Founded in 1850.</p></bioghist>",
		start + `"our%20history.xml" xpointer="a"/>`: "",
		start + `"loop.xml"/>`:                       "",
		start + `"broken.xml"/>`:                     "",
		start + `"gone.xml"/>`:                       "",
	} {
		files["aid.xml"] = []byte(framed("notes", use))
		var inputs check.Inputs
		inputs.AddFiles(files)
		got := fixer.Fix(inputs.List[0])
		if left := len(got.Remaining) > 0; left != (want == "") {
			t.Errorf("%s: left %v", use, got.Remaining)
		}
		if want == "" {
			want = use
		}
		if diff := cmp.Diff(framed("notes", want), got.Output); diff != "" {
			t.Errorf("%s: %s", use, diff)
		}
	}
}

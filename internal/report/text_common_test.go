package report

import (
	"fmt"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
)

func TestARuleOfMostFilesIsOneLineForTheJob(t *testing.T) {
	const aid = `<ead><archdesc level="collection"><did><unittitle>T</unittitle><unitid>%d</unitid>` +
		`<physdesc><extent>2 volumes</extent></physdesc></did><odd type="gaps"><p>1910</p></odd></archdesc></ead>`
	checker, err := check.New(check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for all, wantShown := range map[bool]int{false: commonAfter, true: 20} {
		var out strings.Builder
		writer, job := Text(&out, Options{All: all}), checker.NewJob()
		for i := range 20 {
			file := checker.Check(check.BytesInput(fmt.Sprint(i, ".xml"), fmt.Appendf(nil, aid, i)))
			job.Add(file)
			if err := writer.File(file); err != nil {
				t.Fatal(err)
			}
		}
		if err := writer.End(job.Summary()); err != nil {
			t.Fatal(err)
		}
		text := out.String()
		shown, blockers := strings.Count(text, ": loss [attribute-dropped]"), strings.Count(text,
			"blocker [date-missing]")
		if shown != wantShown || blockers != 20 || strings.Contains(text, "in 20 of 20 files") == all {
			t.Errorf("with All %t, the loss is shown %d times and the blocker %d times in:\n%s",
				all, shown, blockers, text)
		}
	}
}

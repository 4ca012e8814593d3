package fix_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/table"
)

func plainFixer(t *testing.T) *fix.Fixer {
	t.Helper()
	fixer, err := fix.New(fix.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return fixer
}

func TestAWorkbookBesideItsNamesakeKeepsItsEnding(t *testing.T) {
	book := table.NewWorkbook()
	page := book.NewPage("Gifts")
	page.Add("Accession Title", "accession_number_1", "accession_accession_date")
	page.Add("Maps", "2001", "2001-04-25")
	var workbook bytes.Buffer
	if err := book.Write(&workbook); err != nil {
		t.Fatal(err)
	}
	inputs := &check.Inputs{}
	inputs.AddBytes("gifts.xlsx", workbook.Bytes())
	inputs.AddBytes("Gifts.csv", []byte("accession_title,accession_number_1\nLetters,2002\n"))
	inputs.AddBytes("loans.xlsx", workbook.Bytes())
	var names []string
	_, err := plainFixer(t).Run(t.Context(), inputs, func(r *fix.Result) error {
		names = append(names, r.Name)
		return nil
	})
	if want := []string{"gifts.xlsx.csv", "Gifts.csv", "loans.csv"}; err != nil || !slices.Equal(names, want) {
		t.Errorf("got %q (%v), want %q", names, err, want)
	}
}

func TestDiffShowsAChangeOfEncoding(t *testing.T) {
	const aid = "<ead><archdesc level=\"collection\"><did>\n<unittitle>Caf\xe9</unittitle>\n</did></archdesc></ead>\n"
	const sheet = "accession_title,accession_number_1\nCaf\xe9,2002\n"
	for name, content := range map[string]string{"a.xml": aid, "a.csv": sheet} {
		var diff strings.Builder
		if err := plainFixer(t).Fix(check.BytesInput(name, []byte(content))).WriteDiff(&diff); err != nil {
			t.Fatal(err)
		}
		for _, want := range []string{"The encoding of " + name + " changes from Windows-1252 to UTF-8.\n", "Caf\xe9",
			"Café"} {
			if !strings.Contains(diff.String(), want) {
				t.Errorf("%q is not in %q", want, &diff)
			}
		}
	}
}

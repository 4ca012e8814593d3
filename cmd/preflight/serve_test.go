package main

import (
	"slices"
	"testing"
)

func TestExplorerArgs(t *testing.T) {
	for _, test := range []struct{ given, want []string }{
		{nil, []string{"serve"}},
		{[]string{`C:\EAD\a.xml`, `C:\EAD\b.xml`}, []string{"serve", `C:\EAD\a.xml`, `C:\EAD\b.xml`}},
		{[]string{"check", `C:\EAD`}, []string{"check", `C:\EAD`}},
	} {
		if got := explorerArgs(test.given); !slices.Equal(got, test.want) {
			t.Errorf("explorerArgs(%q) = %q, want %q", test.given, got, test.want)
		}
	}
}

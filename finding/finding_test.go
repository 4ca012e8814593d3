package finding

import (
	"strings"
	"testing"
)

func TestQuote(t *testing.T) {
	for value, want := range map[string]string{
		"":                       `""`,
		"  Letters,\n\t1910  ":   `"Letters, 1910"`,
		strings.Repeat("é", 70):  `"` + strings.Repeat("é", 70) + `"`,
		strings.Repeat("é", 500): `"` + strings.Repeat("é", 70) + `…"`,
	} {
		if got := Quote(value); got != want {
			t.Errorf("Quote(%q) = %s, want %s", value, got, want)
		}
	}
}

func TestSeverityText(t *testing.T) {
	for want := Advice; want <= Blocker; want++ {
		var got Severity
		if err := got.UnmarshalText([]byte(strings.ToUpper(want.String()))); err != nil || got != want {
			t.Errorf("%v came back as %v, %v", want, got, err)
		}
	}
	if err := new(Severity).UnmarshalText([]byte("fatal")); err == nil {
		t.Error("an unknown severity was accepted")
	}
}

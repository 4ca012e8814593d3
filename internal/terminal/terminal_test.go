package terminal

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

func TestSafe(t *testing.T) {
	for text, want := range map[string]string{
		"Café 東京 \ufffd":      "Café 東京 \ufffd",
		"a\tb\r\nc":           "a b  c",
		"\x1b[2Jgone\x07":     `\x1b[2Jgone\x07`,
		"\u009b1m \u202elmx.": `\u009b1m \u202elmx.`,
		"Caf\xe9":             `Caf\xe9`,
	} {
		if got := Safe(text); got != want {
			t.Errorf("Safe(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestGuardKeepsJSONTheSame(t *testing.T) {
	const value = "é\u009b\x7f\u202e東\ufffd"
	var out bytes.Buffer
	w := Guard(&out)
	for _, b := range []byte(`"` + value + `"`) { // every character is cut in two
		if _, err := w.Write([]byte{b}); err != nil {
			t.Fatal(err)
		}
	}
	var got string
	if err := json.Unmarshal(out.Bytes(), &got); err != nil || got != value ||
		strings.ContainsAny(out.String(), "\u009b\x7f\u202e") {
		t.Errorf("wrote %q, which reads as %q, %v", out.String(), got, err)
	}
}

func TestWrap(t *testing.T) {
	got := Wrap("one two 東京都 unbreakable a b", 8)
	if want := []string{"one two", "東京都", "unbreakable", "a b"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestABufferIsNoTerminal(t *testing.T) {
	if w := new(bytes.Buffer); Is(w) || Colour(w) || Width(w) != 0 {
		t.Error("a buffer was taken for a terminal")
	}
}

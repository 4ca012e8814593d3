package xlsx

import (
	"fmt"
	"strconv"
	"strings"
)

type storedCell struct {
	Address string   `xml:"r,attr"`
	Type    string   `xml:"t,attr"`
	Style   int      `xml:"s,attr"`
	Value   string   `xml:"v"`
	Inline  richText `xml:"is"`
}

func (r *reader) text(c *storedCell) (string, error) {
	switch {
	case c.Type == "inlineStr":
		return c.Inline.String(), nil
	case c.Value == "":
		return "", nil
	case c.Type == "s":
		index, err := strconv.Atoi(strings.TrimSpace(c.Value))
		if err != nil || index < 0 || index >= len(r.strings) {
			return "", fmt.Errorf("cell %.10s refers to a text that is not there", c.Address)
		}
		return r.strings[index], nil
	case c.Type == "b" && c.Value == "0":
		return "FALSE", nil
	case c.Type == "b":
		return "TRUE", nil
	case c.Type == "d":
		day, _, _ := strings.Cut(c.Value, "T")
		return day, nil
	}
	number, err := strconv.ParseFloat(c.Value, 64)
	if c.Type != "" && c.Type != "n" || err != nil {
		return unescape(c.Value), nil //nolint:nilerr // a formula's text, or an error such as #N/A
	}
	var format numberFormat
	if c.Style >= 0 && c.Style < len(r.formats) {
		format = r.formats[c.Style]
	}
	return format.show(number, r.from1904), nil
}

// richText is a text whose runs may differ in look. A guide to its pronunciation is left out.
type richText struct {
	Text string   `xml:"t"`
	Runs []string `xml:"r>t"`
}

func (t *richText) String() string { return unescape(t.Text + strings.Join(t.Runs, "")) }

func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	var b strings.Builder
	for text != "" {
		if char := escapedAt(text); char >= 0 {
			b.WriteRune(char)
			text = text[len("_x0007_"):]
		} else {
			b.WriteByte(text[0])
			text = text[1:]
		}
	}
	return b.String()
}

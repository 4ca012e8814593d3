package xpath

import (
	"net/url"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"
)

var stringFunctions = map[string]*function{
	"string": {most: 1, onContext: true, typ: otherType, body: func(a args) sequence { return str(a.anyText(0)) }},
	"string-length": {most: 1, onContext: true, typ: numberType, body: func(a args) sequence {
		return integer(utf8.RuneCountInString(a.str(0)))
	}},
	"normalize-space": {most: 1, onContext: true, typ: otherType, body: func(a args) sequence {
		return str(normalizeSpace(a.str(0)))
	}},
	"string-join": {least: 1, most: 2, typ: otherType, body: func(a args) sequence {
		return str(a.join(a.items(0), a.str(1)))
	}},

	"concat":               {least: 2, most: many, typ: otherType, body: concat},
	"substring":            {least: 2, most: 3, typ: otherType, body: substring},
	"translate":            {least: 3, most: 3, typ: otherType, body: translate},
	"compare":              {least: 2, most: 2, collation: true, typ: numberType, body: compareStrings},
	"normalize-unicode":    {least: 1, most: 2, typ: otherType, prepare: prepareForm, body: normalizeUnicode},
	"string-to-codepoints": {least: 1, most: 1, typ: numberType, body: toCodepoints},
	"codepoints-to-string": {least: 1, most: 1, typ: otherType, body: fromCodepoints},

	"contains":    onTwoStrings(func(s, part string) sequence { return boolean(strings.Contains(s, part)) }),
	"starts-with": onTwoStrings(func(s, part string) sequence { return boolean(strings.HasPrefix(s, part)) }),
	"ends-with":   onTwoStrings(func(s, part string) sequence { return boolean(strings.HasSuffix(s, part)) }),
	"substring-before": onTwoStrings(func(s, part string) sequence {
		return str(s[:max(strings.Index(s, part), 0)])
	}),
	"substring-after": onTwoStrings(func(s, part string) sequence {
		_, after, _ := strings.Cut(s, part)
		return str(after)
	}),

	"upper-case":     onString(func(s string) string { return cases.Upper(language.Und).String(s) }),
	"lower-case":     onString(func(s string) string { return cases.Lower(language.Und).String(s) }),
	"encode-for-uri": onString(func(s string) string { return strings.ReplaceAll(url.QueryEscape(s), "+", "%20") }),
}

func onString(f func(string) string) *function {
	return &function{least: 1, most: 1, typ: otherType, body: func(a args) sequence {
		text := f(a.str(0))
		a.limitText(len(text))
		return str(text)
	}}
}

func onTwoStrings(f func(s, part string) sequence) *function {
	return &function{least: 2, most: 2, collation: true, typ: otherType, body: func(a args) sequence {
		return f(a.str(0), a.str(1))
	}}
}

func isSpace(c rune) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

func normalizeSpace(text string) string {
	text = strings.Trim(text, whitespace)
	if !strings.ContainsAny(text, "\t\r\n") && !strings.Contains(text, "  ") {
		return text
	}
	return strings.Join(strings.FieldsFunc(text, isSpace), " ")
}

func concat(a args) sequence {
	var b strings.Builder
	for i := range a.operands {
		b.WriteString(a.anyText(i))
		a.limitText(b.Len())
	}
	return str(b.String())
}

func substring(a args) sequence {
	text := a.str(0)
	length := utf8.RuneCountInString(text)
	start, end := a.window(length)
	if length == len(text) {
		return str(text[start:end])
	}
	return str(string([]rune(text)[start:end]))
}

func translate(a args) sequence {
	text, from, to := a.str(0), []rune(a.str(1)), []rune(a.str(2))
	replacements := make(map[rune]rune, len(from))
	for i := len(from) - 1; i >= 0; i-- { // backwards, so that the first mention of a character counts
		if replacements[from[i]] = -1; i < len(to) {
			replacements[from[i]] = to[i]
		}
	}
	return str(strings.Map(func(c rune) rune {
		if replacement, found := replacements[c]; found {
			return replacement
		}
		return c
	}, text))
}

func compareStrings(a args) sequence {
	if len(a.items(0)) == 0 || len(a.items(1)) == 0 {
		return nil
	}
	return integer(strings.Compare(a.str(0), a.str(1)))
}

func unicodeForm(name string) norm.Form {
	forms := map[string]norm.Form{"NFC": norm.NFC, "NFD": norm.NFD, "NFKC": norm.NFKC, "NFKD": norm.NFKD}
	form, known := forms[strings.ToUpper(normalizeSpace(name))]
	if !known {
		fail("the Unicode form %q is not supported", name)
	}
	return form
}

func prepareForm(_ *parser, c *call) {
	if len(c.operands) == 1 {
		c.operands = append(c.operands, term{expr: literal(str("NFC"))})
	}
	if name, ok := c.constantText(1); ok {
		unicodeForm(name)
	}
}

func normalizeUnicode(a args) sequence {
	text := unicodeForm(a.str(1)).String(a.str(0))
	a.limitText(len(text))
	return str(text)
}

func toCodepoints(a args) (points sequence) {
	for _, c := range a.str(0) {
		points = a.extend(points, integer(int(c)))
	}
	return points
}

func fromCodepoints(a args) sequence {
	var b strings.Builder
	for _, item := range a.items(0) {
		n := a.whole(item)
		c := rune(min(max(n, 0), utf8.MaxRune+1))
		if !utf8.ValidRune(c) || c < ' ' && !isSpace(c) || c == 0xFFFE || c == 0xFFFF {
			fail("%.0f is not the number of a character that XML allows", n)
		}
		b.WriteRune(c)
	}
	return str(b.String())
}

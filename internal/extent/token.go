package extent

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/aspace-preflight/preflight/internal/prose"
)

type class int

const (
	nothing class = iota // beyond the last token
	word
	digits
	format  // a number that counts nothing: a size, a gauge, a speed, an ordinal or a span of years
	bracket // all that stands between two brackets
	mark
)

// A token is a word, a number, a punctuation mark or a remark in brackets.
type token struct {
	class      class
	text       string
	key        string // of a word, its folded form; of a mark, the mark
	stop       bool   // a full stop follows the word
	start, end int    // in the statement
	inside     []token
}

const (
	fractionSigns = `¼½¾⅓⅔⅛⅜⅝⅞`
	fraction      = `(?:\d{1,2}[/⁄]\d{1,2}\b|[` + fractionSigns + `])`
	measured      = `(?:(?:\d+[ -]?)?` + fraction + `|\d*[.,]?\d+)`
	sizeUnit      = `(?: ?(?:(?:inches|inch|in|cm|mm|feet|ft|m)\b\.?|["”″]|''|['’′]))`
	year          = `(?:1\d|20)\d\d`
)

var (
	formatPattern = regexp.MustCompile(`(?i)^(?:` + strings.Join([]string{
		measured + sizeUnit + `?(?: ?(?:[x×]|by) ?` + measured + sizeUnit + `?)+`,
		measured + `(?:(?: and | or |[-/])` + measured + `)?[ -]?(?:mm|millimet\pL+|rpm|r\.p\.m|ips|dpi|ppi|fps|khz|` +
			`tracks?|ring|bit|tours|toeren|U/min)\b\.?`,
		measured + `(?: ?["”″°º%]|'')`,
		measured + `(?:-\pL+)+\.?`,
		`\d+(?:st|nd|rd|th|er|re|e|ème|eme|de|ste|to|vo|mo|d|['’]?s)\b`,
		`\d\d?\. ?(?:Jahrhunderts?|Jh)\b`,
		year + ` ?[-–/] ?(?:` + year + `|\d\d)s?\b`,
		`\d+:\d[\d:,]*`,
	}, "|") + `)`)
	digitsPattern = regexp.MustCompile(`^(?:` + strings.Join([]string{
		`(?:\d+ ?[-+&] ?|\d+ and |\d+ )?` + fraction,
		`\d+[` + fractionSigns + `]`,
		`[1-9]\d{0,2}(?:[ '’]\d{3})+\b(?:[.,]\d+)?`,
		`\.?\d+(?:[.,]\d+)*`,
	}, "|") + `)`)
	filmPattern = regexp.MustCompile(`^(?i:super|regular|standard|hi|video)[ -]?(?:8|16)(?: ?mm)?\b`)
	splitNumber = regexp.MustCompile(`^\d[.,]\d`)
	// A word may hold digits ("MP3"), and be joined to others ("b&w", "c.f", "half-size", "box(es)").
	wordPattern = regexp.MustCompile(`^\pL[\pL\pM\d¹³]*(?:[-_&'’/]\pL[\pL\pM\d]*|\.\pL{1,2}\b|-\d+)*(?:\(e?s\))?`)
)

// fold leaves out letter case, accents, punctuation and the "(s)" of "item(s)".
func fold(text string) string {
	text, _, _ = strings.Cut(text, "(")
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsNumber(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFD.String(text))
}

// tokenize splits a statement that is on one line. It fails at a bracket that closes nothing, and at a number that
// has run into the word before it: "74 AE1,8 lfm". A remark that is left open ends with the statement.
func tokenize(text string) (tokens []token, ok bool) {
	type opening struct {
		at     int
		before []token
	}
	var open []opening
	closeAt := func(end int) {
		last := open[len(open)-1]
		open = open[:len(open)-1]
		t := token{class: bracket, text: text[last.at:end], start: last.at, end: end, inside: tokens}
		tokens = slices.Concat(last.before, []token{t})
	}
	for at := 0; at < len(text); {
		switch text[at] {
		case ' ':
			at++
		case '(', '[':
			open = append(open, opening{at, tokens})
			tokens = nil
			at++
		case ')', ']':
			if len(open) == 0 {
				return nil, false
			}
			at++
			closeAt(at)
		default:
			t := tokenAt(text, at)
			if t.class == word && splitNumber.MatchString(text[at+len(t.text)-1:]) {
				return nil, false
			}
			tokens = append(tokens, spellOut(tokens, t)...)
			at = t.end
		}
	}
	for len(open) > 0 {
		closeAt(len(text))
	}
	return tokens, true
}

// spellOut makes words of the signs for feet and inches in 2' 6". Inches alone stay a size.
func spellOut(before []token, t token) []token {
	last := at(before, len(before)-1)
	asWord := func(text string) token { return token{class: word, text: text, key: text, start: t.start, end: t.end} }
	if slices.Contains([]string{"'", "’", "′"}, t.text) && last.class == digits && last.end == t.start {
		return []token{asWord("feet")}
	}
	if inches := strings.TrimRight(t.text, `"”″`); t.class == format && last.key == "feet" && prose.AllDigits(inches) {
		return []token{{class: digits, text: inches, start: t.start, end: t.end}, asWord("inches")}
	}
	return []token{t}
}

func tokenAt(text string, at int) token {
	rest := text[at:]
	t := token{start: at}
	first, width := utf8.DecodeRuneInString(rest)
	switch {
	case unicode.IsLetter(first) && filmPattern.MatchString(rest):
		t.class, t.text = format, filmPattern.FindString(rest)
	case unicode.IsLetter(first):
		t.class, t.text = word, wordPattern.FindString(rest)
		t.key = fold(t.text)
		t.stop = strings.HasPrefix(rest[len(t.text):], ".")
	case formatPattern.MatchString(rest) && first != ',':
		t.class, t.text = format, formatPattern.FindString(rest)
	case digitsPattern.MatchString(rest):
		t.class, t.text = digits, digitsPattern.FindString(rest)
	default:
		t.class, t.text, t.key = mark, rest[:width], rest[:width]
	}
	t.end = at + len(t.text)
	if t.stop {
		t.end++
	}
	return t
}

// A wordSet is a set of folded words and of marks.
type wordSet map[string]bool

func setOf(lines ...string) wordSet {
	set := wordSet{}
	for _, key := range strings.Fields(strings.Join(lines, " ")) {
		set[key] = true
	}
	return set
}

// at returns a token, or one of the class nothing.
func at(tokens []token, i int) token {
	if i < 0 || i >= len(tokens) {
		return token{}
	}
	return tokens[i]
}

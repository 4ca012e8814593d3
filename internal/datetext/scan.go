package datetext

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A kind is what a token is. Each is one character, so that a run of tokens can be written as a pattern: "n/n/Y".
type kind byte

const (
	year   kind = 'Y' // or a decade or century
	month  kind = 'M'
	day    kind = 'D'
	number kind = 'n' // of one or two figures: a day, a month, or the end of a year
	roman  kind = 'r'
	season kind = 'S'

	hyphen kind = '-'
	slash  kind = '/'
	dot    kind = '.'
	to     kind = '~'
	and    kind = ';'
	comma  kind = ',' // or a bracket. It may stand inside a date, or between two

	circa       kind = 'c'
	doubt       kind = '?'
	bulk        kind = 'b'
	inclusive   kind = 'i'
	undated     kind = 'u'
	ongoing     kind = 'o'
	since       kind = 'f'
	before      kind = '<'
	after       kind = '>'
	part        kind = 'p' // "early", "mid" or "late"
	decadeWord  kind = 'd'
	centuryWord kind = 'C'
	halfWord    kind = 'h'
	quarterWord kind = 'q'
	letterS     kind = 's' // makes a decade of a year, and stands for "siècle"
	filler      kind = '_' // says nothing about the time
	unreadable  kind = '!'
)

type token struct {
	kind    kind
	value   int
	until   int  // the last year of a decade or century, or where a part ends
	digits  int  // how many figures were written
	spaced  bool // there is a space before it
	ordinal bool
}

var marks = map[rune]kind{
	'-': hyphen, '‐': hyphen, '‑': hyphen, '−': hyphen, '–': to, '—': to, '‒': to, '/': slash, '.': dot, '…': dot,
	',': comma, ':': comma, '(': comma, ')': comma, '[': comma, ']': comma, '{': comma, '}': comma,
	';': and, '&': and, '|': and, '?': doubt, '~': circa, '±': circa, '+': ongoing,
	'\'': filler, '’': filler, '‘': filler, '"': filler, '“': filler, '”': filler, '©': filler,
}

var (
	// A number alone in brackets counts folders or copies.
	counter = regexp.MustCompile(`\(\s*\d\d?\s*\)`)
	// The time of day says nothing more about the date.
	clock = regexp.MustCompile(`[t ]\d\d?:\d\d(:\d\d(\.\d+)?)?(z|[+-]\d\d:\d\d| ?[ap]\.?m\b\.?)?`)
	// A cataloguer may supply some figures of a year: "[19]45", "194[5]".
	suppliedFigures = regexp.MustCompile(`\[(\d{1,2})\](\d{2,3})\b|\b(\d{2,3})\[(\d{1,2}\??|[-?]{1,2})\]`)
	otherSpellings  = strings.NewReplacer("t/m", " to ", "to date", "to present", "or later", "onward", "--", "––")
)

// fold returns text in small letters and without accents.
func fold(text string) string {
	text = strings.ToLower(text)
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return text
	}
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.In(r, unicode.Mn, unicode.Cf):
			return -1
		case r == '°':
			return 'o'
		}
		return r
	}, norm.NFKD.String(text))
}

// A scanner turns a statement into tokens.
type scanner struct {
	rest   string
	spaced bool
	tokens []token
}

// scan returns the tokens of a statement, and whether it knows every word and mark of it.
func scan(text string) ([]token, bool) {
	if len(text) > maxLength || strings.Contains(text, "(") && counter.MatchString(text) {
		return nil, false
	}
	text = fold(text)
	if strings.Contains(text, ":") {
		text = clock.ReplaceAllString(text, "")
	}
	if strings.Contains(text, "[") {
		text = suppliedFigures.ReplaceAllString(text, "$1$2$3$4")
	}
	s := scanner{rest: otherSpellings.Replace(text), tokens: make([]token, 0, 8)}
	for s.rest != "" {
		r, size := utf8.DecodeRuneInString(s.rest)
		known := true
		switch {
		case unicode.IsSpace(r):
			s.rest, s.spaced = s.rest[size:], true
		case isDigit(r):
			known = s.figures()
		case isLetter(r):
			known = s.word()
		default:
			s.rest = s.rest[size:]
			known = s.add(token{kind: marks[r]})
		}
		if !known {
			return nil, false
		}
	}
	return s.tokens, true
}

// add appends a token, and reports whether it is of a known kind.
func (s *scanner) add(t token) bool {
	if t.kind != filler {
		t.spaced, s.spaced = s.spaced, false
		s.tokens = append(s.tokens, t)
	}
	return t.kind != 0
}

func isDigit(r rune) bool  { return r >= '0' && r <= '9' }
func isLetter(r rune) bool { return r >= 'a' && r <= 'z' }

// cutRun splits text after the characters at its start that pass a test.
func cutRun(text string, test func(rune) bool) (run, rest string) {
	rest = strings.TrimLeftFunc(text, test)
	return text[:len(text)-len(rest)], rest
}

func valueOf(digits string) (n int) {
	for _, digit := range digits {
		n = n*10 + int(digit-'0')
	}
	return n
}

func (s *scanner) figures() bool {
	var digits string
	digits, s.rest = cutRun(s.rest, isDigit)
	t := token{kind: year, value: valueOf(digits), digits: len(digits)}
	switch {
	case len(digits) == 4 && isYear(t.value):
		if rest, decade := strings.CutPrefix(s.rest, "er"); decade { // German: "1950er Jahre"
			s.rest = "s" + rest
		}
		return s.add(t)
	case len(digits) == 8 && isYear(t.value/10000): // YYYYMMDD
		s.rest = digits[:4] + "-" + digits[4:6] + "-" + digits[6:] + s.rest
		return true
	case s.blanks(digits):
		return true
	case len(digits) > 2:
		return false
	}
	t.kind = number
	if word, rest := cutRun(s.rest, isLetter); slices.Contains(ordinalEndings, word) {
		t.ordinal, s.rest = true, rest
	} else if word, rest := cutRun(strings.TrimLeft(s.rest, " "), isLetter); word == "er" {
		t.ordinal, s.rest = true, rest
	}
	return s.add(t)
}

// blanks reads a year whose last figures are not known: "195-", "18??", "19xx".
func (s *scanner) blanks(digits string) bool {
	if len(digits) != 2 && len(digits) != 3 {
		return false
	}
	rest, first, length := s.rest, valueOf(digits), 1
	for range 4 - len(digits) {
		r, size := utf8.DecodeRuneInString(rest)
		if !strings.ContainsRune("-–?.xu_", r) {
			return false
		}
		rest, first, length = rest[size:], first*10, length*10
	}
	// In "18--20 May" and "195-1960" the hyphens are no blanks.
	next, _ := utf8.DecodeRuneInString(strings.TrimLeft(rest, " "))
	if !isYear(first) || isDigit(next) || isLetter(next) && !strings.HasPrefix(rest, " ") {
		return false
	}
	s.rest = rest
	return s.add(token{kind: year, value: first, until: first + length - 1})
}

// word reads the longest phrase that is known.
func (s *scanner) word() bool {
	const longestPhrase = 3
	word, afterWord := cutRun(s.rest, isLetter)
	found, known := vocabulary()[word]
	s.rest = afterWord
	phrase, rest := word, afterWord
	for range longestPhrase - 1 {
		var next string
		if next, rest = cutRun(strings.TrimLeft(rest, " .'’"), isLetter); next == "" {
			break
		}
		phrase += "_" + next
		if t, ok := vocabulary()[phrase]; ok {
			found, known, s.rest = t, true, rest
		}
	}
	if len(word) == 1 && afterWord == "" && found.kind == to { // "1950a"
		return false
	}
	if known {
		return s.add(found)
	}
	numeral, ending := cutRun(word, func(r rune) bool { return r == 'i' || r == 'v' || r == 'x' })
	if i := slices.Index(romanNumerals, numeral); i >= 0 && (ending == "" || slices.Contains(ordinalEndings, ending)) {
		return s.add(token{kind: roman, value: i + 1, ordinal: ending != ""})
	}
	return s.add(misspelt(word))
}

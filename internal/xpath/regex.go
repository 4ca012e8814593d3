package xpath

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/finding"
)

// maxRegexSize bounds a translated pattern, in bytes.
const maxRegexSize = 1 << 20

// A regexTranslator rewrites a regular expression of XPath for package regexp. The two look alike but differ in what
// \d, \w, \s and "." match, and each has forms that the other lacks or reads differently.
type regexTranslator struct {
	pattern, rest string
	flags         string
	depth         int
}

func compileRegex(pattern, flags string, captures bool) *regexp.Regexp {
	t := &regexTranslator{pattern: pattern, rest: pattern, flags: flags}
	if strings.Trim(flags, "smixq") != "" {
		t.fail("has the flags %q, where only s, m, i, x and q are known", flags)
	}
	var b strings.Builder
	for _, flag := range "smi" {
		if t.has(flag) {
			fmt.Fprintf(&b, "(?%c)", flag)
		}
	}
	if t.has('q') {
		b.WriteString(regexp.QuoteMeta(pattern))
		t.rest = ""
	}
	for t.rest != "" {
		if b.WriteString(t.piece(captures)); b.Len() > maxRegexSize {
			t.fail("is larger than the limit of %d MB", maxRegexSize>>20)
		}
	}
	compiled, err := regexp.Compile(b.String())
	t.check(err)
	return compiled
}

func (t *regexTranslator) has(flag rune) bool { return strings.ContainsRune(t.flags, flag) }

func (t *regexTranslator) fail(format string, args ...any) {
	fail("the regular expression %s %s", finding.Quote(t.pattern), fmt.Sprintf(format, args...))
}

func (t *regexTranslator) check(err error) {
	if fault, ok := errors.AsType[*syntax.Error](err); ok {
		if fault.Code == syntax.ErrInvalidRepeatSize {
			t.fail("has a repeat count that is out of order, or above the limit of 1000")
		}
		t.fail("cannot be used: %s", fault.Code)
	}
}

func (t *regexTranslator) accept(prefix string) (found bool) {
	t.rest, found = strings.CutPrefix(t.rest, prefix)
	return found
}

func (t *regexTranslator) next() rune {
	if t.rest == "" {
		t.fail(`ends inside [ ] or after a \`)
	}
	c, size := utf8.DecodeRuneInString(t.rest)
	t.rest = t.rest[size:]
	return c
}

var repeatCount = regexp.MustCompile(`^0*(\d+)(?:(,)(?:0*(\d+))?)?\}`)

func (t *regexTranslator) piece(captures bool) string {
	switch c := t.next(); {
	case isSpace(c) && t.has('x'):
		return ""
	case c == '.' && !t.has('s'):
		return `[^\n\r]`
	case c == '[':
		return "(?-i:" + t.class() + ")"
	case c == '\\':
		char, set := t.escape()
		if set != "" {
			return "(?-i:[" + set + "])"
		}
		return regexp.QuoteMeta(string(char))
	case c == '(':
		plain := t.accept("?:")
		if strings.HasPrefix(t.rest, "?") {
			t.fail(`has a "(?", such as a look-ahead, which XPath does not have`)
		}
		if plain || !captures {
			return "(?:"
		}
		return "("
	case c == '{':
		count := repeatCount.FindStringSubmatch(t.rest)
		if count == nil {
			t.fail(`has a "{" that begins no repeat count`)
		}
		t.rest = t.rest[len(count[0]):]
		return "{" + strings.Join(count[1:], "") + "}"
	case c == ']' || c == '}':
		t.fail(`has a "%c" with no \ before it`, c)
		return ""
	default:
		return string(c)
	}
}

// escape reads what follows a backslash: one character, or a set in the form of the inside of a class.
func (t *regexTranslator) escape() (char rune, set string) {
	c := t.next()
	if i := strings.IndexRune("nrt", c); i >= 0 {
		return rune("\n\r\t"[i]), ""
	}
	if strings.ContainsRune(`\|.-^$?*+{}()[]`, c) {
		return c, ""
	}
	switch unicode.ToLower(c) {
	case 's':
		set = ` \t\n\r`
	case 'd':
		set = `\p{Nd}`
	case 'w':
		set = `\p{L}\p{M}\p{N}\p{S}`
	case 'i':
		set = ":" + nameStartCharacters
	case 'c':
		set = ":" + nameCharacters
	case 'p':
		set = t.property()
	case '1', '2', '3', '4', '5', '6', '7', '8', '9':
		t.fail(`has the back-reference \%c, which is not supported`, c)
	default:
		t.fail(`has \%c, which XPath does not have`, c)
	}
	if unicode.IsUpper(c) {
		set = t.ranges("[^"+set+"]", 0)
	}
	return 0, set
}

var blocks = map[string]string{
	"IsBasicLatin": `\x00-\x7F`, "IsLatin-1Supplement": `\x80-\xFF`, "IsLatinExtended-A": `\x{100}-\x{17F}`,
	"IsLatinExtended-B": `\x{180}-\x{24F}`, "IsCombiningDiacriticalMarks": `\x{300}-\x{36F}`,
	"IsGreek":    `\x{370}-\x{3FF}`,
	"IsCyrillic": `\x{400}-\x{4FF}`, "IsHebrew": `\x{590}-\x{5FF}`, "IsArabic": `\x{600}-\x{6FF}`,
	"IsLatinExtendedAdditional": `\x{1E00}-\x{1EFF}`, "IsGeneralPunctuation": `\x{2000}-\x{206F}`,
	"IsHiragana": `\x{3040}-\x{309F}`, "IsKatakana": `\x{30A0}-\x{30FF}`, "IsCJKUnifiedIdeographs": `\x{4E00}-\x{9FFF}`,
}

func (t *regexTranslator) property() string {
	opened := t.accept("{")
	name, rest, closed := strings.Cut(t.rest, "}")
	if !opened || !closed {
		t.fail(`has a \p with no {name} after it`)
	}
	if t.rest = rest; unicode.Categories[name] != nil {
		return `\p{` + name + `}`
	}
	if blocks[name] == "" {
		t.fail(`has \p{%s}, which is not supported`, name)
	}
	return blocks[name]
}

// class reads a character class after its "[". The flag i widens the characters that it lists, but not its escapes.
func (t *regexTranslator) class() string {
	if t.depth++; t.depth > maxNesting {
		t.fail("is nested beyond the limit of %d levels", maxNesting)
	}
	defer func() { t.depth-- }()
	opening := "["
	if t.accept("^") {
		opening = "[^"
	}
	var members strings.Builder
	for members.Len() == 0 || !t.accept("]") {
		if members.Len() > 0 && t.accept("-[") {
			// A without B is what lies neither outside A nor inside B.
			outside := t.ranges("[^"+t.ranges(opening+members.String()+"]", 0)+"]", 0)
			class := "[^" + outside + t.ranges(t.class(), 0) + "]"
			if !t.accept("]") {
				t.fail(`has no "]" after a subtraction`)
			}
			return class
		}
		if members.WriteString(t.member()); members.Len() > maxRegexSize {
			t.fail("is larger than the limit of %d MB", maxRegexSize>>20)
		}
	}
	return opening + members.String() + "]"
}

func (t *regexTranslator) member() string {
	first, set := t.memberCharacter()
	if set != "" {
		return set
	}
	last := first
	if !strings.HasPrefix(t.rest, "-]") && !strings.HasPrefix(t.rest, "-[") && t.accept("-") {
		if last, set = t.memberCharacter(); set != "" || last < first {
			t.fail("has a range in [ ] that does not run from one character up to another")
		}
	}
	span := fmt.Sprintf(`\x{%X}-\x{%X}`, first, last)
	if t.has('i') {
		return t.ranges("["+span+"]", syntax.FoldCase)
	}
	return span
}

func (t *regexTranslator) memberCharacter() (char rune, set string) {
	char = t.next()
	if char == '[' || char == ']' {
		t.fail(`has a "%c" inside [ ] with no \ before it`, char)
	}
	if char == '\\' {
		return t.escape()
	}
	return char, ""
}

// ranges spells out a class of package regexp as the inside of another.
func (t *regexTranslator) ranges(class string, flags syntax.Flags) string {
	parsed, err := syntax.Parse(class, syntax.Perl|flags)
	t.check(err)
	bounds := parsed.Rune
	switch parsed.Op { // the parser simplifies some classes
	case syntax.OpAnyChar:
		bounds = []rune{0, unicode.MaxRune}
	case syntax.OpAnyCharNotNL:
		bounds = []rune{0, '\n' - 1, '\n' + 1, unicode.MaxRune}
	case syntax.OpLiteral:
		first := parsed.Rune[0]
		bounds = []rune{first, first}
		for c := unicode.SimpleFold(first); parsed.Flags&syntax.FoldCase != 0 && c != first; c = unicode.SimpleFold(c) {
			bounds = append(bounds, c, c)
		}
	}
	if len(bounds) == 0 {
		return `\P{Any}`
	}
	var b strings.Builder
	for i := 0; i < len(bounds); i += 2 {
		fmt.Fprintf(&b, `\x{%X}-\x{%X}`, bounds[i], bounds[i+1])
	}
	return b.String()
}

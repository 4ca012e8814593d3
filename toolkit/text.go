package toolkit

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/aspace-preflight/preflight/finding"
)

// The Toolkit and its migrator are Java programs, and these functions treat text as Java does.

// blank is true of text that is empty or all white space. A no-break space is not white space.
func blank(s string) bool {
	for _, r := range s {
		if r > ' ' && (!unicode.IsSpace(r) || r == '\u00a0' || r == '\u2007' || r == '\u202f' || r == '\u0085') {
			return false
		}
	}
	return true
}

func trim(s string) string { return strings.TrimFunc(s, func(r rune) bool { return r <= ' ' }) }

// length counts UTF-16 code units.
func length(s string) (n int) {
	for _, r := range s {
		n += utf16.RuneLen(r)
	}
	return n
}

// javaDouble writes a number as Java does: with ".0" if it is whole, and an exponent if it is very large or small.
func javaDouble(n float64) string {
	format := byte('f')
	if size := max(n, -n); size != 0 && (size < 1e-3 || size >= 1e7) {
		format = 'E'
	}
	digits, exponent, scientific := strings.Cut(strconv.FormatFloat(n, format, -1, 64), "E")
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	if scientific {
		power, _ := strconv.Atoi(exponent)
		digits += "E" + strconv.Itoa(power)
	}
	return digits
}

func (n number) String() string { return strings.TrimSuffix(javaDouble(n.n), ".0") }

// join joins the parts that are not blank.
func join(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), blank), separator)
}

// quote is finding.Quote, but "" for blank text, which join leaves out.
func quote(s string) string {
	if blank(s) {
		return ""
	}
	return finding.Quote(s)
}

// count writes "1 component" or "2 components".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// screenNames are the fields whose names on the Toolkit's screens are not their column's name in words.
var screenNames = map[string]string{
	"resourceLevel": "level", "languageCode": "language", "subdivisionIdentifier": "component unique identifier",
	"eadFaUniqueIdentifier": "EAD FA unique identifier", "eadFaLocation": "EAD FA location", "nameLinkFunction": "function",
	"primaryNameId": "name", "repositoryId": "repository", "uri": "URI", "metsIdentifier": "digital object ID", "ncesId": "NCES ID",
}

// fieldName turns a column's name into words: "container1Type" is "container 1 type".
func fieldName(column string) string {
	if name, ok := screenNames[column]; ok {
		return name
	}
	var b strings.Builder
	for _, r := range strings.TrimSuffix(column, "Id") {
		if unicode.IsUpper(r) || unicode.IsDigit(r) {
			b.WriteByte(' ')
		}
		b.WriteRune(unicode.ToLower(r))
	}
	return b.String()
}

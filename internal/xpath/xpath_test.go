package xpath

import (
	"errors"
	"io/fs"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
)

func testEnv() *Env {
	codes := NewTree(ead2002.Parse(`<codes><code>eng</code><code>fre</code></codes>`))
	return &Env{Namespaces: map[string]string{"x": "urn:x"}, Document: func(href string) (*Tree, error) {
		if href != "codes.xml" {
			return nil, fs.ErrNotExist
		}
		return codes, nil
	}}
}

// eachCase calls f with the two sides of each line of a table, "expression ⇒ answer".
func eachCase(table string, f func(source, want string)) {
	for line := range strings.Lines(table) {
		if source, want, found := strings.Cut(line, "⇒"); found {
			f(strings.TrimSpace(source), strings.TrimSpace(want))
		}
	}
}

const version2Cases = `
(1, (2, ()), 'a', 4 to 5) ⇒ 1 2 a 4 5
(10, 20, 30)[2], (10, 20, 30)[. > 10][last()], (10, 20)[1.5] ⇒ 20 30
1 eq 1, 'a' lt 'b', 2 ge 10, '2' ge '10', () eq 1, /a/@n ne '1' ⇒ true true false true false
(1, 2) = (2, 3), (1, 2) != (1, 2), (//c)[1]/@n = 3.0, (//c)[1]/@n < (//c)[last() - 1]/@n ⇒ true true true false
count(//c) gt 5, not('') ⇒ true true
if (//nothing) then 1 div 0 else 'no' ⇒ no
for $i in (1, 2), $j in ($i, 10) return $i * $j ⇒ 1 10 4 20
some $r in //@ref satisfies $r = //@id ⇒ true
every $r in //@ref satisfies $r = //@id, every $r in () satisfies false() ⇒ false true
let $n := 2 return for $n in ($n, 3) return $n || '!' ⇒ 2! 3!
count(//*:c), count(//c), count(//x:c), count(//x:*), count(//@*:n), count(//element(d)) ⇒ 9 7 2 5 15 6
/a/b/name(), /a/*/position(), //c[@id]/normalize-space() ⇒ b b 1 2 3 4 5 4
/a/(c, b)/name(), (/a/c, /a/b) ! name() ⇒ b b c c b b
count(//b except /a/b), count(//b intersect /a/*), /a/b[1] is id('b1'), /a/c << /a/b[1] ⇒ 2 2 true false
'2000-02-29' castable as xs:date, '2001-02-29' castable as xs:date, '2001' castable as xs:date ⇒ true false false
'2001' castable as xs:gYear, '2001-13' castable as xs:gYearMonth ⇒ true false
' 7 ' castable as xs:integer, '7.0' castable as xs:integer ⇒ true false
() castable as xs:integer, () castable as xs:integer? ⇒ false true
0 castable as xs:positiveInteger, 'a b' castable as xs:NCName ⇒ false false
xs:date('2001-05-04') lt xs:date('2001-10-01') ⇒ true
year-from-date(xs:date('-0044-03-15')), xs:dateTime('2001-05-04T24:00:00') ⇒ -44 2001-05-05T00:00:00
current-date() gt xs:date('2000-01-01'), xs:gYear(xs:date('2001-05-04')), '1' cast as xs:boolean ⇒ true 2001 true
1 instance of xs:decimal, /a instance of element(a) ⇒ true true
//b instance of node(), max((2, 1e0)) instance of xs:integer ⇒ false false
0.1 + 0.2, 7 idiv 2, -7 mod 2, 1 div 4, 1e7, 1e0 div 0, () + 1, 2.5 * 2 ⇒ 0.3 3 -1 0.25 1.0E7 INF 5
abs(-2), round(2.5), round(-2.5), floor(-0.5) ⇒ 2 3 -2 -1
avg((1, 2)), sum(()), min((3, 2)), max(('a', 'b')), max(/a/c/@n) ⇒ 1.5 0 2 b 10
format-number(1234.5, '#,##0.00'), format-number(7, '000'), format-number(0.125, '0.##') ⇒ 1,234.50 007 0.12
upper-case('straße'), lower-case('É') ⇒ STRASSE é
ends-with('ab', 'b'), string-join(('a', 'b'), '-'), compare('a', 'b') ⇒ true a-b -1
string-to-codepoints('aé'), codepoints-to-string((97, 233)) ⇒ 97 233 aé
string-length(normalize-unicode('é', 'NFD')), encode-for-uri('a b/é') ⇒ 2 a%20b%2F%C3%A9
'it''s' (: a (: nested :) comment :) => upper-case() ⇒ IT'S
matches('ABC', '^[a-z]+$', 'i'), matches('٣', '\d') ⇒ true true
matches('_', '\w'), matches('e', '[a-z-[aeiou]]'), matches('ab', 'a b', 'x') ⇒ false false true
matches('é', '^\p{Ll}$'), matches('é', '\p{IsBasicLatin}') ⇒ true false
matches('a.', '.', 'q'), matches('aaa', '^a{2,3}$'), matches('1a', '^\i\c*$') ⇒ true true false
replace('1900/1950', '(\d+)/(\d+)', '$2-$1'), replace('a', 'a', '\$$0'), replace('aab', 'a+?', 'x') ⇒ 1950-1900 $a xxb
string-join(tokenize(',a,,b', ','), '|'), count(tokenize('', ',')), tokenize(' a  b ') ⇒ |a||b 0 a b
distinct-values((1, 1.0, '1', 2)), index-of(('a', 'b', 'a'), 'a'), reverse(1 to 2) ⇒ 1 1 2 1 3 2 1
subsequence(1 to 5, 2, 2), remove(1 to 3, 2) ⇒ 2 3 1 3
insert-before((1, 2), 2, 9), head(7 to 9), tail(7 to 9) ⇒ 1 9 2 7 8 9
exists(()), empty(//nothing), deep-equal(/a/b[1], /a/b[1]) ⇒ false true true
deep-equal(/a/b[1], /a/b[2]), data(/a/@n), exactly-one(1) ⇒ false 1 1
doc('codes.xml')//code, doc-available('none.xml') ⇒ eng fre false
root(/a/b[1]) is (/), generate-id(/a) = generate-id(/a/b[1]) ⇒ true false
/a/namespace::x, count(/a/namespace::*), /a/x:b/x:c/lang('fr') ⇒ urn:x 2 true
`

func TestVersion2(t *testing.T) {
	tree := NewTree(ead2002.Parse(sample))
	eachCase(version2Cases, func(source, want string) {
		if got, err := evaluate(tree, source, testEnv()); got != want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", source, got, err, want)
		}
	})
}

// These are the parts of XPath 1.0 that the comparison with xmllint leaves out, or in which libxml2 departs from it.
func TestVersion1(t *testing.T) {
	tree := NewTree(ead2002.Parse(sample))
	eachCase(`
		number('1e3') ⇒ NaN
		1 div 3 ⇒ 0.3333333333333333
		10000000 * 10000000 * 10000000 ⇒ 1000000000000000000000
		-1 div 0 ⇒ -Infinity
		name(/a/b[1]/@id/following::*[1]) ⇒ c
		//c ⇒ 3
		count(div | mod) div 1 * 2 ⇒ 0
		- /a/c/@n | /a/@n ⇒ -1
		1 < 2 < 3 = true() ⇒ true
		substring('12345', 0 div 0, 3) ⇒
		substring('12345', -42, 1 div 0) ⇒ 12345`, func(source, want string) {
		if got, err := evaluate(tree, source, &Env{Version1: true}); got != want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", source, got, err, want)
		}
	})
}

const refusedCases = `
a[ ⇒ ends where
a b ⇒ an operator
'open ⇒ no closing quotation mark
$none ⇒ $none is not declared
y:a ⇒ prefix y:
sideways::a ⇒ not an axis
format-date(., '[Y]') ⇒ format-date() is not supported
x:count(.) ⇒ x:count() is not supported
count() ⇒ 0 arguments
contains(., 'a', 'urn:collation') ⇒ collation
. castable as xs:duration ⇒ xs:duration is not supported
. treat as node() ⇒ not supported
current-date() - xs:date(.) ⇒ arithmetic on dates
matches(., '(a)\1') ⇒ back-reference
matches(., 'a(?=b)') ⇒ look-ahead
matches(., '\bword') ⇒ \b
matches(., 'a', 'z') ⇒ flags
tokenize(., 'a*') ⇒ empty string
format-number(1, '0%') ⇒ picture
key('none', 1) ⇒ not declared
doc('none.xml') ⇒ does not exist
map { 1 : 2 } ⇒ an operator
`

func TestRefusedWhenCompiled(t *testing.T) {
	eachCase(refusedCases+strings.Repeat("(", 300)+" ⇒ nested beyond", func(source, want string) {
		if _, err := Compile(source, testEnv()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v, want %q", source, err, want)
		}
	})
}

func TestFaultsAreNeverAnswers(t *testing.T) {
	tree := NewTree(ead2002.Parse(sample))
	eachCase(`
		normalize-space(//c) ⇒ takes one value, but is given 7
		//c eq '3' ⇒ takes one value
		/a/b[2]/@n > 1 ⇒ "x" is not a valid number
		/a/@n eq 1 ⇒ cannot be compared
		if (//c/string()) then 1 else 2 ⇒ neither true nor false
		xs:date(/a/@n) ⇒ not a valid date
		count(//c) div 0 ⇒ divided by zero
		matches('a', concat('[', /a/@n)) ⇒ regular expression
		9007199254740991 + count(//c) ⇒ 15 digits
		count(1 to 100000000) ⇒ longer than the limit`, func(source, want string) {
		if got, err := evaluate(tree, source, testEnv()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %q, %v; want %q", source, got, err, want)
		}
	})
}

func mustCompile(tb testing.TB, source string, env *Env) *Expr {
	tb.Helper()
	compiled, err := Compile(source, env)
	if err != nil {
		tb.Fatal(source, err)
	}
	return compiled
}

func TestWorkIsLimited(t *testing.T) {
	tree := NewTree(ead2002.Parse(sample))
	run := NewRun(tree)
	run.maxSteps = 10_000
	_, err := run.Test(mustCompile(t, "count(for $a in //*, $b in //*, $c in //* return ($a, $b, $c))", testEnv()),
		tree.Item(0))
	if !errors.Is(err, ErrTooMuchWork) {
		t.Error(err)
	}
}

// A test that searches the whole document must not make the work grow with the square of its size.
func TestWorkGrowsWithTheDocument(t *testing.T) {
	for _, source := range []string{"@ref = //@id", "//c[@id = current()/@ref]", "count(/a/c) > 1",
		"preceding-sibling::c[1]"} {
		steps := func(size int) int64 {
			var text strings.Builder
			for i := range size {
				text.WriteString(`<c id="` + string(rune('一'+i)) + `" ref="none"/>`)
			}
			doc := ead2002.Parse("<a>" + text.String() + "</a>")
			tree := NewTree(doc)
			run, test := NewRun(tree), mustCompile(t, source, testEnv())
			for i := range doc.Len() {
				if _, err := run.Test(test, tree.Item(i)); err != nil {
					t.Fatal(err)
				}
			}
			return run.steps
		}
		if small, large := steps(100), steps(1000); large > 12*small {
			t.Errorf("%s takes %d steps for 100 elements, and %d for 1000", source, small, large)
		}
	}
}

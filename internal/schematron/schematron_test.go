package schematron

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/xpath"
)

const guide = `<ead>
<c id="a" level="series"><title>Maps</title>
<c id="b" level="file"><date>1900</date><date>1950</date></c>
<c level="item" ref="a"><title>Chart</title></c>
</c>
</ead>`

func iso(attributes, body string) string {
	return `<schema xmlns="` + isoNamespace + `" xmlns:xsl="` + xsltNamespace + `" ` + attributes + `>` + body +
		`</schema>`
}

func oneRule(context, body string) string {
	return `<pattern><rule context="` + context + `">` + body + `</rule></pattern>`
}

func check(t *testing.T, rules, phase, document string) []finding.Finding {
	t.Helper()
	schema, err := Parse("house.sch", []byte(rules), phase)
	if err != nil {
		t.Fatal(err)
	}
	return schema.CheckFile(ead2002.Parse(document), "in/my guide.xml")
}

func outline(findings []finding.Finding) string {
	var items []string
	for _, f := range findings {
		items = append(items, fmt.Sprint(f.Line, " ", f.Message))
	}
	return strings.Join(items, "; ")
}

func TestFeatures(t *testing.T) {
	const version2 = `queryBinding="xslt2"`
	for _, c := range []struct{ name, rules, want string }{
		{"assert and report", iso("", oneRule("c",
			`<assert test="title">untitled</assert><report test="@ref">linked</report>`)), "3 untitled; 4 linked"},
		{"first matching rule of each pattern", iso("",
			`<pattern><rule context="c[date]"/><rule context="*[@level='item']"><report test="1">any</report></rule>
			<rule context="c"><report test="1">c</report></rule></pattern>`+oneRule("c[date]",
				`<report test="1">again</report>`)), "2 c; 3 again; 4 any"},
		{"other nodes as context", iso("", oneRule("/ | @ref | title/text()", `<report test="1">[<name/>]</report>`)),
			"1 []; 2 []; 4 [ref]; 4 []"},
		{"name and value-of",
			iso("", oneRule("c[date]",
				"<report test='1'><name/> in\n <name path='../..'/>: <emph><value-of select='date'/></emph></report>")),
			"3 c in ead: 1900"},
		{"value-of in XPath 2.0",
			iso(version2, oneRule("c[date]", `<report test="1"><value-of select="date"/></report>`)), "3 1900 1950"},
		{"no message", iso("", oneRule("ead", `<assert test="head"/>`)), `1 The test "head" is false here.`},
		{"let", iso("",
			`<let name="n" value="$all"/><let name="all" value="count(//c)"/>
			<pattern><let name="top" value="ead/c/@id"/>
			<rule context="c[@id != $top]"><let name="n" value="$n + count(date)"/>
			<report test="1"><value-of select="$n"/></report></rule></pattern>`), "3 5"},
		{"let with content", iso(version2, `<let name="levels"><l xmlns="">series</l><l xmlns="">item</l></let>`+
			oneRule("c", `<assert test="@level = $levels/l">level</assert>`)), "3 level"},
		{"current", iso("",
			oneRule("c[@ref]", `<report test="//c[@id = current()/@ref]/title = 'Maps'">found</report>`)), "4 found"},
		{"key", iso("", `<xsl:key name="id" match="c" use="@id"/>`+oneRule("c",
			`<report test="key('id', @ref)">found</report>`)), "4 found"},
		{"subject", iso("", oneRule("ead", `<report test="1" subject="//date">here</report>`)), "3 here"},
		{"base-uri", iso(version2, oneRule("ead", `<report test="1"><value-of select="base-uri()"/></report>`)),
			"1 file:/in/my%20guide.xml"},
		{"abstract rule",
			iso("", `<pattern><rule abstract="true" id="titled"><let name="t" value="title"/>
			<assert test="$t">untitled</assert></rule>
			<rule context="c"><extends rule="titled"/><report test="$t = 'Chart'">chart</report></rule></pattern>`),
			"3 untitled; 4 chart"},
		{"abstract pattern",
			iso("", `<pattern abstract="true" id="has"><rule context="$of">
			<assert test="$of-part">no $of-part.</assert></rule></pattern>
			<pattern is-a="has"><param name="of" value="c"/><param name="of-part" value="title"/></pattern>
			<pattern is-a="has"><param name="of" value="c"/><param name="of-part" value="@id"/></pattern>`),
			"3 no title.; 4 no @id."},
		{"Schematron 1.5", `<s:schema xmlns:s="` + asccNamespace +
			`"><s:pattern name="Links"><s:rule context="c"><s:key name="id" path="@id"/>
			<s:report test="key('id', @ref)">found</s:report></s:rule></s:pattern></s:schema>`, "4 found"},
		{"quick fixes", iso("", oneRule("ead", `<report test="1">fix</report><fix xmlns="urn:quick-fix"><add/></fix>`)),
			"1 fix"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := outline(check(t, c.rules, "", guide)); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestPhases(t *testing.T) {
	const body = `<let name="who" value="'all'"/><phase id="draft"><active pattern="p"/></phase>
		<phase id="final"><let name="who" value="'final'"/><active pattern="q"/></phase>
		<pattern id="p"><rule context="ead"><report test="1">p</report></rule></pattern>
		<pattern id="q"><rule context="ead"><report test="1">q <value-of select="$who"/></report></rule></pattern>`
	for _, c := range []struct{ attributes, phase, want string }{
		{"", "", "1 p; 1 q all"}, {"", "final", "1 q final"}, {`defaultPhase="draft"`, "", "1 p"},
		{`defaultPhase="draft"`, "#ALL", "1 p; 1 q all"},
	} {
		if got := outline(check(t, iso(c.attributes, body), c.phase, guide)); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
	if _, err := Parse("house.sch", []byte(iso("", body)), "finale"); err == nil ||
		!strings.Contains(err.Error(), "draft, final") {
		t.Error("an unknown phase gives", err)
	}
}

func TestFindingHasRuleSeverityAndDiagnostics(t *testing.T) {
	got := check(t, iso("", `<pattern id="Titles_1"><rule context="c" role="warning">
		<assert test="title" diagnostics="how">No title.</assert></rule></pattern>
		<diagnostics><diagnostic id="how">Give <value-of select="@id"/> a title</diagnostic></diagnostics>`), "", guide)
	want := []finding.Finding{{Rule: "schematron-titles-1", Severity: finding.Warning, Line: 3, Column: 1,
		XPath:   "/ead/c/c[1]",
		Message: "No title.", Remedy: "Give b a title. The rule is on line 2 of house.sch."}}
	if diff := cmp.Diff(want, got, cmp.Comparer(func(_, _ finding.Excerpt) bool { return true })); diff != "" {
		t.Error(diff)
	}
	for attributes, want := range map[string]finding.Severity{
		``: finding.Error, `role="FATAL"`: finding.Error, `role="non-fatal"`: finding.Warning,
		`role="SHOULD-WP19"`: finding.Warning,
		`role="info"`:        finding.Advice, `flag="warn"`: finding.Warning,
		`role="M" icon="#dLevel-Tip"`: finding.Advice,
	} {
		if got := check(t, iso("", oneRule("ead", `<report test="1" `+attributes+`/>`)), "",
			guide)[0].Severity; got != want {
			t.Errorf("%s gives %v, want %v", attributes, got, want)
		}
	}
}

func TestNamespaces(t *testing.T) {
	namespaced := strings.Replace(guide, "<ead>", `<ead xmlns="urn:isbn:1-931666-22-9">`, 1)
	for _, c := range []struct{ context, document, want string }{
		{"e:ead", namespaced, ruleAssertion.Name}, {"e:ead", guide, ruleNamespace.Name},
		{"ead", namespaced, ruleNamespace.Name},
		{"*:ead", namespaced, ruleAssertion.Name}, {"*:ead", guide, ruleAssertion.Name},
	} {
		got := check(t, iso("",
			`<ns prefix="e" uri="urn:isbn:1-931666-22-9"/>`+oneRule(c.context, `<report test="1"/>`)), "", c.document)
		if len(got) != 1 || got[0].Rule != c.want {
			t.Errorf("%s on %.12s: got %+v, want %s", c.context, c.document, got, c.want)
		}
	}
}

func TestFaultIsReportedOnceAndOtherRulesRun(t *testing.T) {
	got := check(t, iso(`queryBinding="xslt2"`,
		oneRule("c", `<assert test="normalize-space(.//date)"/><report test="@ref">linked</report>`)), "", guide)
	if len(got) != 3 || got[0].Rule != ruleNotEvaluated.Name || !strings.Contains(got[0].Message, "at 2 places") ||
		got[2].Message != "linked" {
		t.Errorf("%+v", got)
	}
}

func TestIncompleteDocumentIsNotChecked(t *testing.T) {
	if got := check(t, iso("", oneRule("c", `<assert test="title"/>`)), "", "<ead><c>"); got != nil {
		t.Errorf("%+v", got)
	}
}

func TestRefusedAtLoadWithItsLine(t *testing.T) {
	sound := oneRule("c", `<report test="1"/>`)
	for body, want := range map[string]string{
		oneRule("c", "<assert id='a'\ntest='no-such(.)'/>"):            "no-such() is not supported",
		oneRule("c", "\n<assert/>"):                                    "needs a value in its test",
		"\n" + oneRule("c[", ""):                                       "ends where",
		"\n" + oneRule("count(c)", ""):                                 "select nodes",
		oneRule("c", "\n<extends rule='none'/>"):                       "no abstract rule",
		oneRule("c", "<report test='1'>\n<xsl:if/></report>"):          "not supported inside a message",
		oneRule("c", "\n<assert xmlns='' test='1'/>"):                  "not in Schematron's namespace",
		sound + "\n<xsl:function name='f'/>":                           "<xsl:function> is not supported",
		sound + "\n<pattern documents='a'/>":                           "documents attribute",
		sound + "\n<pattern is-a='none'/>":                             "no abstract pattern",
		sound + "\n<let name='a' value='$a'/>":                         "by way of itself",
		sound + "\n<include href='more.sch'/>":                         "came alone",
		sound + "\n<pattern>":                                          "cannot be read as XML",
		oneRule("c", "<extends rule='r'/>") + "\n" + selfExtendingRule: "limit of 16 levels",
	} {
		_, err := Parse("house.sch", []byte(iso("", body)), "")
		if err == nil || !strings.HasPrefix(err.Error(), "house.sch, line 2: ") ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", body, err, want)
		}
	}
	for rules, want := range map[string]string{guide: "not a Schematron file", iso("", ""): "no rule to run",
		iso(`queryBinding="stx"`, sound): `"stx"`} {
		if _, err := Parse("house.sch", []byte(rules), ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", rules, err, want)
		}
	}
}

const selfExtendingRule = `<pattern><rule abstract="true" id="r"><extends rule="r"/></rule></pattern>`

func TestOnlyRulesThatCouldMatchAreTried(t *testing.T) {
	body := oneRule("(dsc|c)/did", "") + oneRule("@id", "")
	for i := range 100 {
		body += oneRule(fmt.Sprintf("did/*:e%d[@id] | //f%[1]d", i), "")
	}
	schema, err := Parse("house.sch", []byte(iso("", body)), "")
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]int{"e7": 1, "f7": 1, "did": 1, "id": 0, "p": 0} {
		if got := len(schema.dispatch[xpath.Element].named(name)); got != want {
			t.Errorf("<%s> is tried on %d rules, want %d", name, got, want)
		}
	}
}

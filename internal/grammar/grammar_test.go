package grammar

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/ead2002"
)

func TestQueries(t *testing.T) {
	for name, holds := range map[string]bool{
		"did is declared": Declared("did") && !Declared("place"),
		"did holds unitdate": AllowsChild("did", "unitdate") && !AllowsChild("did", "p") &&
			!AllowsChild("place", "p"),
		"p holds text": AllowsText("p") && !AllowsText("odd") && !AllowsText("place"),
		"dao has either href": AllowsAttr("dao", "href") && AllowsAttr("dao", "xlink:href") &&
			!AllowsAttr("p", "href"),
		"a note needs a body": Accepts("odd", "head", "p") && !Accepts("odd", "head") && !Accepts("odd",
			"p", "head"),
		"components do not mix":   Accepts("dsc", "c01", "c01") && !Accepts("dsc", "c01", "c"),
		"unknown accepts nothing": !Accepts("place"),
	} {
		if !holds {
			t.Errorf("not so: %s", name)
		}
	}
}

const header = `<eadheader><eadid/><filedesc><titlestmt><titleproper/></titlestmt></filedesc></eadheader>`

func findingAid(rootAttrs, body string) string {
	return `<ead` + rootAttrs + `>` + header + `<archdesc level="fonds"><did><unitid/></did>` + body +
		`</archdesc></ead>`
}

func TestMessages(t *testing.T) {
	const schema = ` xmlns="` + ead2002.Namespace + `" xmlns:x="` + ead2002.XLinkNamespace + `"`
	for _, tc := range []struct {
		source string
		want   []string // the start of each message
	}{
		{findingAid("", `<dao href="a" actuate="onload"/>`), nil},
		{findingAid(schema, `<dao x:href="a b" x:actuate="onLoad"/>`), nil},
		{`<w xmlns="urn:w">` + strings.Repeat(findingAid(` xmlns="" id="a"`, ""), 2) + `</w>`, nil},
		{`<!DOCTYPE ead [<!ENTITY a SYSTEM "a.gif" NDATA gif>]>` + findingAid("", `<dao entityref="a"/>`), nil},
		{`<ead>` + header, nil},
		{`<ead/>`, []string{"<ead> lacks the <eadheader>", "<ead> lacks the <archdesc>"}},
		{`<EAD/>`, []string{"EAD 2002 has no element <EAD>. Names are in lower case"}},
		{findingAid(` xmlns="urn:other"`, ""), []string{`<ead> is in the namespace "urn:other".`}},
		{findingAid(schema, `<odd xmlns=""><p/></odd>`), []string{"<odd> is in no namespace"}},
		{findingAid("", `<dsc><c01><odd><p/></odd><odd><p/></odd></c01></dsc>`), []string{"<c01> lacks the <did>"}},
		{findingAid("", `<dsc><c01><odd><p/></odd><did><unitid/></did></c01></dsc>`),
			[]string{"<odd> cannot come first in <c01>. Allowed at that place: <did> or <head>."}},
		{findingAid("", `<dao><daodesc><p/></daodesc><daodesc><p/></daodesc></dao>`),
			[]string{"<daodesc> cannot be repeated in <dao>. Nothing more"}},
		{findingAid("", `<odd><list><head/></list></odd>`),
			[]string{"<list> is incomplete: it has to hold one of <defitem> or <item>."}},
		{findingAid("", `<odd>Bare</odd>`),
			[]string{`The text "Bare" cannot stand directly in <odd>, which can hold <address>,`}},
		{findingAid("", `<odd><p><lb> </lb></p></odd>`), []string{"<lb> has to be empty"}},
		{findingAid("", `<odd><p><abbr><lb/></abbr></p></odd>`),
			[]string{"<lb> is not allowed in <abbr>, which can hold only text."}},
		{findingAid("", `<admininfo><odd/></admininfo>`),
			[]string{"EAD 2002 has no element <admininfo>. It belongs to EAD 1.0", "<odd> is incomplete"}},
		{findingAid(schema, `<dao href="a"/>`),
			[]string{"<dao> cannot have @href. In a file with the EAD namespace it is written @xlink:href."}},
		{findingAid(schema, `<daogrp><daoloc/></daogrp>`), []string{"<daoloc> lacks its required @xlink:href"}},
		{findingAid(schema, `<dao x:href="100%"/>`), []string{`@x:href of <dao> is "100%"`}},
		{findingAid("", `<dsc audience="all"/>`),
			[]string{`@audience of <dsc> is "all", but takes "external" or "internal".`}},
		{findingAid(` id="a"`, `<dsc id="a"/>`),
			[]string{`The id "a" of <dsc> is already that of the <ead> on line 1.`}},
		{findingAid(` id="a"`, `<odd><p><ptr target="a"/><ptr target="b"/><ptr target="a a"/></p></odd>`),
			[]string{`@target of <ptr> points at "b"`, `@target of <ptr> is "a a"`}},
		{findingAid("", `<dao entityref="a"/>`), []string{`@entityref of <dao> names "a"`}},
	} {
		var got []string
		for i, fault := range Validate(ead2002.Parse(tc.source)) {
			if got = append(got, fault.Message); i < len(tc.want) && strings.HasPrefix(fault.Message, tc.want[i]) {
				got[i] = tc.want[i]
			}
		}
		if diff := cmp.Diff(tc.want, got); diff != "" {
			t.Errorf("%s\n%s", strings.ReplaceAll(tc.source, header, "…"), diff)
		}
	}
}

package fix

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
)

// shapes is a grammar of finding aids that are valid EAD, and have the faults of real ones. {name} stands for one of
// the name's forms, {name?} for at most one and {name*} for a few. {w} is a word that occurs nowhere else, {id} a new
// id, and {ref} an id from before.
var shapes = map[string][]string{
	"ead": {`<ead><eadheader{a}><eadid>{w?}</eadid><filedesc>` +
		`<titlestmt>{titleproper}{titleproper?}{author?}</titlestmt>{publication?}{notestmt?}</filedesc>` +
		`{profile?}{revisions?}</eadheader>{front?}<archdesc level="collection">` +
		`<did>{part}{part*}{sound?}</did>{section*}{dsc?}</archdesc></ead>`},
	"sound": {`<unittitle>{w}</unittitle><unitid>{w}</unitid><unitdate>1900</unitdate><physdesc>` +
		`<extent>2 linear feet</extent></physdesc>`},
	"titleproper": {`<titleproper{a}>{w}</titleproper>`, `<titleproper>{w} <date>{w}</date></titleproper>`,
		`<titleproper/>`},
	"author": {`<author{a}>{w}</author>`},
	"publication": {`<publicationstmt><publisher>{w}</publisher><date>{w}</date><date{a}>{w?}</date>` +
		`</publicationstmt>`},
	"notestmt": {`<notestmt><note{a}>{p}</note></notestmt>`},
	"profile": {`<profiledesc><langusage>{text}<language langcode="eng">{w}</language></langusage>` +
		`<descrules{a}>{text}</descrules></profiledesc>`},
	"revisions": {`<revisiondesc{a}>{change}{change*}</revisiondesc>`},
	"change": {`<change{a}><date>{w?}</date><item>{w?}</item></change>`,
		`<change><date>{w}</date><item>{w}</item><item{a}>{w?}</item></change>`},
	"front": {`<frontmatter><titlepage><publisher>{w}</publisher>{titleproper}{author}</titlepage></frontmatter>`,
		`<frontmatter><div><head>{w}</head>{p}</div></frontmatter>`},

	"dsc": {`<dsc{a}>{head?}{p?}{c}{c*}</dsc>`},
	"c": {`<c{level?}{a}{cid?}>{head?}<did{a}>{part}{part*}</did>{section*}{c?}</c>`,
		`<c level="file"><did><unittitle>{w}</unittitle>{container*}{dao?}{container*}</did></c>`},
	"level": {` level="file"`, ` level="series"`, ` level="otherlevel"`, ` otherlevel="part"`},
	"cid":   {` id="{id}"`, ` id="é{w}"`},
	"part": {
		`<unittitle{a}>{text?}</unittitle>`, `<unittitle>{w}, {date}</unittitle>`,
		`<unittitle>{w} {date} {w}</unittitle>`, `<unittitle>{date}</unittitle>`,
		`<unitid{a}>{w?}</unitid>`, `<unitid type="call">{w?}</unitid>`, `<unitid>{long}</unitid>`, `{date}`,
		`{container}`, `{dao}`,
		`<physdesc{a}>{amount}</physdesc>`, `<physdesc{a}>{w?} {extent}{extent?} {text?}</physdesc>`,
		`<physdesc><dimensions>{text?}</dimensions>{extent}</physdesc>`,
		`<origination{a}>{w?} {name?}</origination>`, `<origination encodinganalog="100">{w}</origination>`,
		`<abstract{a}>{text?}</abstract>`, `<note{a}>{p}</note>`, `<langmaterial>{w?}</langmaterial>`,
	},
	"date": {`<unitdate{normal?}{a}>{when?}</unitdate>`, `<unitdate type="bulk">1901</unitdate>`},
	"normal": {` normal="1900/1950"`, ` normal="1950/1900"`, ` normal="19000101/19501231"`, ` normal="1900-1950"`,
		` normal="1900-02-30"`, ` normal=""`, ` normal="n.d."`},
	"when": {`1900-1950`, `1950`, `{w}`, `1900 February 3`, `{long}`},
	"amount": {`2 boxes`, `1,200 {w}`, `ca. 300 items ({w})`, `Two boxes`, `2 1/2 Linear Feet`, `12`, `{w}`,
		`3 {long}`},
	"extent":    {`<extent{a}>{amount?}</extent>`, `<extent unit="{w}">{amount}</extent>`},
	"container": {`<container{kind?}{link?}{a}>{number?}</container>`, `<container{kind}>{number}</container>`},
	"kind": {` type="box"`, ` type="Box"`, ` type="folder"`, ` type="item"`,
		` type="box" label="Mixed Materials [1]"`, ` label="Folder"`},
	"link":   {` id="{id}"`, ` parent="{ref}"`},
	"number": {`1`, `2`, `{w}`},
	"dao": {
		`<dao{href?}{title?}{a}>{daodesc?}</dao>`, `<dao{href}{title?}/>`,
		`<daogrp{a}>{daodesc?}<daoloc{href}{title?}{a}/><daoloc{href?}>{daodesc?}</daoloc></daogrp>`,
	},
	"href":    {` href="http://example.org/{w}"`},
	"title":   {` title="{w}"`},
	"daodesc": {`<daodesc{a}>{p}</daodesc>`},

	"section": {
		`{note}`, `{note}`, `{note}`, `<descgrp{a}>{head?}{p?}{note}</descgrp>`,
		`<controlaccess{a}>{head?}{p?}{term}{term*}</controlaccess>`,
		`<index>{head?}{entry}{entry*}</index>`, `<relatedmaterial><archref><unittitle>{w} ` +
			`{date}</unittitle>{container?}<origination>{name}</origination></archref></relatedmaterial>`,
		`<bibliography>{head?}<bibref>{w}</bibref><archref{a}>{w}</archref>{block?}</bibliography>`,
	},
	"note": {
		`<scopecontent{a}{cid?}>{head?}{block}{block*}</scopecontent>`,
		`<bioghist{a}>{head?}{block?}<bioghist{a}{link2?}>{head?}{block}</bioghist>{block?}</bioghist>`,
		`<scopecontent{a}>{head?}<arrangement{a}>{head?}{block}</arrangement>{block?}</scopecontent>`,
	},
	"link2": {` id="{id}"`},
	"head":  {`<head>{w}</head>`, `<head>{w}</head>`, `<head> </head>`},
	"block": {
		`{p}`, `{p}`, `{p}`, `{list}`, `<note{a}>{p}</note>`, `<p>{w?} {list} {w?}</p>`,
		`<p>{w}<note{a}>{p}</note></p>`, `<p>{w} {date}</p>`,
		`<chronlist>{head?}<chronitem><date>{w}</date><event>{w} <date>{w}</date>{list?}</event></chronitem>` +
			`</chronlist>`,
		`<table>{head?}<tgroup cols="1"><tbody><row><entry{a}>{w}{list?}</entry></row></tbody></tgroup></table>`,
		`<blockquote>{p}{list?}</blockquote>`,
	},
	"p": {`<p{a}>{text}</p>`, `<p>{text}</p>`, `<p/>`, `<p> </p>`},
	"list": {`<list{a}>{head?}{item}{item*}</list>`,
		`<list{deflist?}><defitem><label>{w?}</label><item{a}>{w?}</item></defitem></list>`},
	"item": {`<item{a}>{text}</item>`, `<item>{w}</item>`, `<item>{w?} {list}{w?}</item>`},
	"term": {`{name}`, `<name>{w}</name>`, `<subject{a} source="lcsh">{w?}</subject>`,
		`<geogname authfilenumber="{w}">{w}</geogname>`, `<subject>{long}</subject>`, `<subject>{w} 😀</subject>`},
	"name": {`<persname{a}>{w}</persname>`, `<corpname authfilenumber="n1">{w}</corpname>`,
		`<persname authfilenumber="n1">{w}</persname>`},
	"entry": {`<indexentry><name>{w?}</name></indexentry>`,
		`<indexentry><name>{w}</name><ptr target="{ref}"/></indexentry>`,
		`<indexentry><namegrp>{name}{name}</namegrp><ptrgrp><ref>{w}</ref><ref{a}>{w}</ref></ptrgrp></indexentry>`},
	"text": {
		`{w}`, `{w} {w}`, `{w} <emph render="italic">{w}</emph>`, `{w} &amp; {w}<!-- remark -->`, `{w} &lt;{w}&gt;`,
		`{w} <ref target="{ref}">{w}</ref>`,
		`{w} <title{a}>{w}</title> `, `<![CDATA[{w} & ]]>`,
	},
	"deflist": {` type="deflist"`},
	"a":       {``, ``, ``, ``, ``, ``, ``, ` audience="internal"`},
}

var (
	slot      = regexp.MustCompile(`\{(\w+)([?*]?)\}`)
	blockTags = regexp.MustCompile(`(</(?:did|c|head|unitid|container|scopecontent|change|eadheader)>|<(?:did|dsc)>)`)
)

type generator struct {
	*rand.Rand
	words, ids int
	sparse     int // optional parts occur once in so many times
}

// generate returns the finding aid of a seed.
func generate(seed uint64) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	g.sparse = 2 + g.IntN(3)
	text := g.expand("ead")
	text = strings.Replace(text, "<ead>", `<ead id="id0">`, 1)
	if g.IntN(2) == 0 { // the schema form, which has no room for a @normal that is not a date
		text = strings.NewReplacer(` href=`, ` xlink:href=`, ` title=`, ` xlink:title=`, ` normal="1900-1950"`, ``,
			` normal=""`, ``, ` normal="n.d."`, ``,
			`<ead `, `<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink" `).Replace(text)
	}
	return blockTags.ReplaceAllString(text, "$1"+[]string{"", "\n", "\r\n\t", "\n    "}[g.IntN(4)])
}

func (g *generator) expand(name string) string {
	switch name {
	case "w":
		g.words++
		return fmt.Sprintf("q%c%c%cz", 'a'+g.words/256, 'a'+g.words/16%16, 'a'+g.words%16)
	case "long":
		return g.expand("w") + strings.Repeat(" ab", 90) + " " + g.expand("w")
	case "id":
		g.ids++
		return fmt.Sprint("id", g.ids)
	case "ref":
		return fmt.Sprint("id", g.IntN(g.ids+1))
	}
	forms := shapes[name]
	return slot.ReplaceAllStringFunc(forms[g.IntN(len(forms))], func(match string) (text string) {
		parts := slot.FindStringSubmatch(match)
		if parts[2] == "" {
			return g.expand(parts[1])
		}
		for more := true; more && g.IntN(g.sparse) == 0; more = parts[2] == "*" {
			text += g.expand(parts[1])
		}
		return text
	})
}

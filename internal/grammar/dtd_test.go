package grammar

import (
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/internal/testenv"
)

// officialDTD returns the declarations of the official DTD, with its parameter entities written out.
func officialDTD(t *testing.T) string {
	t.Helper()
	dtd := read(t, testenv.Shared(t, "reference", "ead2002", "ead.dtd"))
	dtd = regexp.MustCompile(`(?s)<!--.*?-->`).ReplaceAllString(dtd, "")
	const switchedOff = `(?s)<!\[%(deprecate|namespace|tabular|eadgrp|eadlocal|sgmlchar|xmlchar);\[.*?\]\]>`
	dtd = regexp.MustCompile(switchedOff).ReplaceAllString(dtd, "")
	declaration := regexp.MustCompile(`<!ENTITY\s+%\s+(\S+)\s+'([^']*)'\s*>`)
	var pairs []string
	for _, match := range declaration.FindAllStringSubmatch(dtd, -1) {
		pairs = append(pairs, "%"+match[1]+";", " "+match[2]+" ")
	}
	dtd = declaration.ReplaceAllString(dtd, "")
	for expander := strings.NewReplacer(pairs...); dtd != expander.Replace(dtd); {
		dtd = expander.Replace(dtd)
	}
	return dtd
}

func TestContentModelsMatchTheDTD(t *testing.T) {
	declarations := regexp.MustCompile(`<!ELEMENT\s+(\S+)\s+([^>]*)>`).FindAllStringSubmatch(officialDTD(t), -1)
	if len(declarations) != len(elements) {
		t.Fatalf("the DTD has %d elements, the table %d", len(declarations), len(elements))
	}
	random, word := rand.New(rand.NewPCG(1, 2)), regexp.MustCompile(`[a-z][a-z0-9]*`)
	for _, declaration := range declarations {
		name, content := declaration[1], strings.Join(strings.Fields(declaration[2]), "")
		children := slices.Compact(slices.Sorted(slices.Values(word.FindAllString(content, -1))))
		m := elements[name].content
		if diff := cmp.Diff(children, m.namesAt(^start)); diff != "" || m.text != strings.Contains(content, "#PCDATA") {
			t.Errorf("<%s> differs in its text or children:\n%s", name, diff)
			continue
		}
		official := regexp.MustCompile("^" + strings.NewReplacer(",", "", "#PCDATA", "", "EMPTY",
			"").Replace(word.ReplaceAllString(content, "($0 )")) + "$")
		for range 400 {
			var sequence []string
			for n := random.IntN(6); len(sequence) < n && len(children) > 0; {
				// By place and not by name, so that the few elements that order depends on come up often.
				names := m.names[1+random.IntN(len(m.names)-1)]
				sequence = append(sequence, names[random.IntN(len(names))])
			}
			if want := official.MatchString(strings.Join(append(sequence, ""), " ")); Accepts(name,
				sequence...) != want {
				t.Errorf("<%s> with %v: the DTD says %v", name, sequence, want)
				break
			}
		}
	}
}

func TestAttributesMatchTheDTD(t *testing.T) {
	type summary struct {
		Type     valueType
		Values   []string
		Required bool
	}
	types := map[string]valueType{
		"CDATA": anyText, "NMTOKEN": word, "ID": ownID, "IDREF": oneRef, "IDREFS": manyRefs, "ENTITY": entityRef,
	}
	definition := regexp.MustCompile(`(\w+)\s+([A-Z]+|\([^)]*\))\s+(#REQUIRED|#IMPLIED|(?:#FIXED\s+)?"[^"]*")`)
	want, got := map[string]summary{}, map[string]summary{}
	for _, list := range regexp.MustCompile(`<!ATTLIST\s+(\S+)([^>]*)>`).FindAllStringSubmatch(officialDTD(t), -1) {
		for _, match := range definition.FindAllStringSubmatch(list[2], -1) {
			s := summary{Type: types[match[2]], Required: match[3] == "#REQUIRED"}
			if match[2][0] == '(' {
				s.Type, s.Values = choice, regexp.MustCompile(`[\w-]+`).FindAllString(match[2], -1)
				slices.Sort(s.Values)
			}
			want[list[1]+"/@"+match[1]] = s
		}
	}
	for name, e := range elements {
		for a := range maps.Values(e.attrs[dtdForm].byName) {
			got[name+"/@"+a.name] = summary{a.typ, slices.Sorted(slices.Values(a.values)), a.required}
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

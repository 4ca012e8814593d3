// Package brackets holds the rules of angle brackets in text.
package brackets

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// LiteralMarkup reports that angle brackets in the text are turned into a tag, or dropped.
var LiteralMarkup = &rule.Rule{
	Rule: rule.Loss("literal-markup", "Angle brackets in the text are turned into a tag, or dropped",
		`The importer turns &lt; back into "<" and then reads its own result as markup. So &lt;illegible&gt; `+
			`becomes a tag that nobody sees, and in a title the bracket, or all that follows it, goes.`,
		"Use square brackets, or words."),
	Message: func(f *rule.Fault) string {
		text := f.Node.Text()
		at := max(strings.IndexByte(text, '<'), 0)
		if opensTag(text) {
			return fmt.Sprintf("%s in %s will be taken for a tag.",
				finding.Quote(text[at:at+min(strings.IndexByte(text[at:]+">", '>')+1, len(text)-at)]),
				ead.UnitName(f.Node))
		}
		return fmt.Sprintf(`The "<" in %s is dropped.`, finding.Quote(text))
	},
	Loses:  rule.ItsNode,
	Find:   findLiteralMarkup,
	Repair: &rule.Repair{Can: canKeepBrackets, Mend: keepBrackets},
}

func opensTag(text string) bool {
	for _, after, found := strings.Cut(text, "<"); found; _, after, found = strings.Cut(after, "<") {
		if next, _ := utf8.DecodeRuneInString(after); unicode.IsLetter(next) || next == '/' || next == '?' {
			return true
		}
	}
	return false
}

// InText reports whether a node is a text with a "<" in it.
func InText(n ead2002.Node) bool { return ead.IsText(n) && strings.Contains(n.Text(), "<") }

var (
	bracketed = regexp.MustCompile(`<([^<>]*)>`)
	// Escaped end tags and line breaks are meant as markup, and the importer makes markup of them.
	meantAsTag = regexp.MustCompile(`(?i)</[a-z][a-z\d]*>|<(?:br|lb) ?/?>`)
)

// Visible replaces "<" by a character that looks like it, and that no program takes for markup.
func Visible(text string) string {
	if !strings.Contains(text, "<") {
		return text
	}
	return strings.ReplaceAll(bracketed.ReplaceAllString(text, "‹$1›"), "<", "＜")
}

// Show replaces the angle brackets in a text by ones that are not taken for a tag.
func Show(m *rule.Mender, text ead2002.Node) {
	s := m.SpanOf(text)
	if raw := m.Raw(s); strings.Count(raw, "&lt;") == strings.Count(text.Text(), "<") && !strings.Contains(raw, "<") {
		unescaped := strings.NewReplacer("&lt;", "<", "&gt;", ">").Replace(raw)
		m.Replace(s, strings.ReplaceAll(Visible(unescaped), ">", "&gt;"))
		return
	}
	m.Replace(s, edit.EscapeText(Visible(text.Text())))
}

// MendInside reports whether an element has a "<" in its text, and mends that. It may be why the importer drops words
// there.
func MendInside(m *rule.Mender, n ead2002.Node) (found bool) {
	for text := range ead.Within(n, nil) {
		if InText(text) {
			keepBrackets(m, &rule.Fault{Node: text})
			found = true
		}
	}
	return found
}

// canKeepBrackets leaves escaped markup in a note alone, unless the importer loses text by it.
func canKeepBrackets(p *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticIf(isParsedAgain(f.Other) || !meantAsTag.MatchString(f.Node.Text()) || !p.Mapped.Kept(f.Node))
}

func keepBrackets(m *rule.Mender, f *rule.Fault) {
	if ead.Hidden(f.Node) && f.Node.Ancestor("eadheader").Exists() && !m.Mapped.Kept(f.Node) {
		m.Salvage(f.Node) // or the words would be published with the header
		return
	}
	Show(m, f.Node)
	m.Say("Replaced angle brackets in the text by ones that are not taken for a tag.")
}

// findLiteralMarkup lets a lone "<" pass, except where the importer parses the text again.
func findLiteralMarkup(p *rule.Prediction) []rule.Fault {
	return slices.DeleteFunc(p.Incidents(mapping.LiteralMarkup), func(f rule.Fault) bool {
		if name := f.Other.Name(); name == "profiledesc" || name == "daogrp" {
			if !f.Node.Ancestor("langusage").Exists() && !f.Node.Ancestor("daodesc").Exists() {
				return true
			}
		}
		return !isParsedAgain(f.Other) && !opensTag(f.Node.Text())
	})
}

func isParsedAgain(n ead2002.Node) bool {
	return slices.Contains([]string{"unittitle", "physdesc", "langmaterial", "indexentry"}, n.Name())
}

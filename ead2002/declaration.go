package ead2002

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
)

// This file checks the declarations of a doctype. The importer has no use for most of them, but its parser refuses a
// file in which any is wrong.

// elementDeclaration checks what follows "<!ELEMENT".
func (p *parser) elementDeclaration(start int) {
	bodyStart := p.pos
	p.skipDeclaration()
	body := &parser{src: p.src[bodyStart:p.pos]}
	if body.skipSpace() && body.name() != "" && body.skipSpace() && body.contentModel() {
		if body.skipSpace(); body.at(">") {
			return
		}
	}
	p.badDeclaration(start)
}

func (p *parser) badDeclaration(start int) {
	p.report(BadDoctypeDeclaration, start, p.pos,
		"The declaration %s in the DOCTYPE is not valid XML. It may be in the older SGML form.",
		finding.Quote(p.src[start:p.pos]))
}

var mixedContent = regexp.MustCompile(`^\(\s*#PCDATA(?:(?:\s*\|\s*[\pL_:][\pL\pN_:.-]*)+\s*\)\*|\s*\)\*?)`)

func (p *parser) contentModel() bool {
	if mixed := mixedContent.FindString(p.src[p.pos:]); mixed != "" {
		return p.accept(mixed)
	}
	return p.accept("EMPTY") || p.accept("ANY") || p.at("(") && p.particle(0)
}

// particle reads a name, or a group whose members are joined all by commas or all by bars, with its "?", "*" or "+".
func (p *parser) particle(depth int) bool {
	if !p.accept("(") {
		if p.name() == "" {
			return false
		}
	} else if depth > MaxDepth || !p.group(depth) {
		return false
	}
	_ = p.accept("?") || p.accept("*") || p.accept("+")
	return true
}

func (p *parser) group(depth int) bool {
	for joint := ""; ; {
		if p.skipSpace(); !p.particle(depth + 1) {
			return false
		}
		if p.skipSpace(); p.accept(")") {
			return true
		}
		if joint == "" {
			joint = ","
			if p.at("|") {
				joint = "|"
			}
		}
		if !p.accept(joint) {
			return false
		}
	}
}

const quoted = `(?:"[^"]*"|'[^']*')`

var notationForm = regexp.MustCompile(`^\s+[\pL_][\pL\pN_.-]*\s+(?:SYSTEM\s+` + quoted +
	`|PUBLIC\s+(` + quoted + `)(?:\s+` + quoted + `)?)\s*>$`)

// notationDeclaration checks what follows "<!NOTATION".
func (p *parser) notationDeclaration(start int) {
	bodyStart := p.pos
	p.skipDeclaration()
	switch match := notationForm.FindStringSubmatchIndex(p.src[bodyStart:p.pos]); {
	case match == nil:
		p.badDeclaration(start)
	case match[2] >= 0:
		p.checkPublicID(finding.Span{Start: bodyStart + match[2] + 1, End: bodyStart + match[3] - 1})
	}
}

func (p *parser) checkPublicID(id finding.Span) {
	text := p.src[id.Start:id.End]
	for i, r := range text {
		if r < 0x80 && isNameRune(r) || strings.ContainsRune(" \r\n'()+,/=?;!*#@$%", r) {
			continue
		}
		// The importer has made a space of a tab that stands beside other white space.
		if r == '\t' && (isSpace(p.src[id.Start+i-1]) || isSpace(p.src[id.Start+i+1])) {
			continue
		}
		problem := p.report(BadPublicID, id.Start+i, id.Start+i+len(string(r)),
			"The public identifier %s in the DOCTYPE holds %q, which XML does not allow there.", finding.Quote(text),
			string(r))
		problem.ParserError = fmt.Sprintf("An invalid XML character (Unicode: "+
			"0x%x) was found in the public identifier.", r)
	}
}

// checkEntityValue reports what may not stand in the text of an entity, even of one that is never used.
func (p *parser) checkEntityValue(value finding.Span) {
	for at := value.Start; at < value.End; at++ {
		switch p.src[at] {
		case '%':
			problem := p.report(BareCharacter, at, at+1,
				`The "%%" in %s stands in the text of an entity, where XML takes it for the start of another.`,
				p.around(at))
			problem.ParserError = "The entity name must immediately follow the '%' in the parameter entity reference."
		case '&':
			if scanReference(p.src[at:value.End]).name == "" { // an entity that it names need not be declared
				p.reference(at, value.End, false)
			}
		}
	}
}

var (
	attributeTypes = strings.Fields("CDATA ID IDREF IDREFS ENTITY ENTITIES NMTOKEN NMTOKENS")
	enumeration    = regexp.MustCompile(`^\(\s*[\pL\pN_:.-]+(?:\s*\|\s*[\pL\pN_:.-]+)*\s*\)`)
)

// attributeType reads the type of an attribute, and reports whether its values are tokens: words between single spaces.
func (p *parser) attributeType() (tokens, ok bool) {
	name := p.name()
	if name != "" && name != "NOTATION" {
		return name != "CDATA", slices.Contains(attributeTypes, name)
	}
	if name == "NOTATION" && !p.skipSpace() {
		return false, false
	}
	values := enumeration.FindString(p.src[p.pos:])
	return true, values != "" && p.accept(values)
}

// withoutRepeats drops the problems that were met again, as those in an entity are at each use.
func withoutRepeats(problems []Problem) []Problem {
	seen := map[Problem]bool{}
	return slices.DeleteFunc(problems, func(problem Problem) bool {
		repeat := seen[problem]
		seen[problem] = true
		return repeat
	})
}

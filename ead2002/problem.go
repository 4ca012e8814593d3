package ead2002

import (
	"fmt"

	"github.com/aspace-preflight/preflight/finding"
)

// ProblemKind classifies a [Problem].
type ProblemKind uint8

// The kinds of problem. The reader stops at [Malformed], [NoContent] and [OverLimit], and steps over the others.
const (
	NotUTF8           ProblemKind = iota + 1 // the span is its first such character; Name is the encoding, if known
	BadDeclaration                           // the span is the XML declaration
	TextBeforeRoot                           // the span is the text, or all that precedes a late XML declaration
	TextAfterRoot                            // the span runs to the end of the file
	NoSystemID                               // the span is the public identifier, with its quotation marks
	UndeclaredEntity                         // Name is the entity's
	ExternalEntity                           // no fault of syntax: a reference to another file. Name is that file's
	BareCharacter                            // the span is an &, a <, the > of ]]>, or a % in an entity's text
	IllegalCharacter                         // the span is the character, or the reference to it
	UnboundPrefix                            // Name is the prefix
	RepeatedAttribute                        // the span is the repeat; Name is the first, if it has another prefix
	BadComment                               // the span is two hyphens inside a comment

	Malformed
	NoContent // the file is empty, or holds no element
	OverLimit

	BadDoctypeDeclaration // the span is a declaration of an element, attributes or a notation
	BadPublicID           // the span is a character that a public identifier may not hold
	BadInstruction        // the span is a processing instruction whose name has a colon
	BadNamespace          // the span is a declaration of a namespace that XML forbids
)

// Fatal reports whether reading stops at such a problem.
func (k ProblemKind) Fatal() bool { return k == Malformed || k == NoContent || k == OverLimit }

// A Problem is something wrong with a file as XML.
type Problem struct {
	Kind        ProblemKind
	Span        finding.Span
	Name        string
	InAttribute bool
	Message     string // for the file's owner
	// ParserError is what Xerces, the parser inside ArchivesSpace, says of it, where that is known.
	ParserError string
}

// stop unwinds the parser after a fatal problem.
type stop struct{}

// report records a problem. The caller may add to it until the next report.
func (p *parser) report(kind ProblemKind, start, end int, format string, args ...any) *Problem {
	span := p.doc.span(uint32(start), uint32(min(end, len(p.doc.text))))
	p.doc.Problems = append(p.doc.Problems, Problem{Kind: kind, Span: span, Message: fmt.Sprintf(format, args...)})
	return &p.doc.Problems[len(p.doc.Problems)-1]
}

// malformed stops at a fault of syntax.
func (p *parser) malformed(start, end int, parserError, format string, args ...any) {
	p.report(Malformed, start, end, format, args...).ParserError = parserError
	panic(stop{})
}

func (p *parser) overLimit(at int, format string, args ...any) {
	p.report(OverLimit, at, at+1, format, args...)
	panic(stop{})
}

// truncated stops where the text ends inside something that began at start.
func (p *parser) truncated(start int, what string) {
	p.malformed(start, start+1, "XML document structures must start and end within the same entity.",
		"The file ends inside %s that begins here. It may have been cut short.", what)
}

package fix

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/model"
)

// This file mends values that the database cannot hold. The whole value always stays, in a note.

func shortenIdentifier(e *editor, f *fault) {
	unitid := f.Node
	if unitid.Name() != "unitid" {
		unitid = unitOf(unitid).Child("did").Child("unitid")
	}
	e.shortenText(unitid, maxIdentifier)
}

// shortenText leaves the start of an element's words in it, with no markup, and puts the whole in a note.
func (e *editor) shortenText(n node, limit int) {
	text := publicText(n)
	short := shorten(text, limit)
	if runes := []rune(text); n.Name() == "eadid" && short != text { // ids that begin alike tend to end differently
		const tail = 40
		end := string(runes[max(len(runes)-tail, 0):])
		short = shorten(text, limit-importedLength(end)) + end
	}
	place := e.placeNear(n)
	if place.head = headFor(n); n.Name() == "unittitle" {
		place.head = "Full title"
	}
	e.addNote(place, withoutOwnID(e.paragraphs(n), n)...)
	var dates strings.Builder
	for date := range named(n, "unitdate") {
		dates.WriteString(e.lead(n) + "<unitdate" + e.attrsFor(date, "unitdate", "") + ">" + escapeText(date.Text()) + "</unitdate>")
	}
	e.setContent(n, escapeText(short))
	e.insert(e.spanOf(n).End, dates.String())
	e.say("Shortened a value that ArchivesSpace cannot hold, and kept the whole of it in a note.")
}

// withoutOwnID takes n's id off the paragraph made of it, for when n itself stays.
func withoutOwnID(blocks []string, n node) []string {
	if len(blocks) == 1 && hasAttr(n, "id") && !strings.HasPrefix(blocks[0], "<p>") {
		_, content, _ := strings.Cut(blocks[0], ">")
		return []string{"<p>" + content}
	}
	return blocks
}

func mendLongValue(e *editor, f *fault) {
	n, v := f.Node, &f.Violations[0]
	limit, _ := strconv.Atoi(v.Param)
	if v.Fault == model.ListValueTooLong || limit <= 0 {
		limit = maxField
	} else if v.Fault == model.TooManyBytes {
		limit /= 4
	}
	if !e.claim(n, "length") {
		return
	}
	switch field := v.Name(); {
	case f.Attr == "id":
		mendID(e, f)
	case hasAttr(n, f.Attr):
		e.shortenAttr(n, f.Attr, limit)
	case v.Fault == model.DisplayStringTooLong:
		e.shortenText(unitOf(n).Child("did").Child("unittitle"), limit/2)
	case field == "dimensions" || field == "physical_details" || field == "container_summary":
		e.detachParts(n.Parent(), map[string]string{"dimensions": "dimensions", "physical_details": "physfacet", "container_summary": "extent"}[field])
	case n.Name() == "extent" && n == countedExtent(n.Parent()):
		if q, ok := quantityOf(n); ok {
			e.restate(n, q)
		} else {
			e.shortenText(n, maxField)
		}
	case n.Name() == "descrules":
		e.moveToNote(n)
		e.say("Moved description rules that are too long for a list of values into a note.")
	case n.Name() == "langusage":
		e.shortenLanguageNote(n)
	case n.Name() == "chronitem" && field == "event_date":
		e.shortenText(n.Child("date"), limit)
	case n.Name() == "change":
		e.shortenText(n.Child(map[bool]string{true: "date", false: "item"}[field == "date"]), limit)
	case grammar.AllowsText(n.Name()):
		e.shortenText(n, min(limit, noteRoom))
	case isNote(n) && !n.Ancestor("notestmt").Exists():
		e.splitNote(n)
	default:
		for part := range within(n, func(inside node) bool { return grammar.AllowsText(inside.Parent().Name()) }) {
			if s := part.Span(); grammar.AllowsText(part.Name()) && (weight(e.raw(s)) > limit || n.Name() == "note") {
				e.moveToLongNote(part)
			}
		}
	}
}

func (e *editor) moveToLongNote(n node) {
	e.noteOn(n, headFor(n), e.paragraphs(n)...)
	e.remove(n)
	e.say("Moved a passage that is too long for its field into a note.")
}

func (e *editor) shortenAttr(n node, name string, limit int) {
	value := oneLine(n.Value(name))
	e.staffNoteOn(n, "Value of @"+name, value)
	if strings.HasSuffix(name, "title") {
		e.setAttr(n, name, shorten(value, min(limit, maxField)))
	} else {
		e.removeAttr(n, name)
	}
	e.say("Moved an attribute that ArchivesSpace cannot hold into an internal note.")
}

// detachParts gives some parts of an extent a <physdesc> of their own, where each becomes a note.
func (e *editor) detachParts(physdesc node, name string) {
	counted := countedExtent(physdesc)
	for part := range named(physdesc, name) {
		switch {
		case part == counted:
		case name == "dimensions":
			e.insertAfter(physdesc, "<physdesc"+e.attrsFor(physdesc, "physdesc", "id")+">"+e.raw(e.spanOf(part))+"</physdesc>")
			e.cut(part, "")
		default:
			e.moveToLongNote(part)
		}
	}
	e.say("Made a note of details that are too long for an extent.")
}

// shortenLanguageNote keeps the languages themselves, whose codes the importer reads.
func (e *editor) shortenLanguageNote(usage node) {
	var languages []string
	for n := range named(usage, "language") {
		if len(languages) < 4 {
			languages = append(languages, "<language"+e.attrsFor(n, "language", "")+">"+escapeText(shorten(plainText(n), 50))+"</language>")
		}
	}
	e.keepInNote(usage)
	e.setContent(usage, strings.Join(languages, ", "))
	e.say("Moved a statement of language that is too long for its field into a note.")
}

// weight is at least the number of characters that the importer counts in a piece of source.
func weight(source string) int { return len(source) + 4*strings.Count(source, "&") }

// splitNote makes several notes of one: between its blocks, or between the words of a paragraph that is too long by itself.
func (e *editor) splitNote(n node) {
	const room = 60_000
	seam := e.lead(n) + "</" + n.Name() + ">" + e.lead(n) + "<" + n.Name() + e.attrsFor(n, n.Name(), "id") + ">"
	if head := plainText(n.Child("head")); head != "" && !sensitive(n.Child("head")) && len(head) < maxField {
		seam += e.lead(n.Child("head")) + element("head", escapeText(head))
	}
	e.say("Split a note that is too long for ArchivesSpace into several.")
	used := 0
	for block := range n.Children() {
		s := e.spanOf(block)
		size := weight(e.raw(s))
		switch {
		case block.Name() == "head" || isList(block) || isText(block) && block.Blank():
		case size > room && block.Name() == "p":
			used = e.splitText(block, used, room, "</p>"+seam+e.lead(block)+"<p"+e.attrsFor(block, "p", "id")+">")
		case size > room && isText(block):
			used = e.splitText(block, used, room, seam)
		case size > room && sensitive(block):
			e.moveToNote(block)
		case size > room:
			e.replace(s, strings.Join(e.paragraphs(block), e.lead(block))+e.comments(block))
		case used+size > room:
			e.insert(s.Start-len(e.lead(block)), seam)
			used = size
		default:
			used += size
		}
	}
}

// splitText puts the seam into the text directly inside n whenever the room is used up, and returns how much is used after it.
func (e *editor) splitText(n node, used, room int, seam string) int {
	for part := range within(n, func(inside node) bool { return inside != n && inside.Parent() != n }) {
		s := e.spanOf(part)
		switch raw := e.raw(s); {
		case part == n && !isText(n):
		case weight(raw) > room && (!isText(part) || strings.Contains(raw, "<![CDATA[")):
			e.replace(s, escapeText(part.Text())) // plain text can be split in the next round
		case !isText(part) || strings.Contains(raw, "<![CDATA["):
			if used += weight(raw); used > room {
				e.insert(s.Start, seam)
				used = weight(raw)
			}
		default:
			inReference := false
			for i, r := range raw {
				if (r == ' ' && used > room-1000 || used > room) && !inReference {
					e.insert(s.Start+i, seam)
					used = 0
				}
				inReference = r == '&' || inReference && r != ';'
				used += weight(string(r))
			}
		}
	}
	return used
}

func isFourByte(r rune) bool { return r > 0xFFFF }

func spellOut(text string) string {
	var b strings.Builder
	for _, r := range text {
		if isFourByte(r) {
			fmt.Fprintf(&b, "[%U]", r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// spellOutCharacters writes the code of each character that the field cannot hold. The original goes into a note, which can.
func spellOutCharacters(e *editor, f *fault) {
	scope := f.Node
	if scope.Name() == "extent" { // its summary and details come from the elements beside it
		scope = scope.Parent()
	}
	for n := range within(scope, func(n node) bool { return n != scope && (isUnit(n) || isNote(n)) }) {
		if isText(n) && strings.ContainsFunc(n.Text(), isFourByte) && !hasAttr(f.Node, f.Attr) {
			e.noteOn(n, "Original text", element("p", escapeText(plainText(n.Parent()))))
			e.replace(e.spanOf(n), escapeText(spellOut(n.Text())))
		}
		for a := range n.Attrs() {
			if strings.ContainsFunc(a.Value(), isFourByte) && !a.Borrowed() {
				e.staffNoteOn(n, "Value of @"+a.QName(), a.Value())
				e.replaceAttr(a, a.QName(), spellOut(a.Value()))
			}
		}
	}
	e.say("Wrote the code of a character that the database cannot store in its place, and kept the original in a note.")
}

package fix

import (
	"cmp"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/internal/predict"
	"github.com/aspace-preflight/preflight/mapping"
)

func mendDateType(e *editor, f *fault) {
	kind := predict.ValueKey(f.Value)
	for _, known := range []string{"bulk", "inclusive", "single"} {
		if strings.HasPrefix(kind, known) && known != f.Value {
			e.setAttr(f.Node, "type", known)
			e.say("Wrote the type of the date as the importer knows it.")
			return
		}
	}
	a, _ := written(f.Node, "type")
	if _, taken := f.Node.Attr("datechar"); taken || kind == "" || e.draft.borrowed {
		e.removeAttr(f.Node, "type")
		e.say("Took off a type of date that the importer does not know.")
		return
	}
	e.replaceAttr(a, "datechar", a.Value())
	e.say("Moved a type of date that the importer does not know to @datechar, which it passes over.")
}

func mendNormal(e *editor, f *fault) {
	n := f.Node
	normal, text := oneLine(n.Value("normal")), plainText(n)
	if settled := settleNormal(normal, text); settled != "" && settled != n.Value("normal") {
		e.setAttr(n, "normal", settled)
		if settleNormal(normal, "") == settled {
			e.say("Wrote @normal in the form that the importer reads.")
		} else {
			e.say("Corrected @normal from the text of the date.")
		}
		return
	}
	e.removeAttr(n, "normal")
	e.say("Took off a @normal that the text does not settle, and kept it as text.")
	switch {
	case repeatsNormal(text, normal):
		e.say("Took off a @normal that the text does not settle. The text says all that it did.")
	case text == "":
		e.setContent(n, escapeText(normal))
	default:
		e.insert(e.spaceBefore(e.endTag(n).Start), " ["+escapeText(normal)+"]")
	}
}

// collectionDate returns the collection's date as its title or its components give it, or "".
func collectionDate(_ scene, archdesc node) string {
	if date := archdesc.Child("did").Child("unittitle").Child("date"); visibleFrom(date, archdesc) && predict.HasWords(publicText(date)) {
		return shorten(publicText(date), maxField)
	}
	var first, last string
	thisYear := time.Now().Format("2006")
	note := func(date string) {
		if year := date[:min(len(date), 4)]; year >= "0100" && year <= thisYear {
			first, last = min(cmp.Or(first, year), year), max(last, year)
		}
	}
	for n := range within(archdesc, func(n node) bool { return n != archdesc && predict.Internal(n) || isNote(n) }) {
		if n.Name() != "unitdate" {
			continue
		}
		meant, _ := readNormal(n.Value("normal"))
		if begin, end := mapping.ReadNormal(meant.String()); meant.sound() {
			note(begin)
			note(end)
			continue
		}
		for _, year := range yearInText().FindAllString(publicText(n), -1) {
			note(year)
		}
	}
	if first == last {
		return first
	}
	return first + "-" + last
}

func supplyDate(e *editor, f *fault) {
	archdesc := unitOf(f.Node)
	text, attrs := collectionDate(e.scene, archdesc), ""
	if e.say("Gave the collection the dates that its title or its components have."); text == "" {
		text = e.options.Settings.Placeholders.Date
		e.say("Invented a date for the collection.")
	} else if said, ok := readExpression(text); ok && said.sound() {
		attrs = attribute("normal", said.String())
	}
	e.addToDid(archdesc, "<unitdate"+attrs+">"+escapeText(text)+"</unitdate>")
}

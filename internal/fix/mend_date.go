package fix

import (
	"cmp"
	"iter"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/internal/predict"
	"github.com/aspace-preflight/preflight/internal/suggest"
)

func mendDateType(e *editor, f *fault) {
	kind := suggest.ValueKey(f.Value)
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

// dateInTitle returns the words of a <date> in the collection's title, or "".
func dateInTitle(archdesc node) string {
	return shorten(publicText(firstWorded(archdesc.Child("did").Child("unittitle"), "date", archdesc)), maxField)
}

// componentYears yields the years in the public dates of a collection's components, but for those in the future.
func componentYears(archdesc node) iter.Seq[string] {
	return func(yield func(string) bool) {
		thisYear := time.Now().Format("2006")
		for n := range within(archdesc, func(n node) bool { return n != archdesc && predict.Internal(n) || isNote(n) }) {
			if !isUnitDate(n) {
				continue
			}
			meant, _ := readNormal(n.Value("normal"))
			dates := []string{meant.begin, meant.end}
			if !meant.sound() {
				dates = yearInText.FindAllString(publicText(n), -1)
			}
			for _, date := range dates {
				if year := date[:min(len(date), 4)]; year >= "0100" && year <= thisYear && !yield(year) {
					return
				}
			}
		}
	}
}

// someDate returns one of the dates that the collection's own can be made of, or "".
func someDate(_ scene, archdesc node) string {
	for year := range componentYears(archdesc) {
		return year
	}
	return dateInTitle(archdesc)
}

func collectionDate(archdesc node) string {
	var first, last string
	for year := range componentYears(archdesc) {
		first, last = min(cmp.Or(first, year), year), max(last, year)
	}
	if first != last {
		first += "-" + last
	}
	return cmp.Or(dateInTitle(archdesc), first)
}

func supplyDate(e *editor, f *fault) {
	archdesc := unitOf(f.Node)
	text, attrs := collectionDate(archdesc), ""
	if e.say("Gave the collection the dates that its title or its components have."); text == "" {
		text = e.options.Settings.Placeholders.Date
		e.say("Invented a date for the collection.")
	} else if said, ok := readExpression(text); ok && said.sound() {
		attrs = attribute("normal", said.String())
	}
	e.addToDid(archdesc, "<unitdate"+attrs+">"+escapeText(text)+"</unitdate>")
}

package fix

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/predict"
	"github.com/aspace-preflight/preflight/mapping"
)

// extentMarkup writes a quantity. The importer makes the container summary of any <extent> after the first.
func extentMarkup(q quantity) string {
	if q.summary == "" {
		return element("extent", escapeText(q.String()))
	}
	return element("extent", escapeText(q.String())) + " " + element("extent", escapeText(q.summary))
}

// quantityOf reads an <extent>, a <physfacet> or a text. A bare number takes its unit from an attribute or the next element.
func quantityOf(n node) (quantity, bool) {
	unit := cmp.Or(strings.TrimSpace(n.Value("unit")), strings.TrimSpace(n.Value("type")), strings.Trim(n.Value("label"), ": "))
	if next := elementBeside(n, node.Next); unit == "" && isUnitName(plainText(next)) {
		unit = strings.TrimRight(plainText(next), ".")
	}
	return readQuantity(plainText(n), unit)
}

// extentSource returns the first public part of a collection's physical description that states an amount.
func extentSource(archdesc node) (node, quantity) {
	for _, name := range []string{"extent", "", "physfacet"} {
		for physdesc := range named(archdesc.Child("did"), "physdesc") {
			if !visibleFrom(physdesc, archdesc) || holds(physdesc, predict.Internal) {
				continue
			}
			for part := range within(physdesc, nil) {
				if part.Name() != name || name == "" && (!isText(part) || part.Parent() != physdesc) {
					continue
				}
				if q, ok := quantityOf(part); ok {
					return part, q
				}
			}
		}
	}
	return node{}, quantity{}
}

func canSupplyExtent(s scene, f *fault) finding.Fix {
	return fromFile(func(_ scene, archdesc node) string {
		_, q := extentSource(archdesc)
		return q.number
	})(s, f)
}

func supplyExtent(e *editor, f *fault) {
	archdesc := unitOf(f.Node)
	source, q := extentSource(archdesc)
	if !source.Exists() {
		e.addToDid(archdesc, element("physdesc", element("extent", escapeText(e.options.Settings.Placeholders.Extent))))
		e.say("Invented an extent for the collection.")
		return
	}
	e.restate(source, q)
}

// restate has the importer read a quantity from a part of a <physdesc>. The original stays wherever the wording changes.
func (e *editor) restate(source node, q quantity) {
	physdesc := source.Ancestor("physdesc")
	e.claim(physdesc, "parts")
	e.draft.about = physdesc
	e.say("Wrote the extent as a number and a unit, which is the form that the importer reads.")
	switch plain := source.Limit() <= source.Index()+2 && source.Parent() == physdesc; {
	case isText(source):
		e.replace(e.trimmed(e.spanOf(source)), extentMarkup(q))
	case source.Name() == "extent" && plain && q.summary != plainText(source):
		e.setContent(source, escapeText(q.String()))
		if q.summary != "" {
			e.insert(e.spanOf(source).End, " "+element("extent", escapeText(q.summary)))
		}
	default:
		for source.Parent() != physdesc {
			source = source.Parent()
		}
		e.insert(e.spanOf(source).Start, element("extent", escapeText(q.String()))+cmp.Or(e.lead(source), " "))
	}
}

func canRereadExtent(_ scene, f *fault) finding.Fix {
	q, ok := quantityOf(f.Node)
	number, _, _ := mapping.SplitExtent(f.Node.Text())
	return automaticIf(ok && f.Node.Name() == "extent" && q.number != number && !holds(f.Node, predict.Internal))
}

func rereadExtent(e *editor, f *fault) {
	q, _ := quantityOf(f.Node)
	e.restate(f.Node, q)
}

// countedExtent returns the <extent> of a <physdesc> that the importer takes the number and the unit from.
func countedExtent(physdesc node) node {
	for n := range named(physdesc, "extent") {
		if _, _, ok := mapping.SplitExtent(n.Text()); ok {
			return n
		}
	}
	return node{}
}

func keepExtentUnit(e *editor, f *fault) {
	n, unit := f.Node, oneLine(f.Value)
	physdesc := n.Parent()
	if e.claims[claim{physdesc, "parts"}] {
		return
	}
	counted, end := countedExtent(physdesc), e.spaceBefore(e.endTag(n).Start)
	q, isAmount := readQuantity(plainText(n), unit)
	bare := isAmount && q.unit == unit
	// An extent is always published, so an internal note must not turn into one.
	mayCount := !sensitive(physdesc) && (!counted.Exists() || counted.Index() > n.Index())
	e.say("Wrote the unit of the extent in its text.")
	switch {
	case bare && mayCount && q.summary != "":
		e.insert(e.spanOf(n).Start, element("extent", escapeText(q.String()))+cmp.Or(e.lead(n), " "))
		e.insert(end, " "+escapeText(unit))
	case bare && (mayCount || counted.Exists()):
		e.insert(end, " "+escapeText(unit))
	case n == counted:
		e.removeAttr(n, "unit")
		e.insert(e.spanOf(n).End, " "+element("extent", "("+escapeText(unit)+")"))
	case bare:
		e.insert(end, "\u00A0"+escapeText(unit)) // the importer takes no number that a no-break space follows
	default:
		e.insert(end, "\u00A0("+escapeText(unit)+")")
	}
}

// keepPhysdescText puts each run of loose text into an element that the importer keeps.
func keepPhysdescText(e *editor, f *fault) {
	physdesc := f.Node
	if !e.claim(physdesc, "parts") || e.mendBrackets(physdesc) {
		return
	}
	if f.Other.Parent() != physdesc {
		for text := range within(countedExtent(physdesc), nil) {
			if s := e.trimmed(e.spanOf(text)); isText(text) && strings.ContainsAny(text.Text(), "\r\n") {
				e.replace(s, escapeText(oneLine(text.Text())))
			}
		}
		e.say("Put the extent on one line, as the importer keeps only one.")
		return
	}
	var run []node
	counted := countedExtent(physdesc)
	for n := range physdesc.Children() {
		if name := n.Name(); name == "extent" || name == "physfacet" || name == "dimensions" || name == "lb" {
			e.wrapRun(run, counted)
			run = run[:0]
		} else if !isText(n) || !n.Blank() {
			run = append(run, n)
		}
		if n.Name() == "lb" { // of which the importer makes a note that says "lb:"
			e.replace(e.spanOf(n), " ")
		}
	}
	e.wrapRun(run, counted)
	e.say("Put the loose text into an element that the importer keeps.")
}

// wrapRun makes a further <extent> of text, unless the importer would then count by it.
func (e *editor) wrapRun(run []node, counted node) {
	if !slices.ContainsFunc(run, isWorded) {
		return
	}
	name, text := "extent", ""
	for _, n := range run {
		if text += n.Text(); n.Kind() == ead2002.ElementNode && !grammar.AllowsChild("extent", n.Name()) {
			name = "physfacet"
		}
	}
	if _, _, counts := mapping.SplitExtent(text); counts && (!counted.Exists() || counted.Index() > run[0].Index()) {
		name = "physfacet"
	}
	s := e.trimmed(span{Start: e.spanOf(run[0]).Start, End: e.spanOf(run[len(run)-1]).End})
	e.replace(s, element(name, e.raw(s)))
}

package fix

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/predict"
)

// This file supplies what a collection or a component has to have.

func canSupplyLevel(_ scene, f *fault) finding.Fix {
	if !isUnit(f.Node) {
		return ""
	}
	return automaticOrPlaceholder(strings.TrimSpace(f.Node.Value("otherlevel")) != "" || isHollow(f.Node))
}

func supplyLevel(e *editor, f *fault) {
	n, level := f.Node, e.options.Settings.Placeholders.Level
	if !n.IsComponent() {
		level = e.options.Settings.Placeholders.CollectionLevel
	}
	e.say("Invented a level.")
	switch {
	case isHollow(n): // it is removed for having no title
	case !e.draft.invented:
		e.setAttr(n, "level", "otherlevel")
		e.say("Had @level point to the @otherlevel that is there.")
	case slices.Contains(Levels, level):
		e.setAttr(n, "level", level)
	case n.AttrCount() == 0:
		e.insert(e.attrsEnd(n), attribute("level", "otherlevel")+attribute("otherlevel", level))
	default:
		if n.Value("level") != "otherlevel" {
			e.setAttr(n, "level", "otherlevel")
		}
		e.setAttr(n, "otherlevel", level)
	}
}

// isHollow reports whether a component has nothing in it: no text, no link, no date and no other component.
func isHollow(n node) bool {
	return n.IsComponent() && !hasSubstance(n) && !holds(n, func(inside node) bool {
		return inside != n && inside.IsComponent() || inside.AttrCount() > 0 && predict.HasWords(inside.Value("normal"))
	})
}

// fromFile judges the repair of a collection by whether the file has the value somewhere else.
func fromFile(find func(s scene, archdesc node) string) func(scene, *fault) finding.Fix {
	return func(s scene, f *fault) finding.Fix {
		archdesc := unitOf(f.Node)
		if archdesc.Name() != "archdesc" {
			return ""
		}
		return automaticOrPlaceholder(find(s, archdesc) != "")
	}
}

// fillIn puts text into the first blank element of that name in a unit's <did>, or else into a new one.
func (e *editor) fillIn(unit node, name, text string) {
	for n := range named(unit.Child("did"), name) {
		if !hasSubstance(n) && !predict.Internal(n) && n.Value("type") == "" && !firstElement(n).Exists() {
			e.setContent(n, escapeText(text))
			return
		}
	}
	e.addToDid(unit, element(name, escapeText(text)))
}

// mayReuse reports whether the words of a part of the header may be copied to the collection. Many templates mark the
// whole header as internal, which the importer ignores: what it stores of such a header is shown with the collection anyway.
func (s scene) mayReuse(n, archdesc node) bool {
	header := n.Ancestor("eadheader")
	return visibleFrom(n, archdesc) || header.Exists() && visibleFrom(n, header) && s.isKept(n)
}

func collectionTitle(s scene, archdesc node) string {
	ead := archdesc.Ancestor("ead")
	for _, parent := range []node{ead.Child("eadheader").Child("filedesc").Child("titlestmt"), ead.Child("frontmatter").Child("titlepage")} {
		for _, filing := range []bool{false, true} {
			for n := range named(parent, "titleproper") {
				if text := publicText(n); (n.Value("type") == "filing") == filing && s.mayReuse(n, archdesc) && predict.HasWords(text) {
					return text
				}
			}
		}
	}
	return publicText(firstWorded(archdesc.Child("did"), "unittitle", archdesc)) // which holds only a date
}

func supplyTitle(e *editor, f *fault) {
	archdesc := unitOf(f.Node)
	title := collectionTitle(e.scene, archdesc)
	e.fillIn(archdesc, "unittitle", cmp.Or(title, e.options.Settings.Placeholders.Title))
	if e.say("Gave the collection the title of the finding aid."); title == "" {
		e.say("Invented a title for the collection.")
	}
}

// publicIdentifier is the form of <eadid> that names the repository, the call number and the title.
var publicIdentifier = regexp.MustCompile(`//TEXT\s*\([^:()]*::[^:()]*::([^:()]+)::`)

func collectionIdentifier(s scene, archdesc node) string {
	eadid := archdesc.Ancestor("ead").Child("eadheader").Child("eadid")
	if !s.mayReuse(eadid, archdesc) {
		return ""
	}
	candidates := []string{plainText(eadid)}
	if match := publicIdentifier.FindStringSubmatch(candidates[0] + eadid.Value("publicid")); match != nil {
		candidates = append(candidates, match[1])
	}
	for _, text := range append(candidates, eadid.Value("identifier"), eadid.Value("urn")) {
		if text = oneLine(text); predict.HasWords(text) && importedLength(text) <= maxIdentifier {
			return text
		}
	}
	return ""
}

func supplyIdentifier(e *editor, f *fault) {
	archdesc := unitOf(f.Node)
	id := collectionIdentifier(e.scene, archdesc)
	if e.say("Gave the collection its EAD id as its identifier."); id == "" {
		id = e.options.Settings.Placeholders.identifierFor(e.file.Name)
		e.say("Invented an identifier for the collection.")
	}
	e.fillIn(archdesc, "unitid", id)
}

// componentTitle returns the heading or the identifier that can serve as a component's title, or the zero node.
func componentTitle(c node) node {
	did := c.Child("did")
	return cmp.Or(firstWorded(c, "head", c), firstWorded(did, "head", c), firstWorded(did, "unitid", c))
}

// isMisread reports whether a component has the title or date that the importer misses, through a fault of its own.
func isMisread(c node) bool {
	did := c.Child("did")
	return hasWords(did.Child("unittitle")) || hasWords(did.Child("unitdate"))
}

func canTitleComponent(_ scene, f *fault) finding.Fix {
	return automaticOrPlaceholder(isMisread(f.Node) || componentTitle(f.Node).Exists() || isHollow(f.Node))
}

func titleComponent(e *editor, f *fault) {
	c := f.Node
	e.claim(c, "title")
	switch source := componentTitle(c); {
	case isMisread(c):
	case source.Name() == "head" && !holds(source, predict.Internal):
		e.remove(source)
		e.fillIn(c, "unittitle", plainText(source))
		if hidden(source) && c.Value("audience") != "internal" {
			e.setAttr(c, "audience", "internal")
		}
		e.say("Made the component's heading its title.")
	case source.Exists():
		e.fillIn(c, "unittitle", publicText(source))
		e.say("Gave the component its identifier or heading as its title.")
	case isHollow(c):
		e.removeComponent(c)
	default:
		e.fillIn(c, "unittitle", e.options.Settings.Placeholders.Title)
		e.say("Invented a title for the component.")
	}
}

func (e *editor) removeComponent(c node) {
	e.remove(c)
	// EAD allows a table heading only where components follow it.
	if before, after := elementBeside(c, node.Previous), elementBeside(c, node.Next); before.Name() == "thead" && !after.IsComponent() && hasPlaceForNote(before) {
		e.moveToNote(before)
	}
	e.say("Removed a component with nothing in it.")
}

func elementBeside(n node, step func(node) node) node {
	for n = step(n); n.Exists() && n.Kind() != ead2002.ElementNode; {
		n = step(n)
	}
	return n
}

// canSupplyLanguage is for a collection to which the importer does not give its usual "undetermined".
func canSupplyLanguage(_ scene, f *fault) finding.Fix {
	return automaticIf(unitOf(f.Node).Exists())
}

func supplyLanguage(e *editor, f *fault) {
	archdesc := unitOf(f.Node)
	for n := range within(archdesc.Child("did"), nil) {
		if n.Name() == "langmaterial" && !hasSubstance(n) {
			e.remove(n)
			e.say("Removed an empty <langmaterial>, so that the importer records the language as undetermined.")
			return
		}
	}
	if !e.options.Invent && collectionTitle(e.scene, archdesc) == "" { // or else the title brings the <did> with it
		e.addToDid(archdesc, "<unittitle/>")
		e.say("Gave the collection a <did>, so that the importer records its language as undetermined.")
	}
}

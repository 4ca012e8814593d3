package mapping

import (
	"strings"

	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/mapping/internal/fragment"
	"github.com/aspace-preflight/preflight/model"
)

// physdesc makes one extent if an <extent> starts with a number, and otherwise a note of each part.
// Text between the parts is dropped.
func (m *mapper) physdesc() {
	pieces, exact := m.reparse()
	owner := m.record()
	if len(pieces) == 1 && pieces[0].Name == fragment.TextName {
		if exact {
			pieces[0].Source = m.element
		}
		m.physicalNote("physdesc", "", pieces, owner)
		return
	}

	var counted fragment.Fragment
	var summaries, facets, dimensions, others []fragment.Fragment
	extent := &model.Extent{Origin: m.origin(), Portion: "whole"}
	for child := range pieces.Children() {
		switch child[0].Name {
		case fragment.TextName:
		case "extent":
			if counted == nil {
				if number, unit, ok := SplitExtent(child.Text()); ok {
					counted, extent.Number, extent.ExtentType = child, number, unit
					continue
				}
			}
			summaries = append(summaries, child)
		case "physfacet":
			facets = append(facets, child)
		case "dimensions":
			dimensions = append(dimensions, child)
		default:
			others = append(others, child)
		}
	}

	if counted != nil {
		m.extent(extent, counted, owner)
		m.set(&extent.ContainerSummary, m.joined(summaries, owner))
		m.set(&extent.PhysicalDetails, m.joined(facets, owner))
		m.set(&extent.Dimensions, m.joined(dimensions, owner))
	} else {
		for _, child := range summaries {
			m.physicalNote("physdesc", "", child, owner)
		}
		for _, child := range facets {
			m.physicalNote("physfacet", "", child, owner)
		}
		for _, child := range dimensions {
			note, f := m.openMultipart("dimensions", formatProse(child.Text()), owner)
			m.setAttr(&note.Label, "label")
			m.keepPiece(child, f)
		}
	}
	for _, child := range others {
		lead := ""
		if child[0].Name != "" { // as of "<http:/>"
			lead = child[0].Name + ": "
		}
		m.physicalNote("physdesc", lead, child, owner)
	}
}

func (m *mapper) extent(extent *model.Extent, counted fragment.Fragment, owner *frame) {
	if source := counted[0].Source; source.Exists() {
		extent.Origin = model.Origin(source.Index())
	}
	if strings.EqualFold(m.attrOr("altrender", ""), "part") {
		extent.Portion = "part"
	}
	m.open(extent, owner, true)
	if owner == nil {
		return
	}
	owner.description.Extents = append(owner.description.Extents, extent)
	if source := counted[0].Source; source.Exists() && strings.Contains(rubytext.Strip(counted.Text()), "\n") {
		m.keepFound(source, extent.Number+extent.ExtentType, owner, nil)
	} else {
		m.keepPiece(counted, owner)
	}
}

func (m *mapper) joined(children []fragment.Fragment, owner *frame) string {
	texts := make([]string, len(children))
	for i, child := range children {
		texts[i] = rubytext.Strip(child.Text())
		m.keepPiece(child, owner)
	}
	return strings.Join(texts, "; ")
}

func (m *mapper) physicalNote(noteType, lead string, child fragment.Fragment, owner *frame) {
	note, f := m.openSinglepart(noteType, formatProse(lead+child.Text()), owner)
	m.setAttr(&note.Label, "label")
	if source := child[0].Source; source.Exists() {
		note.Origin = model.Origin(source.Index())
	}
	m.keepPiece(child, f)
}

// SplitExtent reads the text of an <extent> as the importer does: at the start of a line, digits and full stops, then
// white space, then the rest of that line as the unit.
func SplitExtent(text string) (number, unit string, ok bool) {
	for text = rubytext.Strip(text); text != ""; {
		digits := 0
		for digits < len(text) && (text[digits]-'0' <= 9 || text[digits] == '.') {
			digits++
		}
		if digits > 0 && digits < len(text) && rubytext.IsSpace(text[digits]) {
			unit, _, _ = strings.Cut(rubytext.Strip(text[digits:]), "\n")
			return text[:digits], unit, true
		}
		_, text, _ = strings.Cut(text, "\n")
	}
	return "", "", false
}

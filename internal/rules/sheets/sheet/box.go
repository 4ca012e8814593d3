package sheet

import (
	"strings"

	"github.com/aspace-preflight/preflight/internal/suggest"
)

// A Place is one mention of a top container.
type Place struct {
	Number, Barcode Cell
	// Box is the same for the mentions that a person would take for one box, whatever their barcodes.
	Box string
	// Stretch counts the runs of rows that name the same box.
	Stretch int
}

// String names the box as the row does: "Box 3".
func (p Place) String() string { return p.Number.Beside("type_1").Text() + " " + p.Number.Text() }

// Places returns every mention of a top container that has a type and a number.
func (s *Sheet) Places() []Place {
	if s.memory.places != nil {
		return s.memory.places
	}
	last := map[int]Place{} // by the number of the group of columns
	stretches := 0
	for c := range s.CellsOf(func(c Column) bool { return c.Is(ContainerGroup, "indicator_1") }) {
		boxType := c.Beside("type_1").Text()
		if boxType == "" {
			continue
		}
		p := Place{
			Number: c, Barcode: c.Beside("barcode"),
			Box: BoxKey(boxType, c.Text()),
		}
		if before := last[c.Column().Number]; before.Box == p.Box {
			p.Stretch = before.Stretch
		} else {
			stretches++
			p.Stretch = stretches
		}
		last[c.Column().Number], s.memory.places = p, append(s.memory.places, p)
	}
	return s.memory.places
}

// BoxKey is the same for the spellings that a person would take for one box.
func BoxKey(boxType, number string) string {
	return suggest.ValueKey(boxType) + " " + plainNumber(boxType, number)
}

// plainNumber returns a box's number without what people and Excel add to it: "Box 01", "1.0" and "1" give "1".
func plainNumber(boxType, number string) string {
	plain := strings.TrimPrefix(strings.ToLower(number), strings.ToLower(boxType)+" ")
	if plain = strings.TrimLeft(strings.TrimSuffix(strings.TrimSpace(plain), ".0"), "0"); plain == "" {
		return "0"
	}
	return plain
}

package grammar

import (
	"math/bits"
	"slices"
	"strings"
)

// A term is a piece of a content model: a choice among element names, or a sequence or choice of terms.
type term struct {
	names              string // separated by spaces
	parts              []term
	choice             bool
	optional, repeated bool
	text               bool
}

func one(names string) term     { return term{names: names} }
func maybe(names string) term   { return term{names: names, optional: true} }
func some(names string) term    { return term{names: names, repeated: true} }
func many(names string) term    { return term{names: names, optional: true, repeated: true} }
func mixed(names string) term   { return term{names: names, optional: true, repeated: true, text: true} }
func inOrder(all ...term) term  { return term{parts: all} }
func either(all ...term) term   { return term{parts: all, choice: true} }
func repeated(all ...term) term { return term{parts: all, repeated: true} }

func optional(t term) term {
	t.optional = true
	return t
}

// A placeSet has one bit for each place in a content model where an element can stand.
type placeSet uint32

// start is the place before the first child.
const start placeSet = 1

// A model is a content model as a position automaton: its state is the place of the last child read.
type model struct {
	text   bool
	names  [][]string // by place
	follow []placeSet // by place
	places map[string]placeSet
	final  placeSet
}

func compile(t term) *model {
	m := &model{text: t.text, names: [][]string{nil}, follow: []placeSet{0}, places: map[string]placeSet{}}
	first, last, skippable := m.add(t)
	m.link(start, first)
	if m.final = last; skippable {
		m.final |= start
	}
	return m
}

// add gives places to a term. It returns those that can begin and end it, and whether it can be left out.
func (m *model) add(t term) (first, last placeSet, skippable bool) {
	switch {
	case t.parts == nil:
		first = m.addPlace(strings.Fields(t.names))
		last = first
	case t.choice:
		for _, part := range t.parts {
			f, l, s := m.add(part)
			first, last, skippable = first|f, last|l, skippable || s
		}
	default:
		first, last, skippable = m.addSequence(t.parts)
	}
	if t.repeated {
		m.link(last, first)
	}
	return first, last, skippable || t.optional
}

func (m *model) addSequence(parts []term) (first, last placeSet, skippable bool) {
	skippable = true
	for _, part := range parts {
		f, l, s := m.add(part)
		m.link(last, f)
		if skippable {
			first |= f
		}
		if !s {
			last, skippable = 0, false
		}
		last |= l
	}
	return first, last, skippable
}

func (m *model) addPlace(names []string) placeSet {
	place := placeSet(1) << len(m.names)
	m.names, m.follow = append(m.names, names), append(m.follow, 0)
	for _, name := range names {
		m.places[name] |= place
	}
	return place
}

func (m *model) link(from, to placeSet) {
	for ; from != 0; from &= from - 1 {
		m.follow[from.lowest()] |= to
	}
}

func (s placeSet) lowest() int { return bits.TrailingZeros32(uint32(s)) }

// after returns the places where the next child can stand.
func (m *model) after(state placeSet) (next placeSet) {
	for ; state != 0; state &= state - 1 {
		next |= m.follow[state.lowest()]
	}
	return next
}

// route returns the shortest way from a state to one of the target places, as the choices at each step.
// It is nil if there is no way.
func (m *model) route(state, target placeSet) []placeSet {
	var steps []placeSet
	for len(steps) == 0 || state&target == 0 {
		if state = m.after(state); len(steps) == len(m.follow) {
			return nil
		}
		steps = append(steps, state)
	}
	steps[len(steps)-1] &= target
	for i := len(steps) - 2; i >= 0; i-- {
		for place, follow := range m.follow {
			if follow&steps[i+1] == 0 {
				steps[i] &^= 1 << place
			}
		}
	}
	return steps
}

// namesAt returns the elements that can stand at the places, in alphabetical order.
func (m *model) namesAt(places placeSet) []string {
	var names []string
	for place := range m.names {
		if places&(1<<place) != 0 {
			names = append(names, m.names[place]...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

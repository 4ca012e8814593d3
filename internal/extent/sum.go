package extent

import "slices"

// sum returns the amounts that together make the whole. A list may add things up ("3 boxes, 2 reels") or measure
// the same material twice ("3 boxes, 1.5 linear feet"). It fails where it may be doing either.
func sum(amounts []amount) ([]amount, bool) {
	amounts = withoutDetails(amounts)
	if slices.ContainsFunc(amounts, func(a amount) bool { return a.each }) {
		return nil, false
	}
	if len(amounts) == 1 {
		// One length in centimetres is mostly the height of a volume.
		only := amounts[0]
		return amounts, only.unit.kind != size || only.described || only.unit.in("en") && !only.remarked
	}
	if totals := those(amounts, func(a amount) bool { return a.isTotal }); len(totals) == 1 {
		return totals, true
	}
	if !slices.ContainsFunc(amounts[1:], func(a amount) bool { return !a.joint.adds() }) {
		return amounts, true
	}
	measures := those(amounts, func(a amount) bool { return a.unit.kind.isMeasure() && a.unit.kind != bytes })
	switch {
	case len(measures) == 1:
		return besideMeasure(amounts, measures[0])
	case len(measures) > 1 && len(those(measures, func(a amount) bool { return a.described })) < len(measures):
		// "2 linear feet, 0.6 linear metres"
		return amounts[:1], len(amounts) == 2 && amounts[0].unit.name != amounts[1].unit.name
	}
	return sumOfCounts(amounts)
}

func those(amounts []amount, keep func(amount) bool) []amount {
	return slices.DeleteFunc(slices.Clone(amounts), func(a amount) bool { return !keep(a) })
}

// withoutDetails leaves out the pages of a volume, the height of a print, and the length of a reel.
func withoutDetails(amounts []amount) []amount {
	kept := amounts[:1:1]
	for _, a := range amounts[1:] {
		before := kept[len(kept)-1].unit.kind
		isDetail := false
		switch a.unit.kind {
		case size:
			isDetail = !a.described
		case duration:
			isDetail = before != duration
		case length:
			isDetail = !a.described && (before == carrier || before == thing) && len(kept) == 1
		case page:
			isDetail = (before == carrier || before == thing || before == item || before == folder) &&
				len(a.describing) == 0 && a.unit.name != "sheets"
			// "12 leaves; 24 pages" counts the same paper twice.
			leaves := kept[len(kept)-1]
			isDetail = isDetail || before == page && a.unit.name == "pages" && leaves.unit.name != "pages" &&
				a.number.value >= leaves.number.value
		}
		if !isDetail || a.joint.adds() {
			kept = append(kept, a)
		}
	}
	return kept
}

// isGeneral reports whether an amount could count all of a collection: "450 items", but not "3 oversize items".
func (a amount) isGeneral() bool {
	return (a.unit.kind == item || a.unit.kind == page) && len(a.describing) == 0 && !a.described
}

func (a amount) isOversize() bool {
	return slices.ContainsFunc(a.describing, func(t token) bool { return t.key == "oversize" || t.key == "oversized" })
}

// besideMeasure judges a list that has one measure of shelving.
func besideMeasure(amounts []amount, measure amount) ([]amount, bool) {
	first, second, last := amounts[0], amounts[1], amounts[len(amounts)-1]
	leads, ends := first.end == measure.end, last.end == measure.end
	hasBytes := slices.ContainsFunc(amounts, func(a amount) bool { return a.unit.kind == bytes })
	switch {
	case measure.unit.kind == duration:
		return nil, false
	case leads && (second.joint.adds() || hasBytes && len(amounts) == 2), ends && last.joint.adds():
		return amounts, true
	case leads && measure.described && second.unit.kind != box && !second.isGeneral(): // "2 m of records, 40 maps"
		return amounts, true
	case hasBytes, slices.ContainsFunc(amounts, func(a amount) bool { return a.joint == plusJoint }):
		return nil, false
	case leads:
		// Boxes fill the shelving, but the reels of "2 linear feet, 4 boxes and 9 reels" may stand elsewhere.
		others := those(amounts[1:], func(a amount) bool { return !a.unit.kind.isContainer() && !a.isGeneral() })
		return amounts[:1], len(others) == 0 && (second.unit.kind == box || second.isGeneral()) && !second.isOversize()
	}
	return []amount{measure}, ends && !measure.described
}

// sumOfCounts judges a list with no measure of shelving.
func sumOfCounts(amounts []amount) ([]amount, bool) {
	// More than so many folders or items beside each box are likely to be in it.
	const few = 3
	for i, a := range amounts[1:] {
		before := amounts[i]
		from, to := before.unit.kind, a.unit.kind
		switch pair := len(amounts) == 2; {
		case a.joint.adds(), amounts[len(amounts)-1].joint.adds() && to != bytes && from != bytes && !a.isGeneral():
		case from == bytes && to == item, from == item && to == bytes, from == carrier && to == bytes:
			return amounts[:1], pair
		case a.isGeneral() && from.holdsThings():
			return amounts[:1], pair && a.number.value > few*before.number.value
		case before.isGeneral() && to.holdsThings():
			return amounts[:1], pair && to.isContainer() && before.number.value > few*a.number.value
		case a.isGeneral() && a.unit.name == before.unit.name && a.number.value == before.number.value:
			return amounts[:1], pair // said twice
		case a.isGeneral(), before.isGeneral():
			return nil, false
		case from == box && to == folder && len(a.describing) == 0 && a.number.value > max(few, before.number.value):
			return nil, false
		case from == folder && to == box && len(before.describing) == 0 && before.number.value > few*a.number.value:
			return nil, false
		case from == thing && to.isContainer() && pair && before.number.value > few*a.number.value:
			return nil, false // "200 photographs, 1 box"
		case from.isContainer() && to == thing && pair && a.number.value > few*few*before.number.value:
			return nil, false
		}
	}
	return amounts, true
}

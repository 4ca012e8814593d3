package extent

// contents passes over the amounts that say what the last one holds, is held in, or is equal to. It reports whether
// any such follow, and whether it is sure that they are not additions.
func (p *parser) contents() (found, ok bool) {
	key, outer := p.next().key, p.last()
	if including[key] {
		return true, p.skipList(false)
	}
	after := 1
	if key == "correspondant" || key == "bestehend" { // "à", "aus"
		after++
	}
	if after > len(p.tokens) {
		return false, false
	}
	if n, taken := numberAt(p.tokens[after:]); key == "of" && taken == 1 && at(p.tokens, 2).class != word && !n.spelt {
		p.skip(2) // "5 cassettes of 5" is all of them
		return true, n.value == outer.number.value && p.remarks()
	}
	inner, taken := amountAt(p.tokens[after:])
	if taken == 0 || inner.number.article && !inner.unit.kind.isContainer() {
		return false, false
	}
	from, to := outer.unit.kind, inner.unit.kind
	restates := from.isMeasure() != to.isMeasure() || from != to && (to == page || to == item || to.isMeasure()) ||
		from == page && to == page && outer.unit.name != inner.unit.name
	switch {
	case key == "en" && outer.unit.in("nl"): // either French or Dutch
		return true, false
	case within[key], key == "en":
		return true, p.skipContainers()
	case key == ":":
		return true, p.skipList(true)
	case of[key]:
		return true, from != to && p.skipList(false)
	case with[key]:
		return true, (restates || from.holdsThings() && to < from && to != folder) && p.skipList(false)
	case orElse[key]:
		return true, restates && p.skipList(false)
	}
	return false, false
}

// skipList passes over a list up to a "plus". An amount after a semicolon may or may not belong to the list,
// unless a colon opened it. Nor is it clear where the list ends in "1 album of 90 prints and 2 boxes".
func (p *parser) skipList(afterColon bool) bool {
	outer := p.last().unit.kind
	first, _ := amountAt(p.tokens[1:])
	holdsSmallThings := outer.holdsThings() && first.unit.kind != unknown && first.unit.kind < outer
	for len(p.tokens) > 0 && p.jointAt(p.tokens) != plusJoint {
		if p.next().key == ";" && !afterColon {
			a, taken := amountAt(p.tokens[1:])
			return taken == 0 || a.unit.kind.isMeasure()
		}
		if holdsSmallThings && p.jointAt(p.tokens) != adjacent {
			if a, _ := amountAt(p.tokens[1:]); a.unit.kind.holdsThings() && a.unit.kind >= outer {
				return false
			}
		}
		p.skip(1)
	}
	return true
}

// skipContainers passes over "in 2 boxes and 1 folder". What follows and is no container is another clause.
func (p *parser) skipContainers() bool {
	p.skip(1)
	first, taken := amountAt(p.tokens)
	p.skip(taken)
	for {
		rest := *p
		j := rest.joint()
		a, taken := amountAt(rest.tokens)
		if taken == 0 || j == semicolon || j == plusJoint || a.unit.kind.isMeasure() {
			p.describing = false
			return p.remarks()
		}
		if !a.unit.kind.isContainer() && a.unit.kind != first.unit.kind {
			// "40 letters in 1 box and 3 volumes" may be either, but nothing is kept in photographs.
			return a.unit.kind == thing
		}
		p.tokens = rest.tokens[taken:]
	}
}

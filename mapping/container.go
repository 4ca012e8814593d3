package mapping

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/model"
)

// containers is what the importer remembers of the containers so far, across all components.
type containers struct {
	last *chain
	byID map[string]*chain
	tops map[topKey]*model.TopContainer
}

// A topKey is a barcode, or else a type and a number.
type topKey struct {
	barcoded        bool
	kind, indicator string
}

// A chain is an instance to which further containers can be added.
type chain struct {
	instance model.Instance
	sub      model.SubContainer
	owner    *frame
	serial   int // the owner's, to tell when the frame has been closed
	typed    int // the levels below the top that have a type
}

func (c *containers) remember(id string, hasID bool, ch *chain) {
	if c.last = ch; hasID {
		if c.byID == nil {
			c.byID = map[string]*chain{}
		}
		c.byID[id] = ch
	}
}

// container starts an instance, unless it has @parent, or has no @id and its record has an instance already.
func (m *mapper) container() {
	_, hasID := m.attr("id")
	parent, hasParent := m.attr("parent")
	switch here := m.top().description; {
	case hasParent && m.containers.last == nil:
		m.crash(ParentBeforeContainers, m.element, nilError("[]"))
	case hasParent && m.containers.byID[parent] == nil:
		m.notice(UnknownParent, m.element, ead2002.Node{})
	case hasParent:
		m.extend(m.containers.byID[parent])
	case !hasID && here != nil && len(here.Instances) > 0:
		// Even if the instance is a digital object, and the last container is another record's.
		m.extend(m.containers.last)
	default:
		m.instance()
	}
}

func (m *mapper) extend(ch *chain) {
	if ch == nil {
		m.notice(ContainerStranded, m.element, ead2002.Node{})
		return
	}
	first := m.doc.Node(int(ch.instance.Origin))
	if ch.typed == 2 {
		m.notice(ContainerTooDeep, m.element, first)
		return
	}
	id, hasID := m.attr("id")
	m.containers.remember(id, hasID, ch)
	origin, kind, indicator := &ch.sub.Origin2, &ch.sub.Type2, &ch.sub.Indicator2
	if ch.typed == 1 {
		origin, kind, indicator = &ch.sub.Origin3, &ch.sub.Type3, &ch.sub.Indicator3
	}
	if _, typed := m.attr("type"); typed {
		ch.typed++
	}
	if ch.owner == nil || ch.owner.serial != ch.serial {
		m.notice(ContainerStranded, m.element, first)
		return
	}
	if ch.owner != m.record() {
		m.notice(ContainerMoved, m.element, first)
	}
	if replaced := m.doc.Node(int(*origin)); *origin != 0 {
		m.notice(ContainerReplaced, replaced, m.element)
		m.except(replaced, ch.owner)
	}
	*origin = m.origin()
	m.putAttr(kind, "type")
	m.put(indicator, m.prose())
	m.keep(m.element, ch.owner)
}

// cutBarcode splits a @label that ends in brackets, of either kind, at the last opening one that follows a space.
func cutBarcode(label string) (instanceType, barcode string, found bool) {
	if strings.HasSuffix(label, ")") || strings.HasSuffix(label, "]") {
		for i := len(label) - 2; i > 0; i-- {
			if (label[i] == '(' || label[i] == '[') && rubytext.IsSpace(label[i-1]) {
				return label[:i-1], rubytext.Strip(label[i+1 : len(label)-1]), true
			}
		}
	}
	return label, "", false
}

func (m *mapper) instance() {
	label, barcode, barcoded := cutBarcode(m.attrOr("label", "mixed_materials"))
	owner := m.record()
	ch := &chain{instance: model.Instance{Origin: m.origin()}, owner: owner}
	ch.instance.SubContainer = &ch.sub
	m.open(&ch.instance, owner, true)
	m.put(&ch.instance.InstanceType, rubytext.Strip(strings.ToLower(label)))
	if owner != nil {
		ch.serial = owner.serial
		owner.description.Instances = append(owner.description.Instances, &ch.instance)
	}

	kind, indicator := m.attrOr("type", ""), m.prose()
	key := topKey{kind: kind, indicator: indicator}
	if barcoded {
		key = topKey{barcoded: true, indicator: barcode}
	}
	top := m.containers.tops[key]
	if top == nil {
		top = &model.TopContainer{
			Header: model.Header{Origin: m.origin()}, ContainerType: kind, Indicator: rubytext.StripLines(indicator),
			Barcode: rubytext.StripLines(barcode),
		}
		m.open(top, nil, true)
		if m.containers.tops == nil {
			m.containers.tops = map[topKey]*model.TopContainer{}
		}
		m.containers.tops[key] = top
	} else {
		m.linkAgain(top)
	}
	if top.Indicator == rubytext.StripLines(indicator) && strings.EqualFold(top.ContainerType, kind) {
		m.keep(m.element, owner)
	} else {
		m.notice(BarcodeReused, m.element, m.doc.Node(int(top.Origin)))
	}
	ch.sub.TopContainer.To = top
	m.open(&ch.sub, owner, true)
	id, hasID := m.attr("id")
	m.containers.remember(id, hasID, ch)
}

package schematron

import (
	"slices"

	"github.com/aspace-preflight/preflight/internal/xpath"
)

// A dispatch gives the rules that could match a node, in the order written, so that no node is tried on all of them.
type dispatch [xpath.Attribute + 1]candidates

// candidates are the rules for one type of node.
type candidates struct {
	byName  map[string][]*rule // by local name; each list includes anyName
	anyName []*rule
}

func newDispatch(rules []*rule) (d dispatch) {
	for typ := range d {
		d[typ].byName = map[string][]*rule{}
		for _, r := range rules {
			for _, target := range r.context.Targets() {
				if target.Type == xpath.AnyNode || target.Type == xpath.NodeType(typ) {
					d[typ].add(target.Local, r)
				}
			}
		}
	}
	return d
}

func (c *candidates) add(name string, r *rule) {
	if name == "" {
		c.anyName = appendOnce(c.anyName, r)
		for other, rules := range c.byName {
			c.byName[other] = appendOnce(rules, r)
		}
		return
	}
	if c.byName[name] == nil {
		c.byName[name] = slices.Clone(c.anyName)
	}
	c.byName[name] = appendOnce(c.byName[name], r)
}

func appendOnce(rules []*rule, r *rule) []*rule {
	if len(rules) > 0 && rules[len(rules)-1] == r {
		return rules
	}
	return append(rules, r)
}

func (c *candidates) named(name string) []*rule {
	if rules := c.byName[name]; rules != nil {
		return rules
	}
	return c.anyName
}

func (c *candidates) empty() bool { return len(c.byName) == 0 && len(c.anyName) == 0 }

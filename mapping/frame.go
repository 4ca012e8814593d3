package mapping

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/model"
)

// A part is a record or a piece of one.
type part interface{ RecordType() string }

// A frame holds a part while the element that made it is open.
type frame struct {
	part    part
	element ead2002.Node
	serial  int    // tells this use of the frame from later ones; zero once it is closed
	public  bool   // the part is published, and so is all that it belongs to
	holder  *frame // of the record whose JSON the part is in
	attach  func() // joins the part to its record, where that waits until the part is finished

	heading, term, value textUse // the sources of fields that a later element may overwrite

	// Of a record:
	description *model.Description // if it is a resource or a component
	titled      bool               // a title was set, if only an empty one
	known       bool               // it is in the batch already
	blanks      []blank
	blankItems  bool

	text *noteText  // of a multipart note
	list *listUsage // of a list
}

// open starts a part, which belongs to the frame owner if that is not nil.
func (m *mapper) open(p part, owner *frame, publish bool) *frame {
	if !m.prefixed && m.element.Prefix() != "" {
		m.prefixed = true
		m.crash(PrefixedElement, m.element,
			"NAMESPACE_ERR: An attempt is made to create or change an object in a way which is incorrect with regard "+
				"to namespaces.")
	}
	m.finishAtEnd(p.RecordType())
	var holder *frame
	if owner != nil {
		holder = owner.holder
	} else if len(m.frames) > 0 {
		holder = m.top().holder
	}
	m.frames = slices.Grow(m.frames, 1)[:len(m.frames)+1]
	slot := &m.frames[len(m.frames)-1]
	if *slot == nil {
		*slot = new(frame)
	}
	public := publish && (owner == nil || owner.public)
	**slot = frame{part: p, serial: m.element.Index(), element: m.element, public: public, holder: holder}
	if _, ok := p.(model.Record); ok && !holds[*model.TopContainer](*slot) {
		(*slot).holder = *slot
	}
	return *slot
}

// top returns the frame of the part made last, or an empty one.
func (m *mapper) top() *frame {
	if len(m.frames) == 0 {
		return new(frame)
	}
	return m.frames[len(m.frames)-1]
}

// enclosing returns the nearest frame that passes the test, or nil. As in the importer, it passes over the last frame
// if the current element has made any.
func (m *mapper) enclosing(test func(*frame) bool) *frame {
	i := len(m.frames) - 1
	if m.hasMade() {
		i--
	}
	for ; i >= 0; i-- {
		if test(m.frames[i]) {
			return m.frames[i]
		}
	}
	return nil
}

func holds[T part](f *frame) bool {
	_, ok := f.part.(T)
	return ok
}

// record returns the frame of the resource or component around the current element, or nil.
func (m *mapper) record() *frame {
	return m.enclosing(func(f *frame) bool { return f.description != nil })
}

func isRecordOrNote(f *frame) bool { return f.description != nil || f.text != nil }

// recordOutsideNote is like record, but also returns nil inside a multipart note. With neither, the importer crashes.
func (m *mapper) recordOutsideNote() *frame {
	f := m.enclosing(isRecordOrNote)
	if f == nil {
		m.misplaced(noRecordError)
	}
	if f == nil || f.text != nil {
		return nil
	}
	return f
}

// closeFrame finishes the last part, which the importer expects to be of the given type.
func (m *mapper) closeFrame(recordType string) {
	expected := func(f *frame) bool { return f.part.RecordType() == recordType }
	if len(m.frames) == 0 {
		return
	}
	if top := m.top(); !expected(top) {
		if !m.outOfStep {
			m.outOfStep = true
			m.crash(LeftOpen, cmp.Or(m.leftOpen, top.element),
				"Unexpected Object Type in Queue: Expected "+recordType+" got "+top.part.RecordType())
		}
		if !slices.ContainsFunc(m.frames, expected) {
			return
		}
		for !expected(m.top()) {
			m.finish()
		}
	}
	m.finish()
}

// finish closes the last frame. A record is stored as it then stands.
func (m *mapper) finish() {
	f := m.top()
	m.frames = m.frames[:len(m.frames)-1]
	if f.attach != nil {
		f.attach()
	}
	if f.text != nil {
		m.keepNoteText(f)
	}
	record, ok := f.part.(model.Record)
	if f.part, f.serial = nil, 0; ok && !f.known {
		m.store(record, f)
	}
}

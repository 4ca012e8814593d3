package fix

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/predict"
)

type (
	node  = ead2002.Node
	span  = finding.Span
	fault = predict.Fault
)

// An edit puts text in the place of a span of the source.
type edit struct {
	span
	text string
}

func bySource(a, b edit) int { return cmp.Or(a.Start-b.Start, a.End-b.End) }

// A claim is a repair's sole right, for one round, to do something to a node that edits alone would not show to clash.
type claim struct {
	node node
	what string
}

// An editor gathers the edits of one round. A repair drafts its edits, and they are accepted together or not at all.
// One that is refused gets its turn in the next round, if its fault is still there.
type editor struct {
	*run
	scene
	source    string
	revised   bool // the source is not the input, which the result holds anyway
	asciiOnly bool // the file declares another encoding than UTF-8, which does no harm while it is all ASCII

	draft draft
	edits []edit
	notes noteBook
	// Bit 2i of these stands for the place before byte i, and bit 2i+1 for the byte.
	replaced, insertedAt bitset
	claims, refused      map[claim]bool
	removed              map[node]int // how many children of an element are gone
	children             map[node]int // and how many it had
	logged               map[string]string
	misread              map[node]bool
	links                *linkIndex
	entities             map[string]entity
	metEntity            string // the rule of a repair that was refused since its element comes from an entity
}

type draft struct {
	edits    []edit
	notes    []note
	claims   []claim
	removed  map[node]int
	gained   node // the last element to get a new child
	header   headerNote
	about    node // the element at fault, which the log shows whole if it is short
	message  string
	invented bool
	borrowed bool
}

func newEditor(r *run, p *predict.Prediction) *editor {
	declared := p.Doc.Encoding.Declared
	return &editor{
		run: r, scene: newScene(p, r.file.Siblings), source: p.Doc.Source, revised: len(r.result.Changes) > 0,
		asciiOnly: declared != "" && !strings.EqualFold(declared, "UTF-8") && p.Doc.Encoding.Actual == "UTF-8" && p.Doc.Misread() == nil,
		claims:    map[claim]bool{}, refused: map[claim]bool{},
		removed: map[node]int{}, children: map[node]int{}, logged: map[string]string{},
	}
}

// try makes one repair, if the options allow it.
func (e *editor) try(r repair, f *fault) {
	at := f.Span().Start
	// With internal-published left out, nothing would keep rescued internal words from being published.
	risky := f.Rule.Severity == finding.Loss && e.off[predict.InternalPublished.Name] &&
		(hidden(f.Node) || f.Rule == predict.ClosedEarly && holds(f.Other, predict.Internal))
	leave := e.off[f.Rule.Name] || risky
	if f.Rule == predict.ClosedEarly && leave {
		if e.misread == nil {
			e.misread = map[node]bool{}
		}
		e.misread[f.Other] = true
	}
	if leave || f.Problem == nil && e.gone(f.Node) || r.stage == content && e.liesInMisread(f.Node) {
		return
	}
	mends := r.judge(e.scene, f)
	if mends == "" || mends == finding.FixPlaceholder && !e.options.Invent {
		return
	}
	e.draft.invented = mends == finding.FixPlaceholder
	e.draft.borrowed = f.Problem == nil && f.Node.Borrowed()
	e.draft.about = f.Node
	r.mend(e, f)
	e.commit(f.Rule.Name, at)
}

// liesInMisread reports whether n is in an element that the importer ends too soon. Its faults may then be none.
func (e *editor) liesInMisread(n node) bool {
	for ; e.misread != nil && n.Exists(); n = n.Parent() {
		if e.misread[n] {
			return true
		}
	}
	return false
}

// gone reports whether an accepted edit has replaced the start of a node.
func (e *editor) gone(n node) bool { return e.replaced.has(2*n.Span().Start + 1) }

// say gives the words for the log.
func (e *editor) say(message string) { e.draft.message = message }

func (e *editor) replace(s span, text string) {
	if s.Start < s.End || text != "" {
		e.draft.edits = append(e.draft.edits, edit{s, text})
	}
}

func (e *editor) insert(at int, text string) { e.replace(span{Start: at, End: at}, text) }

// claim reports whether no other repair of this round has made the same claim. If one has, the draft is refused.
func (e *editor) claim(n node, what string) bool {
	e.draft.claims = append(e.draft.claims, claim{n, what})
	return !e.claims[claim{n, what}] && !e.refused[claim{n, what}]
}

// commit accepts the draft and logs it at an offset, unless it clashes with what has been accepted.
func (e *editor) commit(rule string, at int) {
	d := &e.draft
	defer func() {
		*d = draft{edits: d.edits[:0], notes: d.notes[:0], claims: d.claims[:0]}
	}()
	e.draftHeaderNote()
	slices.SortStableFunc(d.edits, bySource)
	if d.borrowed {
		e.metEntity = rule
	}
	if len(d.edits)+len(d.notes) == 0 {
		return
	}
	if d.borrowed || e.clashes() {
		for _, c := range d.claims {
			e.refused[c] = true // or each further fault of a large element would draft the same again
		}
		return
	}
	if e.replaced == nil {
		e.replaced, e.insertedAt = newBitset(2*len(e.source)+2), newBitset(2*len(e.source)+2)
		expected := len(e.p.Faults) + len(e.p.NewValues) // growing step by step would take twice the memory
		e.edits, e.result.Changes = make([]edit, 0, expected), slices.Grow(e.result.Changes, expected)
	}
	before, after := e.describe()
	for _, ed := range d.edits {
		if ed.Start == ed.End {
			e.insertedAt.set(2*ed.Start, 2*ed.Start+1)
		}
		e.replaced.set(2*ed.Start+1, 2*ed.End)
		e.edits = append(e.edits, edit{ed.span, e.shared(ed.text, false)})
	}
	for _, n := range d.notes {
		e.insertedAt.set(2*n.at, 2*n.at+1)
		e.bookNote(n)
	}
	e.noteTargets(rule)
	for _, c := range d.claims {
		e.claims[c] = true
	}
	for parent, count := range d.removed {
		e.removed[parent] += count
	}
	e.result.Changes = append(e.result.Changes, Change{
		Line: e.result.lines.line(at), Rule: rule, Message: d.message, Invented: d.invented,
		Before: e.shared(before, e.revised), After: e.shared(after, e.revised),
	})
}

func (e *editor) clashes() bool {
	end := 0
	for _, ed := range e.draft.edits {
		if ed.Start < end || ed.End > len(e.source) || ed.Start == ed.End && e.replaced.has(2*ed.Start) ||
			e.replaced.any(2*ed.Start+1, 2*ed.End) || e.insertedAt.any(2*ed.Start+1, 2*ed.End) {
			return true
		}
		end = ed.End
	}
	return slices.ContainsFunc(e.draft.claims, func(c claim) bool { return e.claims[c] }) ||
		slices.ContainsFunc(e.draft.notes, func(n note) bool {
			return e.replaced.has(2*n.at) || slices.ContainsFunc(e.draft.edits, func(ed edit) bool { return ed.Start < n.at && n.at < ed.End })
		})
}

// shared returns one copy of a short text, as those recur by the thousand. With detach set, it keeps no source alive.
func (e *editor) shared(text string, detach bool) string {
	known, ok := e.logged[text]
	remember := !ok && len(text) < 100 && len(e.logged) < 4096
	switch {
	case ok:
		return known
	case remember || detach:
		text = strings.Clone(text)
	}
	if remember {
		e.logged[text] = text
	}
	return text
}

// finish returns the accepted edits in the order of the source.
func (e *editor) finish() []edit {
	e.writeNotes()
	edits := e.edits
	if !slices.IsSortedFunc(edits, bySource) {
		slices.SortStableFunc(edits, bySource)
	}
	for i := range edits {
		if e.asciiOnly && !e.claims[encodingClaim] {
			edits[i].text = asASCII(edits[i].text)
		}
	}
	return edits
}

func asASCII(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		if r < utf8.RuneSelf {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "&#x%X;", r)
		}
	}
	return b.String()
}

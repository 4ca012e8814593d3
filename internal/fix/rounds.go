package fix

import (
	"maps"
	"runtime"
	"slices"
	"strings"
	"unsafe"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/predict"
)

const (
	maxRounds   = 24
	maxAttempts = 4
	// Above this size, a round's garbage is collected before the next begins, or two rounds' records would be held at once.
	largeFile = 4 << 20
)

// asString saves a copy of a file. Nothing may write to data afterwards.
func asString(data []byte) string { return unsafe.String(unsafe.SliceData(data), len(data)) }

// A run is one attempt at repairing a finding aid.
type run struct {
	*Fixer
	file    File
	off     map[string]bool
	result  *Result
	suspect []string // the rules of the last round's changes
	targets []lostTarget
	grown   int // bytes that came from entities
}

// fixXML repairs a file. If some repairs had to be left out, it goes on from the result with all of them, as a second run would.
func (x *Fixer) fixXML(file File) *Result {
	result := unchanged(file, NotRepaired)
	for range maxAttempts {
		logged := len(result.Changes)
		var whole bool
		if result, whole = x.attempts(file, result); whole || len(result.Changes) == logged {
			break
		}
	}
	slices.SortStableFunc(result.Changes, func(a, b Change) int { return a.Line - b.Line })
	return result
}

// attempts goes on from a result. Repairs that do harm or never come to an end are left out of a further attempt.
func (x *Fixer) attempts(file File, from *Result) (result *Result, whole bool) {
	off := maps.Clone(x.unchosen)
	for attempt := 1; ; attempt++ {
		next := *from
		next.Changes, next.lines = slices.Clip(from.Changes), slices.Clone(from.lines)
		r := &run{Fixer: x, file: file, off: off, result: &next}
		if r.rounds() {
			return r.result, attempt == 1
		}
		if attempt >= maxAttempts {
			r.suspect = Rules()
		}
		for _, rule := range r.suspect {
			off[rule] = true
		}
	}
}

// rounds reports whether it came to a sound end.
func (r *run) rounds() bool {
	var wasComplete bool
	var internal secrets
	var logged int        // the changes before the last round
	var spoilers []string // the rules of the round that made the importer refuse what it had taken
	result := r.result
	for range maxRounds {
		doc := ead2002.Parse(result.Output)
		if format, _ := doc.Format(); format == ead2002.EACCPF2 || format == ead2002.EACCPF2010 {
			return true
		}
		if wasComplete && !doc.Complete() {
			return false
		}
		p := predict.EAD(doc, r.options.Site)
		if limit := p.OverLimit(); limit != nil && result.lines == nil {
			result.stop("over-limit", limit.Message, "Split the file, or simplify it at that place.")
			return true
		}
		if r.off[predict.InternalPublished.Name] && p.Mapped != nil {
			if internal == nil {
				internal = secretsOf(p)
			} else if internal.givenAway(p) {
				return false
			}
		}
		verdict := Imports
		if p.Rejected() {
			verdict = Rejected
		}
		if result.lines == nil {
			result.Before, result.input, result.lines = verdict, doc.Source, newLineMap(doc.Source)
		}
		if result.After == Imports && verdict == Rejected && !slices.Contains(r.suspect, predict.NoResource.Name) {
			spoilers = r.blame(p, result.Changes[logged:])
		}
		result.After, wasComplete = verdict, doc.Complete()

		logged = len(result.Changes)
		edits, source := r.gather(p), doc.Source
		if len(result.Changes) == logged {
			result.Remaining = r.remaining(p)
			r.suspect = spoilers
			return verdict == Imports || spoilers == nil
		}
		r.suspect = rulesOf(result.Changes[logged:])
		if len(source) > largeFile {
			runtime.GC()
		}
		result.lines.shift(edits)
		if result.Output = apply(source, 0, edits); len(source) > largeFile {
			runtime.GC()
		}
	}
	return false
}

// blame returns the rules of the changes that lie nearest to the first blocker.
func (r *run) blame(p *predict.Prediction, changes []Change) []string {
	blocker := slices.IndexFunc(p.Faults, func(f fault) bool { return f.Rule.Severity == finding.Blocker })
	line := r.result.lines.line(p.Faults[blocker].Span().Start)
	distance := func(c Change) int { return max(c.Line-line, line-c.Line) }
	least := distance(slices.MinFunc(changes, func(a, b Change) int { return distance(a) - distance(b) }))
	return rulesOf(slices.DeleteFunc(slices.Clone(changes), func(c Change) bool { return distance(c) > least }))
}

// gather returns the edits of the first stage that has any, in the order of the source, and logs them.
func (r *run) gather(p *predict.Prediction) []edit {
	if p.Doc.Encoding.Actual != "UTF-8" && r.off[predict.XMLEncoding.Name] {
		return nil // edits are made to the text as UTF-8
	}
	e := newEditor(r, p)
	logged := len(r.result.Changes)
	for _, stage := range []stage{syntax, structure, content} {
		if stage == content {
			e.unlinkLostTargets()
		}
		for i := range p.Faults {
			if repair := repairs[p.Faults[i].Rule]; repair.stage == stage && repair.mend != nil {
				e.try(repair, &p.Faults[i])
			}
		}
		if stage == content {
			e.mapListValues()
		}
		if len(r.result.Changes) > logged {
			break
		}
	}
	if len(r.result.Changes) == logged && e.metEntity != "" {
		e.spellOutEntities()
	}
	return e.finish()
}

func (r *run) remaining(p *predict.Prediction) []Remainder {
	var left remainders
	judge := NewJudge(p, r.file.Siblings)
	for i := range p.Faults {
		f := &p.Faults[i]
		left.add(f.Rule.Name, f.Rule.Severity, judge.Mends(f), func() finding.Finding {
			out := p.Finding(f)
			out.Line = r.result.lines.line(f.Span().Start)
			return out
		})
	}
	return left
}

func rulesOf(changes []Change) (rules []string) {
	for i := range changes {
		if !slices.Contains(rules, changes[i].Rule) {
			rules = append(rules, changes[i].Rule)
		}
	}
	return rules
}

// apply returns the source from an offset on, with edits that are in its order.
func apply(source string, from int, edits []edit) string {
	size := len(source) - from
	for _, e := range edits {
		size += len(e.text) - (e.End - e.Start)
	}
	var b strings.Builder
	b.Grow(size)
	copied := from
	for _, e := range edits {
		b.WriteString(source[copied:e.Start])
		b.WriteString(e.text)
		copied = e.End
	}
	b.WriteString(source[copied:])
	return b.String()
}

// A lineMap holds, for each line of the input, the offset at which it begins in the text as edited so far.
type lineMap []uint32

func newLineMap(text string) lineMap {
	m := make(lineMap, 1, strings.Count(text, "\n")+1)
	for i := range len(text) {
		if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i:], "\r\n") {
			m = append(m, uint32(i+1))
		}
	}
	return m
}

// line returns the line of the input, from 1, that an offset belongs to.
func (m lineMap) line(offset int) int {
	line, _ := slices.BinarySearch(m, uint32(offset+1))
	return line
}

// shift follows edits that are in the order of the source. A line that begins in replaced text comes to begin after the new.
func (m lineMap) shift(edits []edit) {
	gained := 0
	for i, start := range m {
		at := int(start)
		for len(edits) > 0 && edits[0].Start < at && edits[0].End <= at {
			gained += len(edits[0].text) - (edits[0].End - edits[0].Start)
			edits = edits[1:]
		}
		if len(edits) > 0 && edits[0].Start < at {
			at = edits[0].Start + len(edits[0].text)
		}
		m[i] = uint32(at + gained)
	}
}

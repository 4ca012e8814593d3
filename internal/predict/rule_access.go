package predict

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/model"
)

// Rules of names and subjects.
var (
	AuthorityIDShared = &Rule{
		Rule: blocker("authority-id-shared", "One authority id is on two kinds of name",
			"An @authfilenumber must be unique among persons, families and corporate bodies together, across the files of a job too.",
			"Correct the @authfilenumber of one, or use the same element for both if they are one agent."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The %s %s has the authority id %s, and so has the %s at line %d.", tag(f.Node), excerpt(f.Node), quote(f.Value), tag(f.Other), lineOf(f.Other))
		}}

	NamesMerged = &Rule{
		Rule: loss("names-merged", "Two different names have one authority id, so they become one",
			"ArchivesSpace makes one agent of all names with the same @authfilenumber, and keeps the first name only.",
			"Correct the @authfilenumber of one. If they are one agent, write the name alike."),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s will be stored as %s (line %d), since both have the authority id %s.", excerpt(f.Node), excerpt(f.Other), lineOf(f.Other), quote(f.Value))
		}}

	AuthorityIDDropped = &Rule{
		Rule: loss("authority-id-dropped", "The authority id of a subject is dropped",
			"The importer keeps @authfilenumber on names, but not on subjects, places, genres, functions, occupations or titles.",
			"Record it in a note, or add it to the subject in ArchivesSpace after the import."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The authority id %s of %s is dropped.", quote(f.Value), excerpt(f.Node))
		}}

	SubjectSubdivided = &Rule{
		Rule: warning("subject-subdivided", "A heading with subdivisions is stored as one term",
			`The importer does not split a heading at "--". Every word is kept, but the subdivisions get no types, and the subject will not match one that was entered term by term. `+
				"No form of EAD makes the importer split it.",
			"Split the subject into terms in ArchivesSpace after the import."),
		say: func(f *Fault) string { return fmt.Sprintf("%s will be stored as a single term.", quote(f.Value)) }}
)

func (p *Prediction) checkSubject(link model.LinkedSubject, notes *noteIndex) {
	n := p.node(link.Origin)
	if term := link.To.Terms[0].Term; link.Origin == link.To.Origin && strings.Contains(term, "--") {
		p.add(Fault{Rule: SubjectSubdivided, Node: n, Value: term})
	}
	if id := n.Value("authfilenumber"); HasWords(id) && !n.Blank() && !notes.mention(id) {
		p.add(Fault{Rule: AuthorityIDDropped, Node: n, Attr: "authfilenumber", Value: id})
	}
}

// A noteIndex searches the text of a record's notes. It reads them when it is first asked.
type noteIndex struct {
	record *model.Description
	text   string
	words  map[string]bool // which spare a record with thousands of ids a search for each
}

func (x *noteIndex) mention(value string) bool {
	if x.words == nil {
		x.read()
	}
	value = strings.ReplaceAll(strings.TrimSpace(value), "&", "&amp;")
	return x.words[value] || strings.Contains(x.text, value)
}

func (x *noteIndex) read() {
	var b strings.Builder
	for _, note := range x.record.Notes {
		if note, ok := note.(*model.MultipartNote); ok {
			for _, subnote := range note.Subnotes {
				if text, ok := subnote.(*model.TextSubnote); ok {
					b.WriteString(text.Content + "\n")
				}
			}
		}
	}
	x.text, x.words = b.String(), map[string]bool{}
	if len(x.record.Subjects) > 100 {
		for word := range strings.FieldsSeq(x.text) {
			x.words[word] = true
		}
	}
}

// checkAgent finds a name that loses itself in an earlier one.
func (p *Prediction) checkAgent(agent *model.Agent) {
	name := agent.Names[0]
	id := name.Common().AuthorityID
	if id == "" {
		return
	}
	first, key := p.seen.agents, model.CollationKey(id)
	switch earlier := first[key]; {
	case earlier == nil:
		first[key] = agent
	case earlier.Type == agent.Type && !SameName(earlier.Names[0].Primary(), name.Primary()):
		p.add(Fault{Rule: NamesMerged, Node: p.node(agent.Origin), Other: p.node(earlier.Origin), Attr: "authfilenumber", Value: id})
	}
}

// SameName reports whether two names differ in no more than letter case, spacing and punctuation.
func SameName(a, b string) bool { return a == b || fold(a) == fold(b) }

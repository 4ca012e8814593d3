// Package profile holds files to standards and house rules. Its findings never change the import verdict.
package profile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/eas"
	"github.com/aspace-preflight/preflight/internal/profile/ehri"
	"github.com/aspace-preflight/preflight/internal/profile/rlg"
	"github.com/aspace-preflight/preflight/internal/profile/tac"
)

// Settings are the values that differ from one archive to the next. The zero value suits any archive.
type Settings struct {
	RLG rlg.Settings `toml:"rlg"`
}

// A checker is a profile that is ready to run.
type checker interface {
	Rules() []*finding.Rule
	Check(doc *ead2002.Document, report func(rule *finding.Rule, at ead2002.Node, message string))
}

var profiles = []struct {
	name  string
	build func(Settings) checker
}{
	{"ead2002", func(Settings) checker { return validity{} }},
	{"eas", func(Settings) checker { return eas.Profile{} }},
	{"ehri", func(Settings) checker { return ehri.New() }},
	{"rlg", func(s Settings) checker { return rlg.New(s.RLG) }},
	{"tac", func(Settings) checker { return tac.New() }},
}

// Names returns the names of the profiles, in alphabetical order.
func Names() []string {
	names := make([]string, len(profiles))
	for i, p := range profiles {
		names[i] = p.name
	}
	return names
}

// Rules returns the rules of a profile, or nil if there is none of that name.
func Rules(name string) []*finding.Rule {
	if i := slices.Index(Names(), name); i >= 0 {
		return profiles[i].build(Settings{}).Rules()
	}
	return nil
}

// A Set is a choice of profiles. It is safe for concurrent use.
type Set struct {
	chosen []checker
}

// New returns the set of the named profiles, which may be none. Letter case, order and repeats do not matter.
func New(names []string, settings Settings) (*Set, error) {
	wanted := make([]bool, len(profiles))
	for _, name := range names {
		i := slices.Index(Names(), strings.ToLower(strings.TrimSpace(name)))
		if i < 0 {
			return nil, fmt.Errorf("there is no profile %s: choose from %s",
				finding.Quote(name), strings.Join(Names(), ", "))
		}
		wanted[i] = true
	}
	set := &Set{}
	for i, p := range profiles {
		if wanted[i] {
			set.chosen = append(set.chosen, p.build(settings))
		}
	}
	return set, nil
}

// Check returns a document's findings, located and in the order of the source. There are none for a file that
// could not be read to its end, as nothing can be said of what it lacks.
//
// The chosen profiles apply to EAD 2002. An EAC-CPF record is held to eas, whatever was chosen.
func (s *Set) Check(doc *ead2002.Document) []finding.Finding {
	findings, _ := s.CheckFirst(doc, 0)
	return findings
}

// CheckFirst is like [Set.Check], but lists only the first perRule findings of each rule, and counts the others.
// Zero means all.
func (s *Set) CheckFirst(doc *ead2002.Document, perRule int) ([]finding.Finding, map[*finding.Rule]int) {
	if !doc.Complete() {
		return nil, nil
	}
	var applicable []checker
	switch format, _ := doc.Format(); format {
	case ead2002.EAD:
		applicable = s.chosen
	case ead2002.EACCPF2, ead2002.EACCPF2010:
		applicable = []checker{eas.Profile{}}
	}
	found := collector{perRule: perRule, kept: map[*finding.Rule][]collected{}, unlisted: map[*finding.Rule]int{}}
	for _, c := range applicable {
		c.Check(doc, found.add)
	}
	return found.findings(), found.unlisted
}

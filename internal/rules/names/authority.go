// Package names holds the rules of names and subjects.
package names

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

const sharedName = "authority-id-shared"

// Rules of names' authority ids.
var (
	AuthorityIDShared = &rule.Rule{
		Rule: rule.Blocker(sharedName, "One authority id is on two kinds of name",
			"An @authfilenumber must be unique among persons, families and corporate bodies together, "+
				"across the files of a job too.",
			"Correct the @authfilenumber of one, or use the same element for both if they are one agent."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The %s %s has the authority id %s, and so has the %s at line %d.",
				ead.Tag(f.Node), ead.Excerpt(f.Node), finding.Quote(f.Value), ead.Tag(f.Other), ead.Line(f.Other))
		},
		Refusals: rule.Refused(model.SharedAuthorityID),
		Repair:   &rule.Repair{Can: rule.IfInTag, Mend: moveAuthorityID, Sweep: offerToDropIDs},
	}

	Merged = &rule.Rule{
		Rule: rule.Loss("names-merged", "Two different names have one authority id, so they become one",
			"ArchivesSpace makes one agent of all names with the same @authfilenumber, and keeps the first name only.",
			"Correct the @authfilenumber of one. If they are one agent, write the name alike."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s will be stored as %s (line %d), since both have the authority id %s.",
				ead.Excerpt(f.Node), ead.Excerpt(f.Other), ead.Line(f.Other), finding.Quote(f.Value))
		},
		Repair: &rule.Repair{Can: rule.IfInTag, Mend: moveAuthorityID},
	}
)

const authorityHead = "Authority identifiers"

func moveAuthorityID(m *rule.Mender, f *rule.Fault) {
	m.StaffNoteOn(f.Node, authorityHead, ead.PlainText(f.Node)+": "+strings.TrimSpace(f.Value))
	m.RemoveAttr(f.Node, "authfilenumber")
	m.SayInferred("Moved an authority id that another name has too into an internal note, " +
		"so that the names stay apart.")
}

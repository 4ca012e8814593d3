package names

import (
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

const takeIDOff = "take it off"

// offerToDropIDs takes an authority id off a name where a person has answered so, since another kind of name in
// another file has it.
func offerToDropIDs(m *rule.Mender) {
	for agent := range rule.Records[*model.Agent](m.Prediction) {
		id, n := agent.Names[0].Common().AuthorityID, m.Node(agent.Origin)
		if _, inTag := ead.Written(n, "authfilenumber"); id == "" || !inTag {
			continue
		}
		m.Offer(n, ask.Unique{Value: id}, finding.Question{
			Key: m.Asker.Key("authority", agent.Type, id), Rule: sharedName, Context: ead.PlainText(n),
			Text: `Answer "` + takeIDOff + `" to move the id of this name into an internal note, ` +
				"or correct one of the two files.",
			Suggestion: takeIDOff, Choices: []string{takeIDOff},
		}, func(answer string) error {
			if !ask.IsYes(answer) {
				if _, err := ask.Choose(answer, takeIDOff); err != nil {
					return err
				}
			}
			moveAuthorityID(m, &rule.Fault{Node: n, Value: id})
			return nil
		})
	}
}

package web

import (
	"html/template"
	"net/http"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/ask"
)

type reviewView struct {
	stepView
	Summary *fix.Summary
	Refused []finding.Question
	Changes template.HTML
}

func viewReview(_ *http.Request, now *standing) (any, error) {
	changes, err := now.changes()
	if err != nil {
		return nil, err
	}
	view := reviewView{stepView: now.stepView(reviewStep), Summary: now.summary, Changes: changes}
	for _, q := range now.questions {
		if q.Review && ask.IsNo(q.Answer) {
			view.Refused = append(view.Refused, q)
		}
	}
	return view, nil
}

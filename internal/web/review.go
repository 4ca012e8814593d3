package web

import (
	"html/template"
	"net/http"
	"strings"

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
	review, err := now.review()
	if err != nil {
		return nil, err
	}
	var changes strings.Builder
	if err := review.WriteChanges(&changes); err != nil {
		return nil, err
	}
	view := reviewView{stepView: now.stepView(reviewStep), Summary: now.summary}
	view.Changes = template.HTML(changes.String())
	for _, q := range now.questions {
		if q.Review && ask.IsNo(q.Answer) {
			view.Refused = append(view.Refused, q)
		}
	}
	return view, nil
}

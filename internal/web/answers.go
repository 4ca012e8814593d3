package web

import (
	"encoding/json"
	"errors"
	"net/http"
	"path"
	"strings"

	"github.com/aspace-preflight/preflight/fix"
)

// maxAnswers is the most bytes of answers in one request.
const maxAnswers = 16 << 20

// postedAnswers is what the page's script sends.
type postedAnswers struct {
	Answers map[string]string `json:"answers"` // by key
	// Alike asks that each be given to the unanswered questions that are like its own, too.
	Alike bool `json:"alike"`
}

// takeAnswers notes answers, and replies with the keys of the other questions that it has given them to.
func takeAnswers(w http.ResponseWriter, req *http.Request, _ *run, b *backlog) {
	var posted postedAnswers
	if err := json.NewDecoder(http.MaxBytesReader(w, req.Body, maxAnswers)).Decode(&posted); err != nil {
		http.Error(w, "The answers did not arrive whole. Please try again.", http.StatusBadRequest)
		return
	}
	others := []string{}
	if posted.Alike {
		now, err := b.standing(req.Context())
		if err != nil {
			http.Error(w, sentence(err), http.StatusUnprocessableEntity)
			return
		}
		others = extendToAlike(posted.Answers, now.questions)
	}
	if err := b.answer(posted.Answers); err != nil {
		http.Error(w, sentence(err), http.StatusConflict)
		return
	}
	sendJSON(w, others)
}

// An answerState says what became of an answer.
type answerState struct {
	Answer  string `json:"answer"`
	Problem string `json:"problem,omitempty"`
}

// showStanding waits for the repair with the answers so far, and tells the page's script what it came to.
func showStanding(w http.ResponseWriter, req *http.Request, _ *run, b *backlog) {
	now, err := b.standing(req.Context())
	if err != nil {
		http.Error(w, sentence(err), http.StatusUnprocessableEntity)
		return
	}
	reply := struct {
		tally
		Answers map[string]answerState `json:"answers"`
		Open    []string               `json:"open"`  // the keys of the required questions
		Parts   []int                  `json:"parts"` // the number of questions in each
		Unsaved bool                   `json:"unsaved"`
	}{tally: now.tally(), Answers: map[string]answerState{}, Open: now.openKeys()}
	_, reply.Unsaved = b.state()
	for _, p := range allParts {
		reply.Parts = append(reply.Parts, len(now.questionsIn(p)))
	}
	for _, q := range now.questions {
		if _, seen := reply.Answers[q.Key]; !seen && q.Answer != "" {
			reply.Answers[q.Key] = answerState{q.Answer, q.Problem}
		}
	}
	sendJSON(w, reply)
}

// takeWorkbooks takes the tables of questions out of a field's files, where people tend to keep them.
func (u *upload) takeWorkbooks(field string) map[string][]byte {
	workbooks := map[string][]byte{}
	for name, data := range u.files[field] {
		if ending := strings.ToLower(path.Ext(name)); ending != ".xlsx" && ending != ".csv" {
			continue
		}
		if new(fix.Questionnaire).ReadAnswers(data) == nil {
			workbooks[name] = data
			delete(u.files[field], name)
		}
	}
	return workbooks
}

func (s *Server) loadAnswers(w http.ResponseWriter, req *http.Request, r *run, b *backlog) {
	u := s.receive(w, req)
	if u == nil {
		return
	}
	err := errors.New("choose the workbook that holds your answers")
	if name, workbook := u.file("answers"); name != "" {
		err = b.load(name, workbook)
	}
	if err != nil {
		s.fail(w, http.StatusBadRequest, err)
		return
	}
	http.Redirect(w, req, r.URL()+questionsStep.Link+"?part="+answeredPart.Name, http.StatusSeeOther)
}

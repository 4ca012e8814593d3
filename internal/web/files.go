package web

import (
	"context"
	"errors"
	"io"
	"maps"
	"net/http"
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/site"
)

type profileChoice struct {
	Name, Title string
	Ticked      bool
}

// filesView is the form of the first step.
type filesView struct {
	check.Options
	Action    string
	Files     int     // that have been added before
	Account   account // is left empty, since an address in the form means that the site is to be read
	Profiles  []profileChoice
	Releases  []string
	Encodings string
	Limit     int64
	TooLarge  string
}

func (s *Server) filesView(action string, options check.Options) filesView {
	view := filesView{
		Options: options, Action: action, Releases: check.Releases(), Encodings: charset.Examples,
		Limit: s.config.MaxUpload, TooLarge: sentence(s.tooLarge()),
	}
	if options.Release != "" && !slices.Contains(view.Releases, options.Release) {
		view.Releases = append(slices.Clone(view.Releases), options.Release)
	}
	groups := check.Rules()
	for _, name := range check.Profiles() {
		choice := profileChoice{Name: name, Ticked: slices.Contains(options.Profiles, name)}
		if i := slices.IndexFunc(groups, func(g check.RuleGroup) bool { return g.Profile == name }); i >= 0 {
			choice.Title = groups[i].Title
		} else if name == "toolkit" {
			choice.Title = "The rules of Archivists' Toolkit"
		}
		view.Profiles = append(view.Profiles, choice)
	}
	return view
}

func (s *Server) showStart(w http.ResponseWriter, _ *http.Request) {
	s.send(w, http.StatusOK, func(w io.Writer) (err error) {
		frame := s.frame()
		if frame.Toolbar, err = fragment("steps", stepsView{Steps: allSteps, Current: filesStep}); err != nil {
			return err
		}
		return templatePage("Check files", "start", s.filesView("/check", s.config.Options))(w, frame)
	})
}

// showFiles is the first step again, for a backlog that is under way.
func (s *Server) showFiles(w http.ResponseWriter, _ *http.Request, r *run, b *backlog) {
	chosen, _ := b.state()
	view := s.filesView(filesStep.Link, chosen.options.Check)
	view.Files = len(chosen.inputs.List)
	s.showStep(w, r, filesStep, "again", view)
}

// A firstStep is what a user has given in the first step.
type firstStep struct {
	inputs   *check.Inputs // as the verdict names them
	toRepair *check.Inputs // the same, as questions and jobs do
	options  check.Options
	client   *site.Client // of a site that is still to be read
	account  account
}

// Check starts a check of inputs that the user named when starting the server, and returns the address of its page.
func (s *Server) Check(inputs *check.Inputs) string {
	given := firstStep{inputs: inputs, toRepair: inputs, options: s.config.Options}
	return "http://" + s.listener.Addr().String() + s.start(s.verdictTask(given, newBacklog(s.config.Fix)), nil).URL()
}

func (s *Server) checkUpload(ctx context.Context, u *upload) (task, error) {
	if len(u.files["files"]) == 0 {
		return task{}, errors.New("choose at least one file to check")
	}
	b, workbooks := newBacklog(s.config.Fix), u.takeWorkbooks("files")
	if len(u.files["files"]) == 0 {
		return task{}, errors.New("these are only questions and answers: add the files that they are about, too")
	}
	for _, name := range slices.Sorted(maps.Keys(workbooks)) {
		if err := b.load(name, workbooks[name]); err != nil {
			return task{}, err
		}
		b.change(func(chosen *setup) { chosen.workbooks = append(chosen.workbooks, name) })
	}
	given := firstStep{options: s.config.Options}
	if err := given.read(ctx, u); err != nil {
		return task{}, err
	}
	return s.verdictTask(given, b), nil
}

// checkAgain gives a backlog other files or another site. Its answers stay.
func (s *Server) checkAgain(ctx context.Context, u *upload, b *backlog) (task, error) {
	u.takeWorkbooks("files") // which may be older than the answers on the page
	chosen, _ := b.state()
	given := firstStep{
		inputs: chosen.inputs, toRepair: chosen.inputs, options: chosen.options.Check, account: chosen.account,
	}
	if err := given.read(ctx, u); err != nil {
		return task{}, err
	}
	return s.verdictTask(given, b), nil
}

// read takes in what a form says. It signs in last, so that no fault in the form leaves a session open.
func (f *firstStep) read(ctx context.Context, u *upload) (err error) {
	if len(u.files["files"]) > 0 {
		f.inputs, f.toRepair = u.inputs("files"), u.inputsBelowFolder("files")
	}
	if err := f.inputs.Err(); err != nil {
		return err
	}
	f.options.Profiles = u.values["profile"]
	if texts := u.files["schematron"]; texts != nil {
		f.options.SchematronTexts = texts
	}
	if err := u.describeSite(&f.options); err != nil {
		return err
	}
	if _, err := check.New(f.options); err != nil {
		return err
	}
	if u.account().Address != "" {
		f.account = u.account()
		f.client, err = u.signIn(ctx)
	}
	return err
}

// verdictTask reads the site and checks the files. Only then does the backlog take them.
func (s *Server) verdictTask(given firstStep, b *backlog) task {
	t := s.checkTask(given.inputs, given.options)
	if given.client != nil {
		t.title = "Reading your ArchivesSpace. " + t.title
	}
	t.work = func(ctx context.Context, fileDone func()) (r *result, err error) {
		if given.client != nil {
			if given.options.Site, err = readSite(ctx, given.client, given.inputs, given.options); err != nil {
				return nil, err
			}
		}
		if r, err = s.checkTask(given.inputs, given.options).work(ctx, fileDone); err != nil {
			return nil, err
		}
		b.change(func(chosen *setup) {
			chosen.inputs, chosen.options.Check, chosen.account = given.toRepair, given.options, given.account
		})
		r.backlog, r.step = b, verdictStep
		next := action{Label: "Next: the questions", Link: questionsStep.Link, Main: true}
		r.toolbar = slices.Insert(r.toolbar, 0, next)
		return r, nil
	}
	return t
}

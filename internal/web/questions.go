package web

import (
	"cmp"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/lists"
)

// cardsAtATime is how many questions, or groups of list values, one page has.
const cardsAtATime = 30

// A part is one kind of question. Each has its own tab.
type part struct {
	Name, Title, About, None string
	has                      func(*finding.Question) bool
}

var (
	requiredPart = &part{
		Name: "required", Title: "Required", None: "No file needs an answer in order to import.",
		About: "A file cannot be imported until these are answered. Answer in plain words.",
		has:   func(q *finding.Question) bool { return q.Required },
	}
	valuesPart = &part{
		Name: "values", Title: "List values", None: "The files have no value that the controlled lists lack.",
		About: "The controlled lists of ArchivesSpace lack these values. Unless you choose, a value gets the " +
			"suggestion if one was inferred, and is otherwise added to its list by the import. " +
			"Values that look alike are settled together.",
		has: func(q *finding.Question) bool { return q.List != "" },
	}
	optionalPart = &part{
		Name: "optional", Title: "Optional", None: "There are no other questions.",
		About: "The files import without these answers. Where a suggestion has been used already, " +
			"your answer replaces it, and “no” undoes it.",
		has: func(q *finding.Question) bool { return !q.Required && !q.Review && q.List == "" },
	}
	answeredPart = &part{
		Name: "answered", Title: "Your answers", None: "Nothing has been answered yet.",
		About: "All your answers. Those that could not be used come first.",
		has:   func(q *finding.Question) bool { return q.Answer != "" || q.Problem != "" },
	}
	allParts = []*part{requiredPart, valuesPart, optionalPart, answeredPart}
)

// A questionFilter says which questions a page has. It is the query of the page's address.
type questionFilter struct {
	Part     *part
	Facet    string
	Search   string
	OnlyOpen bool
	From     int // the number of cards to pass over, open or not
}

func readFilter(query url.Values) questionFilter {
	f := questionFilter{
		Part: requiredPart, Facet: query.Get("facet"), Search: query.Get("search"), OnlyOpen: query.Has("open"),
	}
	if i := slices.IndexFunc(allParts, func(p *part) bool { return p.Name == query.Get("part") }); i >= 0 {
		f.Part = allParts[i]
	}
	f.From, _ = strconv.Atoi(query.Get("from")) // anything else means the start
	return f
}

func (f questionFilter) link() string {
	query := url.Values{"part": {f.Part.Name}}
	if f.Facet != "" {
		query.Set("facet", f.Facet)
	}
	if f.Search != "" {
		query.Set("search", f.Search)
	}
	if f.OnlyOpen {
		query.Set("open", "yes")
	}
	if f.From > 0 {
		query.Set("from", strconv.Itoa(f.From))
	}
	return "?" + query.Encode()
}

func (f questionFilter) finds(q *finding.Question) bool {
	words := strings.Fields(strings.ToLower(f.Search))
	if len(words) == 0 {
		return true
	}
	text := strings.ToLower(strings.Join([]string{q.Collection, q.File, q.Text, q.Context, q.Answer}, " "))
	return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
}

// A facet is a link to some of the questions, with their number.
type facet struct {
	Title, Link string
	Count       int
	Current     bool
}

type questionsView struct {
	stepView
	questionFilter
	Parts, Facets []facet
	Cards         []*card
	Found         int // cards, on all pages
	First, More   string
	Open          []string // the keys of the required questions that lack an answer
}

func viewQuestions(req *http.Request, now *standing) (any, error) {
	filter := readFilter(req.URL.Query())
	view := &questionsView{stepView: now.stepView(questionsStep), questionFilter: filter, Open: now.openKeys()}
	for _, p := range allParts {
		tab := facet{p.Title, questionFilter{Part: p}.link(), len(now.questionsIn(p)), p == filter.Part}
		view.Parts = append(view.Parts, tab)
	}
	found := slices.DeleteFunc(now.questionsIn(filter.Part), func(q finding.Question) bool { return !filter.finds(&q) })
	view.Facets = facetsOf(found, filter)
	if filter.Facet != "" {
		found = slices.DeleteFunc(found, func(q finding.Question) bool { return facetOf(&q) != filter.Facet })
	}
	if filter.Part == answeredPart {
		slices.SortStableFunc(found, func(a, b finding.Question) int {
			return min(len(b.Problem), 1) - min(len(a.Problem), 1)
		})
	}
	if filter.Part == valuesPart {
		view.addPage(clusters(found))
	} else {
		view.addPage(singleCards(found))
	}
	countAlike(view.Cards, now.questions)
	return view, nil
}

// addPage takes the cards of one page. Pages go by a card's place among all, so that answering skips none.
func (v *questionsView) addPage(cards []*card) {
	other := v.questionFilter
	if other.From = 0; v.From > 0 {
		v.First = other.link()
	}
	for i, c := range cards {
		if v.OnlyOpen && !c.isOpen() {
			continue
		}
		v.Found++
		switch {
		case i < v.From:
		case len(v.Cards) < cardsAtATime:
			v.Cards = append(v.Cards, c)
		case v.More == "":
			other.From = i
			v.More = other.link()
		}
	}
}

// facetOf returns the controlled list that a question is about, or else its rule.
func facetOf(q *finding.Question) string { return cmp.Or(q.List, q.Rule) }

// facetsOf counts questions by list and by rule, the commonest first.
func facetsOf(questions []finding.Question, filter questionFilter) []facet {
	summaries := map[string]string{}
	for _, group := range check.Rules() {
		for _, rule := range group.Rules {
			summaries[rule.Name] = strings.TrimSuffix(rule.Summary, ".")
		}
	}
	counts, titles := map[string]int{}, map[string]string{}
	for i := range questions {
		q := &questions[i]
		counts[facetOf(q)]++
		if titles[facetOf(q)] = cmp.Or(summaries[q.Rule], q.Rule); q.List != "" {
			titles[q.List] = lists.Name(q.List)
		}
	}
	names := slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(counts[b]-counts[a], strings.Compare(a, b))
	})
	counts[""], titles[""] = len(questions), "All"
	var facets []facet
	for _, name := range slices.Insert(names, 0, "") {
		narrowed := filter
		narrowed.Facet, narrowed.From = name, 0
		facets = append(facets, facet{titles[name], narrowed.link(), counts[name], name == filter.Facet})
	}
	return facets
}

func (s *standing) openKeys() []string {
	keys := []string{}
	for _, q := range s.questions {
		if q.Required && q.Open() {
			keys = append(keys, q.Key)
		}
	}
	return keys
}

func (s *standing) questionsIn(p *part) (found []finding.Question) {
	for i := range s.questions {
		if p.has(&s.questions[i]) {
			found = append(found, s.questions[i])
		}
	}
	return found
}

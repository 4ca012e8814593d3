// Package apitest is a stand-in for ArchivesSpace's backend, for tests. It follows the real one in paging, in
// sessions and in the tree of a resource. Its records are any JSON, since it has to hold what preflight does not know.
package apitest

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
)

// The one account, and the repository "sc" that records are imported into.
const (
	User       = "lee"
	Password   = "open & sesame"
	Repository = "/repositories/2"
)

// A Record is the JSON of a stored record.
type Record = map[string]any

// A Backend serves on loopback until the test ends. Set its fields before the first request.
type Backend struct {
	URL     string
	Version string
	// PageSize is the most records in a reply, of a list or of a tree.
	PageSize int
	// Lists has the records by the path of their list, such as "/subjects".
	Lists map[string][]Record
	// Intercept, if set, sees each request first, and reports whether it has answered it. Calls do not overlap.
	Intercept func(http.ResponseWriter, *http.Request) bool

	mu       sync.Mutex
	requests []string
	sessions map[string]bool
}

// Start returns an empty backend.
func Start(tb testing.TB) *Backend {
	b := &Backend{Version: "v4.2.1", PageSize: 250, Lists: map[string][]Record{}, sessions: map[string]bool{}}
	server := httptest.NewServer(b)
	tb.Cleanup(server.Close)
	b.URL = server.URL
	return b
}

// Requests returns the requests so far, as "GET /subjects?page=1".
func (b *Backend) Requests() []string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return slices.Clone(b.requests)
}

// EndSessions forgets all sessions, as a restart does, and returns how many there were.
func (b *Backend) EndSessions() int {
	b.mu.Lock()
	defer b.mu.Unlock()
	defer clear(b.sessions)
	return len(b.sessions)
}

func (b *Backend) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.requests = append(b.requests, r.Method+" "+r.URL.RequestURI())
	if b.Intercept != nil && b.Intercept(w, r) {
		return
	}
	status, reply := b.answer(r)
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(reply) // the client may have gone
}

func (b *Backend) answer(r *http.Request) (status int, reply any) {
	session := r.Header.Get("X-ArchivesSpace-Session")
	switch route := r.Method + " " + r.URL.Path; {
	case session != "" && !b.sessions[session]:
		return http.StatusPreconditionFailed, Record{"code": "SESSION_GONE", "error": "No session found for " + session}
	case route == "GET /":
		return http.StatusOK, Record{"archivesSpaceVersion": b.Version}
	case route == "POST /users/"+User+"/login" && r.PostFormValue("password") == Password:
		session = fmt.Sprint("secret-session-", len(b.requests))
		b.sessions[session] = true
		return http.StatusOK, Record{"session": session, "user": Record{"is_admin": true}}
	case session == "":
		return http.StatusForbidden, Record{"error": "Access denied"}
	case route == "POST /logout":
		delete(b.sessions, session)
		return http.StatusOK, Record{"status": "session_logged_out"}
	case r.Method != http.MethodGet:
		return http.StatusMethodNotAllowed, nil
	case route == "GET /repositories":
		return http.StatusOK, []Record{
			{"uri": Repository, "repo_code": "sc", "name": "Special Collections"},
			{"uri": "/repositories/3", "repo_code": "ua", "name": "University Archives"},
		}
	case route == "GET /config/enumerations":
		return http.StatusOK, []Record{{"name": "extent_extent_type", "values": []string{"linear_feet", "hatboxes"}}}
	case strings.Contains(route, "/tree/"):
		return http.StatusOK, b.tree(r)
	}
	return b.list(r)
}

func (b *Backend) list(r *http.Request) (status int, reply any) {
	records := b.Lists[r.URL.Path]
	if set := r.FormValue("id_set"); set != "" {
		ids := strings.Split(set, ",")
		if len(ids) > b.PageSize {
			return http.StatusInternalServerError, Record{"error": "ID set cannot contain more than so many IDs"}
		}
		return http.StatusOK, slices.DeleteFunc(slices.Clone(records), func(record Record) bool {
			return !slices.Contains(ids, path.Base(record["uri"].(string)))
		})
	}
	number, _ := strconv.Atoi(r.FormValue("page"))
	size, _ := strconv.Atoi(r.FormValue("page_size"))
	if number < 1 || size < 1 || size > 250 {
		return http.StatusBadRequest, nil
	}
	size = min(size, b.PageSize)
	return http.StatusOK, Record{
		"last_page": max(pages(records, size), 1), "total": len(records), "results": page(records, number-1, size),
	}
}

func pages(records []Record, size int) int { return (len(records) + size - 1) / size }

func page(records []Record, index, size int) []Record {
	return records[min(index*size, len(records)):min((index+1)*size, len(records))]
}

func (b *Backend) tree(r *http.Request) any {
	resource, route, _ := strings.Cut(r.URL.Path, "/tree/")
	children := func(parent string) []Record {
		return slices.DeleteFunc(slices.Clone(b.Lists[Repository+"/archival_objects"]), func(c Record) bool {
			return ref(c["resource"]) != resource || ref(c["parent"]) != parent
		})
	}
	if route == "root" {
		return Record{"uri": resource, "waypoints": pages(children(""), b.PageSize)}
	}
	offset, _ := strconv.Atoi(r.FormValue("offset"))
	nodes := []Record{}
	for _, c := range page(children(r.FormValue("parent_node")), offset, b.PageSize) {
		nodes = append(nodes, Record{"uri": c["uri"], "waypoints": pages(children(c["uri"].(string)), b.PageSize)})
	}
	return nodes
}

func ref(link any) string {
	record, _ := link.(Record)
	uri, _ := record["ref"].(string)
	return uri
}

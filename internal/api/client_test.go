package api

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/aspace-preflight/preflight/internal/api/apitest"
)

func configFor(address string) Config {
	return Config{Address: address, User: apitest.User, Password: apitest.Password, Pause: time.Millisecond}
}

func signIn(t *testing.T, b *apitest.Backend) *Client {
	t.Helper()
	c, err := SignIn(t.Context(), configFor(b.URL+"/"))
	if err != nil {
		t.Fatal(err)
	}
	return c
}

type subject struct{ URI string }

func withSubjects(t *testing.T, count int) (b *apitest.Backend, uris []string) {
	b = apitest.Start(t)
	for i := range count {
		uris = append(uris, fmt.Sprint("/subjects/", i+1))
		b.Lists["/subjects"] = append(b.Lists["/subjects"], apitest.Record{"uri": uris[i]})
	}
	return b, uris
}

func listSubjects(ctx context.Context, c *Client) ([]subject, error) {
	return List[subject](ctx, c, "/subjects", func(int, int) {})
}

func wantSubjects(t *testing.T, got []subject, err error, uris []string) {
	t.Helper()
	if err != nil || !slices.EqualFunc(got, uris, func(s subject, uri string) bool { return s.URI == uri }) {
		t.Errorf("got %d of %d records, or in another order: %v", len(got), len(uris), err)
	}
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Fatalf("got the error %v, want one with %q", err, text)
	}
	if strings.Contains(err.Error(), "sesame") || strings.Contains(err.Error(), "secret-session") {
		t.Errorf("the error gives a secret away: %v", err)
	}
}

func TestReadsEverythingAndOnlyReads(t *testing.T) {
	for _, pageSize := range []int{250, 40} {
		b, uris := withSubjects(t, 601)
		b.PageSize = pageSize
		c := signIn(t, b)
		got, err := listSubjects(t.Context(), c)
		wantSubjects(t, got, err, uris)
		got, err = Records[subject](t.Context(), c, uris)
		wantSubjects(t, got, err, uris)
		c.SignOut()

		others := slices.DeleteFunc(b.Requests(), func(r string) bool { return strings.HasPrefix(r, "GET ") })
		if want := []string{"POST /users/lee/login", "POST /logout"}; !slices.Equal(others, want) ||
			b.EndSessions() > 0 {
			t.Errorf("the requests other than GET are %v, want %v and no session left", others, want)
		}
	}
}

func TestFewRequestsAtOnce(t *testing.T) {
	b, uris := withSubjects(t, 250)
	b.PageSize = 8
	var running atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if running.Add(1) > atOnce {
			t.Error("too many requests are under way")
		}
		time.Sleep(time.Millisecond)
		running.Add(-1)
		b.ServeHTTP(w, r)
	}))
	defer server.Close()
	b.URL = server.URL
	got, err := Records[subject](t.Context(), signIn(t, b), uris)
	wantSubjects(t, got, err, uris)
}

func TestPassingFaultsAreRetried(t *testing.T) {
	for name, fault := range map[string]func(http.ResponseWriter){
		"unavailable": func(w http.ResponseWriter) { w.WriteHeader(http.StatusServiceUnavailable) },
		"busy":        func(w http.ResponseWriter) { w.WriteHeader(http.StatusTooManyRequests) },
		"dropped":     func(http.ResponseWriter) { panic(http.ErrAbortHandler) },
		"cut short":   func(w http.ResponseWriter) { w.Header().Set("Content-Length", "99") },
	} {
		t.Run(name, func(t *testing.T) {
			b, uris := withSubjects(t, 3)
			requests := 0
			b.Intercept = func(w http.ResponseWriter, _ *http.Request) bool {
				if requests++; requests%3 == 0 {
					return false
				}
				fault(w)
				return true
			}
			got, err := listSubjects(t.Context(), signIn(t, b))
			wantSubjects(t, got, err, uris)
		})
	}
}

func TestSignsInAgainOnce(t *testing.T) {
	b, uris := withSubjects(t, 600)
	c := signIn(t, b)
	b.EndSessions()
	got, err := Records[subject](t.Context(), c, uris)
	wantSubjects(t, got, err, uris)
	if open := b.EndSessions(); open != 1 {
		t.Errorf("%d sessions were opened, want 1", open)
	}
}

func TestRefusals(t *testing.T) {
	for status, want := range map[int]string{
		http.StatusForbidden:          `the user "lee" may not read`,
		http.StatusBadGateway:         "failed 4 times",
		http.StatusPreconditionFailed: "ends each session",
		http.StatusBadRequest:         "refused the request",
		http.StatusOK:                 "not what ArchivesSpace sends",
	} {
		b := apitest.Start(t)
		b.Intercept = func(w http.ResponseWriter, r *http.Request) bool {
			if r.URL.Path == "/subjects" {
				http.Error(w, r.Header.Get("X-ArchivesSpace-Session"), status)
			}
			return r.URL.Path == "/subjects"
		}
		_, err := listSubjects(t.Context(), signIn(t, b))
		wantError(t, err, want)
	}
}

func TestWrongPasswordIsTriedOnce(t *testing.T) {
	b := apitest.Start(t)
	config := configFor(b.URL)
	config.Password = "sesame"
	_, err := SignIn(t.Context(), config)
	wantError(t, err, `did not accept the user name "lee" with that password`)
	if got := b.Requests(); len(got) != 2 {
		t.Errorf("got the requests %v, but another try could lock the account", got)
	}
}

func TestWrongAddressGetsNoPassword(t *testing.T) {
	elsewhere := apitest.Start(t)
	for want, handler := range map[string]http.HandlerFunc{
		"staff or the public interface": func(w http.ResponseWriter, _ *http.Request) {
			fmt.Fprint(w, "<!DOCTYPE html><HTML><title>ArchivesSpace</title>")
		},
		"does not answer as ArchivesSpace's API": http.NotFound,
		"does not follow a redirect":             http.RedirectHandler(elsewhere.URL, http.StatusFound).ServeHTTP,
		"again and again":                        http.RedirectHandler("/", http.StatusFound).ServeHTTP,
		"did not answer in time":                 func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() },
	} {
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if r.Method != http.MethodGet {
				t.Errorf("%s: the password was sent", want)
			}
			handler(w, r)
		}))
		config := configFor(server.URL)
		if strings.Contains(want, "in time") {
			config.Timeout = 20 * time.Millisecond
		}
		_, err := SignIn(t.Context(), config)
		wantError(t, err, want)
		server.Close()
	}
	if got := elsewhere.Requests(); len(got) > 0 {
		t.Errorf("the other server got %v", got)
	}
}

func TestPasswordFollowsNoRedirect(t *testing.T) {
	b, elsewhere := apitest.Start(t), apitest.Start(t)
	b.Intercept = func(w http.ResponseWriter, r *http.Request) bool {
		if r.Method == http.MethodPost {
			http.Redirect(w, r, elsewhere.URL+r.URL.Path, http.StatusTemporaryRedirect)
		}
		return r.Method == http.MethodPost
	}
	_, err := SignIn(t.Context(), configFor(b.URL))
	wantError(t, err, "does not follow a redirect")
	if got := elsewhere.Requests(); len(got) > 0 {
		t.Errorf("the other server got %v", got)
	}
}

func TestCertificateIsVerified(t *testing.T) {
	server := httptest.NewUnstartedServer(apitest.Start(t))
	server.Config.ErrorLog = log.New(io.Discard, "", 0)
	server.StartTLS()
	defer server.Close()
	_, err := SignIn(t.Context(), configFor(server.URL))
	wantError(t, err, "does not trust its certificate")
}

func TestCancelEndsAPause(t *testing.T) {
	b := apitest.Start(t)
	ctx, cancel := context.WithCancel(t.Context())
	b.Intercept = func(w http.ResponseWriter, _ *http.Request) bool {
		w.Header().Set("Retry-After", "3600")
		w.WriteHeader(http.StatusServiceUnavailable)
		time.AfterFunc(10*time.Millisecond, cancel)
		return true
	}
	if _, err := SignIn(ctx, configFor(b.URL)); !errors.Is(err, context.Canceled) || len(b.Requests()) != 1 {
		t.Errorf("got %v after the requests %v", err, b.Requests())
	}
}

// No request is sent in this test.
func TestAddresses(t *testing.T) {
	for address, want := range map[string]bool{
		"http://archives.example.edu:8089": true, "http://localhost.example.edu": true,
		"https://archives.example.edu/api": false, "http://LOCALHOST:8089/": false, "http://[::1]:8089": false,
	} {
		if u, err := ParseAddress(address); err != nil || InClear(u) != want {
			t.Errorf("%s: want InClear to be %t (%v)", address, want, err)
		}
	}
	for _, address := range []string{"https://lee:sesame@example.edu", "ftp://example.edu", "https://",
		"http://a:sesame"} {
		_, err := ParseAddress(address)
		wantError(t, err, "the site's address")
	}
}

// Package api reads from the backend of an ArchivesSpace. It sends nothing but GET requests, apart from signing in
// and out.
package api

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"
	"time"
)

// Config says where and as whom to sign in.
type Config struct {
	Address, User, Password string
	// Timeout is the longest wait for one reply, and Pause the first wait before another try. Zero means the usual.
	Timeout, Pause time.Duration
}

// atOnce is the most requests that are under way at one time. Staff are working on the same server.
const atOnce = 3

// A Client is one session. It is safe for concurrent use.
type Client struct {
	// Version is the release as the server writes it, such as "v4.2.1".
	Version string
	// SeesContacts says whether the user may see the contact details of agents. Others get an empty list.
	SeesContacts bool

	config Config
	base   *url.URL
	http   *http.Client
	slots  chan struct{}

	mu      sync.Mutex
	session string
}

// SignIn opens a session. It sends the password only once the address has answered as ArchivesSpace's API does.
func SignIn(ctx context.Context, config Config) (*Client, error) {
	base, err := ParseAddress(config.Address)
	if err != nil {
		return nil, err
	}
	config.Timeout = cmp.Or(config.Timeout, 2*time.Minute)
	config.Pause = cmp.Or(config.Pause, 500*time.Millisecond)
	c := &Client{
		config: config,
		base:   base,
		http:   &http.Client{CheckRedirect: stayOnHost},
		slots:  make(chan struct{}, atOnce),
	}
	if err := c.readVersion(ctx); err != nil {
		return nil, err
	}
	user, err := c.login(ctx)
	if err != nil {
		return nil, err
	}
	c.SeesContacts = user.can("view_agent_contact_record_global")
	return c, nil
}

// Address returns the address of the API.
func (c *Client) Address() string { return c.base.String() }

func (c *Client) readVersion(ctx context.Context) error {
	const patience = 15 * time.Second // this page takes the server no work
	r, err := c.try(ctx, request{path: "/", timeout: min(c.config.Timeout, patience)})
	if err != nil {
		return err
	}
	var about struct {
		Version string `json:"archivesSpaceVersion"`
	}
	switch {
	case json.Unmarshal(r.body, &about) == nil && about.Version != "":
		c.Version = about.Version
		c.base.Scheme = r.from.Scheme // a redirect to https would turn the request to sign in into a GET
		return nil
	case r.passing():
		return c.refusal("/", r)
	}
	what := "does not answer as ArchivesSpace's API does"
	if r.status == http.StatusUnauthorized || r.status == http.StatusForbidden {
		what = fmt.Sprintf("turns this computer away (HTTP %d), so it is closed to you or is not the API", r.status)
	} else if strings.Contains(strings.ToLower(string(r.body)), "<html") {
		what = "is a web page, such as the staff or the public interface, and not ArchivesSpace's API"
	}
	return fmt.Errorf("%s %s. The API (the backend) has an address of its own, often the same server with the port "+
		"8089, or with /api or /staff/api at the end. Ask whoever runs your ArchivesSpace", c.base, what)
}

type user struct {
	Admin       bool                `json:"is_admin"`
	Permissions map[string][]string `json:"permissions"`
}

func (u user) can(permission string) bool {
	for _, granted := range u.Permissions {
		if slices.Contains(granted, permission) {
			return true
		}
	}
	return u.Admin
}

func (c *Client) login(ctx context.Context) (user, error) {
	path := "/users/" + url.PathEscape(c.config.User) + "/login"
	r, err := c.try(ctx, request{path: path, form: url.Values{"password": {c.config.Password}}})
	if err != nil {
		return user{}, err
	}
	var reply struct {
		Session string `json:"session"`
		User    user   `json:"user"`
	}
	switch {
	case r.status == http.StatusForbidden || r.status == http.StatusBadRequest:
		return user{}, fmt.Errorf("%s did not accept the user name %q with that password. Use an ArchivesSpace "+
			"account that has a password of its own: a campus sign-in does not work here", c.base, c.config.User)
	case json.Unmarshal(r.body, &reply) != nil || reply.Session == "":
		return user{}, fmt.Errorf("%s did not open a session for %q (HTTP %d)", c.base, c.config.User, r.status)
	}
	c.session = reply.Session
	return reply.User, nil
}

// currentSession returns the session, after signing in again if it is still the one that was found to be gone.
func (c *Client) currentSession(ctx context.Context, gone string) (string, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.session == gone {
		if _, err := c.login(ctx); err != nil {
			return "", err
		}
	}
	return c.session, nil
}

// SignOut ends the session. If that fails, the session ends by itself when it has been idle for long enough.
func (c *Client) SignOut() {
	c.mu.Lock()
	defer c.mu.Unlock()
	logout := request{path: "/logout", form: url.Values{}, session: c.session, timeout: 5 * time.Second}
	_, _ = c.send(context.Background(), logout)
}

// ErrNotFound says that the server has no such record, or no such address.
var ErrNotFound = errors.New("not found")

// Get reads the JSON at a path into reply.
func (c *Client) Get(ctx context.Context, path string, query url.Values, reply any) error {
	const mostSessions = 3
	var session string
	for range mostSessions {
		var err error
		if session, err = c.currentSession(ctx, session); err != nil {
			return err
		}
		r, err := c.try(ctx, request{path: path, query: query, session: session})
		switch {
		case err != nil:
			return err
		case r.status == http.StatusPreconditionFailed: // SESSION_GONE or SESSION_EXPIRED
			continue
		case r.status != http.StatusOK:
			return c.refusal(path, r)
		}
		if err := json.Unmarshal(r.body, reply); err != nil {
			return fmt.Errorf("the reply from %s%s is not what ArchivesSpace sends: %w", c.base, path, err)
		}
		return nil
	}
	return fmt.Errorf("%s ends each session as soon as it has begun. Tell whoever runs your ArchivesSpace", c.base)
}

// refusal words a reply other than success. It leaves out the body, which may repeat the session or the password.
func (c *Client) refusal(path string, r *response) error {
	switch {
	case r.status == http.StatusForbidden:
		return fmt.Errorf("the user %q may not read %s%s. The account needs the permission to view the records in "+
			"this repository, which the group repository-viewers has", c.config.User, c.base, path)
	case r.status == http.StatusNotFound:
		return fmt.Errorf("%s%s: %w", c.base, path, ErrNotFound)
	case r.tooManyIDs():
		return fmt.Errorf("%s%s: %w", c.base, path, errTooManyIDs)
	case r.passing():
		return fmt.Errorf("%s%s failed %d times (HTTP %d, %s). "+
			"Try again later, or tell whoever runs your ArchivesSpace",
			c.base, path, mostTries, r.status, http.StatusText(r.status))
	}
	return fmt.Errorf("%s%s refused the request (HTTP %d, %s)", c.base, path, r.status, http.StatusText(r.status))
}

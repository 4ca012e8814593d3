// Package site works with an archive's own ArchivesSpace: it reads what the site holds before an import, and
// verifies afterwards that everything arrived. It never changes the site.
//
// Set [check.Options.Site] to the result of [Client.Read] or [ReadFile], and check and fix take the site into account.
package site

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/api"
	"github.com/aspace-preflight/preflight/internal/target"
)

// A Login says where and as whom to sign in.
type Login struct {
	// Address is that of the API (the backend), such as https://archives.example.edu/api.
	Address string
	// Repository is the repository's short name. It may be empty if the site has only one.
	Repository     string
	User, Password string
	// Progress, if set, hears how many records of a kind ("subjects") have been read. Calls do not overlap.
	Progress func(kind string, done, total int)
}

// CheckAddress returns an error if an address cannot be that of an API, and a warning if the password would cross a
// network unencrypted. It sends nothing. Call it before asking for a password.
func CheckAddress(address string) (warning string, err error) {
	u, err := api.ParseAddress(address)
	if err == nil && api.InClear(u) {
		warning = fmt.Sprintf("%s is plain http, so others on the network can read the password. "+
			"Use an https address if your site has one.", u)
	}
	return warning, err
}

// A Client is signed in to one repository. It is not safe for concurrent use.
type Client struct {
	api      *api.Client
	repo     repository
	progress func(kind string, done, total int)

	// byResource has the URIs of all the repository's components, once they had to be listed.
	byResource map[string][]string
}

type repository struct {
	URI  string `json:"uri"`
	Code string `json:"repo_code"`
	Name string `json:"name"`
}

// SignIn opens a session. End it with [Client.SignOut].
func SignIn(ctx context.Context, login Login) (*Client, error) {
	if strings.TrimSpace(login.User) == "" {
		return nil, errors.New("a user name is needed to sign in to the site")
	}
	session, err := api.SignIn(ctx, api.Config{Address: login.Address, User: login.User, Password: login.Password})
	if err != nil {
		return nil, err
	}
	c := &Client{api: session, progress: login.Progress}
	if c.progress == nil {
		c.progress = func(string, int, int) {}
	}
	if c.repo, err = c.findRepository(ctx, strings.TrimSpace(login.Repository)); err != nil {
		c.SignOut()
		return nil, err
	}
	return c, nil
}

// Release returns the site's release as it writes it, such as "v4.2.1".
func (c *Client) Release() string { return c.api.Version }

// SignOut ends the session.
func (c *Client) SignOut() { c.api.SignOut() }

func (c *Client) findRepository(ctx context.Context, code string) (repository, error) {
	var all []repository
	if err := c.api.Get(ctx, "/repositories", nil, &all); err != nil {
		return repository{}, err
	}
	i := slices.IndexFunc(all, func(r repository) bool { return strings.EqualFold(r.Code, code) })
	switch {
	case i >= 0:
		return all[i], nil
	case len(all) == 0:
		return repository{}, fmt.Errorf("%s has no repository yet", c.api.Address())
	case code == "" && len(all) == 1:
		return all[0], nil
	}
	var choices []string
	for _, r := range all {
		choices = append(choices, fmt.Sprintf("%q (%s)", r.Code, r.Name))
	}
	problem := fmt.Sprintf("has no repository with the code %q", code)
	if code == "" {
		problem = "has several repositories, so name one by its code"
	}
	return repository{}, fmt.Errorf("%s %s. It has %s", c.api.Address(), problem, strings.Join(choices, ", "))
}

// list reads all the records at a path.
func list[T any](ctx context.Context, c *Client, kind, path string) ([]T, error) {
	return api.List[T](ctx, c.api, path, func(done, total int) { c.progress(kind, done, total) })
}

// A listedComponent is as much of a component as is needed to tell it from others.
type listedComponent struct {
	target.SiteComponent
	Resource target.Link `json:"resource"`
}

func (c *Client) listComponents(ctx context.Context) ([]listedComponent, error) {
	return list[listedComponent](ctx, c, "components", c.repo.URI+"/archival_objects")
}

// componentURIs returns all the components of a resource. Where the site gives no tree, it lists the whole repository.
func (c *Client) componentURIs(ctx context.Context, resource string) ([]string, error) {
	if c.byResource == nil {
		uris, err := c.api.Tree(ctx, resource)
		if !errors.Is(err, api.ErrNotFound) {
			return uris, err
		}
		all, err := c.listComponents(ctx)
		if err != nil {
			return nil, err
		}
		c.byResource = map[string][]string{}
		for _, component := range all {
			c.byResource[component.Resource.URI] = append(c.byResource[component.Resource.URI], component.URI)
		}
	}
	return c.byResource[resource], nil
}

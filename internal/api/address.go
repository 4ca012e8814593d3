package api

import (
	"errors"
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
)

const exampleAddress = "https://archives.example.edu/api"

// ParseAddress checks the address of an API. Its errors do not repeat the address, which might hold a password.
func ParseAddress(address string) (*url.URL, error) {
	u, err := url.Parse(strings.TrimSpace(address))
	switch {
	case err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "":
		return nil, errors.New("the site's address should look like " + exampleAddress)
	case u.User != nil:
		return nil, errors.New("the site's address must not hold a user name or a password: give those separately")
	}
	return &url.URL{Scheme: u.Scheme, Host: u.Host, Path: strings.TrimRight(u.Path, "/")}, nil
}

// InClear reports whether what is sent to an address leaves this computer unencrypted.
func InClear(u *url.URL) bool {
	ip, err := netip.ParseAddr(u.Hostname())
	loopback := err == nil && ip.IsLoopback() || strings.EqualFold(u.Hostname(), "localhost")
	return u.Scheme == "http" && !loopback
}

// A redirectError is a redirect that is not followed.
type redirectError struct{ reason string }

func (e *redirectError) Error() string { return e.reason }

// stayOnHost follows a redirect within one server, or from its usual http port to its usual https port.
func stayOnHost(next *http.Request, earlier []*http.Request) error {
	const mostRedirects = 5
	from, to := earlier[len(earlier)-1].URL, next.URL
	upgrade := from.Scheme == "http" && to.Scheme == "https" && from.Port() == "" && to.Port() == ""
	switch {
	case !strings.EqualFold(from.Host, to.Host) || from.Scheme != to.Scheme && !upgrade:
		return &redirectError{fmt.Sprintf("it redirects to %s://%s, and preflight does not follow a redirect to "+
			"another server. If that is your ArchivesSpace's API, give its address. If it is a page for signing in, "+
			"you gave the staff address in place of the API's", to.Scheme, to.Host)}
	case len(earlier) > mostRedirects:
		return &redirectError{"it redirects again and again"}
	}
	return nil
}

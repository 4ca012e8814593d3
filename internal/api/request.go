package api

import (
	"bytes"
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"
)

const (
	mostTries    = 4
	longestPause = 30 * time.Second
	largestReply = 256 << 20
)

var errTooLarge = fmt.Errorf("its reply is larger than the limit of %d MB", largestReply>>20)

type request struct {
	path    string // escaped
	query   url.Values
	form    url.Values // if not nil, it is posted
	session string
	timeout time.Duration // zero means the client's
}

type response struct {
	status     int
	body       []byte
	from       *url.URL // after redirects
	retryAfter time.Duration
}

// passing reports whether the server has a fault that may be gone in a moment.
func (r *response) passing() bool {
	return r.status == http.StatusTooManyRequests || r.status == http.StatusRequestTimeout ||
		r.status >= http.StatusInternalServerError && !r.tooManyIDs()
}

func (r *response) tooManyIDs() bool {
	return r.status != http.StatusOK && bytes.Contains(r.body, []byte("ID set cannot contain more than"))
}

// try sends a request, and sends it again after a fault that may pass, with a longer pause each time.
func (c *Client) try(ctx context.Context, req request) (*response, error) {
	timeouts := 0
	for tries, pause := 1, c.config.Pause; ; tries, pause = tries+1, 2*pause {
		r, err := c.send(ctx, req)
		if errors.Is(err, context.DeadlineExceeded) {
			timeouts++
		}
		switch {
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case err != nil && (tries == mostTries || timeouts > 1 || lasting(err)):
			return nil, fmt.Errorf("cannot read from %s: %w", c.base, inPlainWords(err))
		case err == nil && (tries == mostTries || !r.passing()):
			return r, nil
		case err == nil:
			pause = max(pause, r.retryAfter)
		}
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(min(pause, longestPause)):
		}
	}
}

func (c *Client) send(ctx context.Context, req request) (*response, error) {
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case c.slots <- struct{}{}:
		defer func() { <-c.slots }()
	}
	ctx, cancel := context.WithTimeout(ctx, cmp.Or(req.timeout, c.config.Timeout))
	defer cancel()

	method, address := http.MethodGet, c.base.String()+req.path
	if req.form != nil {
		method = http.MethodPost
	}
	if len(req.query) > 0 {
		address += "?" + req.query.Encode()
	}
	out, err := http.NewRequestWithContext(ctx, method, address, strings.NewReader(req.form.Encode()))
	if err != nil {
		return nil, err
	}
	out.Header.Set("User-Agent", "preflight")
	out.Header.Set("Accept", "application/json, */*;q=0.1")
	if req.form != nil {
		out.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	}
	if req.session != "" {
		out.Header.Set("X-ArchivesSpace-Session", req.session)
	}
	in, err := c.http.Do(out)
	if err != nil {
		return nil, err
	}
	defer in.Body.Close()

	body, err := io.ReadAll(io.LimitReader(in.Body, largestReply+1))
	if len(body) > largestReply {
		return nil, errTooLarge
	}
	seconds, _ := strconv.Atoi(in.Header.Get("Retry-After"))
	return &response{in.StatusCode, body, in.Request.URL, time.Duration(seconds) * time.Second}, err
}

// lasting reports whether another try would meet the same error.
func lasting(err error) bool {
	var (
		redirect    *redirectError
		certificate *tls.CertificateVerificationError
		name        *net.DNSError
	)
	return errors.As(err, &redirect) || errors.As(err, &certificate) || errors.As(err, &name) && name.IsNotFound ||
		errors.Is(err, http.ErrSchemeMismatch) || errors.Is(err, errTooLarge)
}

func inPlainWords(err error) error {
	if inner, ok := errors.AsType[*url.Error](err); ok {
		err = inner.Err // without the address, which a redirect may have chosen
	}
	var (
		certificate *tls.CertificateVerificationError
		name        *net.DNSError
		network     *net.OpError
	)
	switch {
	case errors.As(err, &certificate):
		return fmt.Errorf("this computer does not trust its certificate, so nothing was sent (%w). "+
			"Check the address, or ask whoever runs the server", certificate.Err)
	case errors.As(err, &name):
		return fmt.Errorf("no server named %q was found. Check the spelling, and your connection", name.Name)
	case errors.Is(err, http.ErrSchemeMismatch):
		return errors.New("it does not speak https. Check the port")
	case errors.Is(err, context.DeadlineExceeded):
		return errors.New("it did not answer in time. The API is often open only to the campus network or a VPN")
	case errors.As(err, &network) && network.Op == "dial":
		return fmt.Errorf("nothing answers there (%w). Check the address and its port. "+
			"The API is often open only to the campus network or a VPN", network.Err)
	}
	return err
}

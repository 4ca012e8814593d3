package web

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/input"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/site"
)

// An account is what a user has typed to sign in to a site, without the password. It never comes from a file, which
// must not decide where a password is sent.
type account struct {
	Address, Repository, User string
}

func (u *upload) account() account {
	return account{u.value("site", ""), u.value("repository", ""), u.value("user", "")}
}

// signIn opens a session on the site that a form names. Only the client has the password from then on.
func (u *upload) signIn(ctx context.Context) (*site.Client, error) {
	typed, password := u.account(), strings.Join(u.values["password"], "")
	delete(u.values, "password")
	if !u.fromOwnPage {
		return nil, errors.New("only the form on preflight’s own page can name a site")
	}
	warning, err := site.CheckAddress(typed.Address)
	switch {
	case err != nil:
		return nil, err
	case warning != "" && u.value("unencrypted", "") == "":
		return nil, fmt.Errorf("nothing was sent. %s Otherwise tick “Allow plain http”", warning)
	case password == "":
		return nil, errors.New("type your password for ArchivesSpace: it is not kept, so it is asked for each time")
	}
	return site.SignIn(ctx, site.Login{
		Address: typed.Address, Repository: typed.Repository, User: typed.User, Password: password,
	})
}

// readSite reads what a site holds that bears on the inputs, and signs out.
func readSite(ctx context.Context, client *site.Client, inputs *check.Inputs, o check.Options) (*check.Site, error) {
	defer client.SignOut()
	collections, err := check.CollectionsNamed(inputs, o)
	if err != nil {
		return nil, err
	}
	held, err := client.Read(ctx)
	if err != nil {
		return nil, err
	}
	return held, client.ReadCollections(ctx, held, collections...)
}

// describeSite sets the options that a form gives about the installation. What it leaves out stays as it is.
func (u *upload) describeSite(options *check.Options) (err error) {
	options.Release = u.value("release", options.Release)
	options.Resource = u.value("resource", options.Resource)
	options.Encoding = u.value("encoding", options.Encoding)
	if said := u.value("utf8mb4", ""); said != "" {
		options.UTF8MB4 = said == "yes"
	}
	if u.value("no-site", "") != "" {
		options.Site = nil
	}
	if name, data := u.file("site-file"); name != "" {
		if u.account().Address != "" {
			return errors.New("give either the address of your ArchivesSpace or a saved site, and not both")
		}
		if options.Site, err = site.ReadFile(bytes.NewReader(data)); err != nil {
			return fmt.Errorf("cannot read the saved site %s: %w", name, err)
		}
	}
	if name, data := u.file("lists"); name != "" {
		decoded, _ := charset.Decode(string(data), "")
		reader := strings.NewReader(strings.TrimPrefix(decoded, charset.ByteOrderMark))
		if options.Lists, err = model.ReadLists(reader); err != nil {
			return fmt.Errorf("cannot read the controlled lists in %s: %w", name, err)
		}
	}
	if name, data := u.file("existing"); name != "" {
		if options.Existing, err = input.ReadIdentifiers(data, options.Encoding); err != nil {
			return fmt.Errorf("cannot read the existing identifiers in %s: %w", name, err)
		}
	}
	return nil
}

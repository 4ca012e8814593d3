package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/terminal"
	"github.com/aspace-preflight/preflight/site"
)

const sitePasswordVariable = "PREFLIGHT_SITE_PASSWORD"

// loginFlags holds --site, --repository and --user. They have no place in preflight.toml: a file that came with
// some finding aids must not decide where a password is sent.
type loginFlags struct {
	cmd                       *cobra.Command
	address, repository, user string
}

func addLoginFlags(cmd *cobra.Command, orFile bool) *loginFlags {
	l := &loginFlags{cmd: cmd}
	usage := "the `ADDRESS` of your ArchivesSpace's API"
	if orFile {
		usage = "take your ArchivesSpace into account: the `ADDRESS` of its API, or a file from \"preflight site\""
	}
	cmd.Flags().StringVar(&l.address, "site", "", usage)
	cmd.Flags().StringVar(&l.repository, "repository", "", "the `CODE` (short name) of your repository in the site")
	cmd.Flags().StringVar(&l.user, "user", "",
		"sign in to the site as `NAME`; the password is asked for, or taken from "+sitePasswordVariable)
	return l
}

func (l *loginFlags) isAddress() bool { return strings.Contains(l.address, "://") }

// files returns the saved site, if one is used.
func (l *loginFlags) files() []string {
	if l.address == "" || l.isAddress() {
		return nil
	}
	return []string{l.address}
}

// signedIn calls use with a session, and ends that afterwards.
func (l *loginFlags) signedIn(use func(*site.Client) error) error {
	if !l.isAddress() {
		return usageErrorf(l.cmd, "%s needs --site with the address of the API, such as "+
			"https://archives.example.edu/api. A saved site will not do", l.cmd.Name())
	}
	warning, err := site.CheckAddress(l.address)
	if err != nil {
		return err
	}
	if l.user == "" {
		return usageErrorf(l.cmd, "--site needs --user, with the name of an ArchivesSpace account")
	}
	notify(l.cmd, warning)
	password, err := l.password()
	if err != nil {
		return err
	}
	progress := newProgress(l.cmd.ErrOrStderr(), 0)
	defer progress.clear()
	client, err := site.SignIn(l.cmd.Context(), site.Login{
		Address: l.address, Repository: l.repository, User: l.user, Password: password, Progress: progress.show,
	})
	if err != nil {
		return err
	}
	defer client.SignOut()
	return use(client)
}

func (l *loginFlags) password() (string, error) {
	if password := os.Getenv(sitePasswordVariable); password != "" {
		return password, nil
	}
	keyboard := int(os.Stdin.Fd())
	state, err := term.GetState(keyboard)
	if err != nil {
		return "", fmt.Errorf("the password cannot be asked for without a terminal: put it in %s", sitePasswordVariable)
	}
	fmt.Fprintf(l.cmd.ErrOrStderr(), "Password of %s (it is not shown): ", terminal.Safe(l.user))
	defer fmt.Fprintln(l.cmd.ErrOrStderr())
	var typed []byte
	done := make(chan error, 1)
	go func() {
		var err error
		typed, err = term.ReadPassword(keyboard)
		done <- err
	}()
	select {
	case <-l.cmd.Context().Done(): // after Ctrl-C, the terminal would go on hiding what is typed
		return "", errors.Join(l.cmd.Context().Err(), term.Restore(keyboard, state))
	case err := <-done:
		if errors.Is(err, io.EOF) || err == nil && len(typed) == 0 {
			err = errors.New("no password was given")
		}
		return string(typed), err
	}
}

// addSiteTo sets the site of the options, if --site was given. The inputs may name collections to read too.
func (l *loginFlags) addSiteTo(options *check.Options, inputs *check.Inputs) (err error) {
	switch {
	case l.isAddress():
		err = l.signedIn(func(client *site.Client) error {
			collections, err := check.CollectionsNamed(inputs, *options)
			if err != nil {
				return err
			}
			if options.Site, err = client.Read(l.cmd.Context()); err != nil {
				return err
			}
			return client.ReadCollections(l.cmd.Context(), options.Site, collections...)
		})
	case l.address != "":
		options.Site, err = l.readSaved()
	case l.repository != "" || l.user != "":
		err = usageErrorf(l.cmd, "--repository and --user go with --site")
	}
	if err == nil && options.Site != nil {
		notify(l.cmd, siteReleaseNotice(*options, options.Site.Version))
	}
	return err
}

func (l *loginFlags) readSaved() (*check.Site, error) {
	file, err := os.Open(l.address)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, errors.New(`--site names no file. If you mean an address, begin it with "https://"`)
	} else if err != nil {
		return nil, err
	}
	defer file.Close()
	saved, err := site.ReadFile(file)
	switch {
	case err != nil:
		return nil, fmt.Errorf("%s: %w", l.address, err)
	case l.repository != "" && !strings.EqualFold(l.repository, saved.Repository):
		return nil, fmt.Errorf("%s holds the repository %q, and not %q", l.address, saved.Repository, l.repository)
	}
	notify(l.cmd, fmt.Sprintf("Using the repository %s of %s as it was on %s.",
		saved.Repository, saved.Address, saved.ReadAt.Local().Format("2 January 2006")))
	return saved, nil
}

// siteReleaseNotice returns the notice on a site's release. One on --target itself came when the settings were loaded.
func siteReleaseNotice(options check.Options, version string) string {
	if (check.Options{Release: options.Release}).ReleaseNotice() != "" {
		return ""
	}
	return check.Options{Release: options.Release, Site: &check.Site{Version: version}}.ReleaseNotice()
}

// notify prints a notice, if there is one, apart from the report.
func notify(cmd *cobra.Command, notice string) {
	if notice != "" {
		fmt.Fprintln(cmd.ErrOrStderr(), "preflight:", terminal.Safe(notice))
	}
}

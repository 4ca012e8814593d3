package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
	"github.com/aspace-preflight/preflight/site"
)

var verifyFormats = map[string]func(io.Writer, report.Options, *site.Verification) error{
	"text": report.VerifyText, "json": report.VerifyJSON, "csv": report.VerifyCSV, "html": htmlreport.Verify,
}

type verifyCommand struct {
	settings *settingFlags
	login    *loginFlags
	out      *output
	ignore   []string
	all      bool
}

func init() {
	var v verifyCommand
	cmd := &cobra.Command{
		Use:   "verify --site ADDRESS --repository CODE --user NAME PATH...",
		Short: "After an import, prove that everything arrived in your ArchivesSpace",
		Long: `Compare what each imported file should have become with what your ArchivesSpace holds.

Each collection and accession has arrived whole, has arrived with differences, which are listed, or is not found.
Give the files that you imported: the repaired copies, if you made any. The site is only read.

The exit code is 0 if all arrived whole, 1 if not, and 2 if the site or a file could not be read.`,
		Example: `  preflight verify --site https://archives.example.edu/api --repository sc --user lee repaired`,
		Args:    needArgs(1, -1, "the files, folders or zip archives that you imported"),
		RunE:    v.run,
	}
	v.settings = addSiteFlags(cmd)
	v.login = addLoginFlags(cmd, false)
	v.out = addOutputFlags(cmd, "text", "json", "csv", "html")
	cmd.Flags().StringSliceVar(&v.ignore, "ignore", nil,
		"leave out `FIELD,...`, such as publish or dates.expression; also: spacing, order")
	cmd.Flags().BoolVar(&v.all, "all", false, "in the text, show each of the changes that repeat")
	completeWith(cmd, "ignore", diff.FieldNames)
	root.AddCommand(cmd)
}

func (v *verifyCommand) run(cmd *cobra.Command, args []string) error {
	format, err := v.out.chooseFormat()
	if err != nil {
		return err
	}
	settings, err := v.settings.load()
	if err != nil {
		return err
	}
	options := site.VerifyOptions{Name: strings.Join(args, ", "), Ignore: v.ignore}
	if options.Check, err = settings.Options(); err != nil {
		return err
	}
	inputs := check.Collect(args, cmd.InOrStdin())
	defer inputs.Close()
	if err := inputs.Err(); err != nil {
		return err
	}

	var result *site.Verification
	err = v.login.signedIn(func(client *site.Client) error {
		notify(cmd, siteReleaseNotice(options.Check, client.Release()))
		result, err = client.Verify(cmd.Context(), inputs, options)
		return err
	})
	if err != nil {
		return err
	}
	err = v.out.write(cmd, slices.Concat(inputs.OnDisk(), settings.Files()), func(w io.Writer) error {
		shown := report.Options{Version: version(), Colour: v.out.colour(cmd), All: v.all}
		return verifyFormats[format](w, shown, result)
	})
	switch {
	case err != nil:
		return err
	case len(result.Failures) > 0:
		return fmt.Errorf("%s could not be compared, such as %s",
			describe.Count(len(result.Failures), "file"), result.Failures[0].Path)
	case !result.AllWhole():
		return exitFindings
	}
	return nil
}

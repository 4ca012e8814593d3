package main

import (
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
)

var diffFormats = map[string]func(io.Writer, report.Options) report.DiffWriter{
	"text": report.DiffText, "json": report.DiffJSON, "csv": report.DiffCSV, "html": htmlreport.Diff,
}

type diffCommand struct {
	settings       *settingFlags
	out            *output
	ignore         []string
	roundTrip, all bool
}

func init() {
	var d diffCommand
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Compare what two versions become in ArchivesSpace",
		Long: `Compare the ArchivesSpace records that two versions become, and not their XML.

Each side is a finding aid, an accession sheet, a dump of an Archivists' Toolkit database, the output of
"preflight map", a folder or a zip archive. The ids that an ArchivesSpace export adds are no differences.

To see whether finding aids arrived whole, export them with their unpublished parts and use --round-trip.

The exit code is 0 for the same records, 1 for differences, and 2 if something could not be compared.`,
		Example: `  preflight diff ms101.xml repaired/ms101.xml
  preflight diff --round-trip repaired exported
  preflight diff --ignore publish,spacing legacy cleaned
  preflight diff --output changes.csv toolkit.sql exported`,
		Args: needArgs(2, 2, "an old and a new file or folder"),
		RunE: d.run,
	}
	d.settings = addSiteFlags(cmd)
	d.out = addOutputFlags(cmd, "text", "json", "csv", "html")
	cmd.Flags().StringSliceVar(&d.ignore, "ignore", nil,
		"leave out `FIELD,...`, such as publish or dates.expression; also: spacing, order")
	cmd.Flags().BoolVar(&d.roundTrip, "round-trip", false,
		"NEW is ArchivesSpace's export of OLD: set aside what its exporter adds or cannot carry")
	cmd.Flags().BoolVar(&d.all, "all", false, "show a change that repeats each time in the text, not once with a count")
	completeWith(cmd, "ignore", diff.FieldNames)
	root.AddCommand(cmd)
}

func (d *diffCommand) run(cmd *cobra.Command, args []string) error {
	if args[0] == "-" && args[1] == "-" {
		return usageErrorf(cmd, "only one side can be standard input")
	}
	format, err := d.out.chooseFormat()
	if err != nil {
		return err
	}
	settings, err := d.settings.load()
	if err != nil {
		return err
	}
	options, err := settings.Options()
	if err != nil {
		return err
	}
	before, after := check.Collect(args[:1], cmd.InOrStdin()), check.Collect(args[1:], cmd.InOrStdin())
	defer before.Close()
	defer after.Close()
	for i, inputs := range []*check.Inputs{before, after} {
		if err := inputs.Err(); err != nil {
			return fmt.Errorf("%s: %w", args[i], err)
		}
	}

	result, err := diff.Compare(cmd.Context(),
		diff.Side{Name: args[0], Inputs: before.List}, diff.Side{Name: args[1], Inputs: after.List},
		diff.Options{Site: options, Ignore: d.ignore, RoundTrip: d.roundTrip})
	if err != nil {
		return err
	}
	err = d.out.write(cmd, slices.Concat(before.OnDisk(), after.OnDisk(), settings.Files()), func(w io.Writer) error {
		writer := diffFormats[format](w, report.Options{Version: version(), Colour: d.out.colour(cmd), All: d.all})
		return report.WriteDiff(writer, result)
	})
	switch {
	case err != nil:
		return err
	case len(result.Failures) > 0:
		first := result.Failures[0]
		return fmt.Errorf("%s could not be compared, such as %s: %s",
			describe.Count(len(result.Failures), "file"), first.Path, first.Reason)
	case result.Differs():
		return exitFindings
	}
	return nil
}

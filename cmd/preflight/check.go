package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/report"
)

func init() {
	cmd := &cobra.Command{Use: "check PATH...", Short: "Say what an import will refuse or lose", Args: needArgs(1, -1, "a file, folder or zip archive")}
	flags, out := addSiteFlags(cmd).withRuleFlags(), addOutputFlags(cmd, "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		settings, err := flags.load()
		if err != nil {
			return err
		}
		options, err := settings.Options()
		if err != nil {
			return err
		}
		options.ListDropped = true
		checker, err := check.New(options)
		if err != nil {
			return err
		}
		inputs := check.Collect(args, cmd.InOrStdin())
		defer inputs.Close()
		var summary *check.Summary
		err = out.write(cmd, inputs.OnDisk(), func(w io.Writer) error {
			writer := report.JSON(w, report.Options{})
			if summary, err = checker.Run(cmd.Context(), inputs, writer.File); err != nil {
				return err
			}
			return writer.End(summary)
		})
		if err == nil && summary.Gravest() >= settings.FailOn {
			return exitFindings
		}
		return err
	}
	root.AddCommand(cmd)
}

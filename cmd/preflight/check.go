package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/config"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// reportFormats starts a report by the name of its format.
var reportFormats = map[string]func(io.Writer, report.Options) report.Writer{
	"text": report.Text, "json": report.JSON, "csv": report.CSV, "xlsx": report.XLSX, "sarif": report.SARIF,
	"html": htmlreport.Check,
}

type checkCommand struct {
	settings     *settingFlags
	login        *loginFlags
	out          *output
	database     *database
	failOn       string
	all, summary bool
}

func init() {
	var c checkCommand
	cmd := &cobra.Command{
		Use:   "check PATH...",
		Short: "Say what an import will refuse, lose or publish",
		Long: `Say what ArchivesSpace will refuse, lose or publish, for each file and for all of them as one import job.

A PATH is a file, a folder, a zip archive, or - for standard input. The kind of a file is told from its content:
a finding aid, an EAC-CPF record, an accession sheet, or a dump of an Archivists' Toolkit database.

The exit code is 0 if nothing is as grave as --fail-on, 1 if something is, and 2 if an input cannot be read.`,
		Example: `  preflight check ms101.xml
  preflight check --summary finding-aids
  preflight check --output findings.xlsx finding-aids.zip`,
		RunE: c.run,
	}
	c.settings = addSiteFlags(cmd).withRuleFlags()
	c.login = addLoginFlags(cmd, true)
	c.out = addOutputFlags(cmd, "text", "json", "csv", "xlsx", "html", "sarif")
	c.database = addDatabaseFlag(cmd)
	flags := cmd.Flags()
	flags.StringVar(&c.failOn, "fail-on", "error",
		"exit with 1 for a finding of this `SEVERITY` or graver: blocker, error, loss, warning, advice")
	flags.BoolVar(&c.all, "all", false,
		"show every finding in the text or HTML report, not just the first few of each rule")
	flags.BoolVar(&c.summary, "summary", false, "show only each file's verdict and the summary in the text report")
	completeWith(cmd, "fail-on", func() []string { return []string{"blocker", "error", "loss", "warning", "advice"} })
	root.AddCommand(cmd)
}

// loadSettings returns the settings, with those of this command's own flags, and the format of the report.
func (c *checkCommand) loadSettings(cmd *cobra.Command) (settings *config.Settings, format string, err error) {
	if settings, err = c.settings.load(); err != nil {
		return nil, "", err
	}
	override(cmd, "all", &settings.All, c.all)
	override(cmd, "summary", &settings.Brief, c.summary)
	if cmd.Flags().Changed("fail-on") {
		if err := settings.FailOn.UnmarshalText([]byte(c.failOn)); err != nil {
			return nil, "", fmt.Errorf("--fail-on: %w", err)
		}
	}
	c.out.fallBackOn(settings.Output, settings.Format)
	format, err = c.out.chooseFormat()
	if err == nil && format == "xlsx" && c.out.isTerminal(cmd) {
		err = usageErrorf(cmd, "a workbook cannot be shown here: add --output findings.xlsx")
	}
	return settings, format, err
}

// newChecker returns a checker that builds no more than the format shows.
func newChecker(options check.Options, settings *config.Settings, format string) (*check.Checker, error) {
	options.ListDropped = format == "json"
	switch {
	case format == "html":
		htmlreport.Prepare(&options, settings.All)
	case format == "text" && settings.Brief:
		options.PerRule = 1
	case format == "text" && !settings.All:
		options.PerRule = report.TextPerRule
	}
	return check.New(options)
}

func (c *checkCommand) run(cmd *cobra.Command, args []string) error {
	if len(args) == 0 && !c.database.given() {
		return usageErrorf(cmd, "check needs a file, folder or zip archive")
	}
	settings, format, err := c.loadSettings(cmd)
	if err != nil {
		return err
	}
	site, err := settings.Options()
	if err != nil {
		return err
	}
	inputs := check.Collect(args, cmd.InOrStdin())
	defer inputs.Close()
	if err := inputs.Err(); err != nil && len(args) > 0 {
		return err
	}
	if err := c.login.addSiteTo(&site, inputs); err != nil {
		return err
	}
	checker, err := newChecker(site, settings, format)
	if err != nil {
		return err
	}

	options := report.Options{
		Version: version(), Target: checker.Target().Name, Rule: checker.Rule,
		Colour: c.out.colour(cmd), Width: c.out.width(cmd), SummaryOnly: settings.Brief, All: settings.All,
	}
	if format == "html" {
		if options.Mended, err = htmlreport.Mender(inputs, fix.Options{Check: site, Settings: settings.Fix}); err != nil {
			return err
		}
	}
	run := checkRun{cmd: cmd, checker: checker, inputs: inputs, database: c.database}
	err = c.out.write(cmd, slices.Concat(inputs.OnDisk(), settings.Files(), c.login.files()), func(w io.Writer) error {
		return run.report(reportFormats[format](w, options))
	})
	if err != nil {
		return err
	}
	if !c.out.isStdout() && terminal.Is(cmd.ErrOrStderr()) {
		verdicts := strings.TrimSpace(report.Verdicts(run.summary) + " " + report.JobNote(run.summary))
		cmd.PrintErrf("%s The report is in %s.\n", verdicts, terminal.Safe(c.out.path))
	}
	return run.outcome(settings.FailOn)
}

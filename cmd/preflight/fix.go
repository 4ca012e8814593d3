package main

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/report/fixlog"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
	"github.com/aspace-preflight/preflight/internal/safefile"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

type fixCommand struct {
	settings        *settingFlags
	login           *loginFlags
	log             *output
	questions       *questionFlags
	jobs            *jobFolders
	options         fix.Options
	dir, level      string
	diff, all, list bool
}

func init() {
	var c fixCommand
	cmd := &cobra.Command{
		Use:   "fix --out DIR PATH...",
		Short: "Write repaired copies that import, without losing a word",
		Long: `Write repaired copies of finding aids and sheets into a folder. The inputs are never changed.

Repairs use only what a file says, and leave all else in it as it was. Words that the importer would drop are moved to
where it keeps them. With --infer, fix also works out what the files imply. With --questions, it writes a workbook that
asks for the rest, and with --answers it applies what you have filled in. With --placeholders, what is still lacking is
supplied as "unspecified".

For the dump of an Archivists' Toolkit database, fix writes NAME.repairs.sql: a script for your database administrator
to read, and to run on a copy of the database.

The change log goes to standard output, or with --output to a file that lists every change: review.html has a search
and filters. A copy that you have edited is kept when fix is run again.

The exit code is 0 if the copies import as one job, 1 if one is still rejected, they clash or an answer cannot be used,
and 2 if a file cannot be read or written.`,
		Example: `  preflight fix --diff ms101.xml
  preflight fix --out repaired finding-aids
  preflight fix --infer --questions questions.xlsx finding-aids
  preflight fix --infer --answers questions.xlsx --jobs ready --output changes.xlsx finding-aids`,
		RunE: c.run,
	}
	c.settings = addSiteFlags(cmd)
	c.login = addLoginFlags(cmd, true)
	c.log = addOutputFlags(cmd, "text", "csv", "json", "xlsx", "html")
	c.questions, c.jobs = addQuestionFlags(cmd), addJobFlags(cmd)
	c.settings.addExistingFlag()
	flags := cmd.Flags()
	flags.Lookup("output").Usage = "write the change log to `FILE` instead of standard output"
	flags.Lookup("format").Usage = "`FORMAT` of the change log: text, csv, json, xlsx, html (default: " +
		"by the ending of --output, or text)"
	flags.StringVar(&c.dir, "out", "", "write the repaired copies into the folder `DIR`, in the layout of the inputs")
	flags.BoolVar(&c.diff, "diff", false, "show the repairs as a unified diff; without --out, nothing is written")
	flags.BoolVar(&c.options.Infer, "infer", false,
		"work out what the files imply: levels, searchable dates, list values")
	flags.BoolVar(&c.options.Placeholders, "placeholders", false, "invent what a file lacks and the importer demands")
	flags.StringVar(&c.level, "level", "",
		"with --placeholders, the `LEVEL` for components that have none, such as file")
	flags.StringSliceVar(&c.options.Only, "only", nil, "mend only the findings of `RULE,...`")
	flags.StringSliceVar(&c.options.Skip, "skip", nil, "do not mend the findings of `RULE,...`")
	flags.BoolVar(&c.all, "all", false,
		"show every change on standard output, not just the first of each kind in a file")
	flags.BoolVar(&c.list, "list", false, "list the rules that have a repair, and do nothing else")
	completeWith(cmd, "only", fix.Rules)
	completeWith(cmd, "skip", fix.Rules)
	completeWith(cmd, "level", func() []string { return ead.Levels })
	root.AddCommand(cmd)
}

func (c *fixCommand) checkUsage(cmd *cobra.Command, args []string) error {
	switch {
	case len(args) > 0 && c.dir == "" && c.jobs.dir == "" && c.questions.questions == "" && !c.diff:
		return usageErrorf(cmd,
			"fix needs --out and a folder for the repaired copies, or --diff to preview them, or --jobs or --questions")
	case c.jobs.maxRecords < 1:
		return usageErrorf(cmd, "--job-records has to be 1 or more")
	case cmd.Flags().Changed("job-records") && c.jobs.dir == "":
		return usageErrorf(cmd, "--job-records limits the jobs of --jobs, so it needs that too")
	case c.jobs.dir != "" && pathKey(c.jobs.dir) == pathKey(c.dir):
		return usageErrorf(cmd, "--jobs and --out need a folder each")
	case c.questions.questions != "" && pathKey(c.questions.questions) == pathKey(c.log.path):
		return usageErrorf(cmd, "--questions and --output need a file each")
	case c.level != "" && !c.options.Placeholders:
		return usageErrorf(cmd, "--level invents a value, so it needs --placeholders too")
	case strings.EqualFold(c.log.format, "xlsx") && c.log.isTerminal(cmd):
		return usageErrorf(cmd, "a workbook cannot be shown here: add --output changes.xlsx")
	case c.diff && c.log.format != "" && c.log.isStdout():
		return usageErrorf(cmd, "the diff takes standard output: add --output and a file for the change log")
	}
	return needArgs(1, -1, "a file, folder or zip archive")(cmd, args)
}

// newFixer also returns the files that the settings come from.
func (c *fixCommand) newFixer(inputs *check.Inputs) (*fix.Fixer, []string, error) {
	settings, err := c.settings.load()
	if err != nil {
		return nil, nil, err
	}
	if c.options.Check, err = settings.Options(); err != nil {
		return nil, nil, err
	}
	if err := c.login.addSiteTo(&c.options.Check, inputs); err != nil {
		return nil, nil, err
	}
	c.options.Settings = settings.Fix
	if c.level != "" {
		c.options.Settings.Placeholders.Level = c.level
	}
	fixer, err := fix.New(c.options)
	return fixer, slices.Concat(settings.Files(), c.login.files()), err
}

func (c *fixCommand) run(cmd *cobra.Command, args []string) error {
	if c.list {
		_, err := fmt.Fprintln(cmd.OutOrStdout(), strings.Join(fix.Rules(), "\n"))
		return err
	}
	if err := c.checkUsage(cmd, args); err != nil {
		return err
	}
	inputs := check.Collect(args, cmd.InOrStdin())
	defer inputs.Close()
	c.questions.leaveOutOf(inputs)
	if err := cmp.Or(inputs.Err(), c.questions.read()); err != nil {
		return err
	}
	run := &fixRun{cmd: cmd, inputs: inputs, dir: c.dir, questions: c.questions, jobs: c.jobs}
	c.options.Edited, c.options.Answers = run.edited, c.questions.list.Answers()
	fixer, settingFiles, err := c.newFixer(inputs)
	if err != nil {
		return err
	}
	protected := slices.Concat(inputs.OnDisk(), settingFiles)
	if !safefile.Same(c.questions.answers, c.questions.questions) {
		protected = append(protected, c.questions.answers)
	}
	run.fixer, run.files = fixer, safefile.NewWriter(protected...)
	if err := c.checkOutputs(run); err != nil {
		return err
	}
	if err := c.jobs.open(run.files, inputs); err != nil {
		return err
	}
	if err := c.writeAll(run, append(protected, c.questions.questions)); err != nil {
		return err
	}
	for _, path := range run.kept {
		cmd.PrintErrf("Kept %s, which was edited. Delete it to have it written anew.\n", terminal.Safe(path))
	}
	if err := c.jobs.finish(cmd); err != nil {
		return err
	}
	if run.badAnswer, err = c.questions.finish(cmd, run.files); err != nil {
		return err
	}
	return run.outcome()
}

// pathKey is the same for names that differ only in letter case, which are one file on Windows and macOS.
func pathKey(path string) string {
	if path == "" {
		return ""
	}
	absolute, _ := filepath.Abs(path)
	return strings.ToLower(absolute)
}

// checkOutputs refuses a run in which an output would replace an input or another output, before anything is written.
// It then opens the folder for the copies.
func (c *fixCommand) checkOutputs(run *fixRun) (err error) {
	if c.questions.questions != "" {
		if err := run.files.Check(c.questions.questions); err != nil {
			return err
		}
	}
	if c.dir == "" {
		return nil
	}
	taken := map[string]string{pathKey(c.questions.questions): "the questions"}
	if !c.log.isStdout() {
		taken[pathKey(c.log.path)] = "the change log"
	}
	for _, in := range run.inputs.List {
		path := filepath.Join(c.dir, filepath.FromSlash(in.Rel))
		if err := run.files.Check(path); err != nil {
			return fmt.Errorf("%w; give --out a folder that holds none of the inputs", err)
		}
		if other, clash := taken[pathKey(path)]; clash {
			return fmt.Errorf("%s and %s would both be written to %s; "+
				"give the folder that holds both, or repair them in separate runs", other, in.Path, path)
		}
		taken[pathKey(path)] = in.Path
	}
	run.copies, err = run.files.Folder(c.dir)
	return err
}

// writeAll makes the run, with the diff and the log each in its place.
func (c *fixCommand) writeAll(run *fixRun, protected []string) error {
	format, err := c.log.chooseFormat()
	if err != nil {
		return err
	}
	withLog := func(w io.Writer) error {
		switch format {
		case "csv":
			run.log = fixlog.CSV(w)
		case "json":
			run.log = fixlog.JSON(w)
		case "xlsx":
			run.log = fixlog.XLSX(w)
		case "html":
			run.log = htmlreport.Repairs(w, report.Options{Version: version()})
		default:
			run.log = fixlog.Text(w, c.all || !c.log.isStdout())
		}
		return run.all()
	}
	if !c.diff && c.log.isStdout() {
		return c.log.write(run.cmd, protected, withLog)
	}
	return new(output).write(run.cmd, protected, func(stdout io.Writer) error {
		// Beside a diff, standard error says what is left, so that the diff can be applied as a patch.
		summary := stdout
		if c.diff {
			run.diff, summary = stdout, run.cmd.ErrOrStderr()
		}
		if c.log.isStdout() {
			run.log = fixlog.Remainders(summary)
			return run.all()
		}
		if err := c.log.write(run.cmd, protected, withLog); err != nil {
			return err
		}
		_, err := fmt.Fprint(summary, fixlog.Summary(run.summary))
		return err
	})
}

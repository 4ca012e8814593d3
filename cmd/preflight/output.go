package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/internal/safefile"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// An output is where a command's result goes, and in which format: the flags --output and --format.
type output struct {
	path    string // empty or "-" for standard output
	format  string // empty until given or chosen
	formats []string
}

// addOutputFlags adds --output and, if there are formats to choose from, --format. The first is the default.
func addOutputFlags(cmd *cobra.Command, formats ...string) *output {
	o := &output{formats: formats}
	cmd.Flags().StringVarP(&o.path, "output", "o", "", "write to `FILE` instead of standard output")
	if len(formats) > 0 {
		cmd.Flags().StringVarP(&o.format, "format", "f", "", "`FORMAT` of the result: "+strings.Join(formats, ", ")+
			" (default: by the ending of --output, or "+formats[0]+")")
		completeWith(cmd, "format", func() []string { return formats })
	}
	return o
}

// chooseFormat returns the format that was asked for, or the one that the output's name ends in, or the default.
func (o *output) chooseFormat() (string, error) {
	if o.format == "" {
		return cmp.Or(o.formatOfEnding(), o.formats[0]), nil
	}
	if format := strings.ToLower(o.format); slices.Contains(o.formats, format) {
		return format, nil
	}
	return "", fmt.Errorf("there is no format %q: use one of %s", o.format, strings.Join(o.formats, ", "))
}

func (o *output) formatOfEnding() string {
	if slices.Contains(o.formats, o.ending()) {
		return o.ending()
	}
	return ""
}

func (o *output) ending() string {
	ending := strings.ToLower(strings.TrimPrefix(filepath.Ext(o.path), "."))
	if ending == "htm" {
		return "html"
	}
	return ending
}

// otherEndings promise a kind of file that text is not. Other endings, such as .log, promise nothing.
var otherEndings = strings.Fields(`csv doc docx gz html jpeg jpg json numbers ods odt pages pdf png ppt pptx rtf sarif
	svg tsv xls xlsm xlsx xml yaml yml zip`)

// checkEnding refuses an output whose name promises a format that the command does not write, unless --format
// was given. A command without that flag writes JSON.
func (o *output) checkEnding() error {
	formats := o.formats
	if formats == nil {
		formats = []string{"json"}
	}
	if o.format != "" || slices.Contains(formats, o.ending()) || !slices.Contains(otherEndings, o.ending()) {
		return nil
	}
	endings := strings.ReplaceAll("."+strings.Join(formats, ", ."), ".text", ".txt")
	if o.ending() == "pdf" && slices.Contains(o.formats, "html") {
		endings += ". For a PDF, print the .html file from a browser"
	}
	return fmt.Errorf("cannot write %s: this command makes no .%s files. The name can end in %s",
		o.path, o.ending(), endings)
}

// fallBackOn takes the settings file's output and format where the flags leave them open. With --format, its output is
// not used: the file's name would belie its content.
func (o *output) fallBackOn(path, format string) {
	switch {
	case o.format != "":
	case o.path == "":
		o.path, o.format = path, format
	case o.formatOfEnding() == "" && o.checkEnding() == nil:
		o.format = format
	}
}

func (o *output) isStdout() bool { return o.path == "" || o.path == "-" }

func (o *output) isTerminal(cmd *cobra.Command) bool {
	return o.isStdout() && terminal.Is(cmd.OutOrStdout())
}

// width returns the columns at which to wrap text for this output, or zero for no wrapping.
func (o *output) width(cmd *cobra.Command) int {
	if !o.isStdout() {
		return 0
	}
	return terminal.Width(cmd.OutOrStdout())
}

// colour reports whether text for this output may be coloured.
func (o *output) colour(cmd *cobra.Command) bool {
	return o.isStdout() && terminal.Colour(cmd.OutOrStdout())
}

// write hands the output to produce, buffered unless it is a terminal. A file appears only if produce returns nil,
// and never in the place of one of the inputs, which are paths on disk.
func (o *output) write(cmd *cobra.Command, inputs []string, produce func(io.Writer) error) error {
	if !o.isStdout() {
		files := safefile.NewWriter(inputs...)
		err := cmp.Or(files.Check(o.path), o.checkEnding())
		if err == nil {
			err = files.Write(cmd.Context(), o.path, produce)
		}
		if errors.Is(err, safefile.ErrInput) {
			return fmt.Errorf("%w; if it is an earlier report, delete it, "+
				"and keep reports outside the folder that you check", err)
		}
		return err
	}
	if o.isTerminal(cmd) {
		return produce(terminal.Guard(cmd.OutOrStdout()))
	}
	w := bufio.NewWriterSize(cmd.OutOrStdout(), 64<<10)
	err := produce(w)
	if flushErr := w.Flush(); err == nil {
		err = flushErr
	}
	return err
}

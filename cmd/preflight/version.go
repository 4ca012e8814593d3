package main

import (
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/model"
)

// release is set by scripts/release, through the linker.
var release string

func init() {
	text := fmt.Sprintf("preflight %s for %s\nbuilt with %s for %s/%s\n",
		version(), model.Target, runtime.Version(), runtime.GOOS, runtime.GOARCH)
	root.Version = version()
	root.SetVersionTemplate(text)
	root.AddCommand(&cobra.Command{
		Use:   "version",
		Short: "Print the build, and the release of ArchivesSpace that it predicts",
		Args:  needArgs(0, 0, "no arguments"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := fmt.Fprint(cmd.OutOrStdout(), text)
			return err
		},
	})
}

// version names this build: the release, or else what the Go tool knows of the module's tag or commit.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

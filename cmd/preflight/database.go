package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
)

// passwordVariable holds the database's password, which on the command line would be seen by other users and kept in
// the shell's history.
const passwordVariable = "PREFLIGHT_DB_PASSWORD"

// A database is the flag --dsn: a live Archivists' Toolkit database to read. It is no setting, so that no file can make
// preflight open a connection.
type database struct{ dsn string }

func addDatabaseFlag(cmd *cobra.Command) *database {
	d := &database{}
	cmd.Flags().StringVar(&d.dsn, "dsn", "",
		"read the Toolkit database at `ADDRESS`, such as user@tcp(host:3306)/toolkit; the password is in "+passwordVariable)
	return d
}

func (d *database) given() bool { return d.dsn != "" }

func (d *database) check(cmd *cobra.Command, checker *check.Checker) (*check.File, error) {
	file := checker.CheckDatabase(cmd.Context(), d.dsn, os.Getenv(passwordVariable))
	return file, cmd.Context().Err()
}

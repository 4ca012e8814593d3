// Command preflight tells what ArchivesSpace will refuse or lose in finding aids, accession sheets and
// Archivists' Toolkit databases, before they are imported.
//
// Each command lies in a file of its own, whose init function adds it to root.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/aspace-preflight/preflight/internal/safefile"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// An exitStatus ends the program with that code and no message: the command has said all there is to say.
// Any other error is printed, and ends it with exitTrouble.
type exitStatus int

const (
	exitFindings exitStatus = 1 // findings, differences, or faults that were not repaired
	exitTrouble  exitStatus = 2 // bad usage, or an input that could not be opened
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// interruptGrace is how long a command may take to wind up after Ctrl-C.
const interruptGrace = 2 * time.Second

func main() {
	// The signals stay caught to the end, so that a second Ctrl-C cannot cut the clearing up short.
	ctx, _ := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	context.AfterFunc(ctx, func() {
		time.Sleep(interruptGrace)
		exit(ctx.Err())
	})
	exit(root.ExecuteContext(ctx))
}

func exit(err error) {
	safefile.Abandon()
	var status exitStatus
	if err != nil && !errors.As(err, &status) {
		if errors.Is(err, context.Canceled) {
			err = errors.New("interrupted")
		}
		fmt.Fprintln(os.Stderr, "preflight:", terminal.SafeLines(err.Error()))
		status = exitTrouble
	}
	os.Exit(int(status))
}

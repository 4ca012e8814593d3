//go:build unix

package main

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

const megabyte = 1e6

// A cost is what one run of a program took.
type cost struct {
	wall, cpu time.Duration
	peak      int64 // bytes of resident memory
}

// measure runs a program with its output thrown away. Exit code 1 is an answer, not a failure.
//
// Linux starts a child's peak memory at its parent's, so this program must stay small: it streams what it generates.
func (b bench) measure(program string, args ...string) (cost, error) {
	if err := os.RemoveAll(b.repaired()); err != nil {
		return cost{}, err
	}
	cmd := exec.Command(program, args...)
	stderr := &firstBytes{room: 500}
	cmd.Stderr = stderr
	start := time.Now()
	err := cmd.Run()
	wall := time.Since(start)
	state := cmd.ProcessState
	if err != nil && (state == nil || state.ExitCode() != 1) {
		return cost{}, fmt.Errorf("%s %s: %w\n%s", program, args[0], err, stderr)
	}
	peak := int64(state.SysUsage().(*syscall.Rusage).Maxrss) //nolint:unconvert // it has 32 bits on some systems
	if runtime.GOOS != "darwin" {
		peak *= 1024
	}
	return cost{wall, state.UserTime() + state.SystemTime(), peak}, nil
}

// firstBytes keeps the start of what is written to it.
type firstBytes struct {
	strings.Builder
	room int
}

func (f *firstBytes) Write(p []byte) (int, error) {
	f.Builder.Write(p[:min(len(p), f.room-f.Len())])
	return len(p), nil
}

// medians runs the commands in turn, so that a busy spell hits them alike, after a round that warms the file cache.
// It returns for each its run of median wall time.
func (b bench) medians(rounds int, commands ...[]string) ([]cost, error) {
	runs := make([][]cost, len(commands))
	for range rounds + 1 {
		for i, command := range commands {
			c, err := b.measure(command[0], command[1:]...)
			if err != nil {
				return nil, err
			}
			runs[i] = append(runs[i], c)
		}
	}
	middles := make([]cost, len(commands))
	for i, costs := range runs {
		costs = costs[1:]
		slices.SortFunc(costs, func(a, b cost) int { return cmp.Compare(a.wall, b.wall) })
		middles[i] = costs[rounds/2]
	}
	return middles, nil
}

func (c cost) String() string {
	return fmt.Sprintf("%7.3f s wall %7.3f s CPU %6.0f MB peak",
		c.wall.Seconds(), c.cpu.Seconds(), float64(c.peak)/megabyte)
}

package main

import (
	"fmt"
	"io"
	"time"

	"github.com/schollz/progressbar/v3"

	"github.com/aspace-preflight/preflight/internal/terminal"
)

// progressDelay is how long a run goes before its progress is shown.
const progressDelay = 500 * time.Millisecond

// A progress shows on a terminal how many files of a long run are done. Elsewhere it shows nothing.
type progress struct {
	w           io.Writer // nil if it is not a terminal
	done, total int
	started     time.Time
	bar         *progressbar.ProgressBar
}

func newProgress(w io.Writer, total int) *progress {
	p := &progress{total: total, started: time.Now()}
	if terminal.Is(w) {
		p.w = w
	}
	return p
}

// step counts a file as done.
func (p *progress) step() {
	p.done++
	p.show("files", p.done, p.total)
}

// show draws the bar for some things, such as "subjects".
func (p *progress) show(things string, done, total int) {
	if p.w == nil || done >= total || time.Since(p.started) < progressDelay {
		return
	}
	if p.bar == nil || p.bar.GetMax() != total {
		p.clear()
		p.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(p.w), progressbar.OptionSetWidth(30),
			progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false))
	}
	p.bar.Describe(fmt.Sprintf("%d of %d %s", done, total, things))
	_ = p.bar.Set(done)
}

// clear takes the bar off the screen until the next step. Call it before anything else is printed, and at the end.
func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}

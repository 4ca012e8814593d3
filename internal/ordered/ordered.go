// Package ordered works on files in parallel, and hands the results over in the files' order, in bounded memory.
package ordered

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/semaphore"
)

const (
	// maxBacklog is the memory of finished results that may wait for their turn before no more work is started.
	maxBacklog = 64 << 20
	// maxAlongside is the bytes of input that may be worked on beside those of the largest file, however many cores
	// there are.
	maxAlongside = 128 << 20
)

// A Plan describes the work on a list of files, which it knows by their indexes.
type Plan[R any] struct {
	Sizes  []int64       // of the files, in bytes
	Work   func(i int) R // is called on several goroutines
	Weight func(R) int64 // estimates the bytes of memory that a result holds
}

// Run does the work, and calls each with every result in order, on the calling goroutine. It returns each's first
// error. If that happens or the context ends, it returns at once, and work that is under way finishes unheeded.
func (p Plan[R]) Run(ctx context.Context, each func(R) error) error {
	if len(p.Sizes) == 0 {
		return nil
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	r := &run[R]{
		Plan:    p,
		results: make([]chan result[R], len(p.Sizes)),
		working: semaphore.NewWeighted(slices.Max(p.Sizes) + maxAlongside),
		drained: make(chan struct{}, 1),
	}
	for i := range r.results {
		r.results[i] = make(chan result[R], 1)
	}
	go r.dispatch(ctx, min(runtime.GOMAXPROCS(0), len(p.Sizes)))

	for _, ready := range r.results {
		select {
		case done := <-ready:
			if err := cmp.Or(each(done.value), ctx.Err()); err != nil {
				return err
			}
			r.release(done.weight)
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return nil
}

type run[R any] struct {
	Plan[R]
	results []chan result[R]
	working *semaphore.Weighted // bytes of input
	backlog atomic.Int64        // weight of the results not yet handed over
	drained chan struct{}       // signals that the backlog has shrunk
}

type result[R any] struct {
	value  R
	weight int64
}

// A task that is early is begun ahead of its turn. Its result does not count as backlog, which would hold up the very
// files that it is waiting for.
type task struct {
	index int
	early bool
}

func (r *run[R]) dispatch(ctx context.Context, workers int) {
	tasks := make(chan task)
	defer close(tasks)
	for range workers {
		go func() {
			for t := range tasks {
				r.do(t)
			}
		}()
	}
	for _, t := range schedule(r.Sizes, workers) {
		for r.backlog.Load() > maxBacklog && ctx.Err() == nil {
			select {
			case <-r.drained:
			case <-ctx.Done():
			}
		}
		if r.working.Acquire(ctx, r.Sizes[t.index]) != nil {
			return
		}
		tasks <- t
	}
}

func (r *run[R]) do(t task) {
	done := result[R]{value: r.Work(t.index)}
	if !t.early {
		done.weight = r.Weight(done.value)
		r.backlog.Add(done.weight)
	}
	r.working.Release(r.Sizes[t.index])
	r.results[t.index] <- done
}

func (r *run[R]) release(weight int64) {
	r.backlog.Add(-weight)
	select {
	case r.drained <- struct{}{}:
	default:
	}
}

// schedule keeps the files' order, but starts with those that are large enough to leave the other workers idle at the
// end: the ones, fewer than the workers, that are more than one worker's share of all that comes after them.
func schedule(sizes []int64, workers int) []task {
	var late []int
	var after int64
	for i, size := range slices.Backward(sizes) {
		if size > after/int64(workers) {
			late = append(late, i)
		}
		after += size
	}
	slices.SortStableFunc(late, func(a, b int) int { return cmp.Compare(sizes[b], sizes[a]) })
	late = late[:min(len(late), workers-1)]

	tasks := make([]task, 0, len(sizes))
	for _, i := range late {
		tasks = append(tasks, task{index: i, early: true})
	}
	for i := range sizes {
		if !slices.Contains(late, i) {
			tasks = append(tasks, task{index: i})
		}
	}
	return tasks
}

package ordered

import (
	"context"
	"errors"
	"io"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

const workers = 4

// simulated runs a test with several workers, on a clock that jumps whenever all of them wait.
func simulated(t *testing.T, test func(*testing.T)) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(workers))
	synctest.Test(t, func(t *testing.T) {
		test(t)
		time.Sleep(time.Hour) // for work that finishes unheeded
	})
}

func TestResultsComeInOrder(t *testing.T) {
	simulated(t, func(t *testing.T) {
		random := rand.New(rand.NewPCG(1, 2))
		for range 50 {
			sizes := make([]int64, random.IntN(40))
			for i := range sizes {
				sizes[i] = random.Int64N(1 << random.IntN(30))
			}
			next := 0
			err := Plan[int]{
				Sizes:  sizes,
				Work:   func(i int) int { time.Sleep(time.Duration(sizes[i])); return i },
				Weight: func(i int) int64 { return sizes[i] },
			}.Run(t.Context(), func(i int) error {
				if i != next {
					t.Fatalf("result %d came in place %d", i, next)
				}
				next++
				return nil
			})
			if err != nil || next != len(sizes) {
				t.Fatalf("%d of %d results, %v", next, len(sizes), err)
			}
		}
	})
}

func TestASlowFileDoesNotLetResultsPileUp(t *testing.T) {
	simulated(t, func(t *testing.T) {
		const weight = 1 << 20
		var done atomic.Int64
		err := Plan[int]{
			Sizes: slices.Repeat([]int64{1}, 1000),
			Work: func(i int) int {
				if i == 0 {
					time.Sleep(time.Minute)
				}
				done.Add(1)
				return i
			},
			Weight: func(int) int64 { return weight },
		}.Run(t.Context(), func(i int) error {
			if waiting := done.Load() - int64(i); waiting > maxBacklog/weight+3*workers {
				t.Fatalf("%d results are waiting", waiting)
			}
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	})
}

func TestLargeFilesAreNotWorkedOnTogether(t *testing.T) {
	simulated(t, func(t *testing.T) {
		var working atomic.Int64
		err := Plan[int64]{
			Sizes:  slices.Repeat([]int64{2 * maxAlongside}, 6),
			Work:   func(int) int64 { defer working.Add(-1); defer time.Sleep(time.Second); return working.Add(1) },
			Weight: func(int64) int64 { return 0 },
		}.Run(t.Context(), func(together int64) error {
			if together > 1 {
				t.Errorf("%d at once", together)
			}
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	})
}

func TestRunStops(t *testing.T) {
	simulated(t, func(t *testing.T) {
		plan := Plan[int]{
			Sizes:  make([]int64, 100),
			Work:   func(i int) int { time.Sleep(time.Second); return i },
			Weight: func(int) int64 { return 0 },
		}
		if err := plan.Run(t.Context(), func(int) error { return io.ErrShortWrite }); !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("after an error: %v", err)
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
		defer cancel()
		if err := plan.Run(ctx, func(int) error { return nil }); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("after the context's end: %v", err)
		}
	})
}

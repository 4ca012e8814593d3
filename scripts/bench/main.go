//go:build unix

// Command bench measures a preflight binary's time and memory. scripts/benchmark builds and runs it.
package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
)

// A bench is the binary to measure, and a folder for generated files.
type bench struct{ binary, scratch string }

// repaired is the folder that fix writes to.
func (b bench) repaired() string { return filepath.Join(b.scratch, "repaired") }

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(args []string) (err error) {
	usage := errors.New("usage: bench BINARY speed FOLDER | growth [MB...] | many [FILES] | start")
	if len(args) < 2 {
		return usage
	}
	b := bench{binary: args[0]}
	if b.scratch, err = os.MkdirTemp("", "preflight-bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)

	fmt.Printf("%s/%s, %d cores\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	switch name, rest := args[1], args[2:]; {
	case name == "speed" && len(rest) == 1:
		return b.speed(rest[0])
	case name == "growth":
		return eachNumber(rest, []int{10, 100}, b.growth)
	case name == "many":
		return eachNumber(rest, []int{10_000}, b.many)
	case name == "start":
		return b.start()
	}
	return usage
}

func eachNumber(args []string, defaults []int, do func(int) error) error {
	var numbers []int
	for _, arg := range args {
		n, err := strconv.Atoi(arg)
		if err != nil || n < 1 {
			return fmt.Errorf("%q is not a positive number", arg)
		}
		numbers = append(numbers, n)
	}
	if numbers == nil {
		numbers = defaults
	}
	for _, n := range numbers {
		if err := do(n); err != nil {
			return err
		}
	}
	return nil
}

// speed compares a whole check, and a repair, with the mere parsing of the same files.
func (b bench) speed(folder string) error {
	const rounds = 7
	var files []string
	err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && strings.EqualFold(filepath.Ext(path), ".xml") {
			files = append(files, path)
		}
		return err
	})
	if err != nil || len(files) == 0 {
		return errors.Join(fmt.Errorf("no XML files in %s", folder), err)
	}
	costs, err := b.medians(rounds,
		append([]string{"xmllint", "--noout", "--nonet"}, files...),
		[]string{b.binary, "check", folder},
		[]string{b.binary, "check", "--format", "json", folder},
		[]string{b.binary, "fix", "--out", b.repaired(), folder})
	if err != nil {
		return err
	}
	fmt.Printf("%d files, median of %d runs\n", len(files), rounds)
	for i, name := range []string{"xmllint --noout", "check (aim: 1.5)", "check --format json", "fix (aim: 4)"} {
		ratio := costs[i].wall.Seconds() / costs[0].wall.Seconds()
		fmt.Printf("%-20s %v  %5.2f times xmllint's wall time\n", name, costs[i], ratio)
	}
	return nil
}

// growth prints costs by the megabyte, which stay level from one size to the next if growth is linear.
func (b bench) growth(megabytes int) error {
	old, revised := filepath.Join(b.scratch, "old.xml"), filepath.Join(b.scratch, "new.xml")
	size := megabytes * megabyte
	commands := [][]string{
		{"check", old}, {"fix", "--placeholders", "--out", b.repaired(), old}, {"diff", old, revised},
	}
	for _, s := range shapes {
		err := errors.Join(s.writeFile(old, findingAid{size: size}),
			s.writeFile(revised, findingAid{size: size, revised: true}))
		if err != nil {
			return err
		}
		for _, args := range commands {
			c, err := b.measure(b.binary, args...)
			if err != nil {
				return err
			}
			read := float64(size)
			if args[0] == "diff" {
				read *= 2
			}
			fmt.Printf("%4d MB %-9s %-6s %v  %6.1f ms CPU a MB read, peak %4.1f times the bytes read (aim: 20)\n",
				megabytes, s.name, args[0], c, c.cpu.Seconds()*1000/(read/megabyte), float64(c.peak)/read)
		}
	}
	return nil
}

// many checks a folder of files of an ordinary size, half of them full of faults.
func (b bench) many(files int) error {
	const size = 50_000
	folder, err := os.MkdirTemp(b.scratch, "")
	if err != nil {
		return err
	}
	for i := range files {
		s := []shape{siblings, faulty}[i%2]
		path := filepath.Join(folder, fmt.Sprintf("%06d.xml", i))
		if err := s.writeFile(path, findingAid{id: i, size: size}); err != nil {
			return err
		}
	}
	for _, format := range []string{"text", "json"} {
		c, err := b.measure(b.binary, "check", "--format", format, folder)
		if err != nil {
			return err
		}
		fmt.Printf("%d files of %d KB, check --format %s %v\n", files, size/1000, format, c)
	}
	return nil
}

func (b bench) start() error {
	const size, rounds = 5000, 51
	file := filepath.Join(b.scratch, "small.xml")
	if err := faulty.writeFile(file, findingAid{size: size}); err != nil {
		return err
	}
	costs, err := b.medians(rounds, []string{b.binary, "check", file})
	if err == nil {
		fmt.Printf("one file of %d KB, median of %d runs %v (aim: 0.1 s)\n", size/1000, rounds, costs[0])
	}
	return err
}

//go:build linux

// Fsabench times fsagrade beside foma on the same workloads, and prints the ratios.
//
//	go run ./cmd/fsabench [-runs N] [-only NAME] [-baseline PROGRAM] [FOLDER]
//
// Without a folder it generates the workloads. In a folder, class/reference and
// class/students hold a class, and any other NAME/a.jff and NAME/b.jff a pair.
// The folder typed holds a spec and its class. If FSAGRADE_CORPUS is set, its hard
// pair is run too. Run it in a clone, with foma installed.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"time"

	"github.com/jedib0t/go-pretty/v6/table"
	"github.com/jedib0t/go-pretty/v6/text"
)

// A bench is one run.
type bench struct {
	runs     int
	patience time.Duration
	scratch  string
	fsagrade string
	baseline string // an earlier fsagrade, or ""
	folders  int    // fresh ones made so far
	rows     table.Writer
}

func main() {
	log.SetFlags(0)
	if runHelper(os.Args[1:]) {
		return
	}
	b := &bench{rows: table.NewWriter()}
	flag.IntVar(&b.runs, "runs", 9, "take the median of this many runs, or of 3 if one takes over a second")
	flag.DurationVar(&b.patience, "patience", 30*time.Second, "give a program up after this long")
	flag.StringVar(&b.baseline, "baseline", "", "also compare with this earlier fsagrade `program`")
	only := flag.String("only", "*", "run the workloads that match this `pattern`")
	flag.Parse()
	if err := b.run(flag.Arg(0), *only); err != nil {
		log.Fatal("fsabench: ", err)
	}
}

func (b *bench) run(folder, only string) (err error) {
	if _, err := exec.LookPath("foma"); err != nil {
		return fmt.Errorf("%w; install Debian's package foma", err)
	}
	b.scratch, err = os.MkdirTemp("", "fsabench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	b.fsagrade = filepath.Join(b.scratch, "fsagrade")
	build := exec.Command("go", "build", "-o", b.fsagrade, "github.com/fsagrade/fsagrade/cmd/fsagrade")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	build.Stderr = os.Stderr
	if err := build.Run(); err != nil {
		return err
	}
	if folder == "" {
		folder = filepath.Join(b.scratch, "workloads")
		if err := generate(folder); err != nil {
			return err
		}
	}
	folder, err = filepath.Abs(folder)
	if err != nil {
		return err
	}
	workloads, err := filepath.Glob(filepath.Join(folder, only))
	if err != nil || len(workloads) == 0 {
		return fmt.Errorf("no workload in %s matches %s", folder, only)
	}
	b.rows.Style().Format.Header = text.FormatDefault
	b.rows.AppendHeader(table.Row{"Workload", "fsagrade", "Compared with", "Its time", "Ratio", "Target", "Met"})
	ours := map[string]time.Duration{}
	for _, dir := range workloads {
		name := filepath.Base(dir)
		log.Println(name)
		switch name {
		case "class":
			err = b.class(dir)
		case "typed":
			err = b.typedClass(dir)
		default:
			ours[name], err = b.pair(dir)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	if ours["nth-40"] > 0 && ours["nth-16"] > 0 {
		b.report("nth-40", ours["nth-40"], "our nth-16", ours["nth-16"], 2)
	}
	if corpus := os.Getenv("FSAGRADE_CORPUS"); corpus != "" && only == "*" {
		if err := b.hardPair(corpus); err != nil {
			return err
		}
	}
	fmt.Printf("%s, %d cores\n\n%s\n", runtime.Version(), runtime.NumCPU(), b.rows.RenderMarkdown())
	return nil
}

// report adds a row. A time of 0 is a failure, and a target of 0 is none.
func (b *bench) report(name string, ours time.Duration, other string, theirs time.Duration, target float64) {
	ratio := ours.Seconds() / theirs.Seconds()
	var ratioText, targetText, met string
	if ours > 0 && theirs > 0 {
		ratioText = fmt.Sprintf("%.3g", ratio)
	}
	if target > 0 {
		targetText = fmt.Sprint(target)
		met = verdict(ours > 0 && (theirs == 0 || ratio <= target))
	}
	b.rows.AppendRow(table.Row{name, seconds(ours), other, seconds(theirs), ratioText, targetText, met})
}

func seconds(d time.Duration) string {
	if d == 0 {
		return "no result"
	}
	return fmt.Sprintf("%.3f s", d.Seconds())
}

func verdict(met bool) string {
	if met {
		return "yes"
	}
	return "**no**"
}

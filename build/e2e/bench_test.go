package e2e

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/cropn2o/cropn2o/build/internal/browser"
	"github.com/cropn2o/cropn2o/engine"
)

// manyRows returns an activity table of 31 provinces over 15 years.
func manyRows(count int) string {
	random, provinces := rand.New(rand.NewPCG(1, 1)), engine.Describe("en").Provinces[:31]
	var table strings.Builder
	table.WriteString("region,year,land,area_ha,synthetic_n_kg,organic_n_kg,residue_n_kg\n")
	for range count {
		areaHa := 1 + 99*random.Float64()
		fmt.Fprintf(&table, "%s,%d,%s,%.2f,%.1f,%.1f,%.1f\n", provinces[random.IntN(31)].Name, 2006+random.IntN(15), []string{"upland", "paddy"}[random.IntN(2)],
			areaHa, areaHa*(100+200*random.Float64()), areaHa*60*random.Float64(), areaHa*30*random.Float64())
	}
	return table.String()
}

func writeTable(b *testing.B, content string) string {
	path := filepath.Join(b.TempDir(), "rows.csv")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		b.Fatal(err)
	}
	return path
}

// rivalMs runs one of the Python programs, which times itself.
func rivalMs(b *testing.B, script string, arguments ...string) float64 {
	output, err := exec.Command("/usr/bin/python3", append([]string{filepath.Join("rivals", script)}, arguments...)...).Output()
	seconds, unreadable := strconv.ParseFloat(strings.TrimSpace(string(output)), 64)
	if err != nil || unreadable != nil {
		b.Fatalf("%s: %v, %v", script, err, unreadable)
	}
	return 1000 * seconds
}

// BenchmarkMonteCarlo takes off the time of the same call without uncertainty, which is the reading.
func BenchmarkMonteCarlo(b *testing.B) {
	for _, step := range []string{"period", "decade"} {
		b.Run(step, func(b *testing.B) { benchmarkMonteCarlo(b, step) })
	}
}

func benchmarkMonteCarlo(b *testing.B, step string) {
	page := open(b)
	example, _ := engine.ExampleFile("provinces")
	data, err := engine.Read([]engine.File{example}, engine.ReadOptions{})
	page.Check(err)
	activity, _, err := data.Budget(engine.Options{})
	page.Check(err)
	times := map[int][]float64{}
	for b.Loop() {
		for _, draws := range []int{0, 10_000, 100_000} {
			times[draws] = append(times[draws], browser.Eval[float64](page, `const start = performance.now();
				await cropn2o.calc({files: [{name: "p.csv", data: args[0]}], by: ["region", args[2]], correlation: "rows", uncertainty: args[1] ? "montecarlo" : "none", draws: args[1] || 1});
				return performance.now() - start`, string(example.Data), draws, step))
		}
	}
	oursMs := func(draws int) float64 { return slices.Min(times[draws]) - slices.Min(times[0]) }
	numpyMs := rivalMs(b, "montecarlo.py", writeTable(b, string(activity)), step)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(oursMs(10_000), "ms")
	b.ReportMetric(numpyMs, "numpy-ms")
	b.ReportMetric(numpyMs/oursMs(10_000), "times-numpy")
	b.ReportMetric(oursMs(100_000)/oursMs(10_000), "x-for-10x-draws")
}

// commandMs times a whole process. Like the rivals, it gives the best of three runs.
func commandMs(b *testing.B, command string, args ...string) float64 {
	var times [3]float64
	for i := range times {
		start := time.Now()
		if err := exec.Command(command, args...).Run(); err != nil {
			b.Fatal(err)
		}
		times[i] = time.Since(start).Seconds() * 1000
	}
	return slices.Min(times[:])
}

// BenchmarkMillionRowsCommand takes turns with pandas, since a shared machine's speed drifts.
func BenchmarkMillionRowsCommand(b *testing.B) {
	command := buildCommand(b)
	tables := [2]string{writeTable(b, manyRows(100_000)), writeTable(b, manyRows(1_000_000))}
	var times [2][]float64
	pandasMs := math.Inf(1)
	for b.Loop() {
		for i, table := range tables {
			times[i] = append(times[i], commandMs(b, command, "calc", table, "--by", "region,period", "--format", "csv"))
		}
		pandasMs = min(pandasMs, rivalMs(b, "totals.py", tables[1]))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(slices.Min(times[1]), "ms")
	b.ReportMetric(pandasMs, "pandas-ms")
	b.ReportMetric(pandasMs/slices.Min(times[1]), "times-pandas")
	b.ReportMetric(slices.Min(times[1])/slices.Min(times[0]), "x-for-10x-rows")
	reportPeak(b, "MB", command, "calc", tables[1], "--by", "region,period")
}

func buildCommand(b *testing.B) string {
	command := filepath.Join(b.TempDir(), "cropn2o")
	if output, err := exec.Command("go", "build", "-o", command, "../../engine/cmd/cropn2o").CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, output)
	}
	return command
}

// reportPeak reports a command's peak memory. A child inherits its parent's peak, so a small parent measures it.
func reportPeak(b *testing.B, unit string, command ...string) {
	const script = "import resource, subprocess, sys; subprocess.run(sys.argv[1:], capture_output=True, check=True);" +
		"print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
	peak, err := exec.Command("/usr/bin/python3", append([]string{"-c", script}, command...)...).Output()
	if kB, unreadable := strconv.ParseFloat(strings.TrimSpace(string(peak)), 64); err == nil && unreadable == nil && runtime.GOOS == "linux" {
		b.ReportMetric(kB/1000, unit)
	}
}

func BenchmarkMillionRowsPage(b *testing.B) { benchmarkUpload(b, manyRows(1_000_000)) }

// benchmarkUpload times from choosing the file to its result, and the longest that the page did not respond.
func benchmarkUpload(b *testing.B, content string) {
	table := writeTable(b, content)
	var times []float64
	stallMs, megabytes := 0.0, 0.0
	for b.Loop() {
		page := open(b)
		browser.Eval[any](page, `window.measured = new Promise(done => addEventListener("change", async () => {
			const start = performance.now(); let stall = 0;
			while (!$("#ranking .source")?.textContent.includes("rows.csv")) {
				const before = performance.now(); await new Promise(r => setTimeout(r, 5)); stall = Math.max(stall, performance.now() - before);
			}
			done([performance.now() - start, stall]);
		}, true))`)
		page.Upload("files", table)
		measured := browser.Eval[[2]float64](page, `return measured`)
		times, stallMs, megabytes = append(times, measured[0]), max(stallMs, measured[1]), max(megabytes, page.PeakMB())
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(slices.Min(times), "ms")
	b.ReportMetric(stallMs, "longest-stall-ms")
	b.ReportMetric(megabytes, "MB")
}

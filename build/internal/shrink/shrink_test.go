package shrink_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/build/internal/shrink"
	"github.com/cropn2o/cropn2o/build/internal/site"
	"github.com/evanw/esbuild/pkg/api"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

const run = `require(process.argv[1]);
	const go = new Go(), program = page.makeAbsolute(require("fs").readFileSync(process.argv[2]));
	WebAssembly.instantiate(program, go.importObject).then(({instance}) => go.run(instance))`

func TestAShrunkProgramRunsAndNamesItsFunctions(t *testing.T) {
	program := must(site.Compile(".", "js", "wasm", "./testdata/unwind"))
	shrunk := must(shrink.Program(program))
	if before, after := len(site.Compress(program)), len(site.Compress(shrunk)); after >= before {
		t.Errorf("it packs to %d bytes, and did to %d", after, before)
	}
	path := filepath.Join(t.TempDir(), "unwind.wasm")
	if err := os.WriteFile(path, shrunk, 0o600); err != nil {
		t.Fatal(err)
	}
	goRoot := strings.TrimSpace(string(must(site.Go(".", nil, "env", "GOROOT"))))
	decoder := api.Build(api.BuildOptions{EntryPoints: []string{"../../../static/src/relative.ts"}, Bundle: true, GlobalName: "page"}).OutputFiles[0].Contents
	node := exec.Command("node", "-e", string(decoder)+run, filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"), path)
	node.Env = []string{}
	output, _ := node.CombinedOutput() // it ends in a panic
	// 500500 is the sum of 1 to 1000.
	for _, want := range []string{"500500\nruntime error: index out of range [3]", "panic: runtime error", "main.failing(", "main.main()\n\t?:0"} {
		if !strings.Contains(string(output), want) {
			t.Errorf("the output lacks %q:\n%s", want, output)
		}
	}
}

func TestOtherBytesAreRefused(t *testing.T) {
	for _, bytes := range []string{"", "<html>", "\x00asm\x01\x00\x00\x00\x0b\x09\x01", "\x00asm\x01\x00\x00\x00\x0b\x03\x01\x01\x00"} {
		if _, err := shrink.Program([]byte(bytes)); err == nil {
			t.Errorf("%q was accepted", bytes)
		}
	}
}

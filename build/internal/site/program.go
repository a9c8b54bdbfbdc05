package site

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"

	"github.com/cropn2o/cropn2o/build/internal/shrink"
)

var wasmTarget = []string{"GOOS=js", "GOARCH=wasm"}

// lazyAssets leaves the engine's data files out of the program; see buildAssets.
const lazyAssets = "-tags=lazyassets"

// hotPackages keep inlining. Everywhere else it is off, which makes the program a tenth smaller.
var hotPackages = []string{
	"runtime", "internal/...", "math", "math/bits", "math/rand/v2", "bytes", "strconv", "strings", "unicode/utf8", "encoding/binary", "encoding/base64", "reflect", "encoding/json",
	"./engine/internal/activity", "./engine/internal/table", "./engine/internal/method", "./engine/internal/ledger", "./engine/internal/inventory",
	"./engine/internal/uncertainty", "./engine/internal/stats", "./engine/internal/review", "./engine/internal/geo", "./engine/internal/grid",
	"./engine/internal/input/records", "./engine/internal/input/join", "./engine/internal/budget", "./engine/internal/bulk",
}

// buildProgram returns the WebAssembly program as an xz archive, which is a third smaller than the gzip of a static host.
func buildProgram(root string) ([]byte, error) {
	flags := []string{lazyAssets, "-gcflags=all=-l"}
	for _, pkg := range hotPackages {
		flags = append(flags, "-gcflags="+pkg+"=")
	}
	program, err := Compile(root, "js", "wasm", "./wasm", flags...)
	if err != nil {
		return nil, err
	}
	if program, err = shrink.Program(program); err != nil {
		return nil, err
	}
	// WebAssembly is not aligned, hence pb=0.
	settings := "--lzma2=preset=6,dict=16MiB,pb=0"
	if os.Getenv("CROPN2O_QUICK") != "" { // for trying a change out; the program comes out over the size limit
		settings = "-0"
	}
	return xz(program, settings)
}

func xz(content []byte, settings string) ([]byte, error) {
	command := exec.Command("xz", "--stdout", "--threads=1", "--check=crc32", settings)
	command.Stdin = bytes.NewReader(content)
	archive, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("xz: %w", err)
	}
	return archive, nil
}

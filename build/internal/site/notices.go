package site

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// buildNotices returns docs/notices.md followed by the licence of everything that the site bundles.
func buildNotices(root string) ([]byte, error) {
	modules, err := Go(root, wasmTarget, "list", lazyAssets, "-deps", "-f", "{{with .Module}}{{.Path}}\t{{.Dir}}{{end}}", "./wasm")
	if err != nil {
		return nil, err
	}
	var licences [][2]string
	for _, line := range slices.Compact(slices.Sorted(strings.Lines(string(modules)))) {
		if name, directory, ok := strings.Cut(strings.TrimSpace(line), "\t"); ok {
			licences = append(licences, [2]string{name, filepath.Join(directory, "LICENSE")})
			if name == "golang.org/x/text" { // the same text, and some systems package Go without it
				licences = append(licences, [2]string{"Go", filepath.Join(directory, "LICENSE")})
			}
		}
	}
	for _, name := range []string{"echarts/NOTICE", "echarts/LICENSE", "echarts/licenses/LICENSE-d3", "echarts-china-map/NOTICE", "zrender/LICENSE", "tslib/LICENSE.txt"} {
		licences = append(licences, [2]string{name, filepath.Join(root, "build", "node_modules", name)})
	}
	notices, err := os.ReadFile(filepath.Join(root, "docs", "notices.md"))
	for _, licence := range licences {
		text, unreadable := os.ReadFile(licence[1])
		notices, err = append(append(notices, "\n\n## "+licence[0]+"\n\n"...), text...), errors.Join(err, unreadable)
	}
	return notices, err
}

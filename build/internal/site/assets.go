package site

import (
	"encoding/base64"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// buildAssets returns the engine's data files that the program does not embed, by name: xz, in base64.
func buildAssets(root string) (map[string]string, error) {
	const pkg = "./engine/internal/assets"
	embedded, err := Go(root, wasmTarget, "list", lazyAssets, "-f", `{{join .EmbedFiles "\n"}}`, pkg)
	if err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(filepath.Join(root, pkg, "files"))
	if err != nil {
		return nil, err
	}
	assets := map[string]string{}
	for _, entry := range entries {
		name := entry.Name()
		if strings.HasPrefix(name, ".") || slices.Contains(strings.Fields(string(embedded)), "files/"+name) {
			continue
		}
		content, err := os.ReadFile(filepath.Join(root, pkg, "files", name))
		if err != nil {
			return nil, err
		}
		archive, err := xz(content, "--lzma2=preset=6,dict=1MiB,pb=0")
		if err != nil {
			return nil, err
		}
		assets[name] = base64.StdEncoding.EncodeToString(archive)
	}
	return assets, nil
}

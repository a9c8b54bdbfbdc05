package site

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/css"
	"github.com/tdewolff/minify/v2/html"
	"github.com/tdewolff/minify/v2/js"
	minifyjson "github.com/tdewolff/minify/v2/json"
	"github.com/tdewolff/minify/v2/svg"
)

var minifier = func() *minify.M {
	m := minify.New()
	m.Add("html", &html.Minifier{KeepDocumentTags: true, KeepEndTags: true, KeepQuotes: true, KeepDefaultAttrVals: true})
	m.AddFunc("css", css.Minify)
	m.AddFunc("js", js.Minify)
	m.AddFunc("json", minifyjson.Minify)
	m.AddFunc("svg", svg.Minify)
	return m
}()

// buildPage returns index.html with everything inside but the program and its data files, and the page's script.
func buildPage(root string, defines map[string]string) (page []byte, script string, err error) {
	var failure error
	minified := func(path ...string) string {
		name := filepath.Join(path...)
		content, err := os.ReadFile(name)
		if err == nil {
			content, err = minifier.Bytes(filepath.Ext(name)[1:], content)
		}
		failure = errors.Join(failure, err)
		return string(content)
	}
	goRoot, err := Go(root, nil, "env", "GOROOT")
	if err != nil {
		return nil, "", err
	}
	goRuntime := minified(strings.TrimSpace(string(goRoot)), "lib", "wasm", "wasm_exec.js") + ";"
	firstViews, err := Go(root, nil, "run", "./web/internal/firstview")
	if err != nil {
		return nil, "", err
	}
	worker, workerErr := bundle(root, "worker.ts", goRuntime, nil)
	defines = maps.Clone(defines)
	defines["WORKER_SOURCE"] = literal(worker)
	defines["FIRST_VIEWS"] = literal(string(firstViews))
	defines["CHINA_GEOJSON"] = literal(minified(root, "build", "node_modules", "echarts-china-map", "map", "json", "china.json"))
	script, scriptErr := bundle(root, "boot.ts", goRuntime, defines)
	script = credits + script
	if strings.Contains(script, "</script") || strings.Contains(script, "<!--") {
		scriptErr = errors.New("the script holds markup that would end its element")
	}
	sheets, sheetsErr := filepath.Glob(filepath.Join(root, "static", "style", "*.css"))
	style := ""
	for _, sheet := range sheets { // in the order of their names
		style += minified(sheet)
	}
	hash := sha256.Sum256([]byte(script))
	markup := strings.NewReplacer(
		"@SCRIPT_HASH@", "sha256-"+base64.StdEncoding.EncodeToString(hash[:]),
		"@ICON@", "data:image/svg+xml;base64,"+base64.StdEncoding.EncodeToString([]byte(minified(root, "static", "icon.svg"))),
		"/*@STYLE@*/", style,
		"/*@SCRIPT@*/", script,
	).Replace(minified(root, "static", "index.html"))
	return []byte(markup), script, errors.Join(failure, workerErr, scriptErr, sheetsErr)
}

// credits travels with every saved copy of the page.
const credits = "/*! CropN2O (MIT). Includes Apache ECharts and its map of China (Apache-2.0, The Apache Software Foundation), " +
	"ZRender, Go, golang.org/x/text and Gonum (BSD-3-Clause), and Vugu, go-echarts and xz-decompress (MIT). See notices.txt of the site. */"

func literal[T string | map[string]string](value T) string {
	encoded, _ := json.Marshal(value) // only strings
	return string(encoded)
}

// bundle returns one minified script: the prelude, then the entry file with all that it imports.
func bundle(root, entry, prelude string, defines map[string]string) (string, error) {
	all := map[string]string{"process.env.NODE_ENV": `"production"`}
	maps.Copy(all, defines)
	result := api.Build(api.BuildOptions{
		EntryPoints: []string{filepath.Join(root, "static", "src", entry)},
		NodePaths:   []string{filepath.Join(root, "build", "node_modules")},
		Bundle:      true, Format: api.FormatIIFE, Target: api.ES2022, Define: all, Charset: api.CharsetUTF8,
		MinifySyntax: true, MinifyIdentifiers: true, LegalComments: api.LegalCommentsNone,
	})
	if len(result.Errors) > 0 {
		return "", fmt.Errorf("%s", strings.Join(api.FormatMessages(result.Errors, api.FormatMessagesOptions{}), ""))
	}
	script, err := minifier.String("js", string(result.OutputFiles[0].Contents))
	return prelude + script, err
}

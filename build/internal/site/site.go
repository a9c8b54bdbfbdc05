// Package site builds the static site from a checkout.
//
// index.html holds its own style, script, map and first view, and only the WebAssembly program
// and its data files lie beside it. So the one-file edition is that same page with those inside.
package site

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
)

// MostFirstLoadBytes limits the page and the program together, gzipped: a link or an embedded figure needs both for its first chart.
const MostFirstLoadBytes = 2_500_000

// Site holds the files by name.
type Site struct {
	Files          map[string][]byte
	FirstViewBytes int // the page alone, gzipped
	FirstLoadBytes int // with the program
}

// Root finds the checkout that the working directory lies in.
func Root() (string, error) {
	directory, err := os.Getwd()
	for ; err == nil; directory = filepath.Dir(directory) {
		if _, missing := os.Stat(filepath.Join(directory, "static", "index.html")); missing == nil {
			return directory, nil
		}
		if directory == filepath.Dir(directory) {
			err = errors.New("run this inside the CropN2O checkout")
		}
	}
	return "", err
}

// Go runs the go command in the checkout with more environment variables, and returns what it prints.
func Go(root string, environment []string, arguments ...string) ([]byte, error) {
	command := exec.Command("go", arguments...)
	command.Dir, command.Env, command.Stderr = root, append(os.Environ(), environment...), os.Stderr
	output, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("go %v: %w", arguments, err)
	}
	return output, nil
}

// Compile builds a package for a system and returns the program.
func Compile(root, goos, goarch, pkg string, flags ...string) ([]byte, error) {
	directory, err := os.MkdirTemp("", "cropn2o-build")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(directory) }()
	target := filepath.Join(directory, "program")
	arguments := append(append([]string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", target}, flags...), pkg)
	if _, err := Go(root, []string{"GOOS=" + goos, "GOARCH=" + goarch, "CGO_ENABLED=0"}, arguments...); err != nil {
		return nil, err
	}
	return os.ReadFile(target)
}

// Build compiles, bundles and minifies.
func Build(root string) (*Site, error) {
	program, err := buildProgram(root)
	if err != nil {
		return nil, err
	}
	assets, err := buildAssets(root)
	if err != nil {
		return nil, err
	}
	programName, packedProgram := "cropn2o-"+fingerprint(program), base64.StdEncoding.EncodeToString(program)
	files, assetFiles := map[string][]byte{programName + ".wasm.xz": program}, map[string]string{}
	addScript := func(file, packed string) { files[file] = fmt.Appendf(nil, "cropn2oPart(%q,%q)", file, packed) }
	addScript(programName+".js", packedProgram)
	for name, packed := range assets {
		assetFiles[name] = "data-" + fingerprint([]byte(packed)) + ".js"
		addScript(assetFiles[name], packed)
	}
	defines := map[string]string{"PROGRAM_NAME": literal(programName), "PROGRAM_BYTES": strconv.Itoa(len(program)), "ASSET_FILES": literal(assetFiles)}
	page, script, err := buildPage(root, defines)
	if err != nil {
		return nil, err
	}
	fingerprints := map[string]string{"index.html": fingerprint([]byte(script))}
	for name, content := range files {
		fingerprints[name] = fingerprint(content)
	}
	defines["RELEASE_ID"], defines["RELEASE_FILES"] = literal(fingerprint(page)), literal(fingerprints)
	offline, offlineErr := bundle(root, "offline.ts", "", defines)
	notices, noticesErr := buildNotices(root)
	oneFile, oneFileErr := fillHolders(page, map[string]string{"program": packedProgram, "assets": literal(assets)})
	maps.Copy(files, map[string][]byte{"index.html": page, "cropn2o.html": oneFile, "offline.js": []byte(offline), "notices.txt": notices})
	pageBytes := len(Compress(page))
	return &Site{Files: files, FirstViewBytes: pageBytes, FirstLoadBytes: pageBytes + len(Compress(program))}, errors.Join(offlineErr, noticesErr, oneFileErr)
}

// fillHolders puts texts into the page's empty script elements, by their IDs.
func fillHolders(page []byte, texts map[string]string) ([]byte, error) {
	for id, text := range texts {
		holder := regexp.MustCompile(`<script id="` + id + `"[^>]*>`).FindIndex(page)
		if holder == nil {
			return nil, fmt.Errorf("index.html has no place for the %s", id)
		}
		page = slices.Concat(page[:holder[1]], []byte(text), page[holder[1]:])
	}
	return page, nil
}

// CheckSize fails if the first load is over its limit.
func (s *Site) CheckSize() error {
	if s.FirstLoadBytes > MostFirstLoadBytes {
		return fmt.Errorf("the first load is %d bytes gzipped; the limit is %d", s.FirstLoadBytes, MostFirstLoadBytes)
	}
	return nil
}

// Write replaces the directory's content with the site.
func (s *Site) Write(directory string) error {
	err := errors.Join(os.RemoveAll(directory), os.MkdirAll(directory, 0o755))
	for name, content := range s.Files {
		err = errors.Join(err, os.WriteFile(filepath.Join(directory, name), content, 0o644))
	}
	return err
}

func fingerprint(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:6])
}

// Compress uses gzip's default level, as web servers do.
func Compress(content []byte) []byte {
	var compressed bytes.Buffer
	writer := gzip.NewWriter(&compressed)
	_, _ = writer.Write(content) // a buffer cannot fail
	_ = writer.Close()
	return compressed.Bytes()
}

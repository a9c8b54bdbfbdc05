package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/cropn2o/cropn2o/build/internal/site"
	"github.com/cropn2o/cropn2o/engine"
)

var systems = [][2]string{{"linux", "amd64"}, {"linux", "arm64"}, {"darwin", "amd64"}, {"darwin", "arm64"}, {"windows", "amd64"}}

// release writes archives of the site and of the command to release/.
func release(root string, built *site.Site) error {
	licence, err := os.ReadFile(filepath.Join(root, "LICENSE"))
	if err != nil {
		return err
	}
	directory := filepath.Join(root, "release")
	if err := errors.Join(os.RemoveAll(directory), os.MkdirAll(directory, 0o755)); err != nil {
		return err
	}
	write := func(kind string, isZip bool, files map[string][]byte) error {
		files["LICENSE"], files["notices.txt"] = licence, built.Files["notices.txt"]
		folder, extension, pack := "cropn2o-"+engine.Version+"-"+kind, ".tar.gz", writeTar
		if isZip {
			extension, pack = ".zip", writeZip
		}
		var archive bytes.Buffer
		fmt.Println(filepath.Join("release", folder+extension))
		return errors.Join(pack(&archive, folder, files), os.WriteFile(filepath.Join(directory, folder+extension), archive.Bytes(), 0o644))
	}
	err = write("site", true, maps.Clone(built.Files))
	for _, system := range systems {
		goos, name := system[0], "cropn2o"
		if goos == "windows" {
			name += ".exe"
		}
		program, failure := site.Compile(root, goos, system[1], "./engine/cmd/cropn2o")
		if err = errors.Join(err, failure); err != nil {
			return err
		}
		err = write(strings.Replace(goos, "darwin", "macos", 1)+"-"+system[1], goos == "windows", map[string][]byte{name: program})
	}
	return err
}

func writeZip(out io.Writer, folder string, files map[string][]byte) error {
	archive := zip.NewWriter(out)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		file, err := archive.CreateHeader(&zip.FileHeader{Name: folder + "/" + name, Method: zip.Deflate, Modified: time.Now()})
		if err == nil {
			_, err = file.Write(files[name])
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}

func writeTar(out io.Writer, folder string, files map[string][]byte) error {
	compressor := gzip.NewWriter(out)
	archive := tar.NewWriter(compressor)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		header := &tar.Header{Name: folder + "/" + name, Size: int64(len(files[name])), Mode: 0o644, ModTime: time.Now()}
		if name == "cropn2o" {
			header.Mode = 0o755
		}
		err := archive.WriteHeader(header)
		if err == nil {
			_, err = archive.Write(files[name])
		}
		if err != nil {
			return err
		}
	}
	return errors.Join(archive.Close(), compressor.Close())
}

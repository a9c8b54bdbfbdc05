package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

var errTooLarge = errors.New("past the limit")

// open reads a file, standard input or a built-in example.
func (s *session) open(name string) (file engine.File, err error) {
	if id, isExample := strings.CutPrefix(name, "example:"); isExample {
		return openExample(id)
	}
	if file.Name = name; name == "-" {
		file.Name = "standard input"
		file.Data, err = readAll(s.stdin)
	} else {
		file.Data, err = readFile(name)
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = fmt.Errorf("%s: cannot be read: %w", file.Name, failure.Err)
	} else if errors.Is(err, errTooLarge) {
		err = &engine.Error{Message: msg.Problem{File: file.Name, Text: table.TooLarge}.Located().In(s.language)}
	}
	return file, err
}

func openExample(id string) (engine.File, error) {
	if file, exists := engine.ExampleFile(id); exists {
		return file, nil
	}
	var known []string
	for _, example := range engine.Describe("en").Examples {
		known = append(known, "example:"+example.ID)
	}
	return engine.File{}, misuse("There is no example:%s. Choose from %s.", id, strings.Join(known, ", "))
}

func readFile(name string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	return readAll(file)
}

// readAll stops at the limit. It reads a pipe in pieces, since a growing buffer would take several times the memory.
func readAll(from io.Reader) ([]byte, error) {
	pieceBytes := 1 << 20
	if file, ok := from.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() && info.Size() > 0 {
			if info.Size() > table.MostFileBytes {
				return nil, errTooLarge
			}
			pieceBytes = int(info.Size()) + 1 // so that one piece meets the end
		}
	}
	var pieces [][]byte
	for size := 0; size <= table.MostFileBytes; size += pieceBytes {
		piece := bulk.Grow([]byte(nil), pieceBytes)[:pieceBytes]
		length, err := io.ReadFull(from, piece)
		switch pieces = append(pieces, piece[:length]); {
		case err == nil:
		case err != io.EOF && err != io.ErrUnexpectedEOF:
			return nil, err
		case len(pieces) == 1:
			return pieces[0], nil
		default:
			return bytes.Join(pieces, nil), nil
		}
	}
	return nil, errTooLarge
}

// openMany is open for what may be a folder or a zip archive.
func (s *session) openMany(name string) ([]engine.File, error) {
	if info, err := os.Stat(name); err == nil && info.IsDir() && name != "-" {
		return engine.FolderFiles(filepath.ToSlash(name), os.DirFS(name), s.language)
	}
	file, err := s.open(name)
	if err != nil {
		return nil, err
	}
	if inner, err := file.Unzip(s.language); inner != nil || err != nil {
		return inner, err
	}
	return []engine.File{file}, nil
}

// opened is a file with the argument that led to it.
type opened struct {
	engine.File
	argument string
}

// isNamedBy reports whether a flag's value means the file: as its argument, or as its path or that of a folder above it.
func (o opened) isNamedBy(name string) bool {
	path := func(name string) string { return filepath.ToSlash(filepath.Clean(name)) + "/" }
	return name == o.argument || strings.HasPrefix(path(o.Name), path(name))
}

// openAll opens the named files with the layout flags, and those that flags gave.
func (s *session) openAll(names []string) ([]engine.File, error) {
	if len(names) == 0 {
		return nil, misuse("Give at least one file. `cropn2o %s --help` says more.", s.flags.Name())
	}
	var all []opened
	has := func(name string) bool {
		return slices.ContainsFunc(all, func(o opened) bool { return o.isNamedBy(name) })
	}
	for i, name := range slices.Concat(names, s.preferred) {
		if i >= len(names) && has(name) {
			continue
		}
		files, err := s.openMany(name)
		if err != nil {
			return nil, err
		}
		for _, file := range files {
			all = append(all, opened{file, name})
		}
	}
	if s.layoutFor != "" && !has(s.layoutFor) {
		return nil, misuse("--layout-for names %s, which is not among the files.", s.layoutFor)
	}
	var files []engine.File
	for _, o := range all {
		if s.layoutFor == "" || o.isNamedBy(s.layoutFor) {
			o.Layout = s.layout
		}
		o.Layout.Prevails = slices.ContainsFunc(s.preferred, o.isNamedBy)
		files = append(files, o.File)
	}
	flagged, err := s.openFlagged()
	return append(files, flagged...), err
}

func (s *session) openFlagged() (all []engine.File, err error) {
	for i, name := range s.flagged {
		files, err := s.openMany(name)
		if err != nil {
			return nil, err
		}
		for _, file := range files {
			file.Layout = engine.Layout{Kind: s.kinds[i], NameProperty: s.layout.NameProperty}
			all = append(all, file)
		}
	}
	return all, nil
}

// read checks the options first, so that a mistyped flag does not wait for a large file.
func (s *session) read(names []string, options *engine.Options) (*engine.Data, error) {
	options.Language = s.language
	if err := options.Check(); err != nil {
		return nil, err
	}
	files, err := s.openAll(names)
	if err != nil {
		return nil, err
	}
	data, err := engine.Read(files, engine.ReadOptions{Language: s.language})
	if failure, ok := errors.AsType[*engine.Error](err); ok && failure.Contradicts != "" {
		failure.Message += "\n" + msg.T("Name the file that prevails, as in --prefer \"%s\".",
			"请指定以哪个文件为准，例如 --prefer \"%s\"。", laterOf(files, failure.File, failure.Contradicts)).In(s.language)
	}
	return data, err
}

func laterOf(files []engine.File, one, other string) string {
	for _, file := range slices.Backward(files) {
		if file.Name == one || file.Name == other {
			return file.Name
		}
	}
	return one
}

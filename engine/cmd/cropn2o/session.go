package main

import (
	"bufio"
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
)

// session is one run of the command.
type session struct {
	stdin      io.Reader
	out, notes *bufio.Writer // they keep their first error for Flush
	flags      *flag.FlagSet
	format     string
	language   string
	layout     engine.Layout
	layoutFor  string
	flagged    []string // files given by a flag
	kinds      []string // their kinds
}

func (s *session) printf(format string, args ...any) { _, _ = fmt.Fprintf(s.out, format, args...) }

func (s *session) note(format string, args ...any) { _, _ = fmt.Fprintf(s.notes, format+"\n", args...) }

// printNotes puts the warnings first. Each of them is among the notes too.
func (s *session) printNotes(notes []string, warnings ...string) {
	for _, warning := range warnings {
		s.note("warning: %s", warning)
	}
	for _, note := range notes {
		if !slices.Contains(warnings, note) {
			s.note("note: %s", note)
		}
	}
}

// choice declares a flag whose default is its first choice.
func (s *session) choice(target *string, name, usage string, choices ...string) {
	*target = choices[0]
	s.flags.Func(name, fmt.Sprintf("%s: `%s` (default %s)", usage, strings.Join(choices, "|"), choices[0]), func(value string) error {
		if !slices.Contains(choices, value) {
			return fmt.Errorf("choose from %s", strings.Join(choices, ", "))
		}
		*target = value
		return nil
	})
}

// fileOfKind declares a repeatable flag that is named after the kind of file that it takes.
func (s *session) fileOfKind(kind, usage string) {
	s.flags.Func(kind, usage, func(name string) error {
		s.flagged, s.kinds = append(s.flagged, name), append(s.kinds, kind)
		return nil
	})
}

// pairs declares a repeatable flag of the form KEY=VALUE.
func (s *session) pairs(target *map[string]string, name, usage string) {
	s.flags.Func(name, usage, func(value string) error {
		at := strings.LastIndex(value, "=")
		if at < 0 {
			return errors.New("write it as NAME=VALUE")
		}
		if *target == nil {
			*target = map[string]string{}
		}
		if _, isRepeated := (*target)[value[:at]]; isRepeated {
			return fmt.Errorf("%s can have only one value", value[:at])
		}
		(*target)[value[:at]] = value[at+1:]
		return nil
	})
}

func (s *session) declareCommonFlags(name string) {
	s.flags = flag.NewFlagSet(name, flag.ContinueOnError)
	s.flags.SetOutput(io.Discard)
	s.choice(&s.format, "format", "form of the output", "table", "csv", "json")
	s.choice(&s.language, "language", "language of notes and messages", "en", "zh")
}

// declareLayoutFlags adds the flags for files that are not recognised by themselves.
func (s *session) declareLayoutFlags() {
	s.pairs(&s.layout.Columns, "column", "say what a column is, as `HEADER=OURS`, such as \"N used=synthetic_n_t\" or \"id=ignore\"; repeatable")
	s.pairs(&s.layout.Set, "set", "give every row a value, as `OURS=VALUE`, such as land=paddy; repeatable")
	s.flags.StringVar(&s.layout.Kind, "kind", "", "the `KIND` of table: activity, statistics, factors, field, stations or weights")
	s.flags.IntVar(&s.layout.HeaderLine, "header-line", 0, "the `LINE` that holds the headers")
	s.flags.StringVar(&s.layout.Decimal, "decimal", "", "the decimal `MARK`, \".\" or \",\"")
	s.flags.StringVar(&s.layout.NameProperty, "name-property", "", "the `PROPERTY` that names the features of GeoJSON boundaries (default name)")
	s.flags.StringVar(&s.layoutFor, "layout-for", "", "apply --column, --set, --kind, --header-line and --decimal to this `FILE` only")
}

// parse lets flags stand before, between and after the files.
func (s *session) parse(arguments []string) (files []string, err error) {
	for {
		if err := s.flags.Parse(arguments); err != nil {
			return nil, err
		}
		rest := s.flags.Args()
		if used := len(arguments) - len(rest); len(rest) == 0 || used > 0 && arguments[used-1] == "--" {
			return append(files, rest...), nil
		}
		files, arguments = append(files, rest[0]), rest[1:]
	}
}

func (s *session) help(c command) {
	s.printf("Usage: cropn2o %s %s [flags]\n\nGives %s.\n\nFlags:\n", c.name, c.arguments, c.summary)
	s.flags.VisitAll(func(f *flag.Flag) {
		argument, usage := flag.UnquoteUsage(f)
		if !slices.Contains([]string{"", "0", "false"}, f.DefValue) {
			usage += " (default " + f.DefValue + ")"
		}
		s.printf("  --%s\n        %s\n", strings.TrimSpace(f.Name+" "+argument), strings.ReplaceAll(usage, "\n", "\n        "))
	})
}

// mostFileBytes stops a file from being loaded that the reader would refuse anyway.
const mostFileBytes = 512 << 20

// open reads a file, standard input or a built-in example.
func (s *session) open(name string) (file engine.File, err error) {
	file.Name = name
	if id, isExample := strings.CutPrefix(name, "example:"); isExample {
		file, exists := engine.ExampleFile(id)
		if !exists {
			return file, misuse("There is no %s. Choose example:provinces, example:national or example:zou2009.", name)
		}
		return file, nil
	}
	if name == "-" {
		file.Name = "standard input"
		file.Data, err = io.ReadAll(io.LimitReader(s.stdin, mostFileBytes))
		return file, err
	}
	file.Data, err = readFile(name)
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = fmt.Errorf("%s: cannot be read: %w", name, failure.Err)
	}
	return file, err
}

func readFile(name string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	if info.Size() > mostFileBytes {
		return nil, fmt.Errorf("%s: the file has %d MB, far above the limit. Split it, or add up its rows first", name, info.Size()>>20)
	}
	content := bytes.NewBuffer(bulk.Grow([]byte(nil), int(info.Size())+bytes.MinRead))
	_, err = content.ReadFrom(io.LimitReader(file, mostFileBytes))
	return content.Bytes(), err
}

// openAll opens the named files with the layout flags, and those that flags gave.
func (s *session) openAll(names []string) ([]engine.File, error) {
	if len(names) == 0 {
		return nil, misuse("Give at least one file. `cropn2o %s --help` says more.", s.flags.Name())
	}
	if s.layoutFor != "" && !slices.Contains(names, s.layoutFor) {
		return nil, misuse("--layout-for names %s, which is not among the files.", s.layoutFor)
	}
	var files []engine.File
	for i, name := range slices.Concat(names, s.flagged) {
		file, err := s.open(name)
		if err != nil {
			return nil, err
		}
		if i >= len(names) {
			file.Layout = engine.Layout{Kind: s.kinds[i-len(names)], NameProperty: s.layout.NameProperty}
		} else if s.layoutFor == "" || s.layoutFor == name {
			file.Layout = s.layout
		}
		files = append(files, file)
	}
	return files, nil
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
	return engine.Read(files, engine.ReadOptions{Language: s.language})
}

package main

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
)

// session is one run of the command.
type session struct {
	stdin     io.Reader
	out       *bufio.Writer // it keeps its first error for the last Flush
	notes     io.Writer
	flags     *flag.FlagSet
	format    string
	language  string
	layout    engine.Layout
	layoutFor string
	preferred []string // files whose figures prevail
	flagged   []string // files given by a flag
	kinds     []string // their kinds
}

func (s *session) printf(format string, args ...any) { _, _ = fmt.Fprintf(s.out, format, args...) }

// note writes out the result so far first, so that a terminal which shows both streams has whole lines in their order.
func (s *session) note(format string, args ...any) {
	_ = s.out.Flush()
	_, _ = fmt.Fprintf(s.notes, format+"\n", args...)
}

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
	s.flags.StringVar(&s.layoutFor, "layout-for", "", "apply --column, --set, --kind, --header-line and --decimal to this `FILE` or folder only")
	s.flags.Func("prefer", "let the figures of this `FILE` or folder replace those that they contradict; repeatable", func(name string) error {
		s.preferred = append(s.preferred, name)
		return nil
	})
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

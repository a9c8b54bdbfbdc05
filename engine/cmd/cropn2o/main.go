// Command cropn2o computes nitrous oxide emissions from cropland.
package main

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
)

// command is one subcommand. Its setUp declares its flags and returns its work.
type command struct {
	name, arguments, summary string
	setUp                    func(s *session) func(files []string) error
}

var commands = []command{
	{"calc", "FILE...", "emissions with their 95 % intervals, in kg N2O-N a year", calcCommand},
	{"budget", "FILE...", "statistics to an activity table that calc reads back", budgetCommand},
	{"trend", "FILE... --from P --to P", "the change between two periods, with its interval", trendCommand},
	{"compare", "FILE...", "the total under every method that the data can feed", compareCommand},
	{"fit", "FILE", "emission factors and other statistics from field measurements", fitCommand},
	{"grid", "FILE... --period P", "emissions on a grid of 10 km cells; for China, add --layers china", gridCommand},
	{"methods", "[ID...]", "the methods; with an ID, its equation, factors and sources", methodsCommand},
	{"reproduce", "", "the papers' published values beside ours, with the reason for each difference", reproduceCommand},
	{"template", "KIND", "a table to fill in: activity, statistics, factors, field, stations or weights", templateCommand},
}

func main() {
	collectLate()
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// run returns the exit code: 1 for bad input, 2 for bad usage.
func run(arguments []string, stdin io.Reader, stdout, stderr io.Writer) int {
	s := &session{stdin: stdin, out: bufio.NewWriter(stdout), notes: stderr}
	err := errors.Join(s.dispatch(arguments), s.out.Flush())
	code := 0
	if err != nil {
		s.note("%s", err)
		if failure, ok := errors.AsType[*engine.Error](err); ok && failure.Usage {
			code = 2
		} else {
			code = 1
		}
	}
	return code
}

func misuse(format string, args ...any) error {
	return &engine.Error{Message: fmt.Sprintf(format, args...), Usage: true}
}

func (s *session) dispatch(arguments []string) error {
	if len(arguments) == 0 {
		return misuse("%s", overview())
	}
	switch arguments[0] {
	case "help", "--help", "-help", "-h":
		if len(arguments) > 1 {
			return s.dispatch([]string{arguments[1], "--help"})
		}
		s.printf("%s\n", overview())
		return nil
	case "version", "--version":
		s.printf("cropn2o %s\n", engine.Version)
		return nil
	}
	at := slices.IndexFunc(commands, func(c command) bool { return c.name == arguments[0] })
	if at < 0 {
		return misuse("There is no command %q.\n\n%s", arguments[0], overview())
	}
	c := commands[at]
	s.declareCommonFlags(c.name)
	work := c.setUp(s)
	files, err := s.parse(arguments[1:])
	if errors.Is(err, flag.ErrHelp) {
		s.help(c)
		return nil
	}
	if err != nil {
		return misuse("%s. `cropn2o %s --help` lists the flags.", err, c.name)
	}
	return work(files)
}

func overview() string {
	text := "cropn2o computes nitrous oxide emissions from cropland.\n\nUsage:\n"
	for _, c := range commands {
		text += fmt.Sprintf("  cropn2o %-34s %s\n", c.name+" "+c.arguments, c.summary)
	}
	return text + `
A FILE is CSV or xlsx, "-" for standard input, or a built-in example:
example:provinces-2024, example:national-2023, example:zou2009, or the older
example:provinces and example:national. Try

  cropn2o calc example:provinces-2024 --by region --where period=2023

Results go to standard output; warnings, then notes, to standard error. The exit
code is 1 for bad input and 2 for bad usage.
"cropn2o COMMAND --help" lists a command's flags.`
}

// Firstview runs the page without a browser, and prints as JSON what a newcomer sees first.
// The build puts that into index.html, so the first view needs no program; see static/src/first-view.ts.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"

	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/steps"
	"github.com/cropn2o/cropn2o/web/internal/tabs"
	"github.com/cropn2o/cropn2o/web/internal/ui"
)

type firstView struct {
	Wide    any                        `json:"wide"`
	Narrow  any                        `json:"narrow"`
	Figures map[string]json.RawMessage `json:"figures"`
}

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "firstview:", err)
		os.Exit(1)
	}
}

func run() error {
	views := map[string]firstView{}
	for _, language := range []string{"en", "zh"} {
		figures := map[string]json.RawMessage{}
		wide, wideErr := draw(language, false, figures)
		narrow, narrowErr := draw(language, true, figures)
		if err := errors.Join(wideErr, narrowErr); err != nil {
			return err
		}
		views[language] = firstView{wide, narrow, figures}
	}
	encoder := json.NewEncoder(os.Stdout)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(views)
}

// draw returns the page's root element once every answer is in, and adds its figures.
func draw(language string, isNarrow bool, figures map[string]json.RawMessage) (any, error) {
	browser := &standIn{figures: figures}
	state := session.New(browser.act, fmt.Appendf(nil, `{"language":%q,"narrow":%t}`, language, isNarrow), tabs.All, steps.Build)
	page := state.Page()
	for ; len(browser.replies) > 0; page = state.Page() {
		browser.replies[0]()
		browser.replies = browser.replies[1:]
	}
	// The footer says whether the browser keeps work, which the build cannot know.
	page.Busy, page.Footer = true, nil
	var screen ui.Screen
	screen.Draw(page)
	return tree(&screen.Shown), browser.failure
}

// standIn does the two of the browser's actions that a view needs.
type standIn struct {
	worker  job.Worker
	replies []func()
	figures map[string]json.RawMessage
	failure error
}

func (b *standIn) act(action string, argument []byte, done func(session.Reply)) {
	switch action {
	case "job", "jobAside":
		value, _, err := b.worker.Serve(argument, func(float64) {})
		b.failure = errors.Join(b.failure, err)
		b.replies = append(b.replies, func() { done(session.Reply{Value: value}) })
	case "setFigure":
		var set struct {
			ID     string          `json:"id"`
			Figure json.RawMessage `json:"figure"`
		}
		b.failure = errors.Join(b.failure, json.Unmarshal(argument, &set))
		b.figures[set.ID] = set.Figure
	}
}

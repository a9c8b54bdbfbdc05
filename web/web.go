// Package web is the page of CropN2O and its worker. It is the inside of the
// WebAssembly program in ../wasm, and of no use to other programs.
package web

import (
	"time"

	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/steps"
	"github.com/cropn2o/cropn2o/web/internal/tabs"
	"github.com/cropn2o/cropn2o/web/internal/ui"
	"github.com/vugu/vugu/domrender"
)

const quickAnswer = 120 * time.Millisecond

// RunPage shows the page until it fails. Through call it asks the browser for actions;
// done may be nil, and must be called on a goroutine that may block.
func RunPage(start []byte, call func(action string, argument []byte, done func(value []byte, blob, failure string))) error {
	renderer, err := domrender.New("#app")
	if err != nil {
		return err
	}
	events := renderer.EventEnv()
	var held chan struct{} // while it is set, replies go to it and draw nothing
	bridge := func(action string, argument []byte, done func(session.Reply)) {
		if done == nil {
			call(action, argument, nil)
			return
		}
		call(action, argument, func(value []byte, blob, failure string) {
			events.Lock()
			if done(session.Reply{Value: value, Blob: blob, Failure: failure}); held == nil {
				events.UnlockRender()
				return
			}
			events.UnlockOnly()
			select {
			case held <- struct{}{}:
			default:
			}
		})
	}
	state, screen := session.New(bridge, start, tabs.All, steps.Build), &ui.Screen{}
	for open := true; open; open = renderer.EventWait() {
		wasWaiting := state.AwaitsAnswer()
		page := state.Page()
		if !wasWaiting && state.AwaitsAnswer() {
			// Most answers come so soon that drawing the page without them would only delay them.
			call("busy", []byte("null"), nil)
			held = make(chan struct{}, 1)
			awaitQuickAnswers(state, held)
			held = nil
			page = state.Page()
		}
		if state.KeepsFirstView() {
			continue
		}
		if err := renderer.Render(screen.Draw(page)); err != nil {
			return err
		}
		call("rendered", []byte("null"), nil)
	}
	return nil
}

func awaitQuickAnswers(state *session.Session, replies <-chan struct{}) {
	late := time.NewTimer(quickAnswer)
	defer late.Stop()
	for state.AwaitsAnswer() {
		select {
		case <-replies:
		case <-late.C:
			return
		}
	}
}

// NewWorker returns the function that serves the page's requests. It gets stored files through blob.
func NewWorker(blob func(id string, most int) (data []byte, sha256 string)) func(request []byte, progress func(float64)) (value, attachment []byte, err error) {
	return (&job.Worker{Blob: blob}).Serve
}

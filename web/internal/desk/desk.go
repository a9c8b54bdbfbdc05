// Package desk lets tests use the whole page without a browser. It imports every tab, so such tests are in a package that ends in _test.
package desk

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/steps"
	"github.com/cropn2o/cropn2o/web/internal/tabs"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// Desk stands in for the browser: it runs jobs in the same process, when the test lets it.
type Desk struct {
	*session.Session
	t      *testing.T
	worker job.Worker
	// Pending holds the jobs that have been asked for and not yet run.
	Pending []func()
	// Emit sends the page an event of the browser.
	Emit func(session.Reply)
	// Shown is the page as it last settled.
	Shown *view.Page
}

// New opens the page in a language.
func New(t *testing.T, language string) *Desk {
	d := &Desk{t: t}
	d.Session = session.New(d.bridge, []byte(`{"language":"`+language+`"}`), tabs.All, steps.Build)
	d.Settle()
	return d
}

func (d *Desk) bridge(action string, argument []byte, done func(session.Reply)) {
	switch action {
	case "nextEvent":
		d.Emit = done
	case "job", "jobAside":
		d.Pending = append(d.Pending, func() {
			value, _, err := d.worker.Serve(argument, func(float64) {})
			if err != nil {
				done(session.Reply{Failure: err.Error()})
				return
			}
			done(session.Reply{Value: value})
		})
	}
}

// Settle runs jobs until the page asks for no more.
func (d *Desk) Settle() {
	for d.Shown = d.Page(); len(d.Pending) > 0; d.Shown = d.Page() {
		next := d.Pending[0]
		d.Pending = d.Pending[1:]
		next()
	}
}

// Drop gives the page a file.
func (d *Desk) Drop(name, text string) {
	event, _ := json.Marshal(map[string]any{"files": []project.File{{Name: name, Text: text}}})
	d.Emit(session.Reply{Value: event})
	d.Settle()
}

// Set changes a control, or presses a button.
func (d *Desk) Set(id, value string) {
	d.t.Helper()
	var found *view.Control
	view.Walk(append(d.Shown.Steps, d.Shown.Main...), func(block view.Block) {
		if control, ok := block.(*view.Control); ok && control.ID == id {
			found = control
		}
	})
	if found == nil {
		d.t.Fatalf("no control %s", id)
	}
	found.OnChange(value)
	d.Settle()
}

// Text returns all that the open tab says, its figures' tables included.
func (d *Desk) Text() string { return textOf(d.Shown.Main) }

// TextOf returns what the block with the given ID says; "" if there is none.
func (d *Desk) TextOf(id string) string {
	var found []view.Block
	view.Walk(d.Shown.Main, func(block view.Block) {
		if field := reflect.ValueOf(block).Elem().FieldByName("ID"); field.String() == id {
			found = append(found, block)
		}
	})
	return strings.TrimSpace(textOf(found))
}

func textOf(blocks []view.Block) string {
	var lines []string
	table := func(t *view.Table) {
		for _, row := range append(slices.Clone(t.Rows), t.Total) {
			var cells []string
			for _, cell := range row {
				cells = append(cells, cell.String())
			}
			if len(row) > 0 && row[0].Warning != "" {
				cells = append(cells, row[0].Warning)
			}
			lines = append(lines, strings.Join(cells, "|"))
		}
	}
	view.Walk(blocks, func(block view.Block) {
		switch b := block.(type) {
		case *view.Text:
			lines = append(lines, b.Text+b.Strong+b.After)
		case *view.Group:
			if b.Title != "" {
				lines = append(lines, b.Title)
			}
		case *view.List:
			lines = append(append(lines, b.Title), b.Items...)
		case *view.Figure:
			lines = append(lines, b.ID, b.Title, b.Subtitle, b.Source)
			table(b.Data())
		case *view.Table:
			table(b)
		}
	})
	return strings.Join(lines, "\n")
}

// Expect fails the test unless the open tab says every part.
func (d *Desk) Expect(parts ...string) {
	d.t.Helper()
	for _, part := range parts {
		if text := d.Text(); !strings.Contains(text, part) {
			d.t.Errorf("the page lacks %q:\n%.1500s", part, text)
		}
	}
}

// Lacks fails the test if the open tab says any of the parts.
func (d *Desk) Lacks(parts ...string) {
	d.t.Helper()
	for _, part := range parts {
		if text := d.Text(); strings.Contains(text, part) {
			d.t.Errorf("the page says %q:\n%.1500s", part, text)
		}
	}
}

// Unfold opens or closes a fold.
func (d *Desk) Unfold(id string) {
	d.t.Helper()
	var toggle func()
	view.Walk(slices.Concat(d.Shown.Steps, d.Shown.Main), func(block view.Block) {
		if group, ok := block.(*view.Group); ok && group.ID == id {
			toggle = group.Toggle
		}
	})
	if toggle == nil {
		d.t.Fatalf("no fold %s", id)
	}
	toggle()
	d.Settle()
}

// Visit opens a tab.
func (d *Desk) Visit(tabID string) {
	d.Show(tabID)
	d.Settle()
}

package view

import (
	"math"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Control is one input or button. Its ID is its element's, so it must be unique on the page.
type Control struct {
	Kind      string // select, segments, checkbox, number, text, search, slider, button, file, paste, link or copy
	ID, Label string
	Class     string // buttons: "primary" or "quiet"
	HideLabel bool   // for screen readers only, as in a table cell
	Value     string
	Options   []Option
	Disabled  bool
	OnChange  func(value string)
}

// Option is one choice.
type Option struct{ Value, Label string }

// Options makes choices from values and labels in turn.
func Options(pairs ...string) []Option {
	options := make([]Option, len(pairs)/2)
	for i := range options {
		options[i] = Option{pairs[2*i], pairs[2*i+1]}
	}
	return options
}

// Plain makes choices that are their own labels.
func Plain(values []string) []Option {
	options := make([]Option, len(values))
	for i, value := range values {
		options[i] = Option{value, value}
	}
	return options
}

// Select returns a drop-down list that sets *value. A value that is no choice shows as the first.
func Select(id, label string, value *string, options []Option) *Control {
	return &Control{Kind: "select", ID: id, Label: label, Value: *value, Options: options, OnChange: func(chosen string) { *value = chosen }}
}

// Segments is Select as a row of buttons, for a few short choices.
func Segments(id, label string, value *string, options []Option) *Control {
	c := Select(id, label, value, options)
	c.Kind = "segments"
	return c
}

// Slider is Select for ordered choices.
func Slider(id, label string, value *string, options []Option) *Control {
	c := Select(id, label, value, options)
	c.Kind = "slider"
	return c
}

// Chosen returns the index of the control's choice.
func (c *Control) Chosen() int {
	return max(0, slices.IndexFunc(c.Options, func(o Option) bool { return o.Value == c.Value }))
}

// Checkbox returns a box that sets *value.
func Checkbox(id, label string, value *bool) *Control {
	return &Control{Kind: "checkbox", ID: id, Label: label, Value: strconv.FormatBool(*value), OnChange: func(text string) { *value = text == "true" }}
}

// Number returns a field that calls set with each number entered. Anything else puts the old number back.
func Number(id, label string, value float64, set func(float64)) *Control {
	return &Control{Kind: "number", ID: id, Label: label, Value: words.Exact(value), OnChange: func(text string) {
		if number, err := strconv.ParseFloat(text, 64); err == nil && !math.IsNaN(number) && !math.IsInf(number, 0) {
			set(number)
		}
	}}
}

// Input returns a text field that sets *value.
func Input(id, label string, value *string) *Control {
	return &Control{Kind: "text", ID: id, Label: label, Value: *value, OnChange: func(text string) { *value = text }}
}

// Search is Input that answers each keystroke.
func Search(id, label string, value *string) *Control {
	c := Input(id, label, value)
	c.Kind = "search"
	return c
}

// Button returns a button.
func Button(id, label string, press func()) *Control {
	return &Control{Kind: "button", ID: id, Label: label, OnChange: func(string) { press() }}
}

// FileChooser returns a button that opens the browser's file dialog. The files arrive as dropped ones do.
func FileChooser(id, label string) *Control { return &Control{Kind: "file", ID: id, Label: label} }

// Then adds something to do after each change.
func (c *Control) Then(after func()) *Control {
	first := c.OnChange
	c.OnChange = func(value string) {
		first(value)
		after()
	}
	return c
}

// Quiet makes a button look like a link.
func (c *Control) Quiet() *Control {
	c.Class = "quiet"
	return c
}

// Primary makes a button stand out.
func (c *Control) Primary() *Control {
	c.Class = "primary"
	return c
}

// Unlabelled keeps the label for screen readers only.
func (c *Control) Unlabelled() *Control {
	c.HideLabel = true
	return c
}

package project

import "github.com/cropn2o/cropn2o/engine"

// Field holds the Field data tab's settings.
type Field struct {
	Example string            `json:"example,omitempty"` // empty for the user's own file
	Options engine.FitOptions `json:"options"`
	// ShowsColumns keeps the preview and the choice of columns open, as they are for a new file.
	ShowsColumns bool `json:"shows_columns,omitempty"`
}

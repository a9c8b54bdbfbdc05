package project

import "github.com/cropn2o/cropn2o/engine"

// File refers to an input: stored bytes, a built-in example, or a short text.
type File struct {
	Name    string        `json:"name"`
	Blob    string        `json:"blob,omitempty"`
	Example string        `json:"example,omitempty"`
	Text    string        `json:"text,omitempty"`
	Layout  engine.Layout `json:"layout,omitzero"`
	// Geography marks boundaries, stations and weights, which serve whatever tables are in use.
	Geography bool `json:"geography,omitempty"`
	// Role is empty for the inventory's inputs, and otherwise the ID of the tab that alone uses the file.
	Role string `json:"role,omitempty"`
}

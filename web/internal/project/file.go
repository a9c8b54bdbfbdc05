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
	// Supplemented marks an example that the user adds statistics to, so that further files do not replace it.
	Supplemented bool `json:"supplemented,omitempty"`
	// Role is empty for the inventory's inputs, and otherwise the ID of the tab that alone uses the file.
	Role string `json:"role,omitempty"`
}

// IsExample reports whether the file is a built-in table that the inventory reads.
func (f File) IsExample() bool { return f.Role == "" && f.Example != "" }

// IsEmpty is true for a folder's file that was not loaded, since its name rules out a table.
func (f File) IsEmpty() bool { return f.Blob == "" && f.Example == "" && f.Text == "" }

// IsOwnTable reports whether the file is the user's, for the inventory, and not geography.
func (f File) IsOwnTable() bool {
	return f.Role == "" && f.Example == "" && !f.Geography && !f.IsEmpty()
}

// IsSame reports whether both refer to one input, whatever their layouts.
func (f File) IsSame(other File) bool {
	return f.Name == other.Name && f.Blob == other.Blob && f.Example == other.Example && f.Text == other.Text && f.Role == other.Role
}

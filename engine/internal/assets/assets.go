// Package assets holds the data files that the engine has built in. docs/notices.md credits them.
package assets

import "embed"

//go:embed files
var files embed.FS

// Read returns the file of the given name.
func Read(name string) ([]byte, error) { return files.ReadFile("files/" + name) }

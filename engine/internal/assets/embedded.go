//go:build !lazyassets

package assets

import "embed"

//go:embed files
var files embed.FS

func read(name string) ([]byte, error) { return files.ReadFile("files/" + name) }

// Package assets holds the data files that the engine has built in. docs/notices.md credits them.
//
// Every build embeds them, except the site's: it has the tag "lazyassets", and loads a file when it is first read.
package assets

// Read returns the file of the given name. In the site, only a job may call it, since it may wait for the network.
func Read(name string) ([]byte, error) { return read(name) }

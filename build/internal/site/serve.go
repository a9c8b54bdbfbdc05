package site

import (
	"bytes"
	"cmp"
	"net/http"
	"strings"
	"time"
)

// Handler serves the site under a path that ends in a slash. Like GitHub Pages, it sets no special header
// but one that lets other origins read, which a sandboxed frame needs for a project file.
func (s *Site) Handler(prefix string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name, isInside := strings.CutPrefix(r.URL.Path, prefix)
		name = cmp.Or(name, "index.html")
		content, exists := s.Files[name]
		if !isInside || !exists {
			http.NotFound(w, r)
			return
		}
		w.Header().Set("Access-Control-Allow-Origin", "*")
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
	})
}

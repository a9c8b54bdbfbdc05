// Package e2e tests and measures the built site in real Chromium.
package e2e

import (
	"net/http/httptest"
	"sync"
	"testing"

	"github.com/cropn2o/cropn2o/build/internal/browser"
	"github.com/cropn2o/cropn2o/build/internal/site"
)

const subPath = "/someone/cropn2o/"

var buildOnce = sync.OnceValues(func() (*site.Site, error) {
	root, err := site.Root()
	if err != nil {
		return nil, err
	}
	return site.Build(root)
})

// built returns the site as "make dist" writes it.
func built(t testing.TB) *site.Site {
	t.Helper()
	s, err := buildOnce()
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// serve puts the site under a sub-path, as GitHub Pages does, and returns its address.
func serve(t testing.TB) string {
	t.Helper()
	server := httptest.NewServer(built(t).Handler(subPath))
	t.Cleanup(server.Close)
	return server.URL + subPath
}

// open shows the site in English in a fresh browser.
func open(t testing.TB) *browser.Page {
	t.Helper()
	address := serve(t)
	page := browser.New(t, "en")
	page.Open(address)
	return page
}

func TestFirstLoadIsWithinItsLimit(t *testing.T) {
	if err := built(t).CheckSize(); err != nil {
		t.Error(err)
	}
}

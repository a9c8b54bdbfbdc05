package e2e

import (
	"bytes"
	"maps"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/cropn2o/cropn2o/build/internal/browser"
	"github.com/cropn2o/cropn2o/build/internal/site"
)

// host is a server whose files a test can change.
type host struct {
	*httptest.Server
	site atomic.Pointer[site.Site]
}

func newHost(t *testing.T, files map[string][]byte) *host {
	h := &host{}
	h.put(files)
	h.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { h.site.Load().Handler(subPath).ServeHTTP(w, r) }))
	t.Cleanup(h.Close)
	return h
}

func (h *host) put(files map[string][]byte) { h.site.Store(&site.Site{Files: files}) }

// visit opens the site, and waits until it would work offline.
func (h *host) visit(t *testing.T) *browser.Page {
	p := browser.New(t, "en")
	p.Open(h.URL + subPath)
	p.Until(`navigator.serviceWorker.controller`)
	return p
}

// edited returns the files with those whose names hold the part changed. Where edit gives nil, the file goes.
func edited(files map[string][]byte, part string, edit func([]byte) []byte) map[string][]byte {
	files = maps.Clone(files)
	for name, content := range files {
		if !strings.Contains(name, part) {
			continue
		}
		if files[name] = edit(content); files[name] == nil {
			delete(files, name)
		}
	}
	return files
}

func missing([]byte) []byte { return nil }

func halved(content []byte) []byte { return content[:len(content)/2] }

// usesDataFiles needs an older example and the grid's layers, which are not part of the program. Only that example has decades.
func usesDataFiles(p *browser.Page) {
	p.Click("show-results")
	p.Click("example-zou2009")
	p.Expect("#headline", "1990s")
	p.Click("show-grid")
	p.Expect("#grid-detail", "built-in layers")
}

func TestOfflineAfterOneVisitAndReplacedOnlyWhole(t *testing.T) {
	h := newHost(t, built(t).Files)
	p := h.visit(t)
	cache := browser.Eval[[]string](p, `return caches.keys()`)[0]
	release := []byte(cache[strings.LastIndex(cache, " ")+1:])
	next := edited(built(t).Files, "offline.js", func(script []byte) []byte { return bytes.ReplaceAll(script, release, []byte("next")) })
	next["index.html"] = bytes.Replace(next["index.html"], []byte("<body>"), []byte(`<body id="next">`), 1)
	const update = `const registration = await navigator.serviceWorker.ready;
		await registration.update();
		for (const worker = registration.installing; worker && !["redundant", "activated"].includes(worker.state);) await new Promise(r => setTimeout(r, 10));
		return (await caches.keys()).join()`

	for fault, files := range map[string]map[string][]byte{
		"half a page":    edited(next, "index.html", halved),
		"half a program": edited(next, "cropn2o-", halved),
		"no data":        edited(next, "data-", missing),
		"another script": edited(next, "index.html", func(page []byte) []byte { return bytes.Replace(page, []byte("(MIT)"), []byte("(mit)"), 1) }),
	} {
		if h.put(files); browser.Eval[string](p, update) != cache {
			t.Fatalf("a release with %s took over", fault)
		}
	}
	h.put(edited(edited(next, "offline.js", missing), "index.html", halved))
	p.Reload()

	h.put(next)
	p.Until(`(await (async () => {` + update + `})()).endsWith(" next")`)
	h.Close()
	p.Reload()
	p.Expect("#next #headline", "31 provinces")
	usesDataFiles(p)
	p.TakeErrors()
}

func TestAnotherSiteAtTheAddressIsShown(t *testing.T) {
	h := newHost(t, built(t).Files)
	p := h.visit(t)
	h.put(map[string][]byte{"index.html": []byte(`<link rel="icon" href="data:,"><h1 id="other">Another site</h1>`)})
	p.Do(chromedp.Reload())
	p.Until(`$("#other") && (await caches.keys()).length + (await navigator.serviceWorker.getRegistrations()).length === 0`)
}

func TestAHostThatRefusesXZServesTheScriptEdition(t *testing.T) {
	h := newHost(t, edited(built(t).Files, ".xz", missing))
	p := h.visit(t)
	h.Close()
	p.Reload()
	usesDataFiles(p)
	p.TakeErrors()
}

func TestDataFilesLoadWhenFirstUsedAndCanBeTriedAgain(t *testing.T) {
	online := edited(built(t).Files, "offline.js", missing)
	h, p := newHost(t, edited(online, "data-", missing)), browser.New(t, "en")
	p.Open(h.URL + subPath)
	if requests := strings.Join(p.TakeRequests(), " "); strings.Contains(requests, "/data-") {
		t.Errorf("the first load asked for %s", requests)
	}
	p.Click("example-zou2009")
	p.Expect("#main", "could not be loaded")
	h.put(online)
	p.Click("results-retry")
	p.Expect("#headline", "1990s")
	p.TakeErrors()
}

func TestAFailedLoadSaysWhy(t *testing.T) {
	h, p := newHost(t, edited(built(t).Files, "cropn2o-", halved)), browser.New(t, "en")
	p.Do(chromedp.Navigate(h.URL + subPath))
	p.Until(`$("#failure").textContent.includes("missing or incomplete")`)
	p.Screenshot("loading")
	p.TakeErrors()
}

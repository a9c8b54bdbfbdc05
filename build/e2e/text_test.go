package e2e

import (
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/cropn2o/cropn2o/build/internal/browser"
	"github.com/cropn2o/cropn2o/build/internal/site"
)

// The list fills Vugu's buffer about twice. An item takes fewer than 200 bytes of it, so the paddings put its end on every byte of one.
func TestChineseIsWholeWhereverTheBufferEnds(t *testing.T) {
	p := browser.New(t, "zh")
	root, err := site.Root()
	p.Check(err)
	program, err := site.Compile(root, "js", "wasm", "./web/internal/ui/testdata/offsets")
	p.Check(err)
	goRoot, err := site.Go(root, nil, "env", "GOROOT")
	p.Check(err)
	goRuntime, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(goRoot)), "lib", "wasm", "wasm_exec.js"))
	p.Check(err)
	server := httptest.NewServer((&site.Site{Files: map[string][]byte{
		"index.html": []byte(`<meta charset="utf-8"><link rel="icon" href="data:,"><div id="app"></div><script src="go.js"></script>`), "go.js": goRuntime, "offsets.wasm": program,
	}}).Handler("/"))
	defer server.Close()
	p.Do(chromedp.Navigate(server.URL))
	garbled := browser.Eval[[]string](p, `const go = new Go(), garbled = [];
		go.run((await WebAssembly.instantiate(await (await fetch("offsets.wasm")).arrayBuffer(), go.importObject)).instance);
		for (let padding = 1; padding <= 200; padding++) {
			const text = "在计算器中打开 N₂O 𠮷 <i>&amp; " + padding % 2;
			draw(padding, text);
			const items = [...document.querySelectorAll("li")].map(item => item.textContent);
			if (items.length !== 300) garbled.push(items.length + " items");
			garbled.push(...items.filter(item => item !== text));
		}
		return garbled`)
	if len(garbled) > 0 {
		t.Errorf("%d texts are garbled, such as %q", len(garbled), garbled[0])
	}
}

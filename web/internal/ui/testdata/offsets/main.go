//go:build js && wasm

// Offsets draws a page of Chinese text again and again, each time one byte further along in Vugu's buffer.
// The browser test calls draw(padding, text) and reads the result.
package main

import (
	"slices"
	"strings"
	"syscall/js"

	"github.com/cropn2o/cropn2o/web/internal/ui"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/vugu/vugu/domrender"
)

func main() {
	renderer, err := domrender.New("#app")
	if err != nil {
		panic(err)
	}
	var screen ui.Screen
	js.Global().Set("draw", js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		list := &view.List{Title: strings.Repeat(".", arguments[0].Int()), Items: slices.Repeat([]string{arguments[1].String()}, 300)}
		if err := renderer.Render(screen.Draw(&view.Page{Embedded: true, Main: []view.Block{list}})); err != nil {
			panic(err)
		}
		return nil
	}))
	select {}
}

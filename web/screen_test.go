package web

import (
	"slices"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/ui"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/vugu/vugu"
)

// The tests of ui.Screen stand here, since vugugen refuses a folder with a test package.

// draw returns the texts and the handlers that the renderer would get.
func draw(t *testing.T, screen *ui.Screen, blocks ...view.Block) (texts []string, handlers []vugu.DOMEventHandlerSpec) {
	_ = screen.Draw(&view.Page{Embedded: true, Main: blocks}).Out.Out[0].Walk(func(node *vugu.VGNode) error { // the visitor never fails
		if node.InnerHTML != nil {
			t.Errorf("%q goes as HTML", *node.InnerHTML)
		}
		if node.Type == vugu.TextNode && strings.TrimSpace(node.Data) != "" {
			texts = append(texts, node.Data)
		}
		handlers = append(handlers, node.DOMEventHandlerSpecList...)
		return nil
	})
	return texts, handlers
}

func TestOnlyChangesReachTheRenderer(t *testing.T) {
	const markup = `<b a="1">&amp; '河南'</b>`
	var screen ui.Screen
	for _, step := range []struct{ shown, sent []string }{
		{[]string{"a", markup}, []string{"a", markup}},
		{[]string{"a", markup}, nil},
		{[]string{"a", "b"}, []string{"b"}},
		{[]string{"a"}, nil},
		{[]string{"a", "b"}, []string{"b"}},
	} {
		var blocks []view.Block
		for _, text := range step.shown {
			blocks = append(blocks, view.Paragraph(text))
		}
		if sent, _ := draw(t, &screen, blocks...); !slices.Equal(sent, step.sent) {
			t.Errorf("for %q the renderer got %q, want %q", step.shown, sent, step.sent)
		}
	}
}

func TestAnUnchangedControlCallsItsLatestHandler(t *testing.T) {
	var screen ui.Screen
	var pressed string
	_, kept := draw(t, &screen, view.Button("b", "Press", func() { pressed = "first" }))
	draw(t, &screen, view.Button("b", "Press", func() { pressed = "second" }))
	if kept[0].Func(nil); pressed != "second" {
		t.Errorf("the %s handler ran", pressed)
	}
}

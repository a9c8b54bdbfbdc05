package ui

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/vugu/vugu"
)

// Screen stands between the components and Vugu's renderer, which would write every node again after every event.
// It remembers what the browser shows, and passes on what differs. Content goes as text nodes: the renderer
// sends those whole, but cuts inner HTML wherever its buffer fills, even inside a character.
type Screen struct {
	// Shown is the page's root element as last drawn.
	Shown Node

	root                Root
	components, changes vugu.BuildEnv
}

// Node is an element or, without a Tag, a text.
type Node struct {
	Tag, Text  string
	Attributes []vugu.VGAttribute
	Children   []*Node

	handlers  []vugu.DOMEventHandlerSpec
	isChanged bool // in itself or below
}

// Draw returns what the renderer needs to make the browser show the page. Every result must be rendered.
func (s *Screen) Draw(page *view.Page) *vugu.BuildResults {
	s.root.Page = page
	built := s.components.RunBuild(&s.root)
	s.Shown.update(built, built.Out.Out[0])
	return s.changes.RunBuild(&s.Shown)
}

// Build makes a node a Vugu component.
func (n *Node) Build(*vugu.BuildIn) *vugu.BuildOut {
	return &vugu.BuildOut{Out: []*vugu.VGNode{n.changes()}}
}

// changes leaves out the children of unchanged elements; the renderer then does not touch them.
func (n *Node) changes() *vugu.VGNode {
	if n.Tag == "" {
		return &vugu.VGNode{Type: vugu.TextNode, Data: n.Text}
	}
	element := &vugu.VGNode{Type: vugu.ElementNode, Data: n.Tag, Attr: n.Attributes, DOMEventHandlerSpecList: slices.Clone(n.handlers)}
	for i := range n.handlers {
		// The renderer keeps this for as long as the element is left out, so it looks the handler up when it is called.
		element.DOMEventHandlerSpecList[i].Func = func(event vugu.DOMEvent) { n.handlers[i].Func(event) }
	}
	if n.isChanged {
		for _, child := range n.Children {
			element.AppendChild(child.changes())
		}
	}
	return element
}

// unescaper undoes what vg-content does to a string.
var unescaper = strings.NewReplacer("&amp;", "&", "&lt;", "<", "&gt;", ">", "&#39;", "'", "&#34;", `"`)

func (n *Node) update(built *vugu.BuildResults, to *vugu.VGNode) {
	isSameEvent := func(a, b vugu.DOMEventHandlerSpec) bool { return a.EventType == b.EventType }
	isSame := n.Tag == to.Data && slices.Equal(n.Attributes, to.Attr) && slices.EqualFunc(n.handlers, to.DOMEventHandlerSpecList, isSameEvent)
	if n.Tag != to.Data {
		*n = Node{Tag: to.Data}
	}
	n.Attributes, n.handlers = to.Attr, to.DOMEventHandlerSpecList

	children := childList{nodes: n.Children}
	if to.InnerHTML != nil {
		children.addText(unescaper.Replace(*to.InnerHTML))
	}
	children.addAllOf(built, to)
	if children.count == 0 && len(n.Children) > 0 {
		children.addText("") // no children would mean "as before"
	}
	n.isChanged = !isSame || children.isChanged || children.count != len(n.Children)
	n.Children = slices.Delete(children.nodes, children.count, len(children.nodes))
}

// childList updates an element's children in place, by position, as the renderer does.
type childList struct {
	nodes     []*Node
	count     int
	isChanged bool
}

func (l *childList) next() *Node {
	if l.count == len(l.nodes) {
		l.nodes, l.isChanged = append(l.nodes, &Node{}), true
	}
	l.count++
	return l.nodes[l.count-1]
}

func (l *childList) addText(text string) {
	if node := l.next(); node.Tag != "" || node.Text != text {
		*node, l.isChanged = Node{Text: text}, true
	}
}

func (l *childList) addAllOf(built *vugu.BuildResults, parent *vugu.VGNode) {
	for child := parent.FirstChild; child != nil; child = child.NextSibling {
		switch {
		case child.Component != nil:
			l.addElement(built, built.ResultFor(child.Component).Out[0])
		case child.IsTemplate():
			l.addAllOf(built, child)
		case child.Type == vugu.ElementNode:
			l.addElement(built, child)
		case strings.TrimSpace(child.Data) != "":
			l.addText(child.Data)
		case l.count == 0 || l.nodes[l.count-1].Tag != "": // one space stands for any run of a template's white space
			l.addText(" ")
		}
	}
}

func (l *childList) addElement(built *vugu.BuildResults, element *vugu.VGNode) {
	node := l.next()
	node.update(built, element)
	l.isChanged = l.isChanged || node.isChanged
}

package main

import "github.com/vugu/vugu"

// element is a node of the page. HTML would not do: its parser joins neighbouring texts,
// and Vugu, which matches nodes by position, would then replace the elements instead of taking them over.
type element struct {
	Tag        string            `json:"tag"`
	Attributes map[string]string `json:"attributes,omitempty"`
	HTML       *string           `json:"html,omitempty"`
	Children   []any             `json:"children,omitempty"` // elements and strings
}

// nodes returns what a Vugu node stands for in the document.
func nodes(built *vugu.BuildResults, node *vugu.VGNode) []any {
	if node.Component != nil {
		return nodes(built, built.ResultFor(node.Component).Out[0])
	}
	if node.Type == vugu.TextNode {
		return []any{node.Data}
	}
	var children []any
	for child := node.FirstChild; child != nil; child = child.NextSibling {
		children = append(children, nodes(built, child)...)
	}
	if node.IsTemplate() {
		return children
	}
	attributes := map[string]string{}
	for _, attribute := range node.Attr {
		attributes[attribute.Key] = attribute.Val
	}
	return []any{element{node.Data, attributes, node.InnerHTML, children}}
}

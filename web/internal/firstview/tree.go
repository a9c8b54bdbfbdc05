package main

import "github.com/cropn2o/cropn2o/web/internal/ui"

// element is a node of the page. HTML would not do: its parser drops empty texts,
// and Vugu, which matches nodes by position, would then replace the elements instead of taking them over.
type element struct {
	Tag        string            `json:"tag"`
	Attributes map[string]string `json:"attributes,omitempty"`
	Children   []any             `json:"children,omitempty"` // elements and strings
}

// tree returns an element or a string.
func tree(node *ui.Node) any {
	if node.Tag == "" {
		return node.Text
	}
	e := element{Tag: node.Tag, Attributes: map[string]string{}}
	for _, attribute := range node.Attributes {
		e.Attributes[attribute.Key] = attribute.Val
	}
	for _, child := range node.Children {
		e.Children = append(e.Children, tree(child))
	}
	return e
}

// Package view describes what the page shows, as plain values. Tabs return
// blocks, and package ui has one Vugu component for each kind.
package view

// Block is a *Text, *List, *Group, *Control, *Figure or *Table. Nil blocks are skipped.
type Block interface{ isBlock() }

func (*Text) isBlock()    {}
func (*List) isBlock()    {}
func (*Group) isBlock()   {}
func (*Control) isBlock() {}
func (*Figure) isBlock()  {}
func (*Table) isBlock()   {}

// Page is everything on the screen.
type Page struct {
	Tagline, TabsLabel, StepsLabel, SkipLabel string
	Actions, Steps, Main, Footer              []Block
	Tabs                                      *Control
	Embedded, Busy                            bool
}

// Text is a paragraph. Strong, if set, is emphasised between Text and After.
type Text struct {
	ID, Class           string
	Text, Strong, After string
}

// Paragraph returns ordinary text.
func Paragraph(text string) *Text { return &Text{Text: text} }

// Hint returns small, quiet text.
func Hint(text string) *Text { return &Text{Class: "hint", Text: text} }

// Headline returns the sentence that answers a tab's question.
func Headline(id, before, strong, after string) *Text {
	return &Text{ID: id, Class: "headline", Text: before, Strong: strong, After: after}
}

// List is a titled list, such as notes. With Alert, it is an error and is announced.
type List struct {
	ID, Title string
	Items     []string
	Alert     bool
}

// Group holds blocks. Its Class lays them out: "" (a column), "row", "pair" (two columns where they fit), "card" or "stale".
type Group struct {
	ID, Class, Title string
	Blocks           []Block
	// Toggle, if set, makes the title a button that opens and closes the group.
	Toggle func()
	Open   bool
}

// Row lays blocks, usually controls, side by side.
func Row(blocks ...Block) *Group { return &Group{Class: "row", Blocks: blocks} }

// Toolbar is a row of controls whose labels stand beside them.
func Toolbar(blocks ...Block) *Group { return &Group{Class: "row toolbar", Blocks: blocks} }

// Pair lays two figures side by side where there is room.
func Pair(blocks ...Block) *Group { return &Group{Class: "pair", Blocks: blocks} }

// Lead keeps a headline and the lines under it close together.
func Lead(blocks ...Block) *Group { return &Group{Class: "lead", Blocks: blocks} }

// Line runs hints and quiet buttons together as one small paragraph.
func Line(blocks ...Block) *Group { return &Group{Class: "line", Blocks: blocks} }

// Section returns a titled column of blocks.
func Section(title string, blocks ...Block) *Group {
	return &Group{Class: "section", Title: title, Blocks: blocks}
}

// Walk visits every block, depth first.
func Walk(blocks []Block, visit func(Block)) {
	for _, block := range blocks {
		if block == nil {
			continue
		}
		visit(block)
		switch b := block.(type) {
		case *Group:
			Walk(b.Blocks, visit)
		case *Figure:
			Walk(b.parts(), visit)
		case *Table:
			Walk(b.Tools, visit)
			for _, row := range b.Shown {
				for _, cell := range row {
					if cell.Control != nil {
						visit(cell.Control)
					}
				}
			}
		}
	}
}

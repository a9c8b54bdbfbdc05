// Package ui holds the Vugu components. They show view blocks and keep no state.
package ui

//go:generate go tool vugugen -s -skip-go-mod -skip-main .
//go:generate go fmt .

import (
	"strconv"

	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
	"github.com/vugu/vugu"
)

// Root is the whole page.
type Root struct{ Page *view.Page }

// Blocks shows blocks in one element.
type Blocks struct {
	Class  string
	Blocks []view.Block
}

// Group shows a view.Group.
type Group struct{ G *view.Group }

// Control shows a view.Control.
type Control struct{ C *view.Control }

// Figure shows a view.Figure.
type Figure struct{ F *view.Figure }

// Table shows a view.Table.
type Table struct{ T *view.Table }

// fit keeps text inside Vugu's 16 KB buffer, beyond which the renderer fails.
func fit(text string) string { return words.Clip(text, 3000) }

func short(text string) string { return words.Clip(text, 200) }

// optional leaves an attribute out when it is empty.
func optional(text string) any {
	if text == "" {
		return false
	}
	return text
}

func when(condition bool, text string) any {
	if !condition {
		return false
	}
	return text
}

func aria(state bool) string { return strconv.FormatBool(state) }

func itoa(n int) string { return strconv.Itoa(n) }

func target(event vugu.DOMEvent) string { return event.JSEventTarget().Get("value").String() }

// choose takes an index, since a choice's value may be a user's text of any length.
func (c *Control) choose(event vugu.DOMEvent) {
	if at, err := strconv.Atoi(target(event)); err == nil && at < len(c.C.Options) {
		c.C.OnChange(c.C.Options[at].Value)
	}
}

func (c *Control) tick(event vugu.DOMEvent) {
	c.C.OnChange(strconv.FormatBool(event.JSEventTarget().Get("checked").Bool()))
}

func (c *Control) labelClass() string {
	if c.C.HideLabel {
		return "unseen"
	}
	return "label"
}

// role lets assistive technology into a drawing that has controls of its own.
func (c *Figure) role() string {
	if c.F.Chart.Map != nil && c.F.Chart.Map.Raster != nil {
		return "group"
	}
	return "img"
}

func (c *Figure) pick(event vugu.DOMEvent) {
	if c.F.OnPick != nil {
		c.F.OnPick(target(event))
	}
}

func (c *Table) order(column int) any {
	if c.T.Descending {
		return when(column == c.T.SortColumn, "descending")
	}
	return when(column == c.T.SortColumn, "ascending")
}

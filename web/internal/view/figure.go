package view

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/chart"
)

// Figure is a chart with what it needs to stand alone.
type Figure struct {
	ID                      string // names it in embed links and downloads; starts with its tab's ID, except in the first tab
	Title, Subtitle, Source string // the subtitle gives the unit
	// LoneTitle replaces, in exports, a title that leans on the figure beside it.
	LoneTitle string
	// Variant tells apart, in the names of files, what one figure can show: "change".
	Variant string
	// Period goes into the names of its files and into its CSV: "2020", "2005-2024".
	Period string
	// Warnings go into its pictures and its caption; Caption holds more sentences for the caption alone.
	Warnings []string
	Caption  string
	Chart    chart.Spec
	Controls []Block // above the chart; they stay when it is embedded
	// Options builds the controls that open below the chart.
	Options func() []Block
	Data    func() *Table
	OnPick  func(name string)
	// IsPrinted leaves out the tools, and what the user has opened with them.
	IsPrinted bool

	// The session fills these in.
	Key    string // under which the browser finds the chart
	Tools  []Block
	Opened []Block // Options, if the user has opened them
	Table  *Table  // Data, likewise
	Export *Export
}

// Heading is the title for a figure that stands alone.
func (f *Figure) Heading() string { return cmp.Or(f.LoneTitle, f.Title) }

// Export is the dialog that saves a figure.
type Export struct {
	Heading, PreviewKey, PreviewLabel string
	Texts                             []ExportText
	Settings, Caption, Actions        []Block
	Close                             *Control
}

// ExportText is a text of the picture that can be edited or left out.
type ExportText struct {
	Include *Control
	Text    *Control // nil while it is left out
}

// parts returns the blocks inside the figure.
func (f *Figure) parts() []Block {
	blocks := slices.Concat(f.Controls, f.Tools, f.Opened)
	if f.Table != nil {
		blocks = append(blocks, f.Table)
	}
	if e := f.Export; e != nil {
		blocks = slices.Concat(blocks, e.Settings, e.Caption, e.Actions, []Block{e.Close})
		for _, text := range e.Texts {
			if blocks = append(blocks, text.Include); text.Text != nil {
				blocks = append(blocks, text.Text)
			}
		}
	}
	return blocks
}

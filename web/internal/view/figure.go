package view

import (
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/chart"
)

// Figure is a chart with what it needs to stand alone.
type Figure struct {
	ID                      string // names it in embed links and downloads; starts with its tab's ID, except in the first tab
	Title, Subtitle, Source string // the subtitle gives the unit
	Chart                   chart.Spec
	Controls                []Block // those that stay when it is embedded
	Data                    func() *Table
	OnPick                  func(name string)

	// The session fills these in.
	Key   string // under which the browser finds the chart
	Tools []Block
	Table *Table // Data, if the user has opened it
}

// parts returns the blocks inside the figure.
func (f *Figure) parts() []Block {
	blocks := slices.Concat(f.Controls, f.Tools)
	if f.Table != nil {
		blocks = append(blocks, f.Table)
	}
	return blocks
}

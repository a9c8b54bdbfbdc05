package engine

import (
	"bytes"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/atlas"
	"github.com/cropn2o/cropn2o/engine/internal/grid"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// keptGround is the latest grid's ground with what it was made from, so that another period or method need not make it again.
type keptGround struct {
	*grid.Ground
	atlas  *atlas.Atlas
	places []region.Region
	key    groundKey
	// fallback is a copy of the bytes of GridOptions.DefaultBoundaries.
	fallback []byte
}

type groundKey struct {
	cellKm                                       float64
	layers, language, fallbackName, nameProperty string
}

func (d *Data) ground(o GridOptions, places []region.Region) (*keptGround, error) {
	fallback := valueOr(o.DefaultBoundaries, File{})
	key := groundKey{valueOr(o.CellKm, defaultCellKm), o.Layers, o.Language, fallback.Name, fallback.Layout.NameProperty}
	if last := d.lastGround; last != nil && last.key == key && slices.Equal(last.places, places) && bytes.Equal(last.fallback, fallback.Data) {
		return last, nil
	}
	d.lastGround = nil // let it go before the next takes its memory
	boundaries, err := d.gridBoundaries(o, places)
	if err != nil {
		return nil, err
	}
	ground, err := grid.NewGround(grid.Survey{Atlas: boundaries, Places: places, CellKm: key.cellKm, Weights: d.set.Weights, Layers: grid.Use(o.Layers)})
	if err != nil {
		return nil, err
	}
	d.lastGround = &keptGround{ground, boundaries, places, key, bytes.Clone(fallback.Data)}
	return d.lastGround, nil
}

func (d *Data) gridBoundaries(o GridOptions, places []region.Region) (*atlas.Atlas, error) {
	if d.boundaries != nil {
		return d.boundaries, nil
	}
	if fallback := o.DefaultBoundaries; fallback != nil {
		return atlas.Read(fallback.Name, fallback.Data, fallback.Layout.NameProperty)
	}
	if len(places) == 1 && places[0].Name == "" {
		return nil, msg.Misuse("The rows name no region, so the grid cannot place them. Add a column region, or give all rows one, such as China.",
			"数据未注明地区，无法确定其在网格上的位置。请添加“地区”列，或为所有行指定一个地区（如“全国”）。")
	}
	china, err := grid.ChinaMap(msg.T("the built-in map", "内置").In(o.Language))
	if err == nil && len(china.Match(places).Regions) == len(places) {
		return nil, msg.Misuse("A grid needs boundaries: a GeoJSON file with a name for each feature. The built-in map has only China's provinces, and the rows name %s.",
			"绘制网格需要边界：请添加每个要素都有名称的 GeoJSON 文件。内置地图只有中国各省，而表中的地区为 %s。", atlas.Labels(places))
	}
	return china, err
}

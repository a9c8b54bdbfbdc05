package chart

// The scales of the grid's other quantities, after ColorBrewer.
var (
	Blues  = []string{"#f7fbff", "#c6dbef", "#6baed6", "#2171b5", "#08306b"}
	Greens = []string{"#ffffe5", "#d9f0a3", "#78c679", "#238443", "#004529"}
)

// Raster is a map of square cells, which static/src/grid draws on a canvas.
type Raster struct {
	Blob   string        `json:"blob"`   // the stored cells
	Layers []RasterLayer `json:"layers"` // all appear under the pointer
	Shown  int           `json:"shown"`

	ShowStations bool              `json:"show_stations"`
	FarKm        float64           `json:"far_km"` // cells farther from any station are hatched; 0 for none
	Labels       map[string]string `json:"labels"` // for the regions whose names are translated
}

// RasterLayer is one of the stored arrays, multiplied by Times and, if Per is set, divided by another.
type RasterLayer struct {
	Name    string   `json:"name"`
	Label   string   `json:"label"`
	Unit    string   `json:"unit"`
	Times   float64  `json:"times"`
	Per     string   `json:"per,omitempty"`
	Colours []string `json:"-"`
}

// Spec draws the shown layer on a scale from zero to about most, which is before Times.
func (r Raster) Spec(most float64) Spec {
	layer := r.Layers[r.Shown]
	return Spec{Drawer: "grid", HeightPx: 700, Aspect: 0.92, Data: struct {
		Raster
		Most    float64  `json:"most"`
		Colours []string `json:"colours"`
		NoData  string   `json:"no_data"`
	}{r, NiceCeiling(most * layer.Times), layer.Colours, NoData}}
}

package project

// NoLayers is the value of Grid.Layers that switches the built-in layers off.
const NoLayers = "none"

// Grid holds the settings of the grid. Nil means the engine's default.
type Grid struct {
	CellKm     *float64 `json:"cell_km,omitempty"`
	Neighbours *int     `json:"neighbours,omitempty"`
	Alpha      *float64 `json:"alpha,omitempty"`
	// Layers is "china" or NoLayers. Empty means China's layers wherever the map lies in China.
	Layers string `json:"layers,omitempty"`
	// ByPrecipitation gives the grid Lu's method, if the project's own uses no precipitation.
	ByPrecipitation bool `json:"by_precipitation,omitempty"`
}

package project

// Grid holds the settings of the grid. Nil means the engine's default.
type Grid struct {
	CellKm     *float64 `json:"cell_km,omitempty"`
	Neighbours *int     `json:"neighbours,omitempty"`
	Alpha      *float64 `json:"alpha,omitempty"`
}

package project

// View holds the choices that change what is shown but no result. Empty means the default.
type View struct {
	Tab           string   `json:"tab,omitempty"`
	Quantity      string   `json:"quantity,omitempty"` // n2o or co2e; default N2O-N
	Mass          string   `json:"mass,omitempty"`     // wan, for 万吨 on the Chinese page; default Gg
	GWP           string   `json:"gwp,omitempty"`
	Period        string   `json:"period,omitempty"`
	Region        string   `json:"region,omitempty"`
	Metric        string   `json:"metric,omitempty"`
	Stack         string   `json:"stack,omitempty"`
	Step          string   `json:"step,omitempty"`
	TableBy       []string `json:"table_by"`
	AllPeriods    bool     `json:"all_periods,omitempty"`
	TrendFrom     string   `json:"trend_from,omitempty"`
	TrendTo       string   `json:"trend_to,omitempty"`
	CompareFirst  string   `json:"compare_first,omitempty"`
	CompareOther  string   `json:"compare_other,omitempty"`
	EstimateScope string   `json:"estimate_scope,omitempty"`
	GridLayer     string   `json:"grid_layer,omitempty"`
	HideStations  bool     `json:"hide_stations,omitempty"`
	HideFarCells  bool     `json:"hide_far_cells,omitempty"`
}

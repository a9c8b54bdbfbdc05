package project

// Figures holds the settings of the figures and their downloads. Empty means the default.
type Figures struct {
	// Maps holds each map's style, by the figure's ID.
	Maps map[string]MapStyle `json:"maps,omitempty"`
	// MapShows is "panels" or "change" if the results' map shows more than the chosen period.
	MapShows   string   `json:"map_shows,omitempty"`
	Panels     []string `json:"panels,omitempty"`
	ChangeFrom string   `json:"change_from,omitempty"`
	ChangeTo   string   `json:"change_to,omitempty"`
	// Lines lists the regions that the series compares.
	Lines []string `json:"lines,omitempty"`

	Export Export `json:"export,omitzero"`
	// Credits names the source of the user's files, by file name.
	Credits map[string]string `json:"credits,omitempty"`
}

// MapStyle says how one map is drawn.
type MapStyle struct {
	Classes string `json:"classes,omitempty"` // equal, quantiles, continuous or own
	// Limits holds the user's own limits as typed, for each measure and unit that they were typed for.
	Limits map[string]string `json:"limits,omitempty"`
	Labels string            `json:"labels,omitempty"` // none, names, values or both
	Fit    string            `json:"fit,omitempty"`    // data or whole
}

// Export says how figures are saved.
type Export struct {
	WidthMm  float64 `json:"width_mm,omitempty"`
	DPI      int     `json:"dpi,omitempty"`
	NoTitle  bool    `json:"no_title,omitempty"`
	NoSource bool    `json:"no_source,omitempty"`
	// Edits holds the user's titles and source lines by the text that each replaces, so that none outlives what it describes.
	Edits map[string]string `json:"edits,omitempty"`
}

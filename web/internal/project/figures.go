package project

// Figures holds the settings of the figures and their downloads.
type Figures struct{}

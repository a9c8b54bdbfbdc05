package project

// Scenarios holds the Scenarios tab's settings.
type Scenarios struct{}

package role

// Columns that only tables of field measurements have.
const (
	Flux      Role = "flux"
	Control   Role = "control" // the emission of a plot's control
	Modelled  Role = "modelled"
	Date      Role = "date"
	Time      Role = "time" // of day
	Site      Role = "site"
	Season    Role = "season"
	Treatment Role = "treatment"
	Plot      Role = "plot"
	Block     Role = "block"
	Replicate Role = "replicate"
	Chamber   Role = "chamber"
	Inhibitor Role = "inhibitor"
)

package field

import _ "embed" // for the example tables

// The papers' tables hold the figures that the papers print, one row for each plot and season.
var (
	// zou2005Table1 is the Nanjing rice–wheat experiment; each emission is the mean of three plots.
	// Residue N is the residue's mass times its N content in section 2.1: 8.0 g/kg for the wheat
	// straw that rice received and 10.4 g/kg for the rice straw that wheat received.
	//go:embed examples/zou2005-table1.csv
	zou2005Table1 string

	// zou2005Table2 is the same paper's compilation of three sites in Jiangsu.
	//go:embed examples/zou2005-table2.csv
	zou2005Table2 string

	// zou2009Table1 is the paddies against which Zou et al. (2009) validated their models.
	//go:embed examples/zou2009-table1.csv
	zou2009Table1 string

	// madeUpChambers is no measurement: two peaks after fertilizing, with random scatter, to show the form of chamber data.
	//go:embed examples/made-up-chambers.csv
	madeUpChambers string
)

// Examples holds the tables as CSV, by their IDs.
var Examples = map[string]string{"zou2005-table1": zou2005Table1, "zou2005-table2": zou2005Table2, "zou2009-table1": zou2009Table1, "made-up-chambers": madeUpChambers}

// Package field derives emission factors from field measurements, with the analyses of
// Zou et al. (2005, 2009), Lu et al. (2006), Gao et al. (2011) and Shepherd et al. (2015).
//
// Every analysis takes a study, which is a table with its columns recognised and its rows
// filtered, and fills the same kind of Report. Emissions are kg N2O-N/ha.
package field

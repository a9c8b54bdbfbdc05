// Package engine computes nitrous oxide emissions from cropland: bytes in, results out.
//
// [Read] takes tables as people have them, and the methods of [Data] answer questions
// about them. Emissions are kg N2O-N a year; multiply by [N2OPerN2ON] for N2O.
// All text in results and errors is in the language that the options ask for.
package engine

// Version is the release that results and project files name.
const Version = "1.1.0"

// N2OPerN2ON converts a mass of N2O-N to N2O.
const N2OPerN2ON = 44.0 / 28.0

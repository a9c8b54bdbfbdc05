// Package geo reads boundaries from GeoJSON and projects them on an equal-area plane.
package geo

// Package grid makes the gridded inventory of Lu et al. (2006, section 2.5): it lays square
// cells of equal area over boundaries, divides each region's activity among its cells,
// interpolates station precipitation, and applies a method to every cell.
package grid

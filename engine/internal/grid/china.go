package grid

import (
	"bytes"
	"fmt"
	"math"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/assets"
	"github.com/cropn2o/cropn2o/engine/internal/atlas"
	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/input"
)

// chinaBox holds all of the built-in layers.
var chinaBox = geo.Box{WestDeg: 72, SouthDeg: 17, EastDeg: 137, NorthDeg: 55}

// The layers' cells to a degree.
const (
	weightsPerDeg = 6
	normalsPerDeg = 2
)

// ChinaMap returns the built-in provinces, under the given file name.
func ChinaMap(name string) (*atlas.Atlas, error) {
	data, err := assets.Read("china-provinces.json")
	if err != nil {
		return nil, err
	}
	return atlas.Read(name, data, "")
}

// chinaWeights returns the built-in cropland and harvested rice, as a user's table would give them.
func chinaWeights() ([]input.Weight, error) {
	const unitHa = 100
	cropland, err := readDegreeGrid("china-cropland.txt", weightsPerDeg, unitHa)
	if err != nil {
		return nil, err
	}
	paddy, err := readDegreeGrid("china-paddy.txt", weightsPerDeg, unitHa)
	if err != nil {
		return nil, err
	}
	var weights []input.Weight
	for i, croplandHa := range cropland.values {
		if paddyHa := paddy.values[i]; croplandHa > 0 || paddyHa > 0 {
			centre := cropland.centre(i)
			weights = append(weights, input.Weight{LonDeg: centre.LonDeg, LatDeg: centre.LatDeg, CroplandHa: float64(croplandHa), PaddyHa: float64(paddyHa)})
		}
	}
	return weights, nil
}

func chinaNormals() (*degreeGrid, error) {
	const unitMm = 5
	return readDegreeGrid("china-precipitation.txt", normalsPerDeg, unitMm)
}

// degreeGrid holds a value for each cell of longitude and latitude in chinaBox, row by row from the south-west. Zero is none.
type degreeGrid struct {
	perDeg        float64
	columns, rows int
	values        []float32
}

// readDegreeGrid reads a built-in layer. After the comment, a line is a run of cells: its row, counted north from
// the equator; its first column, counted east from Greenwich; and whole numbers of the unit, going east.
func readDegreeGrid(name string, perDeg, unit int) (*degreeGrid, error) {
	text, err := assets.Read(name)
	if err != nil {
		return nil, err
	}
	west, south := int(chinaBox.WestDeg)*perDeg, int(chinaBox.SouthDeg)*perDeg
	g := &degreeGrid{perDeg: float64(perDeg), columns: int(chinaBox.EastDeg)*perDeg - west, rows: int(chinaBox.NorthDeg)*perDeg - south}
	g.values = make([]float32, g.columns*g.rows)
	var numbers []int
	for line := range bytes.Lines(text) {
		if line[0] == '#' {
			continue
		}
		numbers = numbers[:0]
		for field := range bytes.FieldsSeq(line) {
			number, err := strconv.Atoi(string(field))
			if err != nil {
				return nil, fmt.Errorf("%s: %w", name, err)
			}
			numbers = append(numbers, number)
		}
		first := (numbers[0]-south)*g.columns + numbers[1] - west
		for i, units := range numbers[2:] {
			g.values[first+i] = float32(units * unit)
		}
	}
	return g, nil
}

func (g *degreeGrid) centre(cell int) geo.Point {
	column, row := float64(cell%g.columns), float64(cell/g.columns)
	return geo.Point{LonDeg: chinaBox.WestDeg + (column+0.5)/g.perDeg, LatDeg: chinaBox.SouthDeg + (row+0.5)/g.perDeg}
}

// at interpolates bilinearly between those of the four nearest centres that have a value. It returns NaN if none has.
func (g *degreeGrid) at(p geo.Point) float64 {
	x, y := (p.LonDeg-chinaBox.WestDeg)*g.perDeg-0.5, (p.LatDeg-chinaBox.SouthDeg)*g.perDeg-0.5
	if !(x >= 0 && x < float64(g.columns-1) && y >= 0 && y < float64(g.rows-1)) {
		return math.NaN()
	}
	column, row := int(x), int(y)
	east, north := x-float64(column), y-float64(row)
	var sum, weights float64
	for corner, weight := range [4]float64{(1 - east) * (1 - north), east * (1 - north), (1 - east) * north, east * north} {
		if value := g.values[(row+corner/2)*g.columns+column+corner%2]; value > 0 {
			sum += weight * float64(value)
			weights += weight
		}
	}
	return sum / weights
}

// sampleKm is the widest cell for which one place stands: about half of the normals' own.
const sampleKm = 25

// meanIn averages places in a wider cell. It returns NaN if none has a value.
func (g *degreeGrid) meanIn(lattice *Lattice, cell int) float64 {
	centre, side := lattice.Centre(cell), math.Ceil(lattice.CellKm/sampleKm)
	var sum, count float64
	for i := 0.5; i < side; i++ {
		for j := 0.5; j < side; j++ {
			place := geo.XY{XKm: centre.XKm + (i/side-0.5)*lattice.CellKm, YKm: centre.YKm + (j/side-0.5)*lattice.CellKm}
			if value := g.at(lattice.Projection.Unproject(place)); !math.IsNaN(value) {
				sum += value
				count++
			}
		}
	}
	return sum / count
}

package table

// lattice finds the place of each cell in a format that lists cells in order and lets them span others.
type lattice struct {
	*builder
	row, column int
	across      int              // the columns of the open cell
	taken       [MostColumns]int // the first row in which each column is free of a cell from above
}

func newLattice(budget *int) *lattice { return &lattice{builder: newBuilder(budget, nil)} }

// startCell moves to the next free column.
func (l *lattice) startCell(across, down int) {
	for l.column < MostColumns && l.taken[l.column] > l.row {
		l.column++
	}
	if l.across = max(1, across); down > 1 {
		for column := l.column; column < min(l.column+l.across, MostColumns); column++ {
			l.taken[column] = l.row + down
		}
		l.merges = append(l.merges, merge{l.row, l.row + down - 1, l.column})
	}
}

func (l *lattice) endCell() { l.column = min(l.column+l.across, MostColumns) }

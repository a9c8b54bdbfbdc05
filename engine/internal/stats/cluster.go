package stats

import "slices"

// Tree is a dendrogram over sorted values. It covers the values First to Last.
type Tree struct {
	Left, Right *Tree // nil in a leaf
	First, Last int
	Distance    float64 // at which Left and Right join

	mean float64
}

// AverageLinkage clusters at least one value, sorted in increasing order, by UPGMA on Euclidean distance.
// On a line only neighbours join, and the average distance between two clusters is the
// difference of their means, so no distance matrix is needed.
func AverageLinkage(sorted []float64) *Tree {
	trees := make([]*Tree, len(sorted))
	for i, value := range sorted {
		trees[i] = &Tree{First: i, Last: i, mean: value}
	}
	gap := func(i int) float64 { return trees[i+1].mean - trees[i].mean }
	for len(trees) > 1 {
		nearest, distance := 0, gap(0)
		for i := 1; i < len(trees)-1; i++ {
			if gap(i) < distance {
				nearest, distance = i, gap(i)
			}
		}
		left, right := trees[nearest], trees[nearest+1]
		joined := &Tree{Left: left, Right: right, First: left.First, Last: right.Last, Distance: distance}
		joined.mean = left.mean + distance*right.size()/joined.size()
		trees = slices.Replace(trees, nearest, nearest+2, joined)
	}
	return trees[0]
}

func (t *Tree) size() float64 { return float64(t.Last - t.First + 1) }

// Cut returns, in order, the clusters that have formed at the given distance.
func (t *Tree) Cut(distance float64) []*Tree {
	if t.Left == nil || t.Distance <= distance {
		return []*Tree{t}
	}
	return append(t.Left.Cut(distance), t.Right.Cut(distance)...)
}

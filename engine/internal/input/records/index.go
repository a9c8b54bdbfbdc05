package records

import "github.com/cropn2o/cropn2o/engine/internal/activity"

// Index numbers the pairs of a key and a period in the order in which they are met. Rows seldom change their key,
// and a key has few periods, so this is quicker than one large map, in which every look-up misses the processor's cache.
type Index[K comparable] struct {
	count    int32
	timeline map[K]*[]numbered
	lastKey  K
	last     *[]numbered
	lastAt   int // in last
}

type numbered struct{ period, number int32 }

// Number returns the pair's number, from 0, and whether it is new.
func (x *Index[K]) Number(key K, in activity.Period) (number int32, isNew bool) {
	period := int32(in.Year)
	if in.IsDecade {
		period = -period
	}
	if x.last == nil || key != x.lastKey {
		x.turnTo(key)
	}
	periods := *x.last
	for _, from := range [2]int{x.lastAt, 0} {
		for at := from; at < len(periods); at++ {
			if periods[at].period == period {
				x.lastAt = at
				return periods[at].number, false
			}
		}
	}
	*x.last, x.lastAt = append(periods, numbered{period, x.count}), len(periods)
	x.count++
	return x.count - 1, true
}

func (x *Index[K]) turnTo(key K) {
	if x.timeline == nil {
		x.timeline = map[K]*[]numbered{}
	}
	if x.lastKey, x.last, x.lastAt = key, x.timeline[key], 0; x.last == nil {
		x.last = new([]numbered)
		x.timeline[key] = x.last
	}
}

package uncertainty

// sums adds values by key and keeps the keys in order, so that results repeat to the last bit.
type sums[K comparable] struct {
	keys   []K
	values []float64
	index  map[K]int // made once a linear search would be slower
}

func (s *sums[K]) at(key K) int {
	if s.index != nil {
		if i, ok := s.index[key]; ok {
			return i
		}
		s.index[key] = len(s.keys)
	} else {
		for i, known := range s.keys {
			if known == key {
				return i
			}
		}
	}
	s.keys, s.values = append(s.keys, key), append(s.values, 0)
	if s.index == nil && len(s.keys) > 16 {
		s.index = map[K]int{}
		for i, known := range s.keys {
			s.index[known] = i
		}
	}
	return len(s.keys) - 1
}

func (s *sums[K]) add(key K, value float64) {
	i := s.at(key)
	s.values[i] += value
}

func (s *sums[K]) reset() { s.keys, s.values, s.index = s.keys[:0], s.values[:0], nil }

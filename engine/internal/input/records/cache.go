package records

import "github.com/cropn2o/cropn2o/engine/internal/input/schema"

// cache remembers what the cells of some columns came to. A row mostly has the cells of the row above,
// or those that followed them last time, and is then found without hashing.
type cache[T any] struct {
	known map[string]*cached[T]
	key   []byte
	last  *cached[T]
}

type cached[T any] struct {
	key   string
	value T
	next  *cached[T]
}

// get returns the zero value for cells that put has not been told of.
func (c *cache[T]) get(cells []string, columns []*schema.Column) (value T) {
	last := c.last
	switch {
	case last != nil && last.holds(cells, columns):
	case last != nil && last.next != nil && last.next.holds(cells, columns):
		c.last = last.next
	default:
		c.key = appendKey(c.key[:0], cells, columns)
		if c.last = c.known[string(c.key)]; c.last == nil {
			return value
		}
		if last != nil {
			last.next = c.last
		}
	}
	return c.last.value
}

func appendKey(key []byte, cells []string, columns []*schema.Column) []byte {
	for _, c := range columns {
		key = append(append(key, cells[c.Index]...), 0)
	}
	return key
}

// holds reports whether appendKey would make the entry's key of the cells.
func (c *cached[T]) holds(cells []string, columns []*schema.Column) bool {
	rest := c.key
	for _, column := range columns {
		cell := cells[column.Index]
		if len(rest) <= len(cell) || rest[len(cell)] != 0 || rest[:len(cell)] != cell {
			return false
		}
		rest = rest[len(cell)+1:]
	}
	return rest == ""
}

// put stores the value for the cells that the latest get did not know.
func (c *cache[T]) put(value T) T {
	if c.known == nil {
		c.known = map[string]*cached[T]{}
	}
	c.last = &cached[T]{key: string(c.key), value: value}
	c.known[c.last.key] = c.last
	return value
}

package question

import "github.com/cropn2o/cropn2o/engine"

// Span asks about the change between two periods.
type Span struct {
	Options  engine.Options
	From, To string
}

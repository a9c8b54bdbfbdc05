package engine

import (
	"errors"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Error is the type of every error that this package returns.
type Error struct {
	// Message has one line for each problem, with its file, line and column and what to do.
	Message string `json:"message"`
	// Usage is true if an option is at fault, and false if the input is.
	Usage bool `json:"usage,omitempty"`
	// File names the first file at fault, if [Read] can tell.
	File string `json:"file,omitempty"`
	// Contradicts names another file that gives different figures for the same thing. [Layout].Prevails decides between the two.
	Contradicts string `json:"contradicts,omitempty"`
	// Mappable is true if a [Layout] for File can mend the fault.
	Mappable bool `json:"mappable,omitempty"`
}

func (e *Error) Error() string { return e.Message }

// localise turns an internal error into an *Error in the given language.
func localise(err error, language string) error {
	if err == nil {
		return nil
	}
	if problems, ok := errors.AsType[*msg.Problems](err); ok {
		return &Error{Message: problems.In(language)}
	}
	if usage, ok := errors.AsType[*msg.Usage](err); ok {
		return &Error{Message: usage.Text.In(language), Usage: true}
	}
	if done, ok := errors.AsType[*Error](err); ok {
		return done
	}
	return &Error{Message: err.Error()}
}

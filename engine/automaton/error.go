package automaton

import (
	"errors"
	"fmt"
)

// A Code is the kind of a failure, as the JavaScript API reports it.
type Code string

// The codes.
const (
	Syntax      Code = "syntax"      // the text cannot be parsed
	Invalid     Code = "invalid"     // it parses, but makes no sense
	Unsupported Code = "unsupported" // it makes sense, but is not a finite automaton or cannot be written
	Limit       Code = "limit"       // it is too large
	Cancelled   Code = "cancelled"   // the caller stopped the work
)

// An Error is a failure that is the input's fault. Its message is a whole
// sentence, since the page shows it to a student as it stands.
type Error struct {
	Code    Code
	Message string
	// Line and Column count from 1, and are 0 where unknown. Column counts characters.
	Line, Column int
}

// Errorf returns an error with no place.
func Errorf(code Code, format string, args ...any) *Error {
	return &Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

// At returns a copy of e with a place.
func (e *Error) At(line, column int) *Error {
	return &Error{Code: e.Code, Message: e.Message, Line: line, Column: column}
}

func (e *Error) Error() string {
	switch {
	case e.Line > 0 && e.Column > 0:
		return fmt.Sprintf("Line %d, column %d: %s", e.Line, e.Column, e.Message)
	case e.Line > 0:
		return fmt.Sprintf("Line %d: %s", e.Line, e.Message)
	case e.Column > 0:
		return fmt.Sprintf("Column %d: %s", e.Column, e.Message)
	}
	return e.Message
}

// CodeOf returns the code of the [Error] in err's chain, or "" if there is none.
func CodeOf(err error) Code {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Code
	}
	return ""
}

// Quote returns a user's text for use in a message: in quotation marks, and
// cut short so that a megabyte of name cannot bury the cause.
func Quote(text string) string {
	const longest = 40
	count := 0
	for i := range text {
		if count++; count > longest {
			return "“" + text[:i] + "…”"
		}
	}
	return "“" + text + "”"
}

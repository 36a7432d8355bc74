package assignment

import (
	json "github.com/goccy/go-json"

	"nerode/engine/automaton"
)

// A HandIn is one student's work on an assignment, as it is saved.
type HandIn struct {
	Version int `json:"nerodeHandIn"`
	// Assignment is the assignment's title.
	Assignment string `json:"assignment"`
	Name       string `json:"name,omitempty"`
	ID         string `json:"id,omitempty"`
	// Saved is the time in UTC, as in 2026-03-01T09:30:00Z, so that later files sort later.
	Saved    string  `json:"saved,omitempty"`
	Problems []Entry `json:"problems"`
	// Handout is the assignment, packed as in a link, so that the file can be opened by itself.
	// Marking never reads it.
	Handout string `json:"handout,omitempty"`
}

// An Entry is the work on one problem.
type Entry struct {
	// Problem counts from 1.
	Problem int    `json:"problem"`
	Title   string `json:"title,omitempty"`
	// ID is the id by which a personal problem was chosen. A student who later corrects their id keeps the problem.
	ID string `json:"id,omitempty"`
	// Checksum is the [Checksum] of what was asked.
	Checksum string `json:"checksum,omitempty"`
	// Checked is the score that Check gave this answer. It shows the student's progress, and marking never reads it.
	Checked *float64 `json:"checked,omitempty"`
	// Answer is the file that a single exercise would save, or nil.
	Answer json.RawMessage `json:"answer,omitempty"`
}

// IsHandIn reports whether data is meant as a hand-in, even a broken one.
func IsHandIn(data []byte) bool { return hasKey(data, "nerodeHandIn") }

// ParseHandIn reads a hand-in. The answers in it are read later, so that a broken one costs only its own problem.
func ParseHandIn(data []byte, m automaton.Monitor) (*HandIn, error) {
	h := &HandIn{}
	if err := decode(data, h, m); err != nil {
		return nil, err
	}
	return h, nil
}

// Entry returns the work on problem i, counted from 0. It has no answer if there is none.
func (h *HandIn) Entry(i int) Entry {
	for _, e := range h.Problems {
		if e.Problem == i+1 && string(e.Answer) != "null" {
			return e
		}
	}
	return Entry{Problem: i + 1}
}

// JSON returns h as it is saved.
func (h HandIn) JSON() []byte {
	h.Version = Version
	return Indented(h)
}

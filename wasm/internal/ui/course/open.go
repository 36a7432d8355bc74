package course

import (
	"bytes"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/view"
)

// maxPageBytes bounds a file that Teach opens. A downloaded page is mostly the engine.
const maxPageBytes = 16 << 20

// openFiles opens exercises and assignments in the Teach panel.
func (t *teach) openFiles(files []view.File) {
	t.ws.Notify(topic)
	for _, f := range files {
		if err := automaton.CheckLimit("bytes in this file", f.Size, maxPageBytes); err != nil {
			t.ws.Fail(topic, err)
			continue
		}
		f.Read(func(data []byte, err error) {
			if err == nil {
				err = t.open(data)
			}
			if err != nil {
				t.ws.Fail(topic, err)
			}
		})
	}
}

func (t *teach) open(data []byte) error {
	if !assignment.IsCoursework(data) {
		data = pageContent(data)
	}
	switch {
	case assignment.IsHandIn(data):
		return automaton.Errorf(automaton.Invalid,
			"This is a student’s hand-in. Open the assignment, and then choose this file under Mark.")
	case assignment.Is(data):
		return t.builder.open(data)
	case !assignment.IsCoursework(data):
		return automaton.Errorf(automaton.Invalid, "This file holds no exercise and no assignment.")
	}
	e, err := parse(data)
	switch {
	case err != nil:
	case t.builder.shown:
		t.builder.add(e)
	default:
		t.adopt(e)
	}
	return err
}

// pageContent returns the text of the element in a page that Nerode wrote, or nil if there is none.
// Such a page escapes characters only as &amp; and by decimal number.
func pageContent(page []byte) []byte {
	_, rest, _ := bytes.Cut(page, []byte("<nerode-automaton"))
	_, rest, _ = bytes.Cut(rest, []byte(">"))
	escaped, _, _ := bytes.Cut(rest, []byte("</nerode-automaton>"))
	pieces := strings.Split(string(escaped), "&")
	content := []byte(pieces[0])
	for _, piece := range pieces[1:] {
		reference, text, _ := strings.Cut(piece, ";")
		code, err := strconv.ParseInt(strings.TrimPrefix(reference, "#"), 10, 32)
		switch {
		case reference == "amp":
			code = '&'
		case err != nil:
			code, text = '&', piece
		}
		content = append(content, string(rune(code))+text...)
	}
	return content
}

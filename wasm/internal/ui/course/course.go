// Package course is exercises.
package course

import (
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Course is exercises.
type Course struct {
	view.Core
	ws *workspace.Workspace
}

// New returns exercises of a workspace.
func New(ws *workspace.Workspace) *Course { return &Course{ws: ws} }

// Render implements [view.Component].
func (c *Course) Render() view.Node { return nil }

// Practice returns the Practice panel.
func (c *Course) Practice() view.Component { return &Course{ws: c.ws} }

// Teach returns the Teach panel.
func (c *Course) Teach() view.Component { return &Course{ws: c.ws} }

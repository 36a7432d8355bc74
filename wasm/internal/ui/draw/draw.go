// Package draw is the canvas.
package draw

import (
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Pane is the canvas.
type Pane struct {
	view.Core
	ws *workspace.Workspace
}

// New returns the canvas of a workspace.
func New(ws *workspace.Workspace) *Pane { return &Pane{ws: ws} }

// Render implements [view.Component].
func (p *Pane) Render() view.Node { return nil }

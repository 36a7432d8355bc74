// Package minimal is the right-hand pane.
package minimal

import (
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Pane is the right-hand pane.
type Pane struct {
	view.Core
	ws *workspace.Workspace
}

// New returns the right-hand pane of a workspace.
func New(ws *workspace.Workspace) *Pane { return &Pane{ws: ws} }

// Render implements [view.Component].
func (p *Pane) Render() view.Node { return nil }

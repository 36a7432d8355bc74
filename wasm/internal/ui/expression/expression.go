// Package expression is the Regex tab.
package expression

import (
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Pane is the Regex tab.
type Pane struct {
	view.Core
	ws *workspace.Workspace
}

// New returns the Regex tab of a workspace.
func New(ws *workspace.Workspace) *Pane { return &Pane{ws: ws} }

// Render implements [view.Component].
func (p *Pane) Render() view.Node { return nil }

// Package table is the Table tab.
package table

import (
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Pane is the Table tab.
type Pane struct {
	view.Core
	ws *workspace.Workspace
}

// New returns the Table tab of a workspace.
func New(ws *workspace.Workspace) *Pane { return &Pane{ws: ws} }

// Render implements [view.Component].
func (p *Pane) Render() view.Node { return nil }

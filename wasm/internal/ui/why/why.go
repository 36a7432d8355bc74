// Package why is the Why panel.
package why

import (
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Panel is the Why panel.
type Panel struct {
	view.Core
	ws *workspace.Workspace
}

// New returns the Why panel of a workspace.
func New(ws *workspace.Workspace) *Panel { return &Panel{ws: ws} }

// Render implements [view.Component].
func (p *Panel) Render() view.Node { return nil }

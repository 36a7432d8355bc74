// Package compare is the Compare panel.
package compare

import (
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Panel is the Compare panel.
type Panel struct {
	view.Core
	ws *workspace.Workspace
}

// New returns the Compare panel of a workspace.
func New(ws *workspace.Workspace) *Panel { return &Panel{ws: ws} }

// Render implements [view.Component].
func (p *Panel) Render() view.Node { return nil }

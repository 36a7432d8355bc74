// Package facts is the Language panel.
package facts

import (
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Panel is the Language panel.
type Panel struct {
	view.Core
	ws *workspace.Workspace
}

// New returns the Language panel of a workspace.
func New(ws *workspace.Workspace) *Panel { return &Panel{ws: ws} }

// Render implements [view.Component].
func (p *Panel) Render() view.Node { return nil }

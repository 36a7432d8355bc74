// Package words is the Test words panel.
package words

import (
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Panel is the Test words panel.
type Panel struct {
	view.Core
	ws *workspace.Workspace
}

// New returns the Test words panel of a workspace.
func New(ws *workspace.Workspace) *Panel { return &Panel{ws: ws} }

// Render implements [view.Component].
func (p *Panel) Render() view.Node { return nil }

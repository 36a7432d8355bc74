// Package share is the Share menu.
package share

import (
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Menu is the Share menu.
type Menu struct {
	view.Core
	ws *workspace.Workspace
}

// New returns the Share menu of a workspace.
func New(ws *workspace.Workspace) *Menu { return &Menu{ws: ws} }

// Render implements [view.Component].
func (m *Menu) Render() view.Node { return nil }

// Package files is opening and exporting.
package files

import (
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Files is opening and exporting.
type Files struct {
	view.Core
	ws *workspace.Workspace
}

// New returns opening and exporting of a workspace.
func New(ws *workspace.Workspace) *Files { return &Files{ws: ws} }

// Render implements [view.Component].
func (f *Files) Render() view.Node { return nil }

// OpenButton returns the toolbar's Open.
func (f *Files) OpenButton() view.Node { return nil }

// ExportButton returns the toolbar's Export.
func (f *Files) ExportButton() view.Node { return nil }

// Listeners returns the markup that lets the whole element take dropped files and pasted text.
func (f *Files) Listeners() view.MarkupOrChild { return nil }

package notes

import (
	"nerode/engine/explain"
	"nerode/wasm/internal/workspace"
)

// The settings that say how a course writes its working. Each has the value named here, or is unset.
const (
	TriangleSetting    = "triangle"    // upper
	MarksSetting       = "marks"       // crosses
	PaceSetting        = "pace"        // cells
	UnreachableSetting = "unreachable" // kept
)

// Layout returns how the user wants pair tables drawn.
func Layout(ws *workspace.Workspace) explain.Layout {
	return explain.Layout{Upper: ws.Setting(TriangleSetting) == "upper", Crosses: ws.Setting(MarksSetting) == "crosses"}
}

// Options returns how the user wants the working done. A method that does not exist gives way to the first.
func Options(ws *workspace.Workspace) explain.Options {
	options := explain.Options{
		Method: explain.MethodPairs, Layout: Layout(ws),
		ByCell: ws.Setting(PaceSetting) == "cells", KeepUnreachable: ws.Setting(UnreachableSetting) == "kept",
	}
	for _, method := range explain.Methods() {
		if ws.Setting(workspace.MethodSetting) == string(method) {
			options.Method = method
		}
	}
	return options
}

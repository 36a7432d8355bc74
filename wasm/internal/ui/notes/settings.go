package notes

import (
	"nerode/engine/explain"
	"nerode/wasm/internal/workspace"
)

// The settings that say how a course writes its working. Each has a value named here, or is unset.
const (
	TriangleSetting    = "triangle"    // upper
	MarksSetting       = "marks"       // crosses or indexed
	PaceSetting        = "pace"        // cells
	RowsSetting        = "rows"        // classes
	UnreachableSetting = "unreachable" // kept
)

// Layout returns how the user wants pair tables drawn.
func Layout(ws *workspace.Workspace) explain.Layout {
	marks := ws.Setting(MarksSetting)
	return explain.Layout{
		Upper: ws.Setting(TriangleSetting) == "upper", Crosses: marks == "crosses", Indexed: marks == "indexed",
	}
}

// Options returns how the user wants the working done. A method that does not exist gives way to the first.
func Options(ws *workspace.Workspace) explain.Options {
	options := explain.Options{
		Method: explain.MethodPairs, Layout: Layout(ws),
		ByCell: ws.Setting(PaceSetting) == "cells", RowPerClass: ws.Setting(RowsSetting) == "classes",
		KeepUnreachable: ws.Setting(UnreachableSetting) == "kept",
	}
	for _, method := range explain.Methods() {
		if ws.Setting(workspace.MethodSetting) == string(method) {
			options.Method = method
		}
	}
	return options
}

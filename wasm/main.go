//go:build js && wasm

// Wasm is the one binary behind the page, its worker and the Node module. It
// hands its functions to site/js/runtime.js and then waits to be called.
//
// Built natively, it prints the workbench as HTML, for the page to show while
// the engine starts.
package main

import (
	"errors"

	"github.com/hack-pad/safejs"

	"nerode/wasm/internal/api"
	"nerode/wasm/internal/browser"
	"nerode/wasm/internal/element"
)

func main() {
	exports, err := safejs.Global().Call("nerodeConnect")
	if err != nil {
		panic(err)
	}
	if err := errors.Join(api.Export(exports), browser.ServeJobs(exports), element.Export(exports)); err != nil {
		panic(err)
	}
	select {}
}

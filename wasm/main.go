//go:build js && wasm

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

//go:build js && wasm

package main

import (
	"errors"

	"github.com/hack-pad/safejs"

	"nerode/wasm/internal/api"
	"nerode/wasm/internal/browser"
	"nerode/wasm/internal/command"
	"nerode/wasm/internal/element"
)

func main() {
	exports, err := safejs.Global().Call("nerodeConnect")
	if err != nil {
		panic(err)
	}
	err = errors.Join(api.Export(exports), browser.ServeJobs(exports), command.Export(exports), element.Export(exports))
	if err != nil {
		panic(err)
	}
	select {}
}

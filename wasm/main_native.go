//go:build !js

package main

import (
	"fmt"

	"nerode/wasm/internal/element"
)

func main() { fmt.Print(element.Prerender()) }

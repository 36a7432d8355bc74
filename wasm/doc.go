// Wasm is the one binary behind the page, its worker and the Node module. It
// hands its functions to site/js/runtime.js and then waits to be called.
//
// Built natively, it prints the workbench as HTML, for the page to show while
// the engine starts.
package main

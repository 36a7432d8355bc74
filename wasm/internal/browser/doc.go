//go:build js && wasm

// Package browser is the way out to JavaScript: the DOM, storage, files, the
// clipboard and the workers. Every call goes through safejs, and the other end is in site/js.
package browser

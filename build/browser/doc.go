// Package browser holds the tests of the built site in a real browser. They
// check the wiring and the look; logic is tested natively, where it lives.
package browser

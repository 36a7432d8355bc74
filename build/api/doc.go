// Package api holds the list of every name that engine/ exports, engine.txt,
// and the test that compares the code with it.
//
// Each line of the list is a promise to the programs that import the engine, so
// a line is never changed or removed. To list a new name, run
//
//	go test ./build/api -add
package api

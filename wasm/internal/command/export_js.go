package command

import (
	"errors"
	"strings"

	"github.com/hack-pad/safejs"

	"nerode/wasm/internal/browser"
)

// Export adds what site/js/command.js calls to exports.
// Its arguments are the program's, each ended by NUL, then the system, the version, and whether there is a terminal.
func Export(exports safejs.Value) error {
	f, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		joined, _ := args[0].String()
		env := Environment{System: node{args[1]}}
		env.Version, _ = args[2].String()
		env.Terminal, _ = args[3].Truthy()
		words := strings.Split(joined, "\x00")
		return Run(words[:len(words)-1], env)
	})
	if err != nil {
		return err
	}
	return exports.Set("command", f)
}

// node is the [System] that site/js/command.js makes of Node's.
type node struct{ object safejs.Value }

// call turns an error such as "ENOENT: no such file or directory, stat 'a.jff'" into its middle part.
func (n node) call(method string, args ...any) (safejs.Value, error) {
	result, err := n.object.Call(method, args...)
	if err == nil {
		return result, nil
	}
	message, _, _ := strings.Cut(err.Error(), ", ")
	parts := strings.Split(message, ": ")
	return result, errors.New(parts[len(parts)-1])
}

func (n node) Size(path string) (int, error) {
	size, err := n.call("size", path)
	if err != nil {
		return 0, err
	}
	return size.Int()
}

func (n node) List(path string) ([]string, error) {
	list, err := n.call("list", path)
	if err != nil {
		return nil, err
	}
	joined, err := list.String()
	return strings.FieldsFunc(joined, func(r rune) bool { return r == 0 }), err
}

func (n node) Read(path string) ([]byte, error) {
	array, err := n.call("read", path)
	if err != nil {
		return nil, err
	}
	return browser.Bytes(array)
}

func (n node) Write(path string, data []byte) error {
	array, err := browser.NewBytes(data)
	if err == nil {
		_, err = n.call("write", path, array)
	}
	return err
}

func (n node) Note(text string) { _, _ = n.call("note", text) } // there is nowhere left to report a failure

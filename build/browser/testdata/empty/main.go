//go:build js && wasm

// Empty does nothing, but links what the engine uses of libraries. It is the yardstick of BenchmarkStartUp.
package main

import (
	"compress/zlib"
	"encoding/base64"
	"fmt"
	"hash/crc32"
	"io"
	"math/rand/v2"
	"os"
	"runtime/debug"
	"time"

	"github.com/goccy/go-json"
	"github.com/hack-pad/safejs"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

func main() {
	exports, err := safejs.Global().Call("nerodeConnect")
	if err == nil {
		err = exports.Set("parameters", map[string]any{})
	}
	if err != nil {
		panic(err)
	}
	if len(os.Args) > 1 { // never, but the linker cannot tell
		use(os.Args[1])
	}
	select {}
}

func use(text string) {
	var value any
	w := zlib.NewWriter(os.Stdout)
	r, _ := zlib.NewReader(os.Stdin)
	data, _ := io.ReadAll(r)
	fmt.Fprint(w, json.Unmarshal(data, &value), norm.NFC.String(text), norm.NFD.String(text), crc32.ChecksumIEEE(data),
		base64.RawURLEncoding.EncodeToString(data), charmap.Windows1252.DecodeByte(data[0]), rand.IntN(2),
		time.Now().Unix(), debug.Stack(), w.Close())
}

// Package firefox drives Firefox, just enough for one test of the main job.
//
// It speaks Marionette, which is WebDriver's commands as JSON on a socket and
// is built into the browser, so no driver has to be installed.
package firefox

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// stepTimeout bounds each step, and is used up only by a failing test.
const stepTimeout = 3 * time.Minute

// preferences choose any free port, and keep the browser off the network.
const preferences = `user_pref("marionette.port", 0);
user_pref("network.dns.disabled", true);
user_pref("network.proxy.type", 0);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
`

// An Object is JSON.
type Object = map[string]any

// A Browser fails its test where a step cannot be done.
type Browser struct {
	t       testing.TB
	conn    net.Conn
	replies *bufio.Reader
}

// Start starts $FIREFOX or the first Firefox on PATH, until the test ends. With none, it skips the test.
func Start(t testing.TB) *Browser {
	t.Helper()
	esr, _ := exec.LookPath("firefox-esr")
	plain, _ := exec.LookPath("firefox")
	path := cmp.Or(os.Getenv("FIREFOX"), esr, plain)
	if path == "" {
		t.Skip("no Firefox on PATH: set FIREFOX to its path, or run: sudo apt-get install firefox-esr")
	}
	b := &Browser{t: t}
	profile, err := os.MkdirTemp("", "nerode-firefox") //nolint:usetesting // TempDir fails if a child writes late.
	b.check(err)
	t.Cleanup(func() { _ = os.RemoveAll(profile) })
	b.check(os.WriteFile(filepath.Join(profile, "user.js"), []byte(preferences), 0o600))
	cmd := exec.CommandContext(t.Context(), path, "--headless", "--marionette", "--no-remote", "--profile", profile)
	cmd.Env = append(os.Environ(), "HOME="+profile)
	b.check(cmd.Start())
	t.Cleanup(func() { _ = cmd.Wait() })

	b.until("Firefox to listen", func() bool {
		port, _ := os.ReadFile(filepath.Join(profile, "MarionetteActivePort"))
		if len(port) == 0 {
			return false
		}
		b.conn, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
		return err == nil
	})
	t.Cleanup(func() { _ = b.conn.Close() })
	b.replies = bufio.NewReader(b.conn)
	b.receive(new(Object)) // the greeting
	b.Do("NewSession", Object{"timeouts": Object{"script": stepTimeout.Milliseconds()}})
	b.Do("SetWindowRect", Object{"width": 1440, "height": 1000})
	return b
}

// Do sends a WebDriver command, and returns its value.
func (b *Browser) Do(command string, parameters Object) any {
	b.t.Helper()
	request, err := json.Marshal([]any{0, 1, "WebDriver:" + command, parameters})
	b.check(err)
	_, err = fmt.Fprintf(b.conn, "%d:%s", len(request), request)
	b.check(err)
	var failure, result Object
	if b.receive(&[]any{new(int), new(int), &failure, &result}); failure != nil {
		b.t.Fatalf("%s: %v", command, failure["message"])
	}
	return result["value"]
}

// Eval returns the value of a JavaScript expression, once that has settled.
func (b *Browser) Eval(expression string) any {
	b.t.Helper()
	return b.Do("ExecuteScript", Object{"script": "return " + expression, "args": []any{}})
}

// Wait waits until an expression is truthy.
func (b *Browser) Wait(expression string) {
	b.t.Helper()
	b.until(expression, func() bool { return b.Eval("Boolean("+expression+")") == true })
}

func (b *Browser) receive(into any) {
	b.t.Helper()
	b.check(b.conn.SetDeadline(time.Now().Add(stepTimeout)))
	var size int
	_, err := fmt.Fscanf(b.replies, "%d:", &size)
	b.check(err)
	message := make([]byte, size)
	_, err = io.ReadFull(b.replies, message)
	b.check(err)
	b.check(json.Unmarshal(message, into))
}

func (b *Browser) until(wanted string, done func() bool) {
	b.t.Helper()
	for deadline := time.Now().Add(stepTimeout); !done(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			b.t.Fatal("waited in vain for " + wanted)
		}
	}
}

func (b *Browser) check(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}

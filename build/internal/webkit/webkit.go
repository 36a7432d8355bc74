// Package webkit drives the built site in WebKitGTK, which has the engine of Safari and of every browser on an iPad.
//
// It speaks WebDriver to WebKitWebDriver, on a virtual screen of its own. A [Page] has the selectors and the
// helpers of package chrome, and methods of the same names. It fails its test where a step cannot be done,
// and on any error in the console.
package webkit

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// stepTimeout bounds each step, and is used up only by a failing test.
const stepTimeout = 2 * time.Minute

// An object is JSON.
type object = map[string]any

// A Page is the one tab of a browser, which has storage of its own.
type Page struct {
	t testing.TB
	// home holds the browser's storage, its downloads and its console.
	home string
	// display is the virtual screen, and address the WebDriver session.
	display, address string
	driver           *os.Process
}

// New starts WebKit with a blank tab of 1440 by 900 pixels, until the test ends. With no WebKit, it skips the test.
func New(t testing.TB) *Page {
	t.Helper()
	browsers, _ := filepath.Glob("/usr/lib/*/webkit2gtk-4.1/MiniBrowser") // the pattern is well formed
	if len(browsers) == 0 || !installed("WebKitWebDriver") || !installed("Xvfb") {
		t.Skip("no WebKit: on Debian, run: sudo apt-get install webkit2gtk-driver xvfb")
	}
	p := &Page{t: t}
	home, err := os.MkdirTemp("", "nerode-webkit") //nolint:usetesting // TempDir fails if a dying child writes there.
	p.check(err)
	t.Cleanup(func() { _ = os.RemoveAll(home) })
	p.home = home
	p.startScreen()
	p.startDriver()
	p.startBrowser(browsers[0])
	return p.Size(1440, 900)
}

func installed(program string) bool {
	_, err := exec.LookPath(program)
	return err == nil
}

// start runs a program until the test ends. Programs end in the opposite order to that in which they started.
func (p *Page) start(cmd *exec.Cmd) {
	p.t.Helper()
	p.check(cmd.Start())
	p.t.Cleanup(func() {
		// Not an interrupt, which a shell's background jobs ignore. The program may have ended already.
		_ = cmd.Process.Signal(syscall.SIGTERM)
		_ = cmd.Wait()
	})
}

func (p *Page) startScreen() {
	p.t.Helper()
	cmd := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1600x1400x24", "-nolisten", "tcp", "-noreset")
	out, err := cmd.StdoutPipe()
	p.check(err)
	p.start(cmd)
	number, err := bufio.NewReader(out).ReadString('\n')
	p.check(err)
	p.display = ":" + strings.TrimSpace(number)
}

func (p *Page) startDriver() {
	p.t.Helper()
	// The driver cannot choose a free port itself.
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	p.check(err)
	port := strconv.Itoa(listener.Addr().(*net.TCPAddr).Port)
	p.check(listener.Close())

	console, err := os.Create(p.consolePath())
	p.check(err)
	defer console.Close()
	cmd := exec.Command("WebKitWebDriver", "--host=127.0.0.1", "--port="+port)
	cmd.Dir, cmd.Stdout, cmd.Stderr = p.home, console, console
	cmd.Env = []string{
		"PATH=" + os.Getenv("PATH"), "HOME=" + p.home, "DISPLAY=" + p.display, "LANG=C.UTF-8",
		"WEBKIT_SKIA_ENABLE_CPU_RENDERING=1", "NO_AT_BRIDGE=1",
	}
	p.start(cmd)
	p.driver, p.address = cmd.Process, "http://127.0.0.1:"+port
	p.until(func() error { return p.request(http.MethodGet, "/status", nil, nil) })
}

func (p *Page) startBrowser(binary string) {
	p.t.Helper()
	var session struct{ SessionID string }
	p.check(p.request(http.MethodPost, "/session", object{"capabilities": object{"alwaysMatch": object{
		"timeouts": object{"script": stepTimeout.Milliseconds()},
		"webkitgtk:browserOptions": object{
			"binary": binary,
			"args":   []string{"--automation", "--enable-write-console-messages-to-stdout=true"},
		},
	}}}, &session))
	p.address += "/session/" + session.SessionID
	p.t.Cleanup(func() {
		_ = p.request(http.MethodDelete, "", nil, nil) // If this fails, the browser ends with its screen.
		p.reportConsole()
	})
}

func (p *Page) consolePath() string { return filepath.Join(p.home, ".console") }

func (p *Page) reportConsole() {
	console, err := os.ReadFile(p.consolePath())
	if err != nil {
		p.t.Error(err)
	}
	for line := range strings.Lines(string(console)) {
		if strings.Contains(line, "CONSOLE") && strings.Contains(line, "ERROR") {
			p.t.Error(strings.TrimSpace(line))
		}
	}
}

// request sends a WebDriver command, and decodes its value into result unless that is nil.
func (p *Page) request(method, path string, parameters object, result any) error {
	var body bytes.Buffer
	if parameters != nil {
		if err := json.NewEncoder(&body).Encode(parameters); err != nil {
			return err
		}
	}
	request, err := http.NewRequest(method, p.address+path, &body)
	if err != nil {
		return err
	}
	client := http.Client{Timeout: stepTimeout, Transport: &http.Transport{DisableKeepAlives: true}}
	response, err := client.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	var reply struct{ Value json.RawMessage }
	switch err := json.NewDecoder(response.Body).Decode(&reply); {
	case err != nil:
		return err
	case response.StatusCode != http.StatusOK:
		return fmt.Errorf("%s: %s", path, reply.Value)
	case result == nil:
		return nil
	}
	return json.Unmarshal(reply.Value, result)
}

func (p *Page) post(path string, parameters object) {
	p.t.Helper()
	p.check(p.request(http.MethodPost, path, parameters, nil))
}

// until waits for attempt to succeed, and fails the test with its last error.
func (p *Page) until(attempt func() error) {
	p.t.Helper()
	for deadline := time.Now().Add(stepTimeout); ; time.Sleep(50 * time.Millisecond) {
		if err := attempt(); err == nil || time.Now().After(deadline) {
			p.check(err)
			return
		}
	}
}

func (p *Page) check(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

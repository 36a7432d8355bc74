package webkit

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// Megabytes returns the resident memory of the process that runs the page.
func (p *Page) Megabytes() float64 {
	p.t.Helper()
	var kilobytes float64
	for _, process := range descendants(fmt.Sprint(p.driver.Pid)) {
		status, _ := os.ReadFile("/proc/" + process + "/status") // A helper process may have ended.
		_, size, ok := strings.Cut(string(status), "VmRSS:")
		if ok && strings.Contains(string(status), "WebKitWebProc") {
			_, err := fmt.Sscan(size, &kilobytes)
			p.check(err)
			return kilobytes / 1024
		}
	}
	p.t.Fatal("the driver has started no web process")
	return 0
}

func descendants(process string) (all []string) {
	lists, _ := filepath.Glob("/proc/" + process + "/task/*/children") // the pattern is well formed
	for _, list := range lists {
		children, _ := os.ReadFile(list) // A thread may have ended.
		for child := range strings.FieldsSeq(string(children)) {
			all = append(append(all, child), descendants(child)...)
		}
	}
	return all
}

package chrome

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"github.com/chromedp/chromedp"
)

// Screenshot saves a picture of the window as .cache/screenshots/name.png, and returns the path.
func (p *Page) Screenshot(name string) string {
	p.t.Helper()
	path, err := p.screenshot(name)
	p.check(err)
	return path
}

func (p *Page) screenshot(name string) (string, error) {
	ctx, cancel := context.WithTimeout(p.ctx, stepTimeout)
	defer cancel()
	png, err := chromedp.Run(ctx, chromedp.CaptureScreenshot())
	if err != nil {
		return "", err
	}
	path := Root(".cache/screenshots/" + strings.ReplaceAll(name, "/", "-") + ".png")
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return "", err
	}
	return path, os.WriteFile(path, png, 0o644)
}

// Axe fails the test for each violation that axe-core finds in the page as it is now.
func (p *Page) Axe() {
	p.t.Helper()
	if !Value[bool](p, `"axe" in window`) {
		axe, err := os.ReadFile(Root("build/node_modules/axe-core/axe.min.js"))
		if err != nil {
			p.t.Fatal("axe-core is not installed: run make build/node_modules")
		}
		p.Eval("(() => {"+string(axe)+"\n})()", nil)
	}
	// Colours are judged once they have stopped changing.
	p.Wait(`scopes(document).flatMap((s) => s.getAnimations())
		.every((a) => a.playState !== "running" || a.effect.getTiming().iterations === Infinity)`)
	for _, violation := range Value[[]string](p,
		`(await axe.run({ iframes: false, preload: false, resultTypes: ["violations"] })).violations.flatMap(
		(v) => v.nodes.map((n) => v.id + ": " + n.html.slice(0, 200) + "\n" + n.failureSummary))`) {
		p.t.Error("axe-core: " + violation)
	}
}

package browser

// What Safari and iOS do differently from the engines that can be run here is imitated in Chromium.

import (
	"os"
	"slices"
	"strings"
	"testing"

	"nerode/build/internal/chrome"
)

// withoutLightDark returns a file of the site with light-dark() renamed, so that the browser does not know it.
func withoutLightDark(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(chrome.Root("dist/" + name))
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "light-dark(", "light-murk(")
}

func TestSafariBeforeLightDarkHasTheSameColours(t *testing.T) {
	const (
		body = `<nerode-automaton>` + embedTable + `</nerode-automaton>` +
			`<nerode-automaton bare theme="dark">` + embedTable + `</nerode-automaton>` +
			`<nerode-automaton bare theme="auto">` + embedTable + `</nerode-automaton>`
		styles  = `<link rel="stylesheet" href="%articles.css"><script src="%nerode.js"></script>`
		colours = `$$("body, .nerode, .nerode *").map((e) => getComputedStyle(e))
			.map((s) => [s.color, s.backgroundColor, s.fill, s.stroke, s.borderColor].join())`
	)
	origin := chrome.Serve(t, map[string]string{
		"new.html":         embedPage(strings.ReplaceAll(styles, "%", ""), body),
		"old.html":         embedPage(strings.ReplaceAll(styles, "%", "old/"), body),
		"old/nerode.js":    withoutLightDark(t, "nerode.js"),
		"old/articles.css": withoutLightDark(t, "articles.css"),
	})
	open := func(name string) *chrome.Page {
		p := chrome.New(t).Size(1440, 1600).Media(chrome.ReducedMotion).Open(origin + name)
		p.Wait(minimalAtRest)
		return p
	}
	modern, old := open("new.html"), open("old.html")
	var seen [][]string
	for _, scheme := range []string{"prefers-color-scheme:light", chrome.Dark} {
		modern.Media(chrome.ReducedMotion, scheme).Settle()
		old.Media(chrome.ReducedMotion, scheme)
		want := chrome.Value[[]string](modern, colours)
		old.Wait(colours + ".join() === `" + strings.Join(want, ",") + "`")
		seen = append(seen, want)
	}
	if slices.Equal(seen[0], seen[1]) {
		t.Error("the dark scheme changed no colour")
	}
}

func TestSafariBefore16_4GetsASentence(t *testing.T) {
	const before16_4 = `
		window.CSSStyleSheet = function () { throw new TypeError("Illegal constructor"); };
		delete ShadowRoot.prototype.adoptedStyleSheets;
		delete window.DecompressionStream;
		delete window.FinalizationRegistry;`
	p := chrome.New(t).Before(before16_4)
	host := chrome.Host(t, embedPage(embedScript, embedded("bare")))
	for _, address := range []string{chrome.Dist("index.html"), chrome.Dist("embed.html"), host} {
		p.Go(address).WaitText(`[role="alert"]`, "needs a newer browser")
		p.WaitCount(`[role="alert"]`, 1)
	}
}

func TestSafariOnAPhoneHasNoFieldToZoomInOn(t *testing.T) {
	const smallFields = `$$("input:not([type=checkbox], [type=radio], [type=range]), textarea, select")
		.filter((field) => parseFloat(getComputedStyle(field).fontSize) < 16).map((field) => field.ariaLabel)`
	p := chrome.New(t).Phone().Open(chrome.Dist("index.html"))
	for _, button := range []string{
		"text=Table", "text=Regex", "text=Test words", "text=Compare", "text=Language", "text=Practice", "text=Teach",
		"text=Share", ".item >> has=Embed",
	} {
		p.Click(button)
		if small := chrome.Value[[]string](p, smallFields); len(small) > 0 {
			t.Errorf("after %s these fields are under 16 pixels: %q", button, small)
		}
	}
}

func TestSafariKeyboardDoesNotCoverTheField(t *testing.T) {
	const fakeViewport = `
		window.visualViewport = Object.assign(new EventTarget(), { offsetTop: 0, scale: 1, height: innerHeight });
		window.keyboard = (height) => {
			visualViewport.height = innerHeight - height;
			visualViewport.dispatchEvent(new Event("resize"));
		};`
	const fieldIsSeen = `(({ top, bottom }) => top >= 0 && bottom <= visualViewport.height)(
		element.shadowRoot.activeElement.getBoundingClientRect())`
	d := newDrawing(t, chrome.New(t).Size(1180, 820).Before(fakeViewport).Open(chrome.Dist("index.html")))
	d.DoubleClick(d.canvas.At(0.3, 0.8))
	d.Type("p")
	d.Wait(`element.shadowRoot.activeElement?.matches("input")`)
	d.Eval("keyboard(620)", nil)
	d.Wait("scrollY > 0 && " + fieldIsSeen)
	d.Eval("keyboard(0)", nil)
	d.Wait("scrollY === 0")
}

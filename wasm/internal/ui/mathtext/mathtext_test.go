package mathtext

import (
	"strings"
	"testing"

	"nerode/wasm/internal/view"
)

// brief writes the HTML of text with a formula in brackets, italics as /x/, and no other spans.
func brief(text string) string {
	html := view.String(view.Tag("p", Render(text, "λ")))
	return strings.NewReplacer(`<span class="math formula">`, "[", `<span class="math">`, "[", "</span>", "]",
		`<span class="upright">`, "[upright ", "<i>", "/", "</i>", "/", "<p>", "", "</p>", "").Replace(html)
}

func TestRender(t *testing.T) {
	for _, c := range [][2]string{
		{`ends in $ab$.`, `ends in [/a//b/].`},
		{`$a^nb^{2n}$`, `[/a/<sup>/n/</sup>/b/<sup>2/n/</sup>]`},
		{`$\{0,1\}^*$ or ${0,1}*$`, `[{0,1}*] or [{0,1}*]`},
		{`$w \in \Sigma^+$`, `[/w/ ∈ Σ<sup>+</sup>]`},
		{`$q0$, $q_{10}$, $x01$`, `[[/q/<sub>0</sub>]], [[/q/]<sub>10</sub>], [/x/01]`},
		{`$\varepsilon$ $\mathbb{N}$`, `[/λ/] [ℕ]`},
		{`$\text{if} \unknown$`, `[[upright /i//f/] \unknown]`},
		{`$$ a $$`, `[ /a/ ]`},
		{`$a^$ $b_{$`, `[/a/<sup></sup>] [/b/<sub></sub>]`},
		{`costs $5 or $6`, `costs $5 or $6`},
		{`over {a, $}, ending in $`, `over {a, $}, ending in $`},
		{`\$a\$ and $a\$$`, `$a$ and [/a/$]`},
		{`<b>$<1>&$`, `&lt;b&gt;[&lt;1&gt;&amp;]`},
	} {
		if got := brief(c[0]); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func FuzzRender(f *testing.F) {
	f.Add(`$\{a^{n_1}\} \mid \text{x}$ and $$b$$ <script>`)
	f.Add("$" + strings.Repeat("^{", 5000) + "$")
	f.Fuzz(func(t *testing.T, text string) {
		html := view.String(view.Tag("p", Render(text, "ε")))
		for _, tag := range strings.Split(html, "<")[1:] {
			name := strings.TrimPrefix(tag[:strings.IndexAny(tag, " >")], "/")
			if !strings.Contains(" p span i sub sup ", " "+name+" ") {
				t.Fatalf("%q gives the tag %s", text, name)
			}
		}
	})
}

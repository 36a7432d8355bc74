package bundle

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	esbuild "github.com/evanw/esbuild/pkg/api"
)

// oldestBrowsers are those that the styles must work in. site/js/outdated.js names them to the users of older ones.
var oldestBrowsers = []esbuild.Engine{
	{Name: esbuild.EngineSafari, Version: "16.4"},
	{Name: esbuild.EngineIOS, Version: "16.4"},
	{Name: esbuild.EngineChrome, Version: "111"},
	{Name: esbuild.EngineFirefox, Version: "121"},
}

// styles returns the element's style sheet: base.css, then the others by name, or only some of them.
func (o Options) styles(only ...string) (string, error) {
	sheets, err := filepath.Glob(o.source("css/*.css"))
	if err != nil {
		return "", err
	}
	imports := `@import "./base.css";`
	for _, sheet := range sheets {
		if name := filepath.Base(sheet); name != "base.css" && (only == nil || slices.Contains(only, name)) {
			imports += fmt.Sprintf("@import %q;", "./"+name)
		}
	}
	return o.css("css", imports)
}

// css bundles a style sheet whose imports are in a folder under site/, and rewrites it for [oldestBrowsers].
func (o Options) css(folder, source string) (string, error) {
	css, err := o.esbuild(esbuild.BuildOptions{
		Stdin:   &esbuild.StdinOptions{Contents: source, ResolveDir: o.source(folder), Loader: esbuild.LoaderCSS},
		Engines: oldestBrowsers,
	})
	return addLightDarkFallback(css), err
}

var (
	// plainRule matches a rule of minified CSS that holds no other.
	plainRule = regexp.MustCompile(`([^{}]+)\{([^{}]*)\}`)
	// colorScheme finds the value of that property among declarations.
	colorScheme = regexp.MustCompile(`(?:^|;)color-scheme:([^;]*)`)
)

// These choose a side of each rewritten light-dark(). A variable that is "initial" gives way to its default value,
// and one that is empty adds nothing.
const (
	chooseLight = "--if-light:initial;--if-dark: "
	chooseDark  = "--if-light: ;--if-dark:initial"
)

// addLightDarkFallback makes light-dark() work before Safari 17.5, which esbuild does not. A rule that uses the
// function, or sets color-scheme, is followed by one that does the same with variables, for those browsers alone.
func addLightDarkFallback(css string) string {
	return plainRule.ReplaceAllStringFunc(css, func(rule string) string {
		parts := plainRule.FindStringSubmatch(rule)
		selector, declarations := parts[1], parts[2]
		fallback := ""
		if strings.Contains(declarations, "light-dark(") {
			fallback = selector + "{" + rewriteLightDark(declarations) + "}"
		}
		if scheme := colorScheme.FindStringSubmatch(declarations); scheme != nil {
			fallback += chooseScheme(selector, scheme[1])
		}
		if fallback == "" {
			return rule
		}
		return rule + "@supports not (color:light-dark(red,red)){" + fallback + "}"
	})
}

func chooseScheme(selector, scheme string) string {
	light, dark := selector+"{"+chooseLight+"}", selector+"{"+chooseDark+"}"
	switch scheme {
	case "dark":
		return dark
	case "light dark":
		return light + "@media (prefers-color-scheme:dark){" + dark + "}"
	}
	return light
}

// rewriteLightDark turns each light-dark(a, b) into var(--if-light,a) var(--if-dark,b).
func rewriteLightDark(css string) string {
	before, rest, found := strings.Cut(css, "light-dark(")
	if !found {
		return css
	}
	depth := 0
	for i, c := range rest {
		switch {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case c == ',' && depth == 0:
			return before + "var(--if-light," + rest[:i] + ") var(--if-dark," + rewriteLightDark(rest[i+1:])
		}
	}
	return css
}

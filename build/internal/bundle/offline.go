package bundle

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// serviceWorker has a name that no other site's is likely to, since index.html may be copied anywhere.
const serviceWorker = "nerode-offline.js"

// addOffline adds the service worker, which keeps every file that the site has
// so far, and has each page register it, except the one that other sites embed.
func (o Options) addOffline(site Site) error {
	register, err := o.javaScript("js/register.js")
	if err != nil {
		return err
	}
	files, hash := slices.Sorted(maps.Keys(site)), sha256.New()
	for _, name := range files {
		if page := site[name]; strings.HasSuffix(name, ".html") && name != "embed.html" {
			root := strings.Repeat("../", strings.Count(name, "/"))
			script := fmt.Appendf(nil, `<script data-worker="%s">%s</script>`, root+serviceWorker, register)
			end := bytes.LastIndex(page, []byte("</body>"))
			site[name] = slices.Concat(page[:end], script, page[end:])
		}
		hash.Write(site[name])
	}
	manifest, err := json.Marshal(map[string]any{"version": fmt.Sprintf("%.8x", hash.Sum(nil)), "files": files})
	if err != nil {
		return err
	}
	worker, err := o.javaScript("js/offline.js")
	site[serviceWorker] = fmt.Appendf(nil, "self.site=%s;%s", manifest, worker)
	return err
}

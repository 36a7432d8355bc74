// Package scorm packs an exercise or an assignment for a learning management system.
//
// It writes SCORM 1.2, not 2004: nearly every system takes the older version,
// and one exercise has no use for the newer one's sequencing. The talking to
// the system is in site/js/scorm.js.
package scorm

import (
	"cmp"
	"hash/crc32"
	"strconv"
	"strings"

	"nerode/wasm/internal/view"
	"nerode/wasm/internal/zip"
)

// longestTitle is what the schema allows.
const longestTitle = 200

// The manifest names no schema files, since the package ships none. It sets no
// mastery score either: with one, a system would fail a student who is not done yet.
const manifest = `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="{id}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="exercise" identifierref="page">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
      <file href="nerode.js"/>
      <file href="start.js"/>
    </resource>
  </resources>
</manifest>
`

const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>{title}</title>
<style>
html, body { height: 100%; margin: 0; }
body { display: flex; flex-direction: column; }
nerode-automaton { flex: 1; min-height: 0; }
body > p { margin: 0; padding: 10px 18px; font: 14px system-ui, sans-serif; }
</style>
<nerode-automaton page theme="auto" toolbar="none">{exercise}</nerode-automaton>
<script src="nerode.js"></script>
<script src="start.js"></script>
</html>
`

const start = `Nerode.connectScorm(document.querySelector("nerode-automaton"));` + "\n"

// Package returns the zip for the file of an exercise or an assignment. Script is the text of nerode.js.
func Package(name string, saved []byte, script string) []byte {
	title := []rune(cmp.Or(strings.TrimSpace(name), "Automaton exercise"))
	// XML cannot hold control characters, even escaped.
	printable := strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, string(title[:min(len(title), longestTitle)]))
	fill := strings.NewReplacer(
		"{id}", "nerode-"+strconv.FormatUint(uint64(crc32.ChecksumIEEE(saved)), 16),
		"{title}", view.Escape(printable),
		"{exercise}", string(saved))
	return zip.Write(
		zip.File{Name: "imsmanifest.xml", Data: []byte(fill.Replace(manifest))},
		zip.File{Name: "index.html", Data: []byte(fill.Replace(page))},
		zip.File{Name: "start.js", Data: []byte(start)},
		zip.File{Name: "nerode.js", Data: []byte(script)})
}

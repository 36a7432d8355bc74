package scorm

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io/fs"
	"strings"
	"testing"

	"nerode/engine/exercise"
)

func TestTheManifestDescribesThePackage(t *testing.T) {
	e := &exercise.Exercise{
		Title: `</title> & {exercise} "x"`, Prompt: "</nerode-automaton> &amp; {title}",
		Task: exercise.Build, Reference: exercise.Source{Regex: "a", Syntax: "posix"},
	}
	data := Package(e.Title, e.JSON(), "engine")
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	read := func(name string) []byte {
		content, err := fs.ReadFile(files, name)
		if err != nil {
			t.Fatal(err)
		}
		return content
	}
	type link struct {
		ID   string `xml:"identifier,attr"`
		To   string `xml:"identifierref,attr"`
		Href string `xml:"href,attr"`
	}
	var m struct {
		XMLName xml.Name `xml:"http://www.imsproject.org/xsd/imscp_rootv1p1p2 manifest"`
		Version string   `xml:"metadata>schemaversion"`
		Course  struct {
			Title string `xml:"title"`
			Item  link   `xml:"item"`
		} `xml:"organizations>organization"`
		Resource struct {
			link
			Type  string `xml:"http://www.adlnet.org/xsd/adlcp_rootv1p2 scormtype,attr"`
			Files []link `xml:"file"`
		} `xml:"resources>resource"`
	}
	if err := xml.Unmarshal(read("imsmanifest.xml"), &m); err != nil {
		t.Fatal(err)
	}
	if m.Version != "1.2" || m.Course.Title != e.Title || m.Course.Item.To != m.Resource.ID ||
		m.Resource.Type != "sco" || len(m.Resource.Files) != len(files.File)-1 {
		t.Errorf("the manifest is %+v", m)
	}
	for _, f := range m.Resource.Files {
		read(f.Href)
	}
	_, content, _ := strings.Cut(string(read(m.Resource.Href)), `toolbar="none">`)
	content, _, _ = strings.Cut(content, "<")
	if got, err := exercise.Parse([]byte(content)); err != nil || got.Prompt != e.Prompt ||
		strings.Contains(content, "&") {
		t.Errorf("the page holds %s: %v", content, err)
	}
}

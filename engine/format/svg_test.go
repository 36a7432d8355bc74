package format

import (
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

// An svgGroup is a state or an arrow, as the standard library's XML reader finds it.
type svgGroup struct {
	State   string `xml:"data-state,attr"`
	From    string `xml:"data-from,attr"`
	Circles []struct {
		X float64 `xml:"cx,attr"`
		Y float64 `xml:"cy,attr"`
		R float64 `xml:"r,attr"`
	} `xml:"circle"`
	Paths []struct{} `xml:"path"`
	Spans []string   `xml:"text>tspan"`
}

type svgFile struct {
	XMLName xml.Name   `xml:"http://www.w3.org/2000/svg svg"`
	ViewBox string     `xml:"viewBox,attr"`
	Title   string     `xml:"title"`
	Groups  []svgGroup `xml:"g"`
}

func exportSVG(t *testing.T, a *automaton.Automaton, epsilon string) (svgFile, string) {
	t.Helper()
	out, err := Write(a, WriteOptions{Format: SVG, Epsilon: epsilon}, nil)
	if err != nil {
		t.Fatal(err)
	}
	var file svgFile
	if err := xml.Unmarshal([]byte(out.Text), &file); err != nil {
		t.Fatal(err, out.Text)
	}
	return file, out.Text
}

func TestSVGShowsEachStateWhereItWasDrawn(t *testing.T) {
	a := specimen.Parse(">q0 a,ε *q1; q1 b q1")
	a.States[0].Placed, a.States[0].At = true, automaton.Point{X: -300, Y: 40}
	a.States[1].Placed, a.States[1].At = true, automaton.Point{X: -100, Y: 90}
	file, _ := exportSVG(t, a, "λ")
	var got []string
	for _, g := range file.Groups {
		got = append(got,
			fmt.Sprintf("%s%s %s %v, %d paths", g.State, g.From, strings.Join(g.Spans, ""), g.Circles, len(g.Paths)))
	}
	want := []string{
		"q0 λ, a [], 2 paths", "q1 b [], 2 paths",
		"q0 q0 [{-300 40 28}], 2 paths", "q1 q1 [{-100 90 28} {-100 90 23.5}], 0 paths",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	var x, y, width, height float64
	if _, err := fmt.Sscan(file.ViewBox, &x, &y, &width,
		&height); err != nil || x > -366 || y > 12 || x+width < -72 || y+height < 118 {
		t.Errorf("the view box %q cuts something off", file.ViewBox)
	}
}

func TestSVGKeepsTextAsTextAndNeedsNothingElse(t *testing.T) {
	allowed := strings.Fields("svg title rect g circle path text tspan")
	for _, text := range []string{`<img onerror=alert(1)>`, `"><script>`, `]]>&amp;`, "🙂'", "tab\there", "</svg>"} {
		a := specimen.Parse(">p a *q")
		a.Title, a.States[0].Name, a.Transitions[0].On = text, text, text+"\x00"
		file, source := exportSVG(t, a, "")
		if file.Title != text || file.Groups[0].From != text || file.Groups[1].State != text {
			t.Errorf("%q came back as %+v", text, file)
		}
		decoder := xml.NewDecoder(strings.NewReader(source))
		for token, err := decoder.Token(); err == nil; token, err = decoder.Token() {
			if e, ok := token.(xml.StartElement); ok && !slices.Contains(allowed, e.Name.Local) {
				t.Errorf("%q made an element %s", text, e.Name.Local)
			}
		}
		for _, outside := range []string{"href", "url(", "class=", "var(", " style="} {
			if strings.Contains(source, outside) {
				t.Errorf("the SVG has %s", outside)
			}
		}
	}
}

package typeset

import (
	"math"
	"strings"
	"testing"
)

// marked shows italics between slashes and subscripts in brackets.
func marked(t Text) string {
	var b strings.Builder
	for _, s := range t {
		if s.Italic {
			s.Text = "/" + s.Text + "/"
		}
		if s.Subscript {
			s.Text = "[" + s.Text + "]"
		}
		b.WriteString(s.Text)
	}
	return b.String()
}

func TestName(t *testing.T) {
	for name, want := range map[string]string{
		"q0": "/q/[0]", "q_0": "/q/[0]", "q_{10}": "/q/[10]", "q_a": "/q/[/a/]", "q_acc": "/q/[acc]",
		"q1,q2": "/q/[1],/q/[2]", "{q0,p}": "{/q/[0],/p/}", "12": "12", "even": "even", "state1": "state1",
		"my_state": "my_state", "q_": "/q/_", "q_{": "/q/_{", "状1": "状1", "a\nb": `/a/\n/b/`, "": "",
	} {
		if got := marked(Name(name)); got != want {
			t.Errorf("%q is set as %s, want %s", name, got, want)
		}
	}
}

func TestSymbols(t *testing.T) {
	for list, want := range map[string]string{
		"a|b": "/a/, /b/", "0|1": "0, 1", "|a": "/λ/, /a/", "λ|ε": "‘λ’, ‘ε’", ",| ": "‘,’, ␣", "coin": "/coin/",
		"a|b|c|d": "/a/, /b/, /c/, /d/", "a|b|c|d|e|0|1|2|3|4|5|z": "/a/–/e/, 0–5, /z/", "(|)|*|+|,": "(, ), *, +, ‘,’",
	} {
		if got := marked(Symbols(strings.Split(list, "|"), "λ")); got != want {
			t.Errorf("%q is set as %s, want %s", list, got, want)
		}
	}
}

func TestWidth(t *testing.T) {
	for name, want := range map[string]float64{"00": 1, "q0": 0.5 + 0.35, "語": 1, "e\u0301": 0.444} {
		if got := Name(name).Width(); math.Abs(got-want) > 1e-9 {
			t.Errorf("%q is %v ems wide, want %v", name, got, want)
		}
	}
}

func TestWrapAndCut(t *testing.T) {
	var lines []string
	for _, line := range Name("q1,q2,q3, and more").Wrap(2.5) {
		lines = append(lines, marked(line))
	}
	if got, want := strings.Join(lines, "|"), "/q/[1],/q/[2],|/q/[3],|and|more"; got != want {
		t.Errorf("wrapped as %s, want %s", got, want)
	}
	if head, rest := Name("q12345").Cut(1.3); marked(head) != "/q/[12]" || marked(rest) != "[345]" {
		t.Errorf("cut into %s and %s", marked(head), marked(rest))
	}
}

package regex

import (
	"strconv"
	"strings"
	"testing"

	"nerode/engine/internal/specimen"
)

func BenchmarkCompile(b *testing.B) {
	for name, text := range map[string]string{
		"blowup": "(a|b)*a(a|b){17}", "flat": strings.Repeat("ab|c", MaxLength/4), "optional": "(a?){5000}",
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := Compile(Source{Text: text}, nil); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkFrom(b *testing.B) {
	for _, states := range []int{4, 8, 16, 32} {
		a := specimen.DFA(specimen.Rand(1), states, 2, 1)
		b.Run(strconv.Itoa(states), func(b *testing.B) {
			for b.Loop() {
				text, err := From(a, Style{}, nil)
				if err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(float64(len(text)), "bytes")
			}
		})
	}
}

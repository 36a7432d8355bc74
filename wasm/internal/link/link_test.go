package link

import (
	"strings"
	"testing"
)

const content = `{"nerode":1,"title":"Ünïcode ✓","states":[{"name":"q0","start":true}],"transitions":[]}`

// Made by another zlib, and standing for every link that has been sent.
const sent = "v1=eJyrVspLLcpPSVWyMtRRKsksyQGylA7PyTu8PhkoqvBozmQlHaXiksSS1GIlq-hqpbzEXJCKQgOIcFGJklVJUWlqbSxQd1FiXnFmSWZ-HkhpbC0A8log6g"

func TestSentLinksOpen(t *testing.T) {
	ours, err := Fragment(content)
	if err != nil {
		t.Fatal(err)
	}
	for _, fragment := range []string{ours, sent, sent + ").", strings.Replace(sent, "=", "%3D", 1)} {
		if got, err := Content(fragment); !Is(fragment) || err != nil || string(got) != content {
			t.Errorf("%s gives %q, %v", fragment, got, err)
		}
	}
}

func TestEveryCutIsNoticed(t *testing.T) {
	for n := len("v1"); n < len(sent); n++ {
		if _, err := Content(sent[:n]); !Is(sent[:n]) || err == nil || !strings.Contains(err.Error(), "cut short") {
			t.Errorf("cut to %d characters: %v", n, err)
		}
	}
}

func TestChangeIsNeverMisread(t *testing.T) {
	for i := len(prefix); i < len(sent); i++ {
		if got, err := Content(sent[:i] + "x" + sent[i+1:]); err == nil && string(got) != content {
			t.Errorf("changed at %d, it gives %q", i, got)
		}
	}
}

func TestRefusals(t *testing.T) {
	huge := strings.Repeat(" ", MaxBytes+1)
	if _, err := Fragment(huge); err == nil {
		t.Error("a link was made that cannot be opened")
	}
	for fragment, want := range map[string]string{prefix + Pack(huge): "limit", "v2=abc": "newer"} {
		if _, err := Content(fragment); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q in it", err, want)
		}
	}
}

func FuzzContent(f *testing.F) {
	f.Add(sent)
	f.Fuzz(func(t *testing.T, fragment string) {
		if got, _ := Content(fragment); len(got) > MaxBytes {
			t.Errorf("%d bytes were let through", len(got))
		}
	})
}

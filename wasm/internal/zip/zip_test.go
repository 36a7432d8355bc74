package zip

import (
	peer "archive/zip"
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"nerode/engine/automaton"
)

var samples = []File{
	{"Zoë/answer.jff", []byte(strings.Repeat("<state/>", 500))},
	{"empty", []byte{}},
	{"looks like an end", []byte(endSignature + strings.Repeat("\x00", 30))},
}

func peerArchive(tb testing.TB, method uint16, files ...File) []byte {
	tb.Helper()
	var out bytes.Buffer
	w := peer.NewWriter(&out)
	for _, f := range files {
		to, err := w.CreateHeader(&peer.FileHeader{Name: f.Name, Method: method, Comment: "handed in late"})
		if err == nil {
			_, err = to.Write(f.Data)
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		tb.Fatal(err)
	}
	return out.Bytes()
}

func wantFiles(t *testing.T, archive []byte, want ...File) {
	t.Helper()
	entries, err := List(archive, 10)
	if err != nil || len(entries) != len(want) || !Is(archive) {
		t.Fatalf("listed %d files, %v; want %d", len(entries), err, len(want))
	}
	for i, e := range entries {
		if data, err := e.Unpack(1<<20, nil); err != nil || e.Name != want[i].Name || !bytes.Equal(data, want[i].Data) {
			t.Errorf("file %d is %q with %d bytes, %v; want %q", i, e.Name, len(data), err, want[i].Name)
		}
	}
}

func TestReadsWhatThePeerWrites(t *testing.T) {
	for _, method := range []uint16{peer.Store, peer.Deflate} {
		wantFiles(t, peerArchive(t, method, append([]File{{Name: "folder/"}}, samples...)...), samples...)
	}
	wantFiles(t, peerArchive(t, peer.Store))
	wantFiles(t, peerArchive(t, peer.Store, File{"Zo\x89\\a", nil}), File{"Zoë/a", nil})
}

func TestReadsZip64(t *testing.T) {
	if _, err := exec.LookPath("zip"); err != nil {
		t.Skip("the zip program is not installed")
	}
	dir := t.TempDir()
	f := File{"a.jff", samples[0].Data}
	if err := os.WriteFile(filepath.Join(dir, f.Name), f.Data, 0o600); err != nil {
		t.Fatal(err)
	}
	force := exec.CommandContext(t.Context(), "zip", "-fz", "out.zip", f.Name)
	force.Dir = dir
	if out, err := force.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	archive, err := os.ReadFile(filepath.Join(dir, "out.zip"))
	if err != nil || !bytes.Contains(archive, []byte(locatorSignature)) {
		t.Fatalf("zip wrote no Zip64 archive: %v", err)
	}
	wantFiles(t, archive, f)
}

func TestPeerReadsWhatIsWritten(t *testing.T) {
	archive := Write(samples...)
	r, err := peer.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil || len(r.File) != len(samples) {
		t.Fatal(err)
	}
	for i, f := range r.File {
		content, err := f.Open()
		if err != nil {
			t.Fatal(err)
		}
		if data, err := io.ReadAll(content); err != nil || f.Name != samples[i].Name ||
			!bytes.Equal(data, samples[i].Data) {
			t.Errorf("file %d came back as %q with %d bytes, %v", i, f.Name, len(data), err)
		}
	}
}

func TestOneBadFileSpoilsOnlyItself(t *testing.T) {
	archive := peerArchive(t, peer.Deflate, File{"flipped", []byte("some text")}, File{"huge", make([]byte, 1<<22)},
		samples[0])
	archive[localSize+len("flipped")+3] ^= 1
	entries, err := List(archive, 3)
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []automaton.Code{automaton.Syntax, automaton.Limit, ""} {
		if _, err := entries[i].Unpack(1<<16, nil); automaton.CodeOf(err) != want {
			t.Errorf("%s: got %v, want code %q", entries[i].Name, err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	archive := peerArchive(t, peer.Deflate, samples...)
	if _, err := List(archive, 2); automaton.CodeOf(err) != automaton.Limit {
		t.Errorf("too many files: %v", err)
	}
	for n := range len(archive) {
		if _, err := List(archive[:n], 10); automaton.CodeOf(err) != automaton.Syntax {
			t.Fatalf("cut to %d bytes: %v", n, err)
		}
	}
	for _, e := range []Entry{{flags: encryptedFlag}, {method: 14}} {
		if _, err := e.Unpack(1, nil); automaton.CodeOf(err) != automaton.Unsupported {
			t.Errorf("%+v: %v", e, err)
		}
	}
}

func FuzzList(f *testing.F) {
	f.Add(peerArchive(f, peer.Deflate, samples...))
	f.Add(Write(samples...))
	f.Fuzz(func(t *testing.T, archive []byte) {
		entries, _ := List(archive, 10)
		for _, e := range entries {
			if data, err := e.Unpack(1<<12, nil); len(data) > 1<<12 || err != nil && automaton.CodeOf(err) == "" {
				t.Errorf("unpacked %d bytes, %v", len(data), err)
			}
		}
	})
}

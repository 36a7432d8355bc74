package zip

import (
	"archive/zip"
	"bytes"
	"hash/crc32"
	"testing"
)

func TestNamesInOldEncodings(t *testing.T) {
	unicodePath := func(standsFor, name string) []byte {
		field := le.AppendUint16([]byte("up"), uint16(5+len(name)))
		return append(le.AppendUint32(append(field, 1), crc32.ChecksumIEEE([]byte(standsFor))), name...)
	}
	const inCodePage866 = "\x88\xa2\xa0\xad\xae\xa2"
	for _, c := range []struct {
		raw   string
		extra []byte
		want  string
	}{
		{"Wei\xe1/p1.jff", nil, "Weiß/p1.jff"},
		{"M\x81ller \xe6\xf8", nil, "Müller µ°"},
		{inCodePage866, unicodePath(inCodePage866, "Иванов"), "Иванов"},
		{"??????", append([]byte("UT\x01\x00x"), unicodePath("??????", "Иванов")...), "Иванов"},
		{"renamed", unicodePath("original", "Иванов"), "renamed"},
		{"cut", []byte("up\x09\x00\x01"), "cut"},
	} {
		var archive bytes.Buffer
		w := zip.NewWriter(&archive)
		if _, err := w.CreateHeader(&zip.FileHeader{Name: c.raw, NonUTF8: true, Extra: c.extra}); err != nil {
			t.Fatal(err)
		}
		if err := w.Close(); err != nil {
			t.Fatal(err)
		}
		if entries, err := List(archive.Bytes(), 1); err != nil || entries[0].Name != c.want {
			t.Errorf("%q: got %+v, %v, want %q", c.raw, entries, err, c.want)
		}
	}
}

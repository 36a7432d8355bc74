package format

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/internal/strictjson"
)

// chunk is about as many bytes as are decoded in a millisecond.
const chunk = 16 << 10

// decode sets d's text from a file's bytes: in UTF-8, with composed accents and "\n" for line ends.
func decode(d *draft.Draft, data []byte) {
	d.Check(automaton.CheckLimit("bytes in this file", len(data), automaton.MaxInputBytes))
	refuseBinary(d, data)
	next := decoderFor(d, data)
	var (
		text    strings.Builder
		pending []byte
	)
	text.Grow(len(data))
	for rest := data; len(rest) > 0; {
		for end := len(pending) + chunk; len(rest) > 0 && len(pending) < end; {
			r, size := next(rest)
			pending, rest = utf8.AppendRune(pending, r), rest[size:]
		}
		whole := len(pending)
		if len(rest) > 0 {
			d.Check(d.Monitor.Report("Reading", len(data)-len(rest), len(data)))
			// An accent may follow in the next chunk.
			if boundary := norm.NFC.LastBoundary(pending); boundary > 0 {
				whole = boundary
			}
		}
		text.Write(norm.NFC.Bytes(pending[:whole]))
		pending = append(pending[:0], pending[whole:]...)
	}
	d.Text = strings.TrimRight(strings.TrimLeft(text.String(), "\ufeff"), "\x00\x1a")
	d.Text = strings.ReplaceAll(strings.ReplaceAll(d.Text, "\r\n", "\n"), "\r", "\n")
	if strings.Contains(d.Text, "\x00") {
		d.Fail(draft.Nowhere, automaton.Unsupported,
			"This file is not text, so it holds no automaton that Nerode can read.")
	}
}

// refuseBinary names the files that people most often drop by mistake.
func refuseBinary(d *draft.Draft, data []byte) {
	const picture = "a picture. Open the file from which it was made"
	for _, kind := range [...]struct{ magic, what string }{
		{"PK\x03\x04", "a zip archive, or an Office document. Copy the table and paste it here, or save it as CSV"},
		{"%PDF-", "a PDF. Copy the table from it and paste it here"},
		{"{\\rtf", "rich text. Copy the table from it and paste it here"},
		{"\x89PNG", picture},
		{"\xff\xd8\xff", picture},
		{"\xac\xed\x00\x05", "from JFLAP 4 or earlier. Save it again in JFLAP 7"},
		{"\xd6\xfd\xb2\x7e", "a compiled OpenFst file. Print it with fstprint first"},
		{"\x1f\x8b", "compressed with gzip. Unpack it first"},
	} {
		if bytes.HasPrefix(data, []byte(kind.magic)) {
			d.Fail(draft.Nowhere, automaton.Unsupported, "This file is %s.", kind.what)
		}
	}
}

// A decoder returns the first character of some bytes, and how many it takes.
type decoder func([]byte) (r rune, size int)

func decoderFor(d *draft.Draft, data []byte) decoder {
	head := string(data[:min(len(data), 256)])
	zeros := strings.Count(head, "\x00")
	switch {
	case strings.HasPrefix(head, "\xff\xfe\x00\x00"):
		return utf32Decoder(binary.LittleEndian)
	case strings.HasPrefix(head, "\x00\x00\xfe\xff"):
		return utf32Decoder(binary.BigEndian)
	case strings.HasPrefix(head, "\xfe\xff"):
		return utf16Decoder(binary.BigEndian)
	case strings.HasPrefix(head, "\xff\xfe"), 4*zeros > len(head) && strings.IndexByte(head, 0)%2 == 1:
		return utf16Decoder(binary.LittleEndian)
	case 4*zeros > len(head):
		return utf16Decoder(binary.BigEndian)
	case utf8.Valid(data):
		return utf8.DecodeRune
	}
	return legacyDecoder(d, data)
}

func utf16Decoder(order binary.ByteOrder) decoder {
	return func(b []byte) (rune, int) {
		if len(b) < 2 {
			return utf8.RuneError, len(b)
		}
		r := rune(order.Uint16(b))
		if utf16.IsSurrogate(r) && len(b) >= 4 {
			return utf16.DecodeRune(r, rune(order.Uint16(b[2:]))), 4
		}
		return r, 2
	}
}

func utf32Decoder(order binary.ByteOrder) decoder {
	return func(b []byte) (rune, int) {
		if len(b) < 4 {
			return utf8.RuneError, len(b)
		}
		return rune(order.Uint32(b)), 4
	}
}

// legacyDecoder reads a code page. It asks which only if the bytes would make odd Western text.
func legacyDecoder(d *draft.Draft, data []byte) decoder {
	page := "windows-1252"
	if d.Choice(draft.Encoding.Option) != "" || !looksWestern(data) {
		page = d.Ask(draft.Encoding, draft.Nowhere, "The file is not in UTF-8, and does not say what it is in.")
	}
	table := map[string]*charmap.Charmap{
		"windows-1250": charmap.Windows1250, "windows-1251": charmap.Windows1251, "windows-1252": charmap.Windows1252,
		"windows-1253": charmap.Windows1253, "macintosh": charmap.Macintosh,
	}[page]
	return func(b []byte) (rune, int) {
		// A file that was saved by two different editors can be partly UTF-8.
		if r, size := utf8.DecodeRune(b); size > 1 && table == charmap.Windows1252 {
			return r, size
		}
		return table.DecodeByte(b[0]), 1
	}
}

// looksWestern reports whether the bytes beyond ASCII are accents among plain letters, or punctuation.
// Whole words of them are another script, and a lone å or ë is a Greek ε or λ.
func looksWestern(data []byte) bool {
	isLetter := func(i int) bool {
		return 0 <= i && i < len(data) && (data[i] >= 0xc0 || 'a' <= data[i]|0x20 && data[i]|0x20 <= 'z')
	}
	run := 0
	for i, b := range data {
		if run++; b < 0xc0 {
			run = 0
		}
		macAccent := isMacAccent(b) && isLetter(i-1) && data[i-1] < 0x80
		eastAsian := i+1 < len(data) && isEastAsianSign(b, data[i+1])
		loneGreek := (b == 0xe5 || b == 0xeb) && !isLetter(i-1) && !isLetter(i+1)
		if run > 3 || macAccent || eastAsian || loneGreek {
			return false
		}
	}
	return true
}

// isMacAccent reports whether a byte is an accented letter in Mac Roman, and rare or unused in Windows-1252.
func isMacAccent(b byte) bool { return 0x81 <= b && b <= 0x90 && b != 0x85 && b != 0x8a && b != 0x8c }

// isEastAsianSign reports whether two bytes are an arrow, a Greek letter or the like in GBK or EUC.
func isEastAsianSign(first, second byte) bool {
	return 0xa1 <= first && first <= 0xa9 && second > 0xa0 && (first != 0xa1 || second > 0xdf)
}

// DecodeJSON fills *v from JSON, such as an assignment that holds an
// [automaton.Document]. It takes the encodings and keeps the limits that [Read]
// does, and its errors name the line and the field. A string field is required
// unless its tag says omitempty.
func DecodeJSON(data []byte, v any, m automaton.Monitor) error {
	d, err := draft.Read(nil, m, func(d *draft.Draft) {
		decode(d, data)
		d.Exact = true
	})
	if err != nil {
		return err
	}
	return strictjson.Decode(d.Text, v, m)
}

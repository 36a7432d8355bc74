package format

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"

	"golang.org/x/text/unicode/norm"
)

func encodeUTF16(text string, order binary.AppendByteOrder) (data []byte) {
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return data
}

func TestHowAFileIsSavedChangesNothing(t *testing.T) {
	for way, save := range map[string]func(string) string{
		"byte-order mark":   func(s string) string { return "\ufeff" + s },
		"UTF-16":            func(s string) string { return string(encodeUTF16("\ufeff"+s, binary.LittleEndian)) },
		"big-endian UTF-16": func(s string) string { return string(encodeUTF16("\ufeff"+s, binary.BigEndian)) },
		"unmarked UTF-16":   func(s string) string { return string(encodeUTF16(s, binary.LittleEndian)) },
		"CRLF":              func(s string) string { return strings.ReplaceAll(s, "\n", "\r\n") },
		"CR":                func(s string) string { return strings.ReplaceAll(s, "\n", "\r") },
		"decomposed":        norm.NFD.String,
		"blank lines":       func(s string) string { return "\n\n" + s + "\n\n" },
		"code fence":        func(s string) string { return "```\n" + s + "\n```" },
	} {
		t.Run(way, func(t *testing.T) {
			for _, readings := range allReadings() {
				for name, r := range readings {
					if got, err := Read([]byte(save(r.text)), r.options(),
						nil); (err != nil) != (r.want[0] == '!') || err == nil && summary(got.Automaton) != r.want {
						t.Errorf("%s gives %+v, %v", name, got, err)
					}
				}
			}
		})
	}
}

func TestEncodings(t *testing.T) {
	checkReadings(t, map[string]reading{
		"Windows-1252": {text: ";\xe9\n>*d\xe9but;d\xe9but", want: ">*début: début é début"},
		"another code page": {
			text: ">*\xed\xe0\xf7\xe0\xeb\xee a \xed\xe0\xf7\xe0\xeb\xee", want: ">*íà÷àëî: íà÷àëî a íà÷àëî",
			note: "not in UTF-8",
		},
		"the chosen one": {
			text: ">*\xed\xe0\xf7\xe0\xeb\xee a \xed\xe0\xf7\xe0\xeb\xee", choice: "encoding=windows-1251",
			want: ">*начало: начало a начало",
		},
		"accent after a gulf": {text: strings.Repeat(" ", chunk-3) + ">*e\u0301 a é", want: ">*é: é a é"},
		"two bytes to a sign": {text: "\xa1\xfap a *p", want: "¡úp *p: ¡úp a p", note: "not in UTF-8"},
		"empty":               {text: " \n", want: "!empty"},
		"spreadsheet":         {text: "PK\x03\x04", want: "!save it as CSV"},
		"picture":             {text: "\x89PNG\r\n", want: "!a picture"},
	})
}

// Package link packs a file into the fragment of a link, which a browser never sends to a server.
//
// Version 1 is "v1=" and the file in zlib and unpadded base64url. Zlib's
// checksum costs four bytes, and tells a link that was cut short or mistyped
// from a smaller automaton.
package link

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"io"
	"strings"

	"nerode/engine/automaton"
)

// MaxBytes bounds what a link may hold. It is several thousand states, packs to
// about what mail and chat programs let through, and unpacks within a frame or two.
const MaxBytes = 1 << 20

const prefix = "v1="

// Fragment returns the part of a link, after "#", that holds content.
func Fragment(content string) (string, error) {
	if len(content) > MaxBytes {
		return "", automaton.Errorf(automaton.Limit, "This is too large for a link. Send it as a file.")
	}
	return prefix + Pack(content), nil
}

// Is reports whether a fragment is meant as one of ours, of any version and however damaged.
func Is(fragment string) bool {
	return len(fragment) >= 2 && fragment[0] == 'v' && '0' <= fragment[1] && fragment[1] <= '9'
}

// Content returns what a fragment holds.
func Content(fragment string) ([]byte, error) {
	// Mail programs escape the "=", and take in the punctuation that follows a link.
	fragment = strings.TrimRight(strings.Replace(fragment, "%3D", "=", 1), ".,;:!?)]>'\" ")
	version, packed, _ := strings.Cut(fragment, "=")
	if !Is(fragment) {
		return nil, automaton.Errorf(automaton.Syntax, "This link is not one that Nerode made: it lacks “#v1=”.")
	}
	if version+"=" != prefix {
		return nil, automaton.Errorf(automaton.Unsupported, "This link was made by a newer Nerode than this one.")
	}
	return Unpack(packed)
}

// Pack compresses content into letters, digits, "-" and "_".
func Pack(content string) string {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	_, _ = io.WriteString(w, content) // a buffer cannot fail
	_ = w.Close()
	return base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

// Unpack undoes [Pack], up to [MaxBytes].
func Unpack(packed string) ([]byte, error) {
	var content []byte
	r, err := zlib.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(packed)))
	if err == nil {
		content, err = io.ReadAll(io.LimitReader(r, MaxBytes+1))
	}
	switch {
	case len(content) > MaxBytes:
		return nil, automaton.Errorf(automaton.Limit, "This link unpacks to more than the limit of %s bytes.",
			automaton.Thousands(MaxBytes))
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, io.EOF):
		return nil, automaton.Errorf(automaton.Syntax,
			"This link was cut short, so it cannot be opened. Ask for it again, or copy all of it.")
	case err != nil:
		return nil, automaton.Errorf(automaton.Syntax,
			"This link was cut short or changed on its way, so it cannot be opened. Ask for it again.")
	}
	return content, nil
}

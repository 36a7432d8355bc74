// Package zip reads the archives in which course systems hand over a class's
// work, and writes the one that a SCORM package is.
//
// It stands in for archive/zip, which would add about 90 KB to the compressed
// page. The tests hold each direction against that package.
package zip

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
	"math"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"nerode/engine/automaton"
)

// The signatures, sizes and codes of PKWARE's APPNOTE.
const (
	localSignature   = "PK\x03\x04"
	centralSignature = "PK\x01\x02"
	endSignature     = "PK\x05\x06"
	locatorSignature = "PK\x06\x07"

	localSize, centralSize, endSize = 30, 46, 22
	locatorSize, end64Size          = 20, 56

	stored, deflated        = 0, 8
	encryptedFlag, utf8Flag = 1, 1 << 11
	zip64Extra              = 1
	unicodePathExtra        = 0x7075
)

var le = binary.LittleEndian

// An Entry is a file in an archive, not yet unpacked. It shares the archive's bytes.
type Entry struct {
	// Name is a path with forward slashes.
	Name string

	flags, method uint16
	checksum      uint32
	packed        []byte // nil if the directory points outside the archive
}

// Is reports whether data begins like an archive.
func Is(data []byte) bool {
	return bytes.HasPrefix(data, []byte(localSignature)) || bytes.HasPrefix(data, []byte(endSignature))
}

// List returns the archive's files, without its folders, and fails if there are more than limit.
func List(archive []byte, limit int) ([]Entry, error) {
	rest, ok := directory(archive)
	var entries []Entry
	for ok && bytes.HasPrefix(rest, []byte(centralSignature)) {
		var e Entry
		if e, rest, ok = readEntry(archive, rest); ok && !strings.HasSuffix(e.Name, "/") {
			entries = append(entries, e)
		}
		if len(entries) > limit {
			return nil, automaton.Errorf(automaton.Limit, "The zip holds more than %s files.",
				automaton.Thousands(limit))
		}
	}
	if !ok {
		return nil, automaton.Errorf(automaton.Syntax,
			"The zip is damaged or was cut short: its list of files cannot be read.")
	}
	return entries, nil
}

// directory returns the archive from its central directory on.
func directory(archive []byte) ([]byte, bool) {
	end := bytes.LastIndex(archive[:max(0, len(archive)-endSize+len(endSignature))], []byte(endSignature))
	if end < 0 {
		return nil, false
	}
	offset := uint64(le.Uint32(archive[end+16:]))
	locator := archive[max(0, end-locatorSize):end]
	if len(locator) == locatorSize && string(locator[:4]) == locatorSignature {
		end64 := section(archive, le.Uint64(locator[8:]), end64Size)
		if end64 == nil {
			return nil, false
		}
		offset = le.Uint64(end64[48:])
	}
	// Whatever is there must be a record: in an empty archive, the last one.
	return archive[min(offset, uint64(end)):], bytes.HasPrefix(section(archive, offset, 2), []byte("PK"))
}

// readEntry reads the directory record at the front of records.
func readEntry(archive, records []byte) (e Entry, rest []byte, ok bool) {
	if len(records) < centralSize {
		return e, nil, false
	}
	nameEnd := centralSize + int(le.Uint16(records[28:]))
	extraEnd := nameEnd + int(le.Uint16(records[30:]))
	recordEnd := extraEnd + int(le.Uint16(records[32:]))
	if len(records) < recordEnd {
		return e, nil, false
	}
	e = Entry{
		Name:  entryName(records[centralSize:nameEnd], records[nameEnd:extraEnd]),
		flags: le.Uint16(records[8:]), method: le.Uint16(records[10:]), checksum: le.Uint32(records[16:]),
	}
	size, packedSize := uint64(le.Uint32(records[24:])), uint64(le.Uint32(records[20:]))
	offset := uint64(le.Uint32(records[42:]))
	readZip64(records[nameEnd:extraEnd], &size, &packedSize, &offset)
	if local := section(archive, offset, localSize); bytes.HasPrefix(local, []byte(localSignature)) {
		nameAndExtra := uint64(le.Uint16(local[26:])) + uint64(le.Uint16(local[28:]))
		e.packed = section(archive, offset+localSize+nameAndExtra, packedSize)
	}
	return e, records[recordEnd:], true
}

// extraField returns the body of the extra field with the given id, or nil.
func extraField(extra []byte, id uint16) []byte {
	for len(extra) >= 4 {
		body := section(extra, 4, uint64(le.Uint16(extra[2:])))
		if le.Uint16(extra) == id {
			return body
		}
		extra = extra[4+len(body):]
	}
	return nil
}

// readZip64 replaces the fields whose real value is in the Zip64 extension. Systems that
// stream an archive use it even for small files.
func readZip64(extra []byte, fields ...*uint64) {
	body := extraField(extra, zip64Extra)
	for _, field := range fields {
		if *field == math.MaxUint32 && len(body) >= 8 {
			*field, body = le.Uint64(body), body[8:]
		}
	}
}

// section returns nil where the range is not inside data.
func section(data []byte, offset, size uint64) []byte {
	if n := uint64(len(data)); offset > n || size > n-offset {
		return nil
	}
	return data[offset : offset+size]
}

// entryName prefers the name in the Unicode Path field, which archivers add beside one in the system's own code page.
// That field has a version, 1, and the checksum of the name that it stands for, in case another tool renamed the file.
func entryName(raw, extra []byte) string {
	field := extraField(extra, unicodePathExtra)
	if len(field) > 5 && field[0] == 1 && le.Uint32(field[1:]) == crc32.ChecksumIEEE(raw) && utf8.Valid(field[5:]) {
		raw = field[5:]
	}
	name := string(raw)
	// The flag for UTF-8 is not asked, since macOS writes UTF-8 without setting it.
	if !utf8.Valid(raw) {
		runes := make([]rune, len(raw))
		for i, b := range raw {
			runes[i] = charmap.CodePage437.DecodeByte(b)
		}
		name = string(runes)
	}
	return strings.ReplaceAll(name, `\`, "/")
}

// PackedSize returns the bytes that the file takes in the archive.
func (e Entry) PackedSize() int { return len(e.packed) }

// Unpack returns the file's content. It stops at limit bytes, whatever size the archive claims.
func (e Entry) Unpack(limit int, m automaton.Monitor) ([]byte, error) {
	var r io.Reader = bytes.NewReader(e.packed)
	switch {
	case e.flags&encryptedFlag != 0:
		return nil, automaton.Errorf(automaton.Unsupported, "The file is locked with a password.")
	case e.method == deflated:
		r = flate.NewReader(r)
	case e.method != stored:
		return nil, automaton.Errorf(automaton.Unsupported,
			"The file is packed by method %d, and only the usual method, Deflate, can be read.", e.method)
	}
	const chunk = 32 << 10 // about a millisecond's worth
	var (
		data     bytes.Buffer
		checksum = crc32.NewIEEE()
		err      error
	)
	for err == nil {
		if stopped := m.Report("Unpacking", data.Len(), 0); stopped != nil {
			return nil, stopped
		}
		_, err = io.CopyN(&data, io.TeeReader(r, checksum), chunk)
		if data.Len() > limit {
			return nil, automaton.Errorf(automaton.Limit, "The file unpacks to more than %s bytes.",
				automaton.Thousands(limit))
		}
	}
	if !errors.Is(err, io.EOF) || checksum.Sum32() != e.checksum {
		return nil, automaton.Errorf(automaton.Syntax, "The file is damaged inside the zip.")
	}
	return data.Bytes(), nil
}

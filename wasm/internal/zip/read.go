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
			return nil, automaton.Errorf(automaton.Limit, "The zip holds more than %s files.", automaton.Thousands(limit))
		}
	}
	if !ok {
		return nil, automaton.Errorf(automaton.Syntax, "The zip is damaged or was cut short: its list of files cannot be read.")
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
	if locator := archive[max(0, end-locatorSize):end]; len(locator) == locatorSize && string(locator[:4]) == locatorSignature {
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
		Name:  decodeName(records[centralSize:nameEnd]),
		flags: le.Uint16(records[8:]), method: le.Uint16(records[10:]), checksum: le.Uint32(records[16:]),
	}
	size, packedSize, offset := uint64(le.Uint32(records[24:])), uint64(le.Uint32(records[20:])), uint64(le.Uint32(records[42:]))
	widen(records[nameEnd:extraEnd], &size, &packedSize, &offset)
	if local := section(archive, offset, localSize); bytes.HasPrefix(local, []byte(localSignature)) {
		e.packed = section(archive, offset+localSize+uint64(le.Uint16(local[26:]))+uint64(le.Uint16(local[28:])), packedSize)
	}
	return e, records[recordEnd:], true
}

// widen replaces the fields that defer to the Zip64 extension. Systems that
// stream an archive use it even for small files.
func widen(extra []byte, fields ...*uint64) {
	for len(extra) >= 4 {
		body := section(extra, 4, uint64(le.Uint16(extra[2:])))
		next := extra[4+len(body):]
		for _, field := range fields {
			if le.Uint16(extra) == zip64Extra && *field == math.MaxUint32 && len(body) >= 8 {
				*field, body = le.Uint64(body), body[8:]
			}
		}
		extra = next
	}
}

// section returns nil where the range is not inside data.
func section(data []byte, offset, size uint64) []byte {
	if n := uint64(len(data)); offset > n || size > n-offset {
		return nil
	}
	return data[offset : offset+size]
}

// codePage437 is the letters of the encoding that old archivers use, from byte 128 on. The rest draw boxes.
const codePage437 = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»"

// decodeName goes by the bytes, since macOS writes UTF-8 without saying so.
func decodeName(raw []byte) string {
	name := string(raw)
	if !utf8.Valid(raw) {
		letters, runes := []rune(codePage437+"\ufffd"), make([]rune, len(raw))
		for i, b := range raw {
			runes[i] = rune(b)
			if b >= utf8.RuneSelf {
				runes[i] = letters[min(int(b)-utf8.RuneSelf, len(letters)-1)]
			}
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
		return nil, automaton.Errorf(automaton.Unsupported, "The file is packed by method %d, and only the usual method, Deflate, can be read.", e.method)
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
			return nil, automaton.Errorf(automaton.Limit, "The file unpacks to more than %s bytes.", automaton.Thousands(limit))
		}
	}
	if !errors.Is(err, io.EOF) || checksum.Sum32() != e.checksum {
		return nil, automaton.Errorf(automaton.Syntax, "The file is damaged inside the zip.")
	}
	return data.Bytes(), nil
}

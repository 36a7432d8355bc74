package wasmfile

import (
	"encoding/binary"
	"fmt"
)

// A reader consumes bytes and LEB128 numbers. After its first error it yields zeros.
type reader struct {
	rest []byte
	err  error
}

func (r *reader) fail(format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf(format, args...)
	}
	r.rest = nil
}

func (r *reader) more() bool { return len(r.rest) > 0 }

func (r *reader) bytes(n int64) []byte {
	if n < 0 || n > int64(len(r.rest)) {
		r.fail("unexpected end")
		return nil
	}
	b := r.rest[:n:n]
	r.rest = r.rest[n:]
	return b
}

func (r *reader) byte() byte {
	if b := r.bytes(1); b != nil {
		return b[0]
	}
	return 0
}

// sized returns a reader of the bytes that follow their own count.
func (r *reader) sized() *reader {
	content := r.bytes(r.unsigned())
	return &reader{content, r.err}
}

func (r *reader) unsigned() int64 {
	value, _ := r.leb128()
	return value
}

func (r *reader) signed() int64 {
	value, bits := r.leb128()
	spare := max(64-bits, 0)
	return value << spare >> spare
}

func (r *reader) leb128() (value int64, bits int) {
	for {
		b := r.byte()
		value |= int64(b&0x7f) << bits
		bits += 7
		if b < 0x80 {
			return value, bits
		}
	}
}

// AppendSigned appends a signed LEB128 number. Unsigned ones are encoding/binary's uvarints.
func AppendSigned(b []byte, value int64) []byte {
	for ; value < -64 || value >= 64; value >>= 7 {
		b = append(b, byte(value)|0x80)
	}
	return append(b, byte(value)&0x7f)
}

func appendSized(b, content []byte) []byte {
	return append(binary.AppendUvarint(b, uint64(len(content))), content...)
}

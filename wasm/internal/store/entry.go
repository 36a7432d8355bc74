package store

import (
	"hash/crc32"
	"strconv"
	"strings"
	"time"
)

// An Entry is one saved automaton. It is stored as a line of
//
//	checksum, time in milliseconds, number of states, title
//
// separated by spaces, and then the file. So a list needs no JSON parsed.
type Entry struct {
	Saved  time.Time
	States int
	Title  string
	// File is the automaton in Nerode's JSON or, if the entry is Damaged, whatever is left.
	File    string
	Damaged bool

	key string
}

func (e *Entry) encode() string {
	rest := strconv.FormatInt(e.Saved.UnixMilli(), 10) + " " + strconv.Itoa(e.States) + " " +
		strings.ReplaceAll(e.Title, "\n", " ") + "\n" + e.File
	return Checksum(rest) + " " + rest
}

func decode(key, value string) Entry {
	header, file, _ := strings.Cut(value, "\n")
	fields := strings.SplitN(header, " ", 4)
	if len(fields) < 4 || fields[0] != Checksum(value[len(fields[0])+1:]) {
		if file == "" {
			file = value
		}
		return Entry{File: file, Damaged: true, key: key}
	}
	// The checksum vouches for the numbers.
	saved, _ := strconv.ParseInt(fields[1], 10, 64)
	states, _ := strconv.Atoi(fields[2])
	return Entry{Saved: time.UnixMilli(saved), States: states, Title: fields[3], File: file, key: key}
}

// Checksum returns a few letters that tell one text from another.
func Checksum(text string) string {
	return strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(text))), 36)
}

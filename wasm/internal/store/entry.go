package store

import (
	"hash/crc32"
	"math/rand/v2"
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
	// Answers says that this stands for the settings that hold the answers to one assignment. It has nothing else.
	Answers bool

	key string
}

// An entry's key ends in an id, which has one of three forms:
//
//	DRAWING-RANDOM          the latest version of a drawing
//	DRAWING-RANDOM-earlier  a version that a later one was made from
//	RANDOM                  written by the first release, which did not record which is which
const earlierSuffix = "-earlier"

func newKey(shelf, drawing string) string {
	return version + shelf + entryFolder + drawing + "-" + randomID()
}

func randomID() string { return strconv.FormatUint(rand.Uint64(), 36) }

// Key tells e from every other entry.
func (e Entry) Key() string { return e.key }

// Shelf returns the name of the shelf that e is on.
func (e Entry) Shelf() string {
	shelf, _, _ := splitKey(e.key)
	return shelf
}

func (e Entry) id() string {
	_, _, id := splitKey(e.key)
	return id
}

func (e Entry) drawing() string {
	drawing, _, _ := strings.Cut(e.id(), "-")
	return drawing
}

// managed reports whether the page may remove e of its own accord, once a later entry makes it needless.
func (e Entry) managed() bool { return strings.Contains(e.id(), "-") && !e.Damaged }

// Earlier reports whether a later version was made from e.
func (e Entry) Earlier() bool { return e.managed() && strings.HasSuffix(e.key, earlierSuffix) }

// Precedes reports whether e is an earlier version of the drawing that other is a version of.
func (e Entry) Precedes(other Entry) bool {
	return e.Earlier() && e.Shelf() == other.Shelf() && e.drawing() == other.drawing()
}

func (e Entry) encode() string {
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

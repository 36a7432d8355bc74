package zip

import "hash/crc32"

// A File is a name and its content.
type File struct {
	Name string
	Data []byte
}

// Write returns an archive of files that together are far below 4 GiB. They
// are stored as they are: the bulk of a package is the engine, already compressed.
func Write(files ...File) []byte {
	const records = 128 // for one file, or for the end
	size := records
	for _, f := range files {
		size += records + 2*len(f.Name) + len(f.Data)
	}
	archive, directory := make([]byte, 0, size), []byte(nil)
	for _, f := range files {
		header := f.header()
		directory = append(directory, centralSignature...)
		directory = le.AppendUint16(directory, version)
		directory = append(directory, header...)
		directory = append(directory, make([]byte, 10)...) // no comment, disk 0, no attributes
		directory = le.AppendUint32(directory, uint32(len(archive)))
		directory = append(directory, f.Name...)

		archive = append(archive, localSignature...)
		archive = append(archive, header...)
		archive = append(archive, f.Name...)
		archive = append(archive, f.Data...)
	}
	end := append([]byte(endSignature), 0, 0, 0, 0) // one disk
	end = le.AppendUint16(le.AppendUint16(end, uint16(len(files))), uint16(len(files)))
	end = le.AppendUint32(le.AppendUint32(end, uint32(len(directory))), uint32(len(archive)))
	end = le.AppendUint16(end, 0) // no comment
	return append(append(archive, directory...), end...)
}

const (
	version = 20 // 2.0
	// firstDay is 1 January 1980, so that the same files give the same archive.
	firstDay = 1<<5 | 1
)

// header returns the fields that the local and the central record share.
func (f File) header() []byte {
	var h []byte
	for _, field := range []uint16{version, utf8Flag, stored, 0, firstDay} {
		h = le.AppendUint16(h, field)
	}
	for _, field := range []uint32{crc32.ChecksumIEEE(f.Data), uint32(len(f.Data)), uint32(len(f.Data))} {
		h = le.AppendUint32(h, field)
	}
	return le.AppendUint16(le.AppendUint16(h, uint16(len(f.Name))), 0)
}

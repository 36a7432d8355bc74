package slim

import (
	"bytes"
	"encoding/binary"
	"errors"

	"nerode/build/internal/wasmfile"
)

// The structures below mirror those of Go's runtime; checkRuntime sees that they still do.

// pcHeaderStart is a pcHeader's magic number, padding, PC quantum and pointer size.
const pcHeaderStart = "\xf1\xff\xff\xff\x00\x00\x01\x08"

type pcHeader struct {
	_                                                 [len(pcHeaderStart)]byte
	Nfunc, _, _                                       uint64
	FuncnameOffset, CuOffset, FiletabOffset, PcOffset uint64
	PclnOffset                                        uint64
}

type slice struct{ Pointer, Len, _ uint64 }

type moduledata struct {
	PCHeader                                            uint64
	Funcnametab, Cutab, Filetab, Pctab, Pclntable, Ftab slice
	Findfunctab, Minpc, Maxpc                           uint64
	_                                                   [18]uint64
	Gofunc, Epclntab                                    uint64
}

// A _func is followed by Npcdata offsets into Pctab and Nfuncdata offsets from Gofunc.
type _func struct {
	EntryOff, NameOff, Args, Deferreturn             uint32
	Pcsp, Pcfile, Pcln, Npcdata, CuOffset, StartLine uint32
	FuncID, Flag, _, Nfuncdata                       uint8
}

const (
	pcdataStackMapIndex = 1
	pcdataInlTreeIndex  = 2
	pcdataPanicBounds   = 4

	funcdataInlTree     = 3
	funcdataArgInfo     = 5
	funcdataArgLiveInfo = 6
	noFuncdata          = ^uint32(0)

	inlinedCallSize = 16
)

var le = binary.LittleEndian

// erasePositions erases the tables that only give a traceback its names, files,
// lines, arguments and inlined calls. The collector, the growing of stacks, defer
// and recover keep all that they read.
func (s *symbols) erasePositions() error {
	s.pctab, s.names = newPool(s.slice(s.Pctab, 1)), newPool(s.slice(s.Funcnametab, 1))
	// The last entry of Ftab only marks the end of the code.
	for ftab := s.slice(s.Ftab, 8); len(ftab) > 8; ftab = ftab[8:] {
		record := s.at(s.Pclntable.Pointer + uint64(le.Uint32(ftab[4:])))
		if le.Uint32(record) != le.Uint32(ftab) {
			return errors.New("a function's record and its entry in the table name different code")
		}
		if err := s.erase(record); err != nil {
			return err
		}
	}
	s.pctab.commit()
	s.names.commit()
	clear(s.slice(s.Cutab, 4))
	clear(s.slice(s.Filetab, 1))
	return nil
}

// symbols is the symbol table within a module's memory.
type symbols struct {
	moduledata
	module       *wasmfile.Module
	pctab, names *pool
}

// findSymbols finds the moduledata by its pointer to the pcHeader.
func findSymbols(m *wasmfile.Module) (*symbols, error) {
	s := &symbols{module: m}
	at := bytes.Index(m.Memory, []byte(pcHeaderStart))
	if at < 0 {
		return nil, errors.New("the module has no pcHeader")
	}
	var header pcHeader
	if _, err := binary.Decode(m.Memory[at:], le, &header); err != nil {
		return nil, err
	}
	address := uint64(m.Base + at)
	pointers := le.AppendUint64(le.AppendUint64(nil, address), address+header.FuncnameOffset)
	if bytes.Count(m.Memory, pointers) != 1 {
		return nil, errors.New("the module has no moduledata")
	}
	_, err := binary.Decode(m.Memory[bytes.Index(m.Memory, pointers):], le, &s.moduledata)
	if err != nil || !s.agreesWith(header) {
		return nil, errors.New("the moduledata is not laid out as expected")
	}
	return s, nil
}

// agreesWith reports whether the moduledata and the header, which both say where each table is, say the same.
func (d *moduledata) agreesWith(h pcHeader) bool {
	pointers := [...]uint64{d.Cutab.Pointer, d.Filetab.Pointer, d.Pctab.Pointer, d.Pclntable.Pointer}
	for i, offset := range [...]uint64{h.CuOffset, h.FiletabOffset, h.PcOffset, h.PclnOffset} {
		if pointers[i] != d.PCHeader+offset {
			return false
		}
	}
	return d.Ftab.Len == h.Nfunc+1 && d.Pclntable.Pointer <= d.Gofunc && d.Gofunc <= d.Epclntab
}

func (s *symbols) at(address uint64) []byte { return s.module.Memory[address-uint64(s.module.Base):] }

func (s *symbols) slice(of slice, size uint64) []byte { return s.at(of.Pointer)[:of.Len*size] }

// erase rewrites the _func at the start of record.
func (s *symbols) erase(record []byte) error {
	var f _func
	size, err := binary.Decode(record, le, &f)
	if err != nil {
		return err
	}
	pcdata, funcdata := record[size:], record[size+4*int(f.Npcdata):]
	inlined := 0
	for i := range f.Npcdata {
		var kept uint32
		switch offset := le.Uint32(pcdata[4*i:]); {
		case i == pcdataStackMapIndex, i == pcdataPanicBounds:
			kept = s.keepTable(offset)
		case i == pcdataInlTreeIndex && offset != 0:
			_, inlined = scanTable(s.pctab.old[offset:])
		}
		le.PutUint32(pcdata[4*i:], kept)
	}
	for i := range int(f.Nfuncdata) {
		if i == funcdataInlTree && inlined > 0 {
			clear(s.at(s.Gofunc + uint64(le.Uint32(funcdata[4*i:])))[:inlined*inlinedCallSize])
		}
		if i == funcdataInlTree || i == funcdataArgInfo || i == funcdataArgLiveInfo {
			le.PutUint32(funcdata[4*i:], noFuncdata)
		}
	}
	name := s.names.old[f.NameOff:]
	f.NameOff = s.names.keep(keptName(name[:bytes.IndexByte(name, 0)+1]))
	f.Pcsp = s.keepTable(f.Pcsp)
	f.Pcfile, f.Pcln, f.CuOffset, f.StartLine = 0, 0, 0, 0
	_, err = binary.Encode(record, le, &f)
	return err
}

// keptName keeps the names that the runtime looks for, which are its own and reflect's. The one name for all other
// functions has the form of a method's, since the runtime takes that apart when a method is called on nil.
func keptName(name []byte) []byte {
	if bytes.HasPrefix(name, []byte("runtime.")) || bytes.HasPrefix(name, []byte("reflect.")) {
		return name
	}
	return []byte("slimmed.(*away).name\x00")
}

func (s *symbols) keepTable(offset uint32) uint32 {
	if offset == 0 {
		return 0
	}
	table := s.pctab.old[offset:]
	size, _ := scanTable(table)
	return s.pctab.keep(table[:size])
}

// scanTable returns the length of a table of values by PC, and one more than its greatest value.
// The table is pairs of varints, steps of the value and of the PC, up to a later step of 0.
func scanTable(table []byte) (size, bound int) {
	for value := -1; size == 0 || table[size] != 0; {
		step, n := binary.Varint(table[size:])
		_, m := binary.Uvarint(table[size+n:])
		value, size = value+int(step), size+n+m
		bound = max(bound, value+1)
	}
	return size + 1, bound
}

// A pool rebuilds a region out of the pieces that are still wanted, each once.
type pool struct {
	old, kept []byte
	offsets   map[string]uint32
}

// newPool leaves offset 0 unused, since it means "none".
func newPool(region []byte) *pool {
	return &pool{old: region, kept: []byte{0}, offsets: map[string]uint32{}}
}

func (p *pool) keep(piece []byte) uint32 {
	if _, ok := p.offsets[string(piece)]; !ok {
		p.offsets[string(piece)] = uint32(len(p.kept))
		p.kept = append(p.kept, piece...)
	}
	return p.offsets[string(piece)]
}

func (p *pool) commit() { clear(p.old[copy(p.old, p.kept):]) }

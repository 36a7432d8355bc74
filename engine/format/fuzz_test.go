package format

import (
	"errors"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

// fuzzReader holds a reader to this: any input gives a valid automaton or an
// error for the user, within a number of steps that its size accounts for.
func fuzzReader(f *testing.F, format Format, seeds ...map[string]reading) {
	for _, readings := range seeds {
		for _, r := range readings {
			f.Add([]byte(r.text))
		}
	}
	if format.Holds(automaton.Mealy) {
		r := specimen.Rand(1)
		for range 4 {
			f.Add([]byte(mustWrite(f, awkwardMachine(r), format).Text))
		}
	}
	if format.Holds(automaton.Acceptor) {
		f.Add([]byte(mustWrite(f, awkwardAutomaton(specimen.Rand(1), format), format).Text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		reports := 0
		got, err := Read(data, ReadOptions{Format: format, Machines: true}, func(automaton.Progress) error {
			if reports++; reports > 50_000+len(data) {
				t.Fatal("the reader does not end")
			}
			return nil
		})
		if err == nil {
			err = got.Automaton.Validate()
		} else if e, ok := errors.AsType[*automaton.Error](err); ok && e.Message != "" {
			return
		}
		if err != nil {
			t.Fatal(err)
		}
	})
}

func FuzzAnyFormat(f *testing.F)    { fuzzReader(f, "", allReadings()...) }
func FuzzNerode(f *testing.F)       { fuzzReader(f, Nerode, jsonFiles) }
func FuzzAutomatarium(f *testing.F) { fuzzReader(f, Automatarium, jsonFiles) }
func FuzzFSMDesigner(f *testing.F)  { fuzzReader(f, FSMDesigner, jsonFiles) }
func FuzzJFLAP(f *testing.F)        { fuzzReader(f, JFLAP, jflapFiles, machineDrawings) }
func FuzzDOT(f *testing.F)          { fuzzReader(f, DOT, dotGraphs, machineDrawings) }
func FuzzTikZ(f *testing.F)         { fuzzReader(f, TikZ, pictures, machineDrawings) }
func FuzzATT(f *testing.F)          { fuzzReader(f, ATT, attFiles) }
func FuzzMermaid(f *testing.F)      { fuzzReader(f, Mermaid, mermaidDiagrams) }
func FuzzPlantUML(f *testing.F)     { fuzzReader(f, PlantUML, plantUMLDiagrams) }
func FuzzFiveTuple(f *testing.F)    { fuzzReader(f, FiveTuple, fiveTuples) }
func FuzzKISS2(f *testing.F)        { fuzzReader(f, KISS2, kissFiles) }
func FuzzMata(f *testing.F)         { fuzzReader(f, Mata, mataFiles) }
func FuzzTable(f *testing.F)        { fuzzReader(f, Table, stateTables, tables, lists, typedReadings()) }

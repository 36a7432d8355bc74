package format

import "testing"

// jff returns a file of JFLAP 7 with one move.
func jff(read string) string {
	return `<?xml version="1.0"?><!--Created with JFLAP 7.1.--><structure>&#13;
<type>fa</type><automaton><state id="7" name="p"><x>10</x><y>20</y><initial/></state>
<state id="3" name="q"><final/></state>
<transition><from>7</from><to>3</to><read>` + read + `</read></transition></automaton></structure>`
}

const jflap8 = `<structure type="editor_panel"><structure type="transition_graph"><structure type="fsa">
<structure type="input_alph"><symbol>coin</symbol><symbol>x</symbol></structure>
<structure type="state_set"><state><name>p</name><id>0</id></state><state><name>q</name><id>1</id></state></structure>
<structure type="final_states"><state><name>q</name><id>1</id></state></structure>
<structure type="start_state"><state><name>p</name><id>0</id></state></structure>
<structure type="transition_set">
<fsa_trans><input>coin</input><from><id>0</id></from><to><id>1</id></to></fsa_trans></structure>
</structure></structure></structure>`

var jflapFiles = map[string]reading{
	"symbol":           {text: jff("&lt;"), want: ">p *q: p < q"},
	"ε":                {text: jff(""), want: ">p *q: p ε q"},
	"word":             {text: jff("ab"), want: ">p *q q0: p a q0; q0 b q"},
	"range":            {text: jff("[a-c]"), want: ">p *q: p a q; p b q; p c q"},
	"dots":             {text: jff("0..2"), want: ">p *q: p 0 q; p 1 q; p 2 q", note: "characters in a row"},
	"list in brackets": {text: jff("[a,c]"), want: ">p *q: p a q; p c q", note: "from “a” to “c”"},
	"as JFLAP runs it": {text: jff("[a,c]"), choice: "brackets=jflap", want: ">p *q: p a q; p b q; p c q"},
	"two ranges":       {text: jff("[a-bx-y]"), want: ">p *q: p a q; p b q; p x q; p y q", note: "from “a” to “b”"},
	"before a range":   {text: jff("x[0-1]"), want: ">p *q: p 0 q; p 1 q", note: "from “0” to “1”"},
	"short bracket":    {text: jff("[a"), want: ">p *q q0: p [ q0; q0 a q", note: "cannot run"},
	"comma":            {text: jff("0, 1"), want: ">p *q: p 0 q; p 1 q", note: "comma"},
	"literal comma":    {text: jff("0,1"), choice: "commas=literal", want: ">p *q q0 q1: p 0 q0; q0 , q1; q1 1 q"},
	"typed λ":          {text: jff("λ"), want: ">p *q: p λ q", note: "typed in"},
	"version 8":        {text: jflap8, want: ">p *q: p coin q"},
	"pushdown":         {text: "<structure><type>pda</type></structure>", want: "!pushdown"},
	"unknown state": {
		text: "<structure><type>fa</type>\n<transition><from>1</from></transition></structure>", want: "!Line 2",
	},
	"cut short": {text: jff("a")[:200], want: "!cut short"},
	"other XML": {text: "<html></html>", want: "!not from JFLAP"},
	"entity":    {text: `<!DOCTYPE s [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>` + jff("&b;"), want: "!entities"},
	"bad expression": {
		text: "<structure><type>re</type><expression>(a</expression></structure>", want: "!never closed",
	},
}

// project returns one of Automatarium with one move.
func project(kind, read string) string {
	return `{"projectType": "` + kind + `", "initialState": 4, "config": {"statePrefix": "s"},
"states": [{"id": 4, "x": 0, "y": 0}, {"id": 0, "isFinal": true, "x": 0, "y": 0}],
"transitions": [{"from": 4, "to": 0, "read": "` + read + `"}]}`
}

var jsonFiles = map[string]reading{
	"choice":    {text: project("FSA", "ab[1-2]"), want: ">s4 *s0: s4 1 s0; s4 2 s0; s4 a s0; s4 b s0"},
	"ε":         {text: project("FSA", ""), want: ">s4 *s0: s4 ε s0"},
	"exclusion": {text: project("FSA", "!a"), want: ">s4 *s0: ", note: "alphabet"},
	"Turing":    {text: project("TM", "a"), want: "!Turing"},
	"FSM Designer": {
		text: `{"nodes": [{"x": 0, "y": 0, "text": "q_0", "isAcceptState": false},
{"x": 99, "y": 0, "text": "", "isAcceptState": true}], "links": [
{"type": "StartLink", "node": 0}, {"type": "Link", "nodeA": 0, "nodeB": 1, "text": "\\epsilon"},
{"type": "SelfLink", "node": 1, "text": "a,b"}]}`,
		want: ">q_0 *q0: q0 a q0; q0 b q0; q_0 ε q0",
	},
	"a fork of it": {
		text: `{"nodes": [{"text": "p", "isAcceptState": true, "isInitialState": true}], "links": []}`, want: ">*p: ",
	},
	"Nerode": {
		text: `{"nerode": 1, "states": [{"name": "p", "start": true, "accepting": true}], "transitions": []}`,
		want: ">*p: ",
	},
	"broken":     {text: "{\"nerode\": 1,\n\"states\": [}", want: "!Line 2"},
	"comment":    {text: "// saved\n{\"nerode\": 1}", want: "!Line 1"},
	"other JSON": {text: `{"name": "x"}`, want: "!not from Nerode"},
}

func TestJFLAP(t *testing.T) { checkReadings(t, jflapFiles) }
func TestJSON(t *testing.T)  { checkReadings(t, jsonFiles) }

func TestAnExpressionOpensAsItsAutomaton(t *testing.T) {
	want := mustRead(t, ">p a p\np b *q\np ε q")
	sameLanguage(t, mustRead(t, "<structure><type>re</type><expression>a*(b+!)</expression></structure>"), want)
	sameLanguage(t, mustRead(t, jff("a*b + a*")), want)
}

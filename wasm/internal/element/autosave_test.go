package element

import (
	"errors"
	"maps"
	"strings"
	"testing"

	"nerode/wasm/internal/link"
	"nerode/wasm/internal/view"
)

const (
	example  = "0 1 2 3 4 5"
	oneState = `{"nerode":1,"title":"Kept","states":[{"name":"old","start":true,"x":0,"y":0}],"transitions":[]}`
)

// drawn returns a tab in which someone has begun a new automaton with one state.
func drawn(t *testing.T, lasting *storage, name string) *tab {
	t.Helper()
	b := workbench(t, lasting, "")
	b.click("New")
	b.add(name)
	return b
}

func TestLookingSavesNothing(t *testing.T) {
	b := workbench(t, newStorage(), "")
	b.settle()
	b.want(example)
	if len(b.lasting.items) > 0 || len(b.Events) > 0 {
		t.Errorf("stored %v, and fired %v", b.lasting.items, b.Events)
	}
}

func TestWorkSurvivesAReloadAndACrash(t *testing.T) {
	b := drawn(t, newStorage(), "p")
	b.add("q")
	b.Expect("saved")
	b.load().want("p q")
	workbench(t, b.lasting, "").want("p q")
}

func TestATitleIsSavedAsItIsTypedAndUndoneAsAWhole(t *testing.T) {
	b := drawn(t, newStorage(), "p")
	for _, typed := range []string{"H", "HW ", "HW 3"} {
		b.Find(".title input").Fire(view.Event{Type: "input", Value: typed})
		b.settle()
	}
	if got := workbench(t, b.lasting, "").title; got != "HW 3 · Nerode" {
		t.Errorf("after a crash the tab is called %q", got)
	}
	if b.click("Undo"); b.in.ws.Automaton().Title != "" {
		t.Errorf("Undo left the title %q", b.in.ws.Automaton().Title)
	}
	b.want("p")
}

func TestVersion1OfTheStorageOpens(t *testing.T) {
	lasting := newStorage()
	lasting.items["nerode/1/workbench/automaton/k3"] = "n0ijyz 1766300000000 1 Kept\n" + oneState
	lasting.items["nerode/1/workbench/setting/epsilon"] = "λ"
	b := workbench(t, lasting, "")
	b.want("old")
	if b.in.ws.Epsilon() != "λ" || b.title != "Kept · Nerode" {
		t.Errorf("the empty word is %s, and the tab is called %q", b.in.ws.Epsilon(), b.title)
	}
}

func TestTwoTabsNeverOverwriteEachOther(t *testing.T) {
	first := drawn(t, newStorage(), "p")
	second := workbench(t, first.lasting, "")
	second.add("theirs")
	first.add("mine")
	second.load().want("p theirs")
	first.load().want("p mine")

	third := workbench(t, first.lasting, "")
	third.click("Recent")
	if rows := third.All(".recent"); len(rows) != 2 {
		t.Errorf("Recent lists %d automata, want both", len(rows))
	}
}

func TestEarlierAutomataStayInRecent(t *testing.T) {
	b := drawn(t, newStorage(), "first")
	b.click("New")
	b.add("second")
	b.load().click("Recent")
	b.All(".recent .item")[1].Click()
	b.want("first")
	b.click("Undo")
	b.want("second")
}

func TestWhatOneClickReplacesStaysInRecent(t *testing.T) {
	for name, replace := range map[string]func(*tab){
		"determinize": func(b *tab) { b.click("Determinize") },
		"minimize":    func(b *tab) { b.click("Edit this one") },
		"wipe":        func(b *tab) { b.in.ws.Editor.SelectAll(); b.in.ws.Editor.Delete(); b.settle(); b.add("new") },
	} {
		t.Run(name, func(t *testing.T) {
			b := workbench(t, newStorage(), "")
			b.in.ws.OpenFile("", []byte("start: p\nfinal: q\np a p\np a q"))
			b.settle()
			replace(b)
			b.load().click("Recent")
			b.All(".recent .item")[1].Click()
			b.want("p q")
		})
	}
}

func TestRemovedEntryCanBeBroughtBack(t *testing.T) {
	b := drawn(t, newStorage(), "p")
	b.click("New")
	b.click("Recent")
	b.click("Remove Untitled")
	b.click("Bring it back")
	b.load().click("Recent")
	b.Find(".recent .item").Click()
	b.want("p")
}

func TestFullStorageIsSaidAndOutlived(t *testing.T) {
	b := drawn(t, newStorage(), "p")
	b.lasting.refusal = errors.New("it is full")
	b.add("q")
	b.Expect("not saving your work, because it is full", "not saved")
	b.lasting.refusal = nil
	b.add("r")
	if strings.Contains(b.Text(), "not sav") {
		t.Error("the warning stays although saving works again")
	}
	workbench(t, b.lasting, "").want("p q r")
}

func TestDamagedEntryIsKeptAndReported(t *testing.T) {
	for _, damage := range []func(string) string{
		func(s string) string { return s[:len(s)-9] },
		func(s string) string { return strings.Replace(s, `"p"`, `"b"`, 1) },
		func(string) string { return "\x00" },
	} {
		lasting := drawn(t, newStorage(), "p").lasting
		for key, value := range lasting.items {
			lasting.items[key] = damage(value)
		}
		damaged := maps.Clone(lasting.items)
		b := workbench(t, lasting, "")
		b.want(example)
		b.Expect("damaged")
		b.add("q")
		for key, value := range damaged {
			if lasting.items[key] != value {
				t.Errorf("%s was not kept", key)
			}
		}
	}
}

func TestLinkNeverReplacesTheReadersWork(t *testing.T) {
	lasting := drawn(t, newStorage(), "mine").lasting
	b := workbench(t, lasting, "v1="+link.Pack(oneState))
	b.want("old")
	b.add("edited")
	b.load().want("old edited")
	b.click("Recent")
	b.All(".recent .item")[1].Click()
	b.want("mine")
}

func TestBrokenLinkLeavesTheWorkOnShow(t *testing.T) {
	b := workbench(t, drawn(t, newStorage(), "mine").lasting, "v1="+link.Pack(oneState)[:40])
	b.want("mine")
	b.Expect("cut short")
}

func TestLinkStaysInTheAddressWhileNothingCanBeSaved(t *testing.T) {
	lasting := newStorage()
	lasting.refusal = errors.New("it is forbidden")
	workbench(t, lasting, "v1="+link.Pack(oneState)).load().want("old")
}

func TestGuestRemembersOnlyIfAskedAndOnlyForItsOwnContent(t *testing.T) {
	b := guest(t, Attributes{}, oneState)
	b.add("new")
	b.load().want("old")

	b = guest(t, Attributes{"remember": ""}, oneState)
	b.add("new")
	b.load().want("old new")
	b.content = strings.Replace(oneState, "old", "revised", 1)
	b.load().want("revised")
}

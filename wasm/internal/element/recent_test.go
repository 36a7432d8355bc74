package element

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"nerode/wasm/internal/store"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace/workspacetest"
)

// releasedEntry is as the first release wrote it.
const releasedEntry = "n0ijyz 1766300000000 1 Kept\n" + oneState

func (s *storage) holds(file string) bool {
	return slices.ContainsFunc(store.New(s, nil).All(), func(e store.Entry) bool { return e.File == file })
}

func (b *tab) tick(label string) {
	b.t.Helper()
	for _, box := range b.All(".recent-all label") {
		if strings.Contains(box.Text(), label) {
			box.Find("input").Fire(view.Event{Type: "change", Checked: true})
			b.settle()
			return
		}
	}
	b.t.Fatalf("nothing to tick is called %q in %s", label, b.Text())
}

// revisit edits the workbench's drawing once in each of some new tabs.
func revisit(t *testing.T, lasting *storage, visits int) (b *tab) {
	t.Helper()
	for i := range visits {
		b = workbench(t, lasting, "")
		b.add("v" + strconv.Itoa(i))
	}
	return b
}

func TestTheLatestWorkComesBackAfterTheClockWasPutBack(t *testing.T) {
	const fromTheYear2100 = "4102444800000 1 Kept\n" + oneState
	lasting := newStorage()
	lasting.items["nerode/1/workbench/automaton/x"] = store.Checksum(fromTheYear2100) + " " + fromTheYear2100
	revisit(t, lasting, 2).want("old v0 v1")
}

func TestManyVisitsKeepOneDrawingAndAFewEarlierVersions(t *testing.T) {
	lasting := drawn(t, newStorage(), "p").lasting
	b := revisit(t, lasting, 8)
	if got := len(lasting.items); got != 1+store.MaxEarlier {
		t.Errorf("the storage has %d items", got)
	}
	if b.click("Recent"); len(b.All(".recent")) != 1 {
		t.Errorf("Recent shows %s", b.Find(".sheet").Text())
	}
	b.click("Manage…")
	b.All(".recent")[store.MaxEarlier].Button("Open Untitled").Click()
	b.want("p v0 v1 v2 v3 v4")

	// Going on from an earlier version leaves the latest one alone.
	b.settle()
	for _, name := range []string{"a", "b", "c", "d", "e"} {
		workbench(t, lasting, "").add(name)
	}
	b.load().click("Recent")
	b.All(".recent .item")[1].Click()
	b.want("p v0 v1 v2 v3 v4 v5 v6 v7")
}

func TestDrawingTheSameAgainKeepsNoCopies(t *testing.T) {
	lasting := newStorage()
	for range 10 {
		drawn(t, lasting, "p").add("q")
	}
	if len(lasting.items) > 2 {
		t.Errorf("the storage has %d items", len(lasting.items))
	}
}

func TestEntriesOfTheFirstReleaseAreNeverDropped(t *testing.T) {
	lasting := newStorage()
	for _, key := range []string{"workbench/automaton/k3", "workbench/automaton/k4", "element-x/automaton/k5"} {
		lasting.items["nerode/1/"+key] = releasedEntry
	}
	released := maps.Clone(lasting.items)
	b := revisit(t, lasting, 8)
	lasting.room = lasting.used()
	for i := range 60 {
		b.add("more" + strconv.Itoa(i))
	}
	b.Expect("storage is full")
	for key, value := range released {
		if lasting.items[key] != value {
			t.Errorf("%s has become %q", key, lasting.items[key])
		}
	}
}

func TestEarlierVersionsGiveWayWhenStorageIsFull(t *testing.T) {
	lasting := drawn(t, newStorage(), "p").lasting
	b := revisit(t, lasting, 4)
	lasting.room = lasting.used()
	if b.add("q"); !lasting.holds(b.in.Automaton()) || b.Has(".notice") {
		t.Errorf("the edit was not saved: %s", b.Text())
	}
}

// Whatever two tabs do, the version at which each drawing was left stays saved until someone goes on from it.
func TestNoLatestVersionIsDropped(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		lasting := newStorage()
		shelves := make([]*store.Shelf, 2)
		tabs := []*storage{newStorage(), newStorage()}
		showing, documents := make([]string, 2), make([]int, 2)
		latest := map[string]bool{}
		save := func(i int, file string) {
			showing[i], latest[file] = file, true
			shelves[i].Save(documents[i], store.Entry{States: 1, File: file})
		}
		for step := range 40 {
			i, action := rapid.IntRange(0, 1).Draw(r, "tab"), rapid.IntRange(0, 4).Draw(r, "action")
			switch {
			case action == 0 || shelves[i] == nil: // load
				shelves[i], documents[i], showing[i] = store.New(lasting, tabs[i]).Shelf("s"), 0, ""
				if current, _ := shelves[i].Resume(); current != nil {
					showing[i] = current.File
					shelves[i].Continue(0, *current)
				}
			case action == 1: // begin another drawing
				documents[i]++
				save(i, strconv.Itoa(step))
			case action == 2 && len(lasting.items) > 0: // open one from Recent
				documents[i]++
				entries := shelves[i].Entries()
				slices.SortFunc(entries, func(a, b store.Entry) int { return strings.Compare(a.File, b.File) })
				save(i, rapid.SampledFrom(entries).Draw(r, "entry").File)
			default: // edit
				delete(latest, showing[i])
				save(i, strconv.Itoa(step))
			}
			for file := range latest {
				if !lasting.holds(file) {
					r.Fatalf("after step %d, the drawing of step %s is gone", step, file)
				}
			}
		}
	})
}

// busyBrowser has two drawings in the workbench, one in an element, a setting, and answers to an assignment.
func busyBrowser(t *testing.T) *tab {
	t.Helper()
	embed := guest(t, Attributes{"remember": ""}, oneState)
	embed.add("embedded")
	embed.lasting.items["nerode/1/element-x/setting/work-abc-1"] = "first answer"
	embed.lasting.items["nerode/1/element-x/setting/work-abc-2"] = "second answer"
	b := drawn(t, embed.lasting, "first")
	b.in.ws.Set("epsilon", "λ")
	b.click("New")
	b.add("second")
	return b
}

func TestDownloadAllOpensInAnotherBrowser(t *testing.T) {
	b := busyBrowser(t)
	b.click("Recent")
	b.click("Download all")
	other := workbench(t, newStorage(), "")
	for name, file := range b.Downloads {
		other.Files = []view.File{workspacetest.File(name, string(file))}
	}
	other.click("Recent")
	other.click("Open a download…")
	if other.Expect("4 entries were added"); !maps.Equal(other.lasting.items, b.lasting.items) {
		t.Errorf("it has %q, want %q", other.lasting.items, b.lasting.items)
	}
	other.click("Open")
	other.Expect("has them all already")
}

func TestOpeningADownloadOverwritesNothing(t *testing.T) {
	b := busyBrowser(t)
	backup, _ := b.in.ws.Shelf.Backup()
	then := b.in.Automaton()
	b.add("later")
	b.lasting.items["nerode/1/element-x/setting/work-abc-1"] = "better answer"
	before := maps.Clone(b.lasting.items)
	b.in.ws.OpenFile("all.json", backup)
	b.settle()
	b.Expect("One entry was added", "kept its own")
	for key, value := range before {
		if b.lasting.items[key] != value {
			t.Errorf("%s was overwritten", key)
		}
	}
	if !b.lasting.holds(then) {
		t.Error("the downloaded version is missing")
	}
}

func TestVersion1OfTheDownloadOpens(t *testing.T) {
	sample := `{"nerodeBackup":1,"items":{"nerode/1/workbench/automaton/k3":` + strconv.Quote(releasedEntry) +
		`,"token":"not ours"}}`
	for _, file := range []string{sample, "\ufeff{\r\n  " + sample[1:] + "\r\n"} {
		b := workbench(t, newStorage(), "")
		b.in.ws.OpenFile("", []byte(file))
		if b.load().want("old"); len(b.lasting.items) != 1 {
			t.Errorf("it stored %q", b.lasting.items)
		}
	}
	for file, message := range map[string]string{
		sample[:len(sample)-20]:          "cut short",
		`{"nerodeBackup":1}`:             "cut short",
		`{"nerodeBackup":2,"items":[1]}`: "newer Nerode",
	} {
		b := workbench(t, newStorage(), "")
		b.in.ws.OpenFile("", []byte(file))
		b.settle()
		b.Find(".failure").Expect(message)
	}
}

func TestManyEntriesOfAnyShelfAreClearedAndBroughtBack(t *testing.T) {
	b := busyBrowser(t)
	before := maps.Clone(b.lasting.items)
	b.click("Recent")
	b.click("Manage…")
	b.tick("Select all")
	b.click("Remove 4 entries")
	if len(b.lasting.items) != 1 {
		t.Errorf("more than the setting is left: %q", b.lasting.items)
	}
	if b.click("Bring them back"); !maps.Equal(b.lasting.items, before) {
		t.Errorf("it has %q, want %q", b.lasting.items, before)
	}
}

func TestMakingRoomSavesWhatDidNotFit(t *testing.T) {
	b := busyBrowser(t)
	b.lasting.room = b.lasting.used()
	b.add("third")
	b.Expect("storage is full", "Manage")
	b.click("Recent")
	b.click("Manage…")
	b.tick("Another page")
	b.click("Remove 1 entry")
	if strings.Contains(b.Text(), "not sav") {
		t.Error("the warning stays")
	}
	workbench(t, b.lasting, "").want("second third")
}

package browser

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"strconv"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/engine/automaton"
	"nerode/engine/diagram"
)

// scormSystem is a course system made of scorm-again. Each launch is a new
// session that is given what the last one left, and notes any call that it refuses.
const scormSystem = `<!doctype html><link rel="icon" href="data:,">
<script src="npm/scorm-again/dist/scorm12.js"></script>
<script>
const refused = [];
function launch() {
  const left = window.API?.cmi;
  const api = (window.API = new Scorm12API({ logLevel: 5 }));
  if (left) {
    const core = { entry: "resume", lesson_status: left.core.lesson_status, score: { raw: left.core.score.raw } };
    api.loadFromJSON({ suspend_data: left.suspend_data, core }, "cmi");
  }
  for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
    const call = api[name].bind(api);
    api[name] = (...args) => {
      const result = call(...args);
      if (api.LMSGetLastError() !== "0") refused.push([name, ...args].join(" "));
      return result;
    };
  }
  document.body.innerHTML = '<iframe src="package/index.html" width="1300" height="800"></iframe>';
}
</script><body onload="launch()">`

// scormPackage makes a package in the Teach panel, and serves it with the system at system.html.
func scormPackage(t *testing.T) (p *chrome.Page, origin string) {
	t.Helper()
	p = chrome.Workbench(t)
	p.Click("text=Teach")
	p.Click("text=Open an exercise")
	p.Choose(chrome.File{Name: "e.json", Data: []byte(exerciseEndsInA)})
	p.Click("text=SCORM")
	data := p.Download().Data
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	pages := map[string]string{"system.html": scormSystem, "forgetful.html": forgetfulSystem}
	for _, f := range archive.File {
		content, err := fs.ReadFile(archive, f.Name)
		if err != nil {
			t.Fatal(err)
		}
		pages["package/"+f.Name] = string(content)
	}
	return p, chrome.Serve(t, pages)
}

func TestScormReportsAndResumes(t *testing.T) {
	system, origin := scormPackage(t)
	visit := func() *chrome.Page {
		system.Eval(`document.body.replaceChildren()`, nil)
		system.Wait(`API.isTerminated()`)
		system.Eval(`launch()`, nil)
		return system.Frame("iframe").Ready()
	}
	check := func(student *chrome.Page, answer, status, score string) {
		t.Helper()
		// With no positions, a slow layout could move the states after the drawing has been noted.
		placed, err := diagram.Layout(exerciseAnswer(t, answer), nil)
		if err != nil {
			t.Fatal(err)
		}
		student.SetAutomaton(placed)
		student.Click("text=Check")
		student.WaitFor(".quiz-verdict:not(.stale)")
		system.Wait(`API.cmi.core.lesson_status === "` + status + `" && API.cmi.core.score.raw === "` + score + `"`)
	}

	student := system.Go(origin + "system.html").Frame("iframe").Ready()
	check(student, exerciseRedundant, "incomplete", "75")
	left := student.Automaton()

	student = visit()
	if back := student.Automaton(); !back.Equal(left) {
		t.Errorf("left %+v, and came back to %+v", left, back)
	}
	check(student, exerciseWrong, "incomplete", "75")
	check(student, exerciseRight, "passed", "100")

	large := &automaton.Automaton{}
	for q := range 900 {
		large.States = append(large.States, automaton.State{Name: strconv.Itoa(q * q * q), Placed: true,
			At: automaton.Point{X: float64(q % 30 * 99), Y: float64(q / 30 * 99)}})
	}
	student.SetAutomaton(large)
	student.WaitText("body > [role=alert]", "too large for the course system")
	if n := len(visit().Automaton().States); n != 2 {
		t.Errorf("came back to %d states, and not the last drawing that fitted", n)
	}
	if refused := chrome.Value[[]string](system, "refused"); len(refused) > 0 {
		t.Errorf("the system refused %q", refused)
	}

	system.Open(origin+"package/index.html").WaitText("body > [role=alert]", "not connected")
}

// forgetfulSystem behaves as Moodle does: a commit sends only the values that changed since the last one, whether or
// not that one arrived. While "network" is "down" a commit fails, and while it is "broken" it throws.
const forgetfulSystem = `<!doctype html><link rel="icon" href="data:,"><script>
var network = "up", server = {};
const values = {}, sent = {};
var API = {
  LMSInitialize: () => "true",
  LMSFinish: () => "true",
  LMSGetValue: (name) => values[name] ?? "",
  LMSSetValue: (name, value) => ((values[name] = value), "true"),
  LMSCommit() {
    const changed = Object.entries(values).filter(([name, value]) => sent[name] !== value);
    Object.assign(sent, values);
    if (network === "broken") throw new Error("no network");
    if (network === "up") Object.assign(server, Object.fromEntries(changed));
    return String(network === "up");
  },
};
</script><iframe src="package/index.html" width="1300" height="800"></iframe>`

func TestScormSendsAPassAgainAfterAFailedCommit(t *testing.T) {
	system, origin := scormPackage(t)
	for _, failure := range []string{"down", "broken"} {
		student := system.Go(origin + "forgetful.html").Frame("iframe").Ready()
		system.Eval(`network = "`+failure+`"`, nil)
		student.SetAutomaton(exerciseAnswer(t, exerciseRight))
		student.Click("text=Check")
		student.WaitText("body > [role=alert]", "has not taken your latest work")

		system.Eval(`network = "up"`, nil)
		student.Click("text=Check")
		student.Wait(`!document.querySelector("body > [role=alert]")`)
		got := chrome.Value[map[string]string](system, "server")
		if got["cmi.core.lesson_status"] != "passed" || got["cmi.core.score.raw"] != "100" ||
			got["cmi.suspend_data"] == "" {
			t.Errorf("after the network was %s, the warning is gone and the server has %v", failure, got)
		}
	}
}

package browser

import (
	"os"
	"strings"
	"testing"

	"nerode/build/internal/chrome"
)

func TestAssignmentFromItsWebPageToItsMarks(t *testing.T) {
	teachersFile, err := os.ReadFile(chrome.Root("wasm/internal/assignment/testdata/week-3.teacher.json"))
	if err != nil {
		t.Fatal(err)
	}
	teacher := chrome.Workbench(t)
	teacher.Click("text=Teach")
	teacher.Click("text=Open an exercise")
	teacher.Choose(chrome.File{Name: "week.json", Data: teachersFile})
	teacher.Click("text=Web page")
	page := teacher.Download()
	teacher.Axe()

	student := chrome.New(t).Open(chrome.FileURL(page.Save(t)))
	student.Fill(`input[aria-label="Student id"]`, "s42")
	student.Click(`[aria-label^="Problem 1:"]`)
	student.WaitFor(".course-prompt .formula sup")
	student.Drop("[data-pane=editor]", chrome.File{
		Name: "re.jff", Data: []byte("<structure><type>re</type><expression>(a+b)*ab</expression></structure>"),
	})
	student.WaitText("[role=alert]", "the task asks for an automaton")
	student.SetAutomaton(exerciseAnswer(t, "start: p\nfinal: r\np a p\np b p\np a q\nq b r"))
	student.Click("text=Check")
	student.WaitFor(".assignment-tab.good")
	student.Axe()
	student.Reload().WaitFor(".assignment-tab.good")
	student.Axe()
	student.Click("text=Save answers")

	teacher.Click("text=Choose a class’s files")
	teacher.Choose(student.Download())
	teacher.Click(".gradebook-table td button")
	teacher.WaitCount(".gradebook-picture g[data-state]", 3)
	teacher.Axe()
	teacher.Click(".gradebook-actions .primary")
	teacher.Click(".gradebook .item")
	if marks := string(teacher.Download().Data); !strings.Contains(marks, ",s42,10,,,,,10,") {
		t.Errorf("the marks are %s", marks)
	}
}

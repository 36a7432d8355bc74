package webkit

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"nerode/build/internal/chrome"
)

// Download waits for the next file that the page saves.
func (p *Page) Download() chrome.File {
	p.t.Helper()
	var path string
	p.until(func() error {
		paths, err := filepath.Glob(filepath.Join(p.home, "[^.]*"))
		// A file has an empty stand-in, and a second name, until all of it is written.
		if err != nil || len(paths) != 1 || strings.HasSuffix(paths[0], ".wkdownload") {
			return errors.Join(err, errors.New("nothing was downloaded"))
		}
		path = paths[0]
		info, err := os.Stat(path)
		if err == nil && info.Size() == 0 {
			return errors.New("the download is empty")
		}
		return err
	})
	data, err := os.ReadFile(path)
	p.check(errors.Join(err, os.Remove(path)))
	return chrome.File{Name: filepath.Base(path), Data: data}
}

// Clipboard returns the text or the picture on the clipboard. WebKit lets no script read that, so this pastes it.
func (p *Page) Clipboard() []byte {
	p.t.Helper()
	p.Eval(`(() => {
		const field = document.body.appendChild(document.createElement("div"));
		field.contentEditable = true;
		field.style.cssText = "position: fixed; top: 0";
		field.focus();
		const pasted = new Promise((resolve) => {
			field.onpaste = (event) => {
				const text = event.clipboardData.getData("text/plain");
				if (!text) return;
				event.preventDefault();
				resolve(new Blob([text]));
			};
			// A picture can be had only once it is in the field.
			field.oninput = () => resolve(fetch(field.querySelector("img").src).then((response) => response.blob()));
		});
		window.clipboardInBase64 = pasted.then((blob) => new Promise((resolve) => {
			field.remove();
			const reader = new FileReader();
			reader.onload = () => resolve(reader.result.split(",")[1]);
			reader.readAsDataURL(blob);
		}));
	})()`, nil)
	p.Key("Control+v")
	return Value[[]byte](p, "clipboardInBase64")
}

// Choose answers the file chooser that the last input opened. A browser under WebDriver shows no dialog, so the file
// goes straight to the input, which must be in the document.
func (p *Page) Choose(file chrome.File) {
	p.t.Helper()
	for _, id := range await[map[string]string](p, `document.querySelector("input[type=file]")`) {
		p.post("/element/"+id+"/value", object{"text": file.Save(p.t)})
	}
}

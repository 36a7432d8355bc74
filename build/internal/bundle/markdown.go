package bundle

import (
	"bytes"
	"fmt"
	"html"
	"html/template"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	goldhtml "github.com/yuin/goldmark/renderer/html"
)

// An article is a page of the manual, or a lesson.
type article struct {
	// Name is that of the file, without ".md".
	Name  string
	Title string
	// Summary is the first paragraph, as plain text.
	Summary string
	// Body is all that follows the title. Its links are as the source has them.
	Body template.HTML
}

// The sources are the project's own, so their raw HTML is let through.
var markdown = goldmark.New(
	goldmark.WithExtensions(extension.Table),
	goldmark.WithParserOptions(parser.WithAutoHeadingID()),
	goldmark.WithRendererOptions(goldhtml.WithUnsafe()),
)

// scrollers let what is wider than a phone scroll by itself, from the keyboard too.
var scrollers = strings.NewReplacer(
	"<table>", `<div class="wide" tabindex="0"><table>`, "</table>", "</table></div>",
	"<pre>", `<pre tabindex="0">`,
)

var (
	titleTag     = regexp.MustCompile(`^<h1[^>]*>(.*)</h1>\n`)
	headingTag   = regexp.MustCompile(`<h2 id="([^"]*)">(.*)</h2>`)
	paragraphTag = regexp.MustCompile(`(?s)<p>(.*?)</p>`)
	anyTag       = regexp.MustCompile(`<[^>]*>`)
	// articleLink matches a relative link to a Markdown file: its path without ".md", and its fragment.
	articleLink = regexp.MustCompile(`<a href="([^":#]*)\.md(#[^"]*)?"`)
)

// articles renders a folder of site/, in the order of the files' names.
func (o Options) articles(folder string) ([]*article, error) {
	paths, err := filepath.Glob(o.source(folder + "/*.md"))
	if err != nil {
		return nil, err
	}
	articles := make([]*article, len(paths))
	for i, path := range paths {
		if articles[i], err = readArticle(path); err != nil {
			return nil, err
		}
	}
	return articles, nil
}

func readArticle(path string) (*article, error) {
	source, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	if err := markdown.Convert(source, &out); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	title := titleTag.FindStringSubmatch(out.String())
	if title == nil {
		return nil, fmt.Errorf("%s must begin with a title", path)
	}
	body := strings.TrimPrefix(out.String(), title[0])
	return &article{
		Name:    strings.TrimSuffix(filepath.Base(path), ".md"),
		Title:   plain(title[1]),
		Summary: plain(paragraphTag.FindString(body)),
		Body:    template.HTML(scrollers.Replace(body)),
	}, nil
}

func plain(markup string) string { return html.UnescapeString(anyTag.ReplaceAllString(markup, "")) }

// A heading begins a section of an article.
type heading struct{ ID, Text string }

// Headings returns those of the second level.
func (a *article) Headings() []heading {
	var headings []heading
	for _, match := range headingTag.FindAllStringSubmatch(string(a.Body), -1) {
		headings = append(headings, heading{match[1], plain(match[2])})
	}
	return headings
}

// Live reports whether the article needs the engine.
func (a *article) Live() bool { return strings.Contains(string(a.Body), "<nerode-automaton") }

// Published returns the body, with its pictures, and with links to the pages that are made from the sources.
func (a *article) Published() (template.HTML, error) {
	body, err := withPictures(articleLink.ReplaceAllString(string(a.Body), `<a href="$1.html$2"`))
	return template.HTML(body), err
}

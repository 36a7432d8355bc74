package bundle

import (
	"bytes"
	"cmp"
	"encoding/json"
	"html/template"
	"regexp"
	"slices"
	"strings"
)

// An articlePage is what site/articles/page.html is filled from.
type articlePage struct {
	// Folder is "docs" or "lessons".
	Folder string
	// Article is nil on the page that lists the lessons.
	Article, Previous, Next *article
	All                     []*article
}

// addArticles publishes the manual and the lessons.
func (o Options) addArticles(site Site) error {
	page, err := template.ParseFiles(o.source("articles/page.html"))
	if err != nil {
		return err
	}
	styles, err := o.css("articles", `@import "./articles.css";`)
	if err != nil {
		return err
	}
	site["articles.css"] = []byte(styles)

	docs, err := o.articles("docs")
	if err != nil {
		return err
	}
	lessons, err := o.articles("lessons")
	if err != nil {
		return err
	}
	sortByIndex(docs)
	pages := slices.Concat(articlePages("docs", docs), articlePages("lessons", lessons))
	for _, l := range append(pages, articlePage{Folder: "lessons", All: lessons}) {
		var out bytes.Buffer
		if err := page.Execute(&out, l); err != nil {
			return err
		}
		site[l.Folder+"/"+cmp.Or(l.Article, &article{Name: "index"}).Name+".html"] = out.Bytes()
	}
	return nil
}

func articlePages(folder string, all []*article) []articlePage {
	padded := slices.Concat([]*article{nil}, all, []*article{nil})
	articlePages := make([]articlePage, len(all))
	for i, a := range all {
		articlePages[i] = articlePage{Folder: folder, Article: a, Previous: padded[i], Next: padded[i+2], All: all}
	}
	return articlePages
}

// sortByIndex puts the index first, and the other pages in the order in which it links to them.
func sortByIndex(docs []*article) {
	order := `"index.md`
	for _, a := range docs {
		if a.Name == "index" {
			order += string(a.Body)
		}
	}
	slices.SortStableFunc(docs, func(a, b *article) int {
		return cmp.Compare(strings.Index(order, `"`+a.Name+".md"), strings.Index(order, `"`+b.Name+".md"))
	})
}

var (
	headingID = regexp.MustCompile(`(<h\d) id="[^"]*"`)
	// siteLink matches a link out of the lessons' folder, with its text.
	siteLink = regexp.MustCompile(`(?s)<a href="\.\./[^>]*>(.*?)</a>`)
)

// lessonsJSON returns the lessons for the single file, as [{name, title, html}].
// A link to a lesson is #lesson-NAME. The file may be without the rest of the
// site, so of a link to that only the text is left.
func (o Options) lessonsJSON() (string, error) {
	articles, err := o.articles("lessons")
	if err != nil {
		return "", err
	}
	lessons := make([]map[string]string, len(articles))
	for i, a := range articles {
		body := siteLink.ReplaceAllString(string(a.Body), "$1")
		body = articleLink.ReplaceAllString(headingID.ReplaceAllString(body, "$1"), `<a href="#lesson-$1"`)
		lessons[i] = map[string]string{"name": a.Name, "title": a.Title, "html": body}
	}
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	err = encoder.Encode(lessons)
	return out.String(), err
}

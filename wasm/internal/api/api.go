// Package api is what site/nerode.d.ts promises.
package api

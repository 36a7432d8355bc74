package browser

import (
	"testing"

	"nerode/build/internal/chrome"
)

func TestMain(m *testing.M) { chrome.Main(m) }

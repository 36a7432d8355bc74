#!/bin/sh
# Sees that the browser tests will find Chromium, by the rule of Find in build/internal/chrome.
set -eu

if [ -n "${CHROMIUM:-}" ]; then
	command -v "$CHROMIUM" >/dev/null && exit 0
	echo "CHROMIUM is set to $CHROMIUM, which is not a program." >&2
	exit 1
fi
for name in chromium chromium-browser google-chrome google-chrome-stable \
	"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
	command -v "$name" >/dev/null && exit 0
done
echo "The tests need Chromium, on PATH or named by the variable CHROMIUM." >&2
exec sh "$(dirname "$0")/apt.sh" chromium fonts-liberation

#!/bin/sh
# Installs Debian packages where it may, and otherwise prints the command that does.
set -eu

if [ "$(id -u)" != 0 ] || ! command -v apt-get >/dev/null; then
	echo "On Debian, run: sudo apt-get install $*" >&2
	exit 1
fi

apt_get() {
	DEBIAN_FRONTEND=noninteractive apt-get -qq -o Acquire::Retries=3 -o DPkg::Lock::Timeout=300 "$@" </dev/null >/dev/null
}

echo "Installing $*"
for pause in 0 10 30; do
	sleep "$pause"
	apt_get update || true # One source that is down need not hold what is wanted.
	apt_get install --no-install-recommends "$@" && exit 0
done
exit 1

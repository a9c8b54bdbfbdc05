#!/bin/sh
# Installs what the build ("xz"), the tests ("chromium") or the benchmarks ("python") need, unless it is there.
set -eu

is_present() {
	if [ "$1" = xz ]; then
		has xz
		return
	fi
	if [ "$1" = python ]; then
		/usr/bin/python3 -c 'import numpy, pandas' 2>/dev/null
		return
	fi
	for browser in "${CROPN2O_CHROMIUM:-}" chromium chromium-browser google-chrome \
		/Applications/Chromium.app/Contents/MacOS/Chromium "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
		if command -v "$browser" >/dev/null 2>&1; then return 0; fi
	done
	return 1
}

has() { command -v "$1" >/dev/null 2>&1; }

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install() {
	if has apt-get; then
		as_root apt-get update && as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"
	elif has dnf; then
		as_root dnf install -y "$@"
	elif has pacman; then
		as_root pacman -S --noconfirm "$@"
	elif has brew; then
		brew install "$@"
	else
		return 1
	fi
}

if is_present "$1"; then exit 0; fi
if [ "$1" = xz ]; then
	if has apt-get; then install xz-utils || true; else install xz || true; fi
	advice="The build needs the xz compressor. Install xz or xz-utils."
elif [ "$1" = python ]; then
	install python3-numpy python3-pandas || true
	advice="The benchmarks need NumPy and pandas for /usr/bin/python3. Install python3-numpy and python3-pandas."
else
	# Homebrew has disabled its Chromium, which is not signed.
	if [ "$(uname)" = Darwin ]; then install --cask google-chrome || true; else install chromium || true; fi
	advice="The browser tests need Chromium or Google Chrome. Install one, or set CROPN2O_CHROMIUM to its path."
fi
is_present "$1" || { echo "$advice" >&2; exit 1; }

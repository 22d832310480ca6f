#!/usr/bin/env bash
# Builds the pinned Pythia into the user's cache, unless it is there, and prints its folder.
# The folder appears by one rename, complete; an interrupted build resumes from its objects.
set -euo pipefail

readonly version=8.318
readonly archive_sha256=26e8b38592e2c45cfc46235ac2efb9031781adfe7bf824cb68d29b2108232b57
readonly cache=${SWING_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/swing}
readonly prefix=$cache/pythia-$version
readonly work=$prefix.partial
readonly archive=$work/pythia8mc-$version.0.tar.gz
scripts=$(cd "$(dirname "$0")" && pwd)

say() { echo "swing: $*" >&2; }

archive_is_intact() {
  [ -f "$archive" ] && [ "$(sha256sum <"$archive" | cut -d' ' -f1)" = "$archive_sha256" ]
}

fetch() {
  rm -f "$archive"
  if [ -n "${PYTHIA_ARCHIVE:-}" ]; then
    cp -- "$PYTHIA_ARCHIVE" "$archive"
  else
    say "downloading the source of Pythia $version (22 MB)"
    python3 -m pip download --quiet --no-deps --no-binary pythia8mc --dest "$work" \
      "pythia8mc==$version.0" >&2 || {
      say "the download failed. Check the network, or fetch pythia8mc-$version.0.tar.gz from" \
        "PyPI elsewhere and name it in PYTHIA_ARCHIVE."
      exit 1
    }
  fi
  archive_is_intact || {
    rm -f "$archive"
    say "the Pythia archive does not have the SHA-256 $archive_sha256, and was not used." \
      "Run again to fetch it anew."
    exit 1
  }
}

unpack() {
  rm -rf "$work/unpacking"
  mkdir "$work/unpacking"
  tar -xzf "$archive" -C "$work/unpacking" --strip-components=2 "pythia8mc-$version.0/pythia8318"
  mv "$work/unpacking" "$work/source"
}

# The library looks for its data in ../../../share, so at this depth the tree can be moved.
assemble() {
  local tree=$work/tree
  rm -rf "$tree"
  mkdir -p "$tree/lib/pythia8/$version" "$tree/include" "$tree/share/Pythia8"
  cp "$work/libpythia8.so" "$tree/lib/pythia8/$version/"
  cp -R "$work"/source/plugins/python/include/Pythia8{,Plugins} "$tree/include/"
  cp -R "$work"/source/share/Pythia8/{xmldoc,pdfdata,setups,tunes} "$tree/share/Pythia8/"
  mv "$tree" "$prefix"
}

build() {
  local cores
  cores=$(nproc)
  mkdir -p "$work"
  archive_is_intact || fetch
  [ -d "$work/source" ] || unpack
  say "building Pythia $version once, into $prefix." \
    "This takes about $(((15 + cores - 1) / cores)) minutes on $cores cores."
  MAKEFLAGS='' make --silent --no-print-directory -C "$work" -j "$cores" -f - \
    <"$scripts/pythia.mk" >&2
  assemble
  rm -rf "$work"
}

if [ ! -d "$prefix" ]; then
  mkdir -p "$cache"
  exec 9>"$prefix.lock"
  flock --nonblock 9 || { say "waiting for another build of Pythia" && flock 9; }
  [ -d "$prefix" ] || build
fi
echo "$prefix"

#!/usr/bin/env bash
# Makes sure of the Debian packages for the named jobs: build, test, lint.
# Installs what is missing if it may, and otherwise prints the command that does.
set -euo pipefail

# A package is not needed if the test after its name passes, however the thing was installed.
readonly build=(
  "build-essential: command -v c++ && command -v cc"
  "cmake: command -v cmake"
  "pkg-config: command -v pkg-config"
  "libglib2.0-dev: pkg-config --exists glib-2.0"
  "libjansson-dev: pkg-config --exists jansson"
  "libgsl-dev: pkg-config --exists gsl"
  "zlib1g-dev: has_header zlib.h"
  "librandom123-dev: has_header Random123/philox.h"
  "libhepmc3-dev: has_header HepMC3/Version.h || command -v HepMC3-config"
  "gnuplot-nox: command -v gnuplot"
  "python3-pip: python3 -m pip --version"
)
readonly test=(
  "libcmocka-dev: pkg-config --exists cmocka"
  "python3-venv: python3 -c 'import ensurepip'"
  "git: command -v git"
  "chromium: command -v chromium"
  "slurm-wlm: command -v slurmctld || command -v sbatch"
  "munge: command -v munge"
)
readonly lint=(
  "clang-format: command -v clang-format"
  "clang-tidy: command -v clang-tidy"
  "shellcheck: command -v shellcheck"
)

has_header() { echo "#include <$1>" | c++ -E -x c++ -; }

missing=()
for job in "$@"; do
  case $job in
  build) needs=("${build[@]}") ;;
  test) needs=("${test[@]}") ;;
  lint) needs=("${lint[@]}") ;;
  *) echo "need-packages.sh: '$job' is unknown; use build, test or lint" >&2 && exit 2 ;;
  esac
  for need in "${needs[@]}"; do
    eval "${need#*: }" >/dev/null 2>&1 || missing+=("${need%%:*}")
  done
done
[ ${#missing[@]} -gt 0 ] || exit 0

if ! command -v apt-get >/dev/null; then
  echo "swing: install your system's equivalents of these Debian packages: ${missing[*]}" >&2
  exit 1
elif [ "$(id -u)" = 0 ]; then
  as_root=(env)
elif sudo -n true 2>/dev/null; then
  as_root=(sudo -n env)
else
  echo "swing: some packages are missing. Install them with this, then run make again:" >&2
  echo "  sudo apt-get update && sudo apt-get install ${missing[*]}" >&2
  exit 1
fi
echo "swing: installing ${missing[*]}" >&2
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends \
  "${missing[@]}" >/dev/null

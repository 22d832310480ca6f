#!/usr/bin/env bash
# Format and static checks of all code, tests included. Needs a build with the tests: make lint.
set -euo pipefail
cd "$(dirname "$0")/.."

sources() { git ls-files --cached --others --exclude-standard -- "$@"; }

sources '*.c' '*.cpp' '*.h' | xargs clang-format --dry-run --Werror
sources '*.sh' .ci/run | xargs shellcheck
build/venv/bin/ruff check --quiet .
build/venv/bin/ruff format --check --quiet .
build/venv/bin/mypy --cache-dir build/mypy

# clang-tidy cannot read GCC's precompiled headers, and needs a command for each file.
cmake -S . -B build/tidy --log-level=NOTICE -DBUILD_TESTING=ON -DSWING_UNITY=OFF \
  -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON
tidy() {
  sources "$1" | xargs -P "$(nproc)" -n 1 clang-tidy --quiet -p build/tidy --config-file="$2" 2>&1 |
    { grep -v 'warnings\? generated' || true; }
}
tidy '*.c' .clang-tidy
tidy '*.cpp' scripts/clang-tidy-cpp.yaml
echo "lint: no findings"

#!/bin/sh
# Usage, from the repository's root: lint.sh BUILD_FOLDER JOBS PYTHON_ENV
set -eu

files() { find .ci common papers experiments doc -path doc/report -prune -o -type f "$@" -print0; }

echo "clang-format"
files -name '*.[ch]pp' | xargs -0 clang-format --dry-run --Werror

echo "shellcheck"
files \( -name '*.sh' -o -path .ci/run \) | xargs -0 shellcheck

echo "includes"
python3 common/setup/check_layers.py
python3 common/setup/check_headers.py

echo "ruff and mypy"
common/setup/venv.sh "$1/venv" common/setup/lint-requirements.txt
files \( -name '*.py' -o -name '*.pyi' \) | xargs -0 -r "$1/venv/bin/ruff" check --quiet --no-cache --select E,F,W --line-length 110
files -name '*.py' ! -name '*_test.py' ! -path 'common/python/*' |
  xargs -0 -r -n 1 mypy --disallow-untyped-defs --ignore-missing-imports --no-error-summary
# The package is checked as a whole, against the types of NumPy and Dask.
"$3/bin/python" -m mypy --config-file common/pyproject.toml --cache-dir "$1/mypy" \
  common/python/distmap common/python/tests/typed_use.py

echo "prettier, ESLint and tsc"
common/setup/node-packages.sh
tools=build/node/node_modules
files -name '*.js' | xargs -0 $tools/.bin/prettier --print-width 110 --log-level warn --check
files -name '*.js' | NODE_PATH=$tools xargs -0 $tools/.bin/eslint --config experiments/playground/eslint.config.cjs
$tools/.bin/tsc --project experiments/playground

echo "clang-tidy"
# shellcheck disable=SC2016  # The inner shell expands these.
files -name '*.cpp' | xargs -0 -n 1 -P "$2" sh -c '
  report=$(clang-tidy -p "$0" --quiet --extra-arg=-Wno-unknown-warning-option "$1" 2>&1) ||
    { printf "%s\n" "$report"; exit 1; }' "$1"

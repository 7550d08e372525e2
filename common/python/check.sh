#!/bin/sh
# Usage, from the repository's root: check.sh [wheel] [folder] [git]
# Installs the Python package as a user would, and uses it outside the checkout. Each step compiles the library.
set -eu

root=$(pwd -P)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset PYTHONPATH
export PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONPYCACHEPREFIX="$scratch/bytecode"
python=$(PATH=/usr/bin:$PATH command -v python3)

fail() {
  echo "check.sh: $*" >&2
  exit 1
}

quietly() {
  "$@" >log 2>&1 || fail "$* failed: $(cat log)"
}

# install ENVIRONMENT PIP_ARGUMENT...
install() {
  environment=$1
  shift
  [ -d "$environment" ] || "$python" -m venv "$environment"
  quietly "$environment/bin/pip" install --no-compile "$@"
}

# try ENVIRONMENT PIP_ARGUMENT...
try() {
  install "$@"
  [ "$("$1/bin/python" -c 'import distmap; print(distmap.distance([[0, 1], [1, 1]], spacing=(3, 4))[1, 1])')" = 5.0 ] ||
    fail "the package in $1 gave a wrong answer"
  [ "$("$1/bin/pip" list --format freeze | grep -Evc '^(pip|setuptools|numpy|distmap)==')" -eq 0 ] ||
    fail "the package needs more than NumPy"
}

wheel() {
  echo "the sdist, and what it says without Highway"
  install tools build auditwheel
  quietly tools/bin/python -m build --sdist --outdir dist "$root/common"
  if PKG_CONFIG_LIBDIR=/nonexistent PKG_CONFIG_PATH='' tools/bin/pip wheel --no-deps dist/*.tar.gz >log 2>&1; then
    fail "the build did not notice that Highway is missing"
  fi
  grep -q 'apt-get install libhwy-dev$' log || fail "the error does not say what to install: $(cat log)"

  echo "a wheel from the sdist"
  quietly tools/bin/pip wheel --no-deps --no-cache-dir --wheel-dir dist dist/*.tar.gz
  quietly tools/bin/auditwheel show dist/*.whl
  # Only a wheel that needs nothing but the C and C++ runtimes gets such a tag.
  tr '\n' ' ' <log | grep -Eq 'consistent +with +the +following +platform +tag: +"manylinux' ||
    fail "the wheel is not self-contained: $(cat log)"
  if grep -E 'lib(png|tiff|jpeg|nifti|expat|z\.)' log; then fail "the wheel uses a codec"; fi
  try oldest dist/*.whl 'numpy==1.26.*'

  echo "its tests, with the oldest NumPy and Dask"
  oldest_dask=$(sed -n 's/.*"dask\[.*\]>=\([0-9.]*\)".*/\1/p' "$root/common/pyproject.toml")
  install oldest 'numpy==1.26.*' "dask[array]==$oldest_dask" scipy pytest hypothesis
  for part in arrays dask distance; do set -- "$@" "$root/common/python/tests/${part}_test.py"; done
  quietly oldest/bin/python -m pytest -q --hypothesis-profile brief "$@"
  tail -n 1 log
}

[ $# -gt 0 ] || set -- wheel folder git
for step in "$@"; do
  case $step in
    wheel) wheel ;;
    folder) echo "pip install ./common" && try folder "$root/common" ;;
    git) echo "pip install git+file://..., of the last commit" && try git "git+file://$root#subdirectory=common" ;;
    *) fail "there is no step '$step'" ;;
  esac
done

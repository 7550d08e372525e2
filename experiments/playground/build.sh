#!/bin/sh
# Usage, from the repository's root: build.sh BUILD_FOLDER
# Writes BUILD_FOLDER/playground/playground.js and playground.css, which bring the book's widgets to life.
# Where the tools are missing it says so, leaves neither file, and succeeds. WASM_CXX names another Clang.
set -eu

here=experiments/playground
out=$1/playground
compiler=${WASM_CXX:-clang++}
mkdir -p "$out"
# A book with stills is better than one with widgets that are out of date.
rm -f "$out/playground.js" "$out/playground.css"

do_without() {
  echo "The book will have stills in place of its widgets, because $1."
  echo "They need these Debian packages: $(sed -n 's/^playground //p' common/setup/packages.txt | xargs)"
  exit 0
}

for tool in "$compiler" esbuild; do
  command -v "$tool" >/dev/null || do_without "$tool is not installed"
done
printf '#include <new>\nint main() { operator delete(operator new(1)); }\n' |
  "$compiler" --target=wasm32-wasi -x c++ - -o "$out/probe.wasm" 2>"$out/probe.log" ||
  do_without "$compiler cannot build for WebAssembly (see $out/probe.log)"

# The flags of the native build are not for this compiler.
unset CXXFLAGS LDFLAGS
DISTMAP_SUBPROJECT=$here/wasm common/setup/configure.sh "$out/wasm" -DCMAKE_CXX_COMPILER="$compiler" \
  -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_CXX_COMPILER_TARGET=wasm32-wasi -DDISTMAP_WERROR="$([ -n "${CI:-}" ] && echo ON)"
cmake --build "$out/wasm" -j "${JOBS:-$(nproc)}"

NODE_PATH=$out/wasm esbuild playground=$here/page/main.js --bundle --target=es2020 --charset=ascii \
  --loader:.wasm=binary --loader:.csv=text --outdir="$out" --log-level=warning
cp $here/page/playground.css "$out"

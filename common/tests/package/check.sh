#!/bin/sh
# Usage, from the repository's root: check.sh BUILD_FOLDER [--fetch]
# Uses a finished build from outside the checkout: installed, and as a .deb. With --fetch it also builds
# the last commit through FetchContent, which compiles the library again.
set -eu

root=$(pwd -P)
build=$(cd "$1" && pwd -P)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -r common/tests/package/consumer "$scratch/consumer"
cd "$scratch"

fail() {
  echo "check.sh: $*" >&2
  exit 1
}

quietly() {
  "$@" >log 2>&1 || fail "$* failed: $(cat log)"
}

try_consumer() {
  [ "$("$@")" = "5 refused" ] || fail "$* gave a wrong answer"
}

# try_cmake FOLDER CMAKE_FLAG...
try_cmake() {
  folder=$1
  shift
  quietly cmake -S consumer -B "$folder" -G Ninja "$@"
  quietly cmake --build "$folder" -j "$(nproc)"
  try_consumer "$folder/consumer"
}

# try_command PREFIX
try_command() {
  ldd "$1/bin/distmap" | grep -q "libdistmap.so.1 => $1/" || fail "the command does not load its own library"
  last=$(echo "P1 5 1 1 0 0 0 0" | "$1/bin/distmap" distance - - --squared | tail -c 4 | od -An -tu4)
  [ "$last" -eq 16 ] || fail "the command under $1 gave $last"
}

echo "cmake --install, then moved"
quietly cmake --install "$build" --prefix "$scratch/first"
mv first prefix
try_command "$scratch/prefix"
library=$(find "$scratch/prefix" -name libdistmap.so.1)

echo "soname, dependencies and exported symbols"
readelf -d "$library" | grep -q 'SONAME.*\[libdistmap.so.1\]' || fail "the library has no soname"
if readelf -d "$library" prefix/bin/distmap | grep -i boost; then fail "Boost is linked"; fi
nm -DC --defined-only "$library" | cut -d ' ' -f 3- | sed 's/(.*//' >symbols
if grep -v 'distmap::' symbols || grep 'detail::' symbols; then fail "these symbols should be hidden"; fi

echo "find_package"
try_cmake found -DCMAKE_PREFIX_PATH="$scratch/prefix"

echo "pkg-config"
flags=$(PKG_CONFIG_PATH="${library%/*}/pkgconfig" pkg-config --cflags --libs distmap)
# shellcheck disable=SC2086  # The flags are several words.
quietly "${CXX:-c++}" -std=c++20 consumer/main.cpp $flags -o by-pkg-config
try_consumer env LD_LIBRARY_PATH="${library%/*}" ./by-pkg-config

echo "the .deb"
quietly cpack --config "$build/CPackConfig.cmake" -B package
dpkg-deb --field package/distmap_*.deb Depends | grep -q libtiff || fail "the package names no dependencies"
dpkg-deb --extract package/distmap_*.deb unpacked
try_command "$scratch/unpacked/usr"

# Only configured: compiling it again would add nothing to the check of includes in `make lint`.
echo "without the codecs"
quietly cmake -S "$root" -B bare -G Ninja -DDISTMAP_FILES=OFF
if grep -Eq 'common/files/|lib(png|tiff|jpeg|nifti2|z|isal)\.so' bare/build.ninja; then fail "the bare library uses a codec"; fi

if [ "${2:-}" = --fetch ]; then
  echo "FetchContent, without Boost"
  try_cmake fetched -DFETCH_FROM="file://$root" -DFETCH_COMMIT="$(git -C "$root" rev-parse HEAD)" \
    -DCMAKE_DISABLE_FIND_PACKAGE_Boost=ON
fi

#!/bin/sh
# Usage, from the repository's root: configure.sh BUILD_FOLDER [CMAKE_FLAG...]
# DISTMAP_SUBPROJECT names a folder that is a CMake project of its own.
set -eu

build=$1
shift
mkdir -p "$build"

# CMake writes the checkout's path, unescaped, into scripts of its own, and some characters break those.
# Such a checkout is configured through a link with a plain name.
root=$(pwd -P)
case $root in
  *[\'\"\\\;\$\#\`\[\]\*\?\|\<\>]*)
    links=${XDG_CACHE_HOME:-$HOME/.cache}/distmap
    link=$links/checkout-$(printf %s "$root" | cksum | cut -d ' ' -f 1)
    mkdir -p "$links"
    ln -sfn "$root" "$link"
    root=$link
    cd /
    ;;
esac
case $build in /*) ;; *) build=$root/$build ;; esac

# A folder that was configured by hand keeps its generator.
[ -f "$build/CMakeCache.txt" ] || set -- -G Ninja "$@"
if ! cmake -S "$root${DISTMAP_SUBPROJECT:+/$DISTMAP_SUBPROJECT}" -B "$build" "$@" >"$build/configure.log" 2>&1; then
  cat "$build/configure.log" >&2
  exit 1
fi

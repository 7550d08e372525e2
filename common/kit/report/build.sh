#!/bin/sh
# Usage, from the repository's root: build.sh BUILD_FOLDER [--full] PAPER...
# Writes the site doc/report/ from the chapters, tables and figures, and prints the scoreboard.
# The whole book at the default sizes also writes tables/README.md.
set -eu

here=$(dirname "$0")
build=$1
shift
size=
if [ "${1:-}" = --full ]; then
  size=full
  shift
fi

# Debian's Furo is seen only by Debian's own Sphinx.
sphinx=$(PATH=/usr/bin:$PATH command -v sphinx-build) || sphinx=
if ! command -v pandoc >/dev/null || [ -z "$sphinx" ]; then
  echo "report: pandoc and sphinx-build must be on PATH (Debian's packages are pandoc, python3-sphinx and furo)" >&2
  exit 1
fi
# All is made aside, so that a failure leaves the last report whole.
stage=$build/report
rm -rf "$stage"
mkdir -p "$stage/static" "$stage/files/figures" "$stage/files/source"
if ! mkdir -p doc/report || [ ! -w doc/report ]; then
  echo "report: cannot write in the folder doc/report" >&2
  exit 1
fi

chapters=$(for paper in "$@"; do echo "papers/$paper"; done)
whole=no
summary=
# The experiments' chapters belong to the whole book only.
if [ $# -eq "$(find papers -name main.cpp | wc -l)" ]; then
  chapters="$chapters $(find experiments -name chapter.md | sed 's,/chapter.md$,,' | sort -r)"
  whole=yes
  [ -n "$size" ] || summary=$stage/README.md
fi

commit=$(git describe --always --dirty 2>/dev/null || echo "unknown (not a git checkout)")
processor=$(sed -n 's/^model name[[:space:]]*: //p' /proc/cpuinfo 2>/dev/null | head -n 1)
embed=--self-contained
if pandoc --help | grep -q embed-resources; then embed=--embed-resources; fi

export REPORT_STAGE
REPORT_STAGE=$(cd "$stage" && pwd)
REPORT_CHAPTERS=$chapters REPORT_WHOLE=$whole REPORT_SUMMARY=$summary REPORT_SIZE=$size REPORT_COMMIT=$commit \
  REPORT_COMPILER=$(cat "$build/compiler.txt") REPORT_PROCESSOR="${processor:-$(uname -m)}, $(nproc) cores" \
  LUA_PATH="$here/?.lua;;" \
  pandoc "$here/pages/opening.md" --lua-filter "$here/filter.lua" --template "$here/book.html" \
  --css "$here/style.css" --css "$here/plain.css" --standalone "$embed" --mathml --wrap none --toc --toc-depth 2 \
  --section-divs --fail-if-warnings --to html5 --output "$stage/files/book.html"

cp "$here/style.css" "$here/plain.css" "$here/site/site.css" "$stage/static"
if [ -f "$build/playground/playground.js" ]; then
  cp "$build/playground/playground.js" "$build/playground/playground.css" "$stage/static"
fi
PYTHONDONTWRITEBYTECODE=1 "$sphinx" -q -b html -c "$here/site" -d "$stage/trees" "$stage" "$build/report/site"

find doc/report -mindepth 1 -delete
cp -R "$stage/site/." doc/report
[ -z "$summary" ] || mv "$summary" tables/README.md
echo "The report is doc/report/index.html, and in one file doc/report/book.html"

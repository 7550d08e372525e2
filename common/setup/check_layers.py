"""Fails on an include that runs the wrong way. doc/architecture.md draws the layers."""

import sys
from pathlib import Path

from sources import includes_of, source_files

LIBRARY = {"common/include", "common/src", "common/classic", "common/files"}
MAY_INCLUDE: dict[str, set[str]] = {
    "common/include": set(),
    "common/src": {"common/include"},
    "common/classic": {"common/include", "common/src"},
    "common/files": {"common/include", "common/src"},
    "common/cli": LIBRARY,
    "common/kit": LIBRARY,
    "common/python": LIBRARY - {"common/files"},
    "common/tests": LIBRARY | {"common/kit"},
}
PROGRAMS_MAY_INCLUDE = LIBRARY | {"common/kit"}

CODECS = ("expat.h", "png.h", "tiff", "jpeglib.h", "jerror.h", "zlib.h", "isa-l", "nifti")
NOT_IN_THE_LIBRARY = ("tclap/", "gnuplot", "toml++/", "boost/")


def room_of(path: Path) -> str:
    return "/".join(path.parts[:2])


def objection(path: Path, name: str, target: Path | None) -> str | None:
    room = room_of(path)
    if target is None:
        if name.startswith(CODECS) and room not in ("common/files", "common/tests"):
            return "only common/files may use a codec"
        if name.startswith(NOT_IN_THE_LIBRARY) and room in LIBRARY:
            return "the library may not depend on it"
        if room == "common/include" and ("/" in name or "." in name):
            return "a public header may need no other package"
        return None
    if name == "distmap/io.hpp" and room in ("common/src", "common/classic"):
        return f"{room} knows no files"
    if room == "experiments/playground" and room_of(target) == "papers/11-pbedt":
        return None  # A widget steps through that paper's own code.
    allowed = MAY_INCLUDE.get(room, PROGRAMS_MAY_INCLUDE) | {room}
    if "tests" in path.parts:
        allowed.add("common/tests")
    return None if room_of(target) in allowed else f"{room} may not use {room_of(target)}"


def main() -> int:
    faults = [
        f"{path}: includes {name}, but {cause}"
        for path in source_files()
        for name, target in includes_of(path)
        if (cause := objection(path, name, target))
    ]
    print(*faults, sep="\n", end="\n" if faults else "", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
